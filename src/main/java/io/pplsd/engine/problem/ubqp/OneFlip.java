package io.pplsd.engine.problem.ubqp;

import io.pplsd.engine.problem.BitCodec;
import io.pplsd.engine.problem.NeighbourBatch;
import io.pplsd.engine.problem.Neighbourhood;

/**
 * The 1-bit-flip neighbourhood. The scan flips each variable in turn, starting at {@code offset % size} and wrapping
 * around.
 */
final class OneFlip implements Neighbourhood {

    private final int size;
    private final BitString bits;
    private final long[] scratch;
    private final long[][] columns;
    private int first;
    private int ordinal;

    OneFlip(UbqpOperators operators) {
        size = operators.size;
        bits = new BitString(operators);
        scratch = new long[size];
        columns = new long[operators.objectives][size];
    }

    @Override
    public int size(byte[] solution) {
        return size;
    }

    @Override
    public void begin(byte[] solution, long[] scores, int offset) {
        bits.moveTo(solution);
        bits.scoreFlips(scratch, columns);
        first = offset % size;
        ordinal = 0;
    }

    @Override
    public void next(int count, NeighbourBatch batch) {
        int from = (first + ordinal) % size;
        int beforeWrap = Math.min(count, size - from);
        for (int k = 0; k < columns.length; k++) {
            System.arraycopy(columns[k], from, batch.columns[k], 0, beforeWrap);
            System.arraycopy(columns[k], 0, batch.columns[k], beforeWrap, count - beforeWrap);
        }
        for (int i = 0; i < count; i++) {
            batch.ordinals[i] = ordinal + i;
        }
        batch.count = count;
        ordinal += count;
    }

    @Override
    public byte[] neighbour(int ordinal) {
        byte[] neighbour = bits.copy();
        BitCodec.flip(neighbour, (first + ordinal) % size);
        return neighbour;
    }
}
