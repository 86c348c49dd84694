package io.pplsd.engine.problem.knapsack;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Simulated annealing on a weighted sum less a price for each limit's excess, by flips of one or two items that are mostly
 * in the core. A price rises while its limit is broken, so the search keeps crossing the border of the feasible region.
 */
final class PenaltyAnnealing implements ResumableTask {

    private static final int MOVES_PER_STEP = 64;
    private static final int ANY_ITEM_ODDS = 16;

    /** An item is drawn from this many of the core and two for each limit. Each doubling of that is half as likely as the last. */
    private static final int MIN_RANKS = 16;

    private static final int MAX_RANK_DOUBLINGS = 6;
    private static final double PRICE_RISE = 1.04;
    private static final double PRICE_FALL = 0.96;
    private static final double PRICE_RANGE = 1e4;

    /** The first temperature, in units of the core, and the last as a fraction of it. */
    private static final double FIRST_TEMPERATURE = 1;

    private static final double COOLING = 0.1;

    private final ItemTable items;
    private final Core core;
    private final Selection selection;
    private final SplittableRandom random;
    private final CandidateSink sink;
    private final double[] prices;
    private final double cooling;
    private double temperature;
    private long stepsLeft;

    PenaltyAnnealing(
            ItemTable items, Core core, Selection selection, long moves, SplittableRandom random, CandidateSink sink) {
        this.items = items;
        this.core = core;
        this.selection = selection;
        this.random = random;
        this.sink = sink;
        prices = new double[items.limits];
        Arrays.setAll(prices, limit -> Math.abs(core.multipliers[limit]) + core.unit / items.scales[limit]);
        stepsLeft = 1 + moves / MOVES_PER_STEP;
        temperature = FIRST_TEMPERATURE * random.nextDouble(0.5, 2) * core.unit;
        cooling = StrictMath.pow(COOLING, 1.0 / stepsLeft);
    }

    @Override
    public boolean step() {
        for (int move = 0; move < MOVES_PER_STEP; move++) {
            int first = drawItem();
            int second = drawItem();
            boolean pair = second != first && (selection.has(first) != selection.has(second) || random.nextInt(4) == 0);
            double gain = gain(first, second, pair ? selection.sign(second) : 0);
            if (gain >= 0 || -gain < temperature * random.nextExponential()) {
                selection.flip(first);
                if (pair) {
                    selection.flip(second);
                }
                selection.offerTo(sink);
            }
        }
        boolean feasible = selection.isFeasible();
        for (int limit = 0; limit < prices.length; limit++) {
            double factor = feasible ? PRICE_FALL : items.excess(limit, selection.sums[limit]) > 0 ? PRICE_RISE : 1;
            double usual = core.meanProfit / items.scales[limit];
            prices[limit] = Math.max(usual / PRICE_RANGE, Math.min(usual * PRICE_RANGE, factor * prices[limit]));
        }
        temperature *= cooling;
        sink.evaluated(MOVES_PER_STEP);
        sink.worked(MOVES_PER_STEP * (3L + items.limits / 4));
        return --stepsLeft > 0;
    }

    /** An item of the core, with small ranks far likelier, or now and then any item. */
    private int drawItem() {
        if (random.nextInt(ANY_ITEM_ODDS) == 0) {
            return random.nextInt(items.size);
        }
        int doublings = Integer.numberOfTrailingZeros(random.nextInt() | (1 << MAX_RANK_DOUBLINGS));
        return core.items[random.nextInt(Math.min(core.items.length, (MIN_RANKS + 2 * items.limits) << doublings))];
    }

    private double gain(int first, int second, long secondSign) {
        long sign = selection.sign(first);
        double gain = sign * core.profit(first) + secondSign * core.profit(second);
        for (int limit = 0; limit < prices.length; limit++) {
            long load = selection.sums[limit];
            long changed = load
                    + sign * items.rows[first * items.width + limit]
                    + secondSign * items.rows[second * items.width + limit];
            gain -= prices[limit] * (items.excess(limit, changed) - items.excess(limit, load));
        }
        return gain;
    }
}
