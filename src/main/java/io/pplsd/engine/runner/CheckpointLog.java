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
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One worker's scores at each {@link Checkpoint} that it has passed. */
final class CheckpointLog {

    private static final int PER_DECADE = 4;

    private final Worker worker;
    private final Map<Checkpoint.Axis, List<long[]>> snapshots = new EnumMap<>(Checkpoint.Axis.class);
    private final MemoryTracker memoryTracker;

    CheckpointLog(Worker worker, MemoryTracker memoryTracker) {
        this.memoryTracker = memoryTracker;
        this.worker = worker;
    }

    /** Returns the position of the next checkpoint on an axis. */
    double next(Checkpoint.Axis axis) {
        return position(axis, snapshots(axis).size());
    }

    /** Records the worker's current scores for every checkpoint up to {@code position} that has none yet. */
    void recordUpTo(Checkpoint.Axis axis, double position) {
        if (next(axis) > position) {
            return;
        }
        List<Member> members = new ArrayList<>();
        worker.addMembersTo(members);
        long[] scores = members.stream()
                .flatMapToLong(member -> Arrays.stream(member.scores()))
                .toArray();
        memoryTracker.addCheckpointScores(scores.length);
        while (next(axis) <= position) {
            snapshots(axis).add(scores);
        }
    }

    /**
     * Merges the logs of a search that has ended. A worker that stopped before a checkpoint contributes its final
     * scores to it.
     *
     * @param end where the search ended on the axis
     */
    static List<Checkpoint> merge(
            List<CheckpointLog> logs, Checkpoint.Axis axis, double end, Problem problem, long[] start, Front last) {
        List<Checkpoint> checkpoints = new ArrayList<>();
        logs.forEach(log -> log.recordUpTo(axis, end));
        // Each checkpoint includes the one before, because a worker may have dropped a point for one that another found
        // later.
        long[] earlier = start;
        int step = 0;
        for (; position(axis, step) < end; step++) {
            int at = step;
            long[] union = Stream.concat(
                            Stream.of(earlier),
                            logs.stream().map(log -> log.snapshots(axis).get(at)))
                    .flatMapToLong(Arrays::stream)
                    .toArray();
            int objectives = last.objectives();
            long[] scores = nonDominated(union, objectives);
            earlier = scores;
            // A feasible point dominates every infeasible one, so a front is either all feasible or all infeasible.
            boolean feasible = scores.length > 0 && !problem.penalized(Arrays.copyOf(scores, objectives));
            checkpoints.add(new Checkpoint(axis, position(axis, step), feasible ? scores : new long[0]));
        }
        // The final front may have been thinned, and so may lack points that an earlier one had.
        long[] all = LongStream.concat(
                        Arrays.stream(last.size() > 0 ? earlier : new long[0]), Arrays.stream(last.scores()))
                .toArray();
        checkpoints.add(new Checkpoint(axis, position(axis, step), nonDominated(all, last.objectives())));
        return checkpoints;
    }

    private static long[] nonDominated(long[] scores, int objectives) {
        return NonDominatedFilter.gather(
                scores, objectives, NonDominatedFilter.select(scores, objectives, Comparator.naturalOrder()));
    }

    private List<long[]> snapshots(Checkpoint.Axis axis) {
        return snapshots.computeIfAbsent(axis, absent -> new ArrayList<>());
    }

    private static double position(Checkpoint.Axis axis, int step) {
        int firstExponent = axis == Checkpoint.Axis.EVALUATIONS_PER_WORKER ? 3 : -3;
        return new BigDecimal(StrictMath.pow(10, firstExponent + (double) step / PER_DECADE))
                .round(new MathContext(3))
                .doubleValue();
    }
}
