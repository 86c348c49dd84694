package io.pplsd.job.run;

/** Decides when to save a running search's front: often while little changes, and less often as saving gets expensive. */
final class SaveInterval {

    /** The interval for a small write. It is just under the search's observation interval, so none is skipped. */
    private static final double MIN_INTERVAL_SECONDS = 0.8;

    /** The interval for a large write. It is just under the observation interval of a large front, so none is skipped. */
    private static final double MAX_INTERVAL_SECONDS = 2.7;

    /** Sets the interval between those two. H2 reuses freed space only after about 45 s, so its file grows with this rate. */
    private static final double BYTES_PER_SECOND = 2 << 20;

    /** However slow the database is, a shard spends at most half of its time writing. */
    private static final int MIN_INTERVAL_PER_SAVE_TIME = 2;

    /** The delay before the first save. A shorter job is better off spending the processor time on its search. */
    private static final double FIRST_SAVE_SECONDS = 0.5;

    private double nextSave = FIRST_SAVE_SECONDS;
    private boolean postponed;

    /**
     * Whether it is time to save. All times in this class are in seconds since the attempt began.
     *
     * @param fraction how much of its limits the search has used
     */
    boolean due(double now, double fraction) {
        // A search that seems about to end will store its final front anyway.
        // It may slow down, so only one save is postponed.
        if (now >= nextSave && !postponed && now / fraction < now + MIN_INTERVAL_SECONDS) {
            postponed = true;
            nextSave = now + MIN_INTERVAL_SECONDS;
        }
        return now >= nextSave;
    }

    void saved(double began, double ended, long bytes) {
        double bySize = Math.max(MIN_INTERVAL_SECONDS, Math.min(MAX_INTERVAL_SECONDS, bytes / BYTES_PER_SECOND));
        nextSave = began + Math.max(bySize, MIN_INTERVAL_PER_SAVE_TIME * (ended - began));
    }
}
