package io.pplsd.engine.runner;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.Member;
import io.pplsd.engine.archive.NonDominatedFilter;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Checkpoint;
import io.pplsd.engine.search.Worker;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One worker's scores at each {@link Checkpoint} that it has passed. */
final class CheckpointLog {

    private static final int PER_DECADE = 4;

    private final Worker worker;
    private final Map<Checkpoint.Axis, List<long[]>> copies = new EnumMap<>(Checkpoint.Axis.class);
    private final MemoryTracker memoryTracker;

    CheckpointLog(Worker worker, MemoryTracker memoryTracker) {
        this.memoryTracker = memoryTracker;
        this.worker = worker;
    }

    /** Where the next checkpoint on an axis is. */
    double next(Checkpoint.Axis axis) {
        return position(axis, copies(axis).size());
    }

    /** Keeps the worker's scores for each checkpoint up to a position. */
    void reach(Checkpoint.Axis axis, double position) {
        if (next(axis) > position) {
            return;
        }
        List<Member> members = new ArrayList<>();
        worker.addMembersTo(members);
        long[] scores = members.stream()
                .flatMapToLong(member -> Arrays.stream(member.scores()))
                .toArray();
        memoryTracker.addCopies(scores.length);
        while (next(axis) <= position) {
            copies(axis).add(scores);
        }
    }

    /**
     * Merges the logs of a search that has ended. A worker that never reached a checkpoint counts there as it ended.
     *
     * @param end where the search ended on the axis
     */
    static List<Checkpoint> merge(
            List<CheckpointLog> logs, Checkpoint.Axis axis, double end, Problem problem, long[] start, Front last) {
        List<Checkpoint> checkpoints = new ArrayList<>();
        logs.forEach(log -> log.reach(axis, end));
        int step = 0;
        for (; position(axis, step) < end; step++) {
            int at = step;
            long[] union = Stream.concat(
                            Stream.of(start),
                            logs.stream().map(log -> log.copies(axis).get(at)))
                    .flatMapToLong(Arrays::stream)
                    .toArray();
            int objectives = last.objectives();
            long[] scores = NonDominatedFilter.gather(
                    union, objectives, NonDominatedFilter.select(union, objectives, Comparator.naturalOrder()));
            // A feasible point dominates all that are not, so a front holds only one kind.
            boolean feasible = scores.length > 0 && !problem.penalized(Arrays.copyOf(scores, objectives));
            checkpoints.add(new Checkpoint(axis, position(axis, step), feasible ? scores : new long[0]));
        }
        checkpoints.add(new Checkpoint(axis, position(axis, step), last.scores()));
        return checkpoints;
    }

    private List<long[]> copies(Checkpoint.Axis axis) {
        return copies.computeIfAbsent(axis, absent -> new ArrayList<>());
    }

    private static double position(Checkpoint.Axis axis, int step) {
        int firstExponent = axis == Checkpoint.Axis.EVALUATIONS_PER_WORKER ? 3 : -3;
        return new BigDecimal(StrictMath.pow(10, firstExponent + (double) step / PER_DECADE))
                .round(new MathContext(3))
                .doubleValue();
    }
}
