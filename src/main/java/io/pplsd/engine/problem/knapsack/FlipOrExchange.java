package io.pplsd.engine.problem.knapsack;

import io.pplsd.engine.problem.BitCodec;
import io.pplsd.engine.problem.NeighbourBatch;
import io.pplsd.engine.problem.Neighbourhood;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The neighbourhood of the paper's algorithms: every flip, and then every exchange of a chosen item for another. Infeasible ones count, and are left out of the batch. */
final class FlipOrExchange implements Neighbourhood {

    private final ItemTable items;
    private final Selection selection;
    private int[] chosen = {};
    private int[] others = {};
    private int firstItem;
    private int nextOrdinal;

    FlipOrExchange(ItemTable items) {
        this.items = items;
        selection = new Selection(items);
    }

    @Override
    public int size(byte[] solution) {
        int count = BitSet.valueOf(solution).cardinality();
        return items.size + count * (items.size - count);
    }

    @Override
    public void begin(byte[] solution, long[] scores, int offset) {
        selection.moveTo(solution);
        firstItem = offset % items.size;
        chosen = inScanOrder().filter(selection::has).toArray();
        others = inScanOrder().filter(item -> !selection.has(item)).toArray();
        nextOrdinal = 0;
    }

    @Override
    public void next(int count, NeighbourBatch batch) {
        batch.count = 0;
        int end = nextOrdinal + count;
        while (nextOrdinal < Math.min(end, items.size)) {
            evaluate(flipped(nextOrdinal), batch);
        }
        while (nextOrdinal < end) {
            int dropped = dropped(nextOrdinal);
            selection.flip(dropped);
            for (int at = (nextOrdinal - items.size) % others.length; at < others.length && nextOrdinal < end; at++) {
                evaluate(others[at], batch);
            }
            selection.flip(dropped);
        }
    }

    @Override
    public byte[] neighbour(int ordinal) {
        byte[] bits = selection.bits.clone();
        BitCodec.flip(bits, flipped(ordinal));
        if (ordinal >= items.size) {
            BitCodec.flip(bits, dropped(ordinal));
        }
        return bits;
    }

    private void evaluate(int item, NeighbourBatch batch) {
        if (selection.isFeasibleWith(items.rows, item, selection.sign(item))) {
            batch.add(nextOrdinal, selection.scores);
        }
        nextOrdinal++;
    }

    private int flipped(int ordinal) {
        return ordinal < items.size
                ? (firstItem + ordinal) % items.size
                : others[(ordinal - items.size) % others.length];
    }

    private int dropped(int ordinal) {
        return chosen[(ordinal - items.size) / others.length];
    }

    private IntStream inScanOrder() {
        return IntStream.range(0, items.size).map(this::flipped);
    }
}
