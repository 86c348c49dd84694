package io.pplsd.job.run;

/**
 * Decides when to save a running search's front: often while it is small, and otherwise seldom enough that saving takes
 * only a few percent of the time.
 */
final class SaveInterval {

    /** The interval for a small front. It is just under the search's observation interval, so none is skipped. */
    private static final double DEFAULT_INTERVAL_SECONDS = 0.8;

    private static final int INTERVAL_PER_SAVE_TIME = 25;
    /**
     * Fronts up to this size use the default interval, since a slow save of one only indicates a cold or busy machine.
     */
    private static final long SMALL_FRONT_BYTES = 1 << 20;
    /**
     * The highest average write rate. H2 reuses freed space only after about 45 s, so its file grows with this rate.
     */
    private static final double MAX_BYTES_PER_SECOND = 4 << 20;
    /** The lowest average write rate. It caps the interval after a save that a stalled database made slow. */
    private static final double MIN_BYTES_PER_SECOND = 1 << 17;

    /** The delay before the first save. A shorter job is better off spending the processor time on its search. */
    private static final double FIRST_SAVE_SECONDS = 0.5;

    private double nextSave = FIRST_SAVE_SECONDS;

    /** Whether it is time to save. All times in this class are in seconds since the attempt began. */
    boolean due(double now) {
        return now >= nextSave;
    }

    void saved(double began, double ended, long bytes) {
        double interval = DEFAULT_INTERVAL_SECONDS;
        if (bytes > SMALL_FRONT_BYTES) {
            double bySaveTime = Math.min(INTERVAL_PER_SAVE_TIME * (ended - began), bytes / MIN_BYTES_PER_SECOND);
            interval = Math.max(bySaveTime, bytes / MAX_BYTES_PER_SECOND);
        }
        nextSave = began + interval;
    }
}
