package io.pplsd.job.front;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.result.Checkpoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Unites the checkpoints of a job's shards. */
public final class CheckpointUnion {

    private CheckpointUnion() {}

    /** By axis and then in ascending order. A shard that ended before a checkpoint counts there with its last. */
    public static List<Checkpoint> of(List<List<Checkpoint>> shards, int objectives) {
        List<Checkpoint> united = new ArrayList<>();
        for (Checkpoint.Axis axis : Checkpoint.Axis.values()) {
            shards.stream()
                    .flatMap(List::stream)
                    .filter(checkpoint -> checkpoint.axis() == axis)
                    .mapToDouble(Checkpoint::at)
                    .distinct()
                    .sorted()
                    .forEach(at -> united.add(new Checkpoint(axis, at, scoresAt(shards, axis, at, objectives))));
        }
        return united;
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
