package io.pplsd.engine.problem.vrp.route;

/** One dimension of the load on consecutive stops of one trip (Vidal and others, 2014). Two segments join in constant time. */
final class LoadSegment {
    /** What the stops need from the trip's start, and what they send to its end. */
    long delivery;

    long pickup;

    /** The greatest load before, between or after the stops, if the trip had no others. */
    long peak;

    void clear() {
        delivery = 0;
        pickup = 0;
        peak = 0;
    }

    void set(LoadSegment other) {
        delivery = other.delivery;
        pickup = other.pickup;
        peak = other.peak;
    }

    void appendStop(long delivered, long picked) {
        append(delivered, picked, Math.max(delivered, picked));
    }

    void append(LoadSegment next) {
        append(next.delivery, next.pickup, next.peak);
    }

    private void append(long nextDelivery, long nextPickup, long nextPeak) {
        peak = Math.max(peak + nextDelivery, nextPeak + pickup);
        delivery += nextDelivery;
        pickup += nextPickup;
    }
}
