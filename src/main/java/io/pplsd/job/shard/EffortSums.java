package io.pplsd.job.shard;

import io.pplsd.engine.result.Effort;
import java.util.List;

/** Adds up efforts. */
public final class EffortSums {

    public static final Effort NONE = new Effort(0, 0, 0, 0, 0);

    private EffortSums() {}

    /** Combines the efforts of shards, which run in parallel. */
    static Effort parallel(List<Effort> shards) {
        return new Effort(
                shards.stream().mapToDouble(Effort::elapsedSeconds).max().orElse(0),
                shards.stream().mapToDouble(Effort::cpuSeconds).sum(),
                shards.stream().mapToDouble(Effort::parallelSeconds).max().orElse(0),
                shards.stream().mapToLong(Effort::evaluations).sum(),
                shards.stream().mapToDouble(Effort::fraction).average().orElse(0));
    }

    /**
     * Combines the efforts of two consecutive attempts, where the later ran with what the earlier left of the limits.
     */
    public static Effort sequential(Effort earlier, Effort later) {
        return new Effort(
                earlier.elapsedSeconds() + later.elapsedSeconds(),
                earlier.cpuSeconds() + later.cpuSeconds(),
                earlier.parallelSeconds() + later.parallelSeconds(),
                earlier.evaluations() + later.evaluations(),
                earlier.fraction() + (1 - earlier.fraction()) * later.fraction());
    }
}
