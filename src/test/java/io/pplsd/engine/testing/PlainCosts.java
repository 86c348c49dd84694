package io.pplsd.engine.testing;

import io.pplsd.engine.problem.Costs;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.stream.LongStream;

/** Costs held in a plain matrix. */
public record PlainCosts(long[][] cells) implements Costs {

    public static PlainCosts of(int size, LongBinaryOperator cost) {
        long[][] cells = new long[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                cells[i][j] = cost.applyAsLong(i, j);
            }
        }
        return new PlainCosts(cells);
    }

    /** The table with its upper triangle copied over the lower. */
    public PlainCosts mirrored() {
        return of(size(), (i, j) -> cells[(int) Math.min(i, j)][(int) Math.max(i, j)]);
    }

    @Override
    public int size() {
        return cells.length;
    }

    @Override
    public long at(int from, int to) {
        return cells[from][to];
    }

    @Override
    public long magnitude() {
        return all().filter(cost -> cost != MISSING).map(Math::abs).max().orElse(0);
    }

    @Override
    public boolean symmetric() {
        return Arrays.deepEquals(cells, mirrored().cells);
    }

    @Override
    public boolean complete() {
        return all().noneMatch(cost -> cost == MISSING);
    }

    private LongStream all() {
        return Arrays.stream(cells).flatMapToLong(Arrays::stream);
    }
}
