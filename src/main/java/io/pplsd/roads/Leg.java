package io.pplsd.roads;

import io.pplsd.engine.problem.Costs;

/** The length and the time of a way, in one long that adds up like a number: centimetres above, and milliseconds in the lower 32 bits. */
final class Leg {
    static final long NONE = -1;
    static final int MINUTE_DECIMALS = 3;

    private Leg() {}

    static long of(double metres, double millis) {
        return Math.round(100 * metres) << Integer.SIZE | Math.round(millis);
    }

    static long metres(long leg) {
        return leg == NONE ? Costs.MISSING : ((leg >>> Integer.SIZE) + 50) / 100;
    }

    /** In thousandths of a minute. */
    static long minutes(long leg) {
        return leg == NONE ? Costs.MISSING : (Integer.toUnsignedLong((int) leg) + 30) / 60;
    }
}
