package io.pplsd.job.run;

/** Spaces the saves of a running front: often while it is small, and never at more than a few percent of the time. */
final class SaveInterval {

    /** A little under the search's own interval, so that no observation waits for the next. */
    private static final double USUAL_SECONDS = 0.8;

    private static final int PAUSE_PER_COST = 25;
    /** Below this, a slow save says more about a cold or busy machine than about the front. */
    private static final long SMALL_BYTES = 1 << 20;
    /** H2 reuses the space of an old version only after most of a minute, so its file grows with this rate. */
    private static final double BYTES_PER_SECOND = 4 << 20;
    /** One save that a stalled database held up must not keep the next away for long. */
    private static final double SLOWEST_BYTES_PER_SECOND = 1 << 17;

    /** A job that ends sooner than this has more use for the processor than for a front so far. */
    private static final double FIRST_SECONDS = 0.5;

    private double next = FIRST_SECONDS;

    /** Times are in seconds since the attempt began. */
    boolean due(double now) {
        return now >= next;
    }

    void saved(double began, double ended, long bytes) {
        double pause = USUAL_SECONDS;
        if (bytes > SMALL_BYTES) {
            double forCost = Math.min(PAUSE_PER_COST * (ended - began), bytes / SLOWEST_BYTES_PER_SECOND);
            pause = Math.max(forCost, bytes / BYTES_PER_SECOND);
        }
        next = began + pause;
    }
}
