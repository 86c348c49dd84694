package io.pplsd.engine.problem.knapsack;

import io.pplsd.engine.problem.AdaptiveChoice;
import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.ScalarizedSearch;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** One lane's searches for a knapsack. It optimises by {@link CoreEnumeration} or {@link PenaltyAnnealing}, whichever has lately found more, and explores by {@link FlipSets}. */
final class SelectionSearch implements ScalarizedSearch {

    private static final int ENUMERATION = 0;
    private static final int ANNEALING = 1;
    private static final int SEEDING_WORK = 1000;

    /** A run's work is at most this share of that of the lane's runs so far, and is halved at random up to so many times. */
    private static final double RUN_SHARE = 0.02;

    private static final int HALVINGS = 3;
    private static final long MAX_RUN_WORK = 50_000_000;
    private static final double CHOICE_MEMORY = 2e7;

    private final ItemTable items;
    private final List<double[]> directions;

    /** Each direction's core. The lane that seeds the direction sets it, and after that it is only read. */
    private final Core[] cores;

    private final SplittableRandom random;
    private final CandidateSink sink;
    private final Selection selection;
    private final FlipSets flipSets;
    private final AdaptiveChoice method = new AdaptiveChoice(2, CHOICE_MEMORY);
    private long workSoFar;

    SelectionSearch(
            ItemTable items, List<double[]> directions, Core[] cores, SplittableRandom random, CandidateSink sink) {
        this.items = items;
        this.directions = directions;
        this.cores = cores;
        this.random = random;
        this.sink = sink;
        selection = new Selection(items);
        flipSets = new FlipSets(selection, sink);
    }

    @Override
    public ResumableTask construct(int direction) {
        return Core.find(items, directions.get(direction), sink, this::round);
    }

    @Override
    public ResumableTask seed(int direction, byte[] solution, long[] scores) {
        return Core.find(items, directions.get(direction), sink, core -> {
            cores[direction] = core;
            return round(core).then(() -> new CoreEnumeration(items, core, selection, SEEDING_WORK, sink));
        });
    }

    @Override
    public ResumableTask explore(int direction, byte[] solution, long[] scores, int level, Supplier<byte[]> mates) {
        sink.worked(selection.moveTo(solution));
        flipSets.explore(cores[direction], level);
        return () -> false;
    }

    @Override
    public ResumableTask intensify(int direction, byte[] solution, long[] scores, Supplier<byte[]> best) {
        return run(cores[direction], solution);
    }

    /** Searches along weights between this direction and its neighbours, so that no two runs enumerate the same selections. */
    @Override
    public ResumableTask perturb(int direction, byte[] solution, long[] scores, Supplier<byte[]> mates) {
        double spacing = StrictMath.pow(directions.size(), -1.0 / Math.max(1, items.objectives - 1));
        double[] weights = directions.get(direction).clone();
        Arrays.setAll(weights, k -> Math.abs(weights[k] + spacing * random.nextDouble(-1, 1) / items.deviations[k]));
        return Core.find(items, weights, sink, core -> run(core, solution));
    }

    /** Rounds the relaxation: flips items of the core while that lessens the violation, and then adds what gains and fits. */
    private ResumableTask round(Core core) {
        sink.worked(selection.moveTo(core.ideal) + (long) core.items.length * items.width);
        SelectionRepair.descend(selection, core.items);
        for (int item : core.items) {
            if (selection.sign(item) * core.profit(item) > 0
                    && selection.isFeasibleWith(items.rows, item, selection.sign(item))) {
                selection.flip(item);
            }
        }
        selection.offerTo(sink);
        sink.evaluated(1);
        return selection.isFeasible()
                ? () -> false
                : new PenaltyAnnealing(items, core, selection, (long) SEEDING_WORK * items.limits, random, sink);
    }

    private ResumableTask run(Core core, byte[] start) {
        long least = SEEDING_WORK + 8L * items.size;
        long work =
                Math.max(least, Math.min(MAX_RUN_WORK, (long) (RUN_SHARE * workSoFar)) >> random.nextInt(HALVINGS + 1));
        workSoFar += work;
        int chosen = method.draw(random);
        long takenBefore = selection.taken;
        sink.worked(chosen == ANNEALING ? selection.moveTo(start) : 0);
        ResumableTask task = chosen == ENUMERATION
                ? new CoreEnumeration(items, core, selection, work, sink)
                : new PenaltyAnnealing(items, core, selection, work, random, sink);
        return task.andFinally(() -> {
            method.record(chosen, (double) (selection.taken - takenBefore), (double) work);
            method.update();
        });
    }
}
