package io.pplsd.engine.problem.custom;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Neighbourhood;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.problem.SearchProfile;
import java.util.Iterator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/** The search operators for a user's problem. The cancellation check runs before each call of the user's functions. */
record UserOperators(UserProblem problem, Runnable cancellationCheck) implements SearchOperators {

    /** A function may be slow, and a search that is cut short is better than an enumeration that is. */
    private static final long MAX_ENUMERATED = 50_000;

    /** The repair gives up after {@link #MIN_PATIENCE} moves without progress, plus this many for each element. */
    private static final long PATIENCE_PER_ELEMENT = 5000;

    private static final long MIN_PATIENCE = 100_000;

    /** The {@link SearchProfile}'s patience where moves have deltas. */
    private static final int DELTA_PATIENCE = 64;

    @Override
    public Neighbourhood neighbourhood() {
        return new WalkNeighbourhood(problem, walk());
    }

    @Override
    public SearchFactory scalarizedSearches(List<double[]> directions) {
        return (random, sink) -> new WalkSearch(problem, directions, walk(), random, sink);
    }

    @Override
    public SearchProfile profile() {
        return new SearchProfile(
                0.04, 0, 0.4, problem.functions.deltas() == null ? WalkSearch.WORK_PER_CALL : DELTA_PATIENCE);
    }

    @Override
    public ResumableTask repair(
            byte[] solution, SplittableRandom random, Consumer<byte[]> improved, LongConsumer evaluated) {
        Walk walk = walk();
        walk.moveTo(problem.codec().unpack(solution));
        Iterator<int[]> unusual = problem.encoding.unusualSolutions(random).iterator();
        return new ResumableTask() {
            private double least = walk.violation;
            private long movesInVain;

            @Override
            public boolean step() {
                if (unusual.hasNext()) {
                    walk.moveIfCloser(unusual.next());
                } else {
                    walk.approachFeasibility(random);
                }
                if (walk.violation < least) {
                    least = walk.violation;
                    movesInVain = 0;
                    improved.accept(problem.codec().pack(walk.solution));
                }
                return least > 0 && movesInVain++ < MIN_PATIENCE + PATIENCE_PER_ELEMENT * problem.size();
            }
        };
    }

    @Override
    public long solutionCount() {
        long count = problem.encoding.solutionCount();
        return count <= MAX_ENUMERATED ? count : Long.MAX_VALUE;
    }

    @Override
    public ResumableTask enumeration(int part, int parts, CandidateSink sink) {
        Walk walk = walk();
        PrimitiveIterator.OfLong indices = LongStream.iterate(
                        part, index -> index < solutionCount(), index -> index + parts)
                .iterator();
        return () -> {
            if (indices.hasNext()) {
                walk.moveTo(problem.encoding.solution(indices.nextLong()));
                sink.evaluated(1);
                sink.worked(WalkSearch.WORK_PER_CALL);
                walk.offerTo(sink);
            }
            return indices.hasNext();
        };
    }

    private Walk walk() {
        return new Walk(problem, cancellationCheck);
    }
}
