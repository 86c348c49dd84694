package io.pplsd.job.front;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.result.Checkpoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Merges the checkpoints of a job's shards. */
public final class CheckpointUnion {

    private CheckpointUnion() {}

    /**
     * Returns the merged checkpoints, sorted by axis and then by position on it. A shard that ended before a checkpoint
     * contributes its last one.
     */
    public static List<Checkpoint> of(List<List<Checkpoint>> shards, int objectives) {
        List<Checkpoint> merged = new ArrayList<>();
        for (Checkpoint.Axis axis : Checkpoint.Axis.values()) {
            shards.stream()
                    .flatMap(List::stream)
                    .filter(checkpoint -> checkpoint.axis() == axis)
                    .mapToDouble(Checkpoint::at)
                    .distinct()
                    .sorted()
                    .forEach(at -> merged.add(new Checkpoint(axis, at, scoresAt(shards, axis, at, objectives))));
        }
        return merged;
    }

    private static long[] scoresAt(List<List<Checkpoint>> shards, Checkpoint.Axis axis, double at, int objectives) {
        List<long[]> reached = shards.stream()
                .flatMap(shard -> shard.stream()
                        .filter(checkpoint -> checkpoint.axis() == axis && checkpoint.at() <= at)
                        .max(Comparator.comparingDouble(Checkpoint::at))
                        .stream())
                .map(Checkpoint::scores)
                .toList();
        if (reached.size() == 1) {
            return reached.get(0);
        }
        return Front.merge(reached.stream()
                        .map(scores -> StoredFront.withoutSolutions(objectives, scores))
                        .toList())
                .scores();
    }
}
