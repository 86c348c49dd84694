package io.pplsd.engine.problem.knapsack;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.GrayCode;
import io.pplsd.engine.problem.Neighbourhood;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.problem.SearchProfile;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** The search operators for knapsacks. */
record KnapsackOperators(ItemTable items, Runnable cancellationCheck) implements SearchOperators {

    /** The estimated bytes of all directions' cores, and of all lanes' relaxations for each item and tables for each column. */
    private static final long CORE_BYTES = 5_000_000;

    private static final long BYTES_PER_ITEM = 600;
    private static final long BYTES_PER_COLUMN = 1_500_000;

    private static final SearchProfile PROFILE = new SearchProfile(0.02, 0, 0.18, 4);

    static long bytes(Knapsack problem) {
        long columns = (long) problem.limits.size() + problem.profits.length;
        return CORE_BYTES + BYTES_PER_COLUMN * columns + (BYTES_PER_ITEM + Long.BYTES * columns) * problem.size();
    }

    @Override
    public Neighbourhood neighbourhood() {
        return new FlipOrExchange(items);
    }

    @Override
    public SearchFactory scalarizedSearches(List<double[]> directions) {
        Core[] cores = new Core[directions.size()];
        return (random, sink) -> new SelectionSearch(items, directions, cores, random, sink);
    }

    @Override
    public SearchProfile profile() {
        return PROFILE;
    }

    @Override
    public ResumableTask repair(
            byte[] solution, SplittableRandom random, Consumer<byte[]> improved, LongConsumer evaluated) {
        return new SelectionRepair(items, solution, random, improved).checking(cancellationCheck);
    }

    @Override
    public long solutionCount() {
        return GrayCode.count(items.size);
    }

    @Override
    public ResumableTask enumeration(int part, int parts, CandidateSink sink) {
        Selection selection = new Selection(items);
        return new GrayCode(items.size, part, parts, selection::flip, () -> {
            selection.offerTo(sink);
            sink.evaluated(1);
        });
    }
}
