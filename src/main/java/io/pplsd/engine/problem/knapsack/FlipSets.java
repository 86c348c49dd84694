package io.pplsd.engine.problem.knapsack;

import io.pplsd.engine.problem.BitCodec;
import io.pplsd.engine.problem.CandidateSink;

/** Explores a selection by the small sets of flips that together lose less than a slack. Undoing a difference from the ideal is a gain. */
final class FlipSets {

    /** For each neighbourhood level, the most flips in a set, and the number of sets that the slack adapts to. */
    private static final int[] MAX_FLIPS = {3, 4, 5};

    private static final int[] TARGET_SETS = {300, 2000, 12_000};
    private static final int MAX_OVERRUN = 6;
    private static final double MAX_SLACK = 1e9;

    /** After each exploration the slack changes by this share of itself plus a constant, which lets it rise from zero. */
    private static final double SLACK_RATE = 0.03;

    private static final double MIN_SLACK_STEP = 0.3;

    /** The most differences from the ideal, and the most items of the core, that are flipped. */
    private static final int MAX_CANDIDATES = 128;

    private final Selection selection;
    private final CandidateSink sink;
    private final int[] candidates = new int[2 * MAX_CANDIDATES];
    private final double[] losses = new double[candidates.length];

    /** For each level, in units of the core. */
    private final double[] slacks = {0, 0, 0};

    private int count;
    private int setsLeft;

    FlipSets(Selection selection, CandidateSink sink) {
        this.selection = selection;
        this.sink = sink;
    }

    void explore(Core core, int level) {
        collect(core);
        int budget = MAX_OVERRUN * TARGET_SETS[level];
        setsLeft = budget;
        extend(0, slacks[level] * core.unit, MAX_FLIPS[level]);
        int sets = budget - setsLeft;
        sink.evaluated(sets);
        sink.worked(count);
        double change = SLACK_RATE * (MIN_SLACK_STEP + slacks[level]);
        slacks[level] =
                Math.max(0, Math.min(MAX_SLACK, slacks[level] + (sets < TARGET_SETS[level] ? change : -change)));
    }

    /** Lists the flips by their losses, the least first. */
    private void collect(Core core) {
        count = 0;
        for (int item = BitCodec.nextDifference(core.ideal, selection.bits, 0);
                item >= 0 && count < MAX_CANDIDATES;
                item = BitCodec.nextDifference(core.ideal, selection.bits, item + 1)) {
            double loss = -core.loss(item);
            int place = count++;
            for (; place > 0 && losses[place - 1] > loss; place--) {
                candidates[place] = candidates[place - 1];
                losses[place] = losses[place - 1];
            }
            candidates[place] = item;
            losses[place] = loss;
        }
        for (int rank = 0; rank < Math.min(MAX_CANDIDATES, core.items.length); rank++) {
            int item = core.items[rank];
            if (selection.has(item) == BitCodec.isSet(core.ideal, item)) {
                candidates[count] = item;
                losses[count++] = core.losses[rank];
            }
        }
    }

    /** Offers each flip from an index on that is within the slack, and then the sets that begin with each. */
    private void extend(int from, double slack, int flips) {
        int end = from;
        for (; end < count && losses[end] <= slack; end++) {
            selection.offerFlip(candidates[end], sink);
        }
        setsLeft -= end - from;
        for (int at = from; flips > 1 && setsLeft > 0 && at + 1 < count && losses[at] + losses[at + 1] <= slack; at++) {
            selection.flip(candidates[at]);
            extend(at + 1, slack - losses[at], flips - 1);
            selection.flip(candidates[at]);
        }
    }
}
