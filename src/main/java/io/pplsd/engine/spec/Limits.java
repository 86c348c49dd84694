package io.pplsd.engine.spec;

/**
 * When a search stops, unless it converges first. A limit that does not apply is infinite, or {@code Long.MAX_VALUE}.
 *
 * @param seconds wall time, set-up included
 * @param evaluations the total for all shards; each shard gets a share in proportion to its workers
 * @param secondsPerWorker processor time
 */
public record Limits(double seconds, long evaluations, double secondsPerWorker, long evaluationsPerWorker) {

    public static final Limits NONE =
            new Limits(Double.POSITIVE_INFINITY, Long.MAX_VALUE, Double.POSITIVE_INFINITY, Long.MAX_VALUE);

    /** How long a search runs if it is given no limit. */
    public static final double DEFAULT_SECONDS = 10;

    /** These limits, or the default time if there are none. */
    public Limits orDefault() {
        return equals(NONE) ? withSeconds(DEFAULT_SECONDS) : this;
    }

    public Limits withSeconds(double limit) {
        return new Limits(limit, evaluations, secondsPerWorker, evaluationsPerWorker);
    }

    public Limits withEvaluations(long limit) {
        return new Limits(seconds, limit, secondsPerWorker, evaluationsPerWorker);
    }

    public Limits withEvaluationsPerWorker(long limit) {
        return new Limits(seconds, evaluations, secondsPerWorker, limit);
    }
}
