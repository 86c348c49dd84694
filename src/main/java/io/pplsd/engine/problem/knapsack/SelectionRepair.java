package io.pplsd.engine.problem.knapsack;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Ranking;
import io.pplsd.engine.problem.ResumableTask;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds a first feasible selection. Flips that lessen the violation nearly always do. Otherwise it searches the cores of
 * random weighted sums, ever longer, by annealing and by enumeration, which suits equalities.
 */
final class SelectionRepair implements ResumableTask {

    private static final long FIRST_RUN_WORK = 2000;
    private static final long LAST_RUN_WORK = 4_000_000;
    private static final double GROWTH = 1.25;

    private final ItemTable items;
    private final Selection selection;
    private final SplittableRandom random;
    private final Consumer<byte[]> improved;
    private final CandidateSink sink = CandidateSink.takingAll((scores, solution) -> report(0, solution));
    private ResumableTask task;
    private double work = FIRST_RUN_WORK;
    private double leastViolation = Double.POSITIVE_INFINITY;

    SelectionRepair(ItemTable items, byte[] solution, SplittableRandom random, Consumer<byte[]> improved) {
        this.items = items;
        this.random = random;
        this.improved = improved;
        selection = new Selection(items);
        selection.moveTo(solution);
        task = () -> {
            descend(
                    selection,
                    Ranking.ascending(IntStream.range(0, items.size).toArray(), item -> random.nextDouble()));
            return false;
        };
    }

    /** Flips each of these items in turn if that lessens the violation, until none is left. */
    static void descend(Selection selection, int[] order) {
        double violation = selection.violation();
        for (int at = 0; at < order.length && violation > 0; at++) {
            selection.flip(order[at]);
            if (selection.violation() < violation) {
                violation = selection.violation();
            } else {
                selection.flip(order[at]);
            }
        }
    }

    @Override
    public boolean step() {
        boolean more = task.step();
        if (selection.violation() < leastViolation) {
            report(selection.violation(), selection.bits.clone());
        }
        if (!more && leastViolation > 0) {
            work *= GROWTH;
            double[] weights = Arrays.stream(items.deviations)
                    .map(deviation -> random.nextDouble(-1, 1) / deviation)
                    .toArray();
            task = Core.find(
                    items,
                    weights,
                    sink,
                    core -> new CoreEnumeration(items, core, selection, (long) work, sink)
                            .then(() -> new PenaltyAnnealing(items, core, selection, (long) work, random, sink)));
        }
        return leastViolation > 0 && work < LAST_RUN_WORK;
    }

    private void report(double violation, byte[] solution) {
        if (violation < leastViolation) {
            leastViolation = violation;
            improved.accept(solution);
        }
    }
}
