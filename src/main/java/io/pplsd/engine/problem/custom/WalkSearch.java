package io.pplsd.engine.problem.custom;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.ScalarizedSearch;
import io.pplsd.engine.problem.Scores;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One lane's searches for a user's problem. It optimises by simulated annealing, which needs to know nothing about the
 * moves, and offers every neighbour that it evaluates.
 */
final class WalkSearch implements ScalarizedSearch {

    /** The work of an evaluation by functions. It is high, so that lanes share their finds after a few calls, however slow those are. */
    static final int WORK_PER_CALL = 256;

    private static final int WORK_PER_DELTA = 3;

    /** For each neighbourhood level, the most moves of one kind that an exploration tries, for each element of the solution. */
    private static final int[] MOVES_PER_ELEMENT = {20, 200, 2000};

    private static final int FIRST_SEEDING_MOVES_PER_ELEMENT = 20;
    private static final int MIN_MOVES_PER_ELEMENT = 4;
    private static final int MAX_MOVES_PER_ELEMENT = 20000;

    /** A run's moves are at most this share of those of the lane so far, and are halved at random up to so many times. */
    private static final double RUN_SHARE = 0.1;

    private static final int HALVINGS = 5;

    /** A run starts and ends at about these multiples of {@link #smallLoss}. */
    private static final double MIN_FIRST_TEMPERATURE = 0.5;

    private static final double MAX_FIRST_TEMPERATURE = 10;
    private static final double LAST_TEMPERATURE = 0.1;

    private static final int MAX_KICKS = 4;

    /** One perturbation in this many has no guided moves, since those keep it near the known solutions. */
    private static final int UNGUIDED_ODDS = 4;

    private final UserProblem problem;
    private final List<double[]> directions;
    private final Walk walk;
    private final SplittableRandom random;
    private final CandidateSink sink;
    private final MoveSampler sampler;
    private final int workPerMove;

    /** What worsening moves lose, at the low end. Weighted sums are in standard deviations. */
    private final LowQuantile smallLoss = new LowQuantile(0.05);

    private long movesSoFar;

    /** The mates of the last exploration or perturbation, which also guide the runs that are given none. */
    private @Nullable Supplier<byte[]> lastMates;

    WalkSearch(UserProblem problem, List<double[]> directions, Walk walk, SplittableRandom random, CandidateSink sink) {
        this.problem = problem;
        this.directions = directions;
        this.walk = walk;
        this.random = random;
        this.sink = sink;
        sampler = new MoveSampler(problem, walk, random);
        workPerMove = problem.functions.deltas() == null ? WORK_PER_CALL : WORK_PER_DELTA;
    }

    @Override
    public ResumableTask construct(int direction) {
        return () -> false;
    }

    @Override
    public ResumableTask seed(int direction, byte[] solution, long[] scores) {
        start(solution, lastMates);
        return anneal(
                direction,
                (long) problem.size()
                        * (direction <= scores.length ? FIRST_SEEDING_MOVES_PER_ELEMENT : MIN_MOVES_PER_ELEMENT),
                0);
    }

    @Override
    public ResumableTask explore(int direction, byte[] solution, long[] scores, int level, Supplier<byte[]> mates) {
        lastMates = mates;
        start(solution, mates);
        if (level == 0 && problem.encoding.recombines() && problem.size() > 2 * MOVES_PER_ELEMENT[0]) {
            // Few of so many pairs could be tried, and a short descent with guided moves finds more.
            return anneal(direction, (long) MIN_MOVES_PER_ELEMENT * problem.size(), 0);
        }
        int offset = random.nextInt(Integer.MAX_VALUE);
        int[] counts = IntStream.range(0, problem.encoding.kinds())
                .map(kind ->
                        (int) Math.ceil(Math.min(walk.moves(kind), (long) MOVES_PER_ELEMENT[level] * problem.size())
                                * (level == 0 ? sampler.relativeShare(kind) : 1)))
                .toArray();
        return new ResumableTask() {
            private int kind;
            private int ordinal;

            @Override
            public boolean step() {
                if (ordinal == counts[kind]) {
                    ordinal = 0;
                    return ++kind < counts.length;
                }
                int move = MoveOrder.at(offset, ordinal++, walk.moves(kind));
                if (!problem.encoding.isRedundant(kind, move)) {
                    sampler.recordFor(kind, walk.evaluate(kind, move) && walk.offerNeighbour(sink));
                    count();
                }
                return true;
            }
        };
    }

    @Override
    public ResumableTask intensify(int direction, byte[] solution, long[] scores, Supplier<byte[]> best) {
        return perturb(direction, solution, scores, requireNonNullElse(lastMates, best));
    }

    /** Kicks may lead through infeasible solutions, to parts of the feasible region that no single move reaches. */
    @Override
    public ResumableTask perturb(int direction, byte[] solution, long[] scores, Supplier<byte[]> mates) {
        lastMates = mates;
        start(solution, random.nextInt(UNGUIDED_ODDS) == 0 ? null : mates);
        for (int kicks = random.nextInt(MAX_KICKS + 1); kicks > 0; kicks--) {
            walk.kick(random);
            walk.offerTo(sink);
            count();
        }
        long perElement = (long) (RUN_SHARE * movesSoFar / problem.size()) >> random.nextInt(HALVINGS + 1);
        double temperature = MIN_FIRST_TEMPERATURE
                * StrictMath.pow(MAX_FIRST_TEMPERATURE / MIN_FIRST_TEMPERATURE, random.nextDouble());
        return anneal(
                direction,
                problem.size() * Math.max(MIN_MOVES_PER_ELEMENT, Math.min(MAX_MOVES_PER_ELEMENT, perElement)),
                temperature);
    }

    private void start(byte[] solution, @Nullable Supplier<byte[]> mates) {
        sampler.begin(mates);
        walk.moveTo(problem.codec().unpack(solution));
        sink.worked(problem.size());
    }

    /** A first temperature of zero makes it a descent. */
    private ResumableTask anneal(int direction, long moves, double firstTemperature) {
        double[] weights = directions.get(direction);
        double cooling = firstTemperature == 0 ? 0 : StrictMath.pow(LAST_TEMPERATURE / firstTemperature, 1.0 / moves);
        return new ResumableTask() {
            private double temperature = firstTemperature * smallLoss.value;
            private long done;

            @Override
            public boolean step() {
                if (walk.violation > 0) {
                    walk.approachFeasibility(random);
                    walk.offerTo(sink);
                    count();
                } else {
                    tryMove(weights, temperature);
                }
                temperature *= cooling;
                return ++done < moves;
            }
        };
    }

    private void tryMove(double[] weights, double temperature) {
        count();
        if (!sampler.evaluateNext()) {
            sampler.record(false, false);
            return;
        }
        boolean taken = walk.offerNeighbour(sink);
        double gain = Scores.gain(weights, walk.scores, walk.neighbourScores);
        sampler.record(taken, gain > 0);
        if (gain < 0) {
            smallLoss.add(-gain);
        }
        if (gain >= 0 || -gain < temperature * random.nextExponential()) {
            walk.accept();
        }
    }

    private void count() {
        movesSoFar++;
        sink.evaluated(1);
        sink.worked(workPerMove);
    }
}
