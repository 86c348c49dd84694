package io.pplsd.engine.problem.knapsack;

import io.pplsd.engine.problem.BitCodec;
import io.pplsd.engine.problem.CandidateSink;

/** A choice of items that is changed one flip at a time, with its sums. It may break the limits. */
final class Selection {

    final byte[] bits;
    final long[] sums;

    /** The scores of the last neighbour that {@link #isFeasibleWith} found feasible. */
    final long[] scores;

    /** How many of the selections that it has offered were taken. */
    long taken;

    private final ItemTable items;

    /** Starts with no item. */
    Selection(ItemTable items) {
        this.items = items;
        bits = new byte[items.codec.maxBytes()];
        sums = new long[items.width];
        scores = new long[items.objectives];
    }

    /** Flips the items in which another selection differs, and returns the work of that in evaluations. */
    int moveTo(byte[] other) {
        int flips = 0;
        int item = -1;
        while ((item = BitCodec.nextDifference(bits, other, item + 1)) >= 0) {
            flip(item);
            flips++;
        }
        return flips + bits.length / Byte.SIZE;
    }

    boolean has(int item) {
        return BitCodec.isSet(bits, item);
    }

    /** The sign with which a flip adds an item's row. */
    int sign(int item) {
        return has(item) ? -1 : 1;
    }

    void flip(int item) {
        long sign = sign(item);
        for (int column = 0, row = item * sums.length; column < sums.length; column++) {
            sums[column] += sign * items.rows[row + column];
        }
        BitCodec.flip(bits, item);
    }

    /** Whether it would keep to the limits with a row of a table added {@code sign} times. If so, this sets {@link #scores}. */
    boolean isFeasibleWith(long[] rows, int row, long sign) {
        int at = row * sums.length;
        long breaches = 0;
        for (int limit = 0; limit < items.limits; limit++) {
            long load = sums[limit] + sign * rows[at + limit];
            breaches |= (items.max[limit] - load) | (load - items.min[limit]);
        }
        if (breaches < 0) {
            return false;
        }
        for (int k = 0; k < scores.length; k++) {
            scores[k] = sums[items.limits + k] + sign * rows[at + items.limits + k];
        }
        return true;
    }

    boolean isFeasible() {
        return isFeasibleWith(items.rows, 0, 0);
    }

    /** The sum of the limits' excesses, each in items. */
    double violation() {
        double violation = 0;
        for (int limit = 0; limit < items.limits; limit++) {
            violation += items.excess(limit, sums[limit]) / items.scales[limit];
        }
        return violation;
    }

    /** Offers itself, if it is feasible. */
    void offerTo(CandidateSink sink) {
        if (isFeasible() && sink.wants(scores)) {
            give(bits.clone(), sink);
        }
    }

    /** Offers the selection with one item flipped, if that is feasible. */
    void offerFlip(int item, CandidateSink sink) {
        if (isFeasibleWith(items.rows, item, sign(item)) && sink.wants(scores)) {
            byte[] flipped = bits.clone();
            BitCodec.flip(flipped, item);
            give(flipped, sink);
        }
    }

    /** Passes on a neighbour whose {@link #scores} the sink wants. */
    void give(byte[] neighbour, CandidateSink sink) {
        sink.take(scores, neighbour);
        sink.worked(bits.length / 32);
        taken++;
    }
}
