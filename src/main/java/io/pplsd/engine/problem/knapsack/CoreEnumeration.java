package io.pplsd.engine.problem.knapsack;

import io.pplsd.engine.problem.BitCodec;
import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Offers every feasible selection that is within a gap of a relaxation's bound. It meets in the middle: the subsets of the
 * first items of the core are tabulated by their load on one limit, and each subset of the other items is completed by the
 * entries that leave that limit little slack.
 */
final class CoreEnumeration implements ResumableTask {

    private static final int MAX_TABLE = 4096;
    private static final int BUCKETS = 2048;
    private static final int LOSS_BINS = 64;

    /** A run ends at this multiple of its planned work, since ties can put any number of selections within a gap. */
    private static final int MAX_OVERRUN = 8;

    private static final int WORK_PER_STEP = 256;

    private final ItemTable items;
    private final Core core;
    private final Selection selection;
    private final CandidateSink sink;
    private final double gap;
    private final int keyLimit;

    /** The number of items whose subsets are tabulated. */
    private int tabulated;

    /** Each subset's items, loss and sums, in the order of their buckets. */
    private int[] masks;

    private double[] tableLosses;
    private long[] tableRows;
    private final int[] bucketStarts = new int[BUCKETS + 1];
    private long leastKey;
    private int bucketShift;

    /** The ranks of the other items that are flipped, in rising order, and the loss after each. */
    private final int[] path;

    private final double[] pathLosses;
    private int depth;
    private long workLeft;

    /** @param subsets about how many subsets of the untabulated items to visit */
    CoreEnumeration(ItemTable items, Core core, Selection selection, long subsets, CandidateSink sink) {
        this.items = items;
        this.core = core;
        this.selection = selection;
        this.sink = sink;
        sink.worked(selection.moveTo(core.ideal));
        int entries = (int) Math.max(2, Math.min(MAX_TABLE, subsets / 4));
        gap = gapFor(subsets, Integer.SIZE - Integer.numberOfLeadingZeros(entries));
        keyLimit = keyLimit();
        masks = new int[2 * entries];
        tableLosses = new double[masks.length];
        tableRows = new long[masks.length * items.width];
        tabulate(entries);
        sortIntoBuckets();
        path = new int[core.items.length + 1];
        pathLosses = new double[path.length];
        path[0] = tabulated - 1;
        workLeft = MAX_OVERRUN * subsets;
    }

    @Override
    public boolean step() {
        long work = 0;
        boolean more = true;
        while (more && work < WORK_PER_STEP) {
            work += 2 + complete(gap - pathLosses[depth]) / 4;
            more = advance();
        }
        sink.evaluated(work);
        workLeft -= work;
        return more && workLeft > 0;
    }

    /** Moves to the next subset of the untabulated items within the gap, depth first. Returns false after the last. */
    private boolean advance() {
        int rank = path[depth] + 1;
        while (rank == core.items.length || pathLosses[depth] + core.losses[rank] > gap) {
            if (depth == 0) {
                return false;
            }
            selection.flip(core.items[path[depth]]);
            rank = path[depth--] + 1;
        }
        selection.flip(core.items[rank]);
        pathLosses[depth + 1] = pathLosses[depth] + core.losses[rank];
        path[++depth] = rank;
        return true;
    }

    /** Offers the selection with each tabulated subset that loses no more than is left of the gap. Returns how many it looked at. */
    private int complete(double left) {
        double multiplier = core.multipliers[keyLimit];
        long range = (long) Math.min(
                (double) (items.max[keyLimit] - items.min[keyLimit]) + 1,
                left / Math.max(Double.MIN_NORMAL, Math.abs(multiplier)));
        long least = (multiplier > 0 ? items.max[keyLimit] - range : items.min[keyLimit])
                - selection.sums[keyLimit]
                - leastKey;
        int first = bucketStarts[bucket(least)];
        int end = least + range < 0 ? 0 : bucketStarts[Math.min(BUCKETS, bucket(least + range) + 1)];
        for (int entry = first; entry < end; entry++) {
            if (tableLosses[entry] <= left
                    && selection.isFeasibleWith(tableRows, entry, 1)
                    && sink.wants(selection.scores)) {
                byte[] bits = selection.bits.clone();
                for (int mask = masks[entry]; mask != 0; mask &= mask - 1) {
                    BitCodec.flip(bits, core.items[Integer.numberOfTrailingZeros(mask)]);
                }
                selection.give(bits, sink);
            }
        }
        return Math.max(0, end - first);
    }

    private int bucket(long key) {
        return (int) Math.max(0, Math.min(BUCKETS, key >> bucketShift));
    }

    /** The limit that rules out most entries: an equality, or else the one whose slack costs most. */
    private int keyLimit() {
        return IntStream.range(0, items.limits)
                .boxed()
                .max(Comparator.comparingDouble(limit -> items.min[limit] == items.max[limit]
                        ? core.meanProfit * items.scales[limit]
                        : Math.abs(core.multipliers[limit]) * items.scales[limit]))
                .orElseThrow();
    }

    /** The gap within which about this many subsets of the items from a rank on lie, by counting them in bins of loss. */
    private double gapFor(long subsets, int firstRank) {
        if (core.items.length - firstRank < Long.SIZE - Long.numberOfLeadingZeros(subsets)) {
            return Double.POSITIVE_INFINITY;
        }
        for (double bin = core.unit / LOSS_BINS; ; bin *= 2) {
            double[] counts = new double[LOSS_BINS];
            counts[0] = 1;
            for (int rank = firstRank; rank < core.items.length && core.losses[rank] < bin * (LOSS_BINS - 1); rank++) {
                int shift = (int) Math.round(core.losses[rank] / bin);
                for (int at = LOSS_BINS - 1; at >= shift; at--) {
                    counts[at] += counts[at - shift];
                }
            }
            sink.worked(4 * LOSS_BINS);
            double within = 0;
            for (int at = 0; at < LOSS_BINS; at++) {
                within += counts[at];
                if (within >= subsets) {
                    return (at + 0.5) * bin;
                }
            }
        }
    }

    /** Adds items to the table while their subsets within the gap are few enough. */
    private void tabulate(int maxEntries) {
        int count = 1;

        for (; count <= maxEntries && tabulated < Math.min(Integer.SIZE, core.items.length); tabulated++) {
            int item = core.items[tabulated];
            for (int entry = 0, end = count; entry < end; entry++) {
                if (tableLosses[entry] + core.losses[tabulated] <= gap) {
                    masks[count] = masks[entry] | (1 << tabulated);
                    tableLosses[count] = tableLosses[entry] + core.losses[tabulated];
                    for (int column = 0; column < items.width; column++) {
                        tableRows[count * items.width + column] = tableRows[entry * items.width + column]
                                + selection.sign(item) * items.rows[item * items.width + column];
                    }
                    count++;
                }
            }
        }
        masks = Arrays.copyOf(masks, count);
        sink.worked((long) count * items.width / 2 + BUCKETS / 8);
    }

    /** A counting sort of the table by the load on the key limit. */
    private void sortIntoBuckets() {
        long[] keys = new long[masks.length];
        Arrays.setAll(keys, entry -> tableRows[entry * items.width + keyLimit]);
        LongSummaryStatistics range = Arrays.stream(keys).summaryStatistics();
        leastKey = range.getMin();
        bucketShift = Long.SIZE - Long.numberOfLeadingZeros((range.getMax() - leastKey) / BUCKETS);
        Arrays.stream(keys).forEach(key -> bucketStarts[bucket(key - leastKey)]++);
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            bucketStarts[bucket + 1] += bucketStarts[bucket];
        }
        int[] sortedMasks = new int[keys.length];
        double[] sortedLosses = new double[keys.length];
        long[] sortedRows = new long[keys.length * items.width];
        for (int entry = 0; entry < keys.length; entry++) {
            int at = --bucketStarts[bucket(keys[entry] - leastKey)];
            sortedMasks[at] = masks[entry];
            sortedLosses[at] = tableLosses[entry];
            System.arraycopy(tableRows, entry * items.width, sortedRows, at * items.width, items.width);
        }
        masks = sortedMasks;
        tableLosses = sortedLosses;
        tableRows = sortedRows;
    }
}
