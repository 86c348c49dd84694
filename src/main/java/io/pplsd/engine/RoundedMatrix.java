package io.pplsd.engine;

import io.pplsd.engine.problem.Costs;

/** A caller's matrix, checked and rounded to integer costs. */
final class RoundedMatrix implements Costs {

    private final long[][] cells;
    private long magnitude;
    private boolean symmetric = true;
    private boolean complete = true;

    /** If {@code tours} is true, the diagonal is ignored, because no tour uses it, and NaN marks a missing edge. */
    RoundedMatrix(double[][] matrix, int decimals, boolean tours) {
        int size = matrix.length;
        double factor = Math.pow(10, decimals);
        cells = new long[size][size];
        for (int i = 0; i < size; i++) {
            if (matrix[i].length != size) {
                throw new IllegalArgumentException(
                        "Row %d has %d entries, but the matrix has %d rows.".formatted(i, matrix[i].length, size));
            }
            for (int j = 0; j < size; j++) {
                double cost = tours && i == j ? 0 : matrix[i][j] * factor;
                if (tours && Double.isNaN(cost)) {
                    cells[i][j] = MISSING;
                    complete = false;
                } else if (Math.abs(cost) <= Costs.limit(size)) {
                    cells[i][j] = Math.round(cost);
                    magnitude = Math.max(magnitude, Math.abs(cells[i][j]));
                } else {
                    throw new IllegalArgumentException(
                            "Entry [%d][%d] is %s, which cannot be summed exactly to %d decimal places."
                                    .formatted(i, j, matrix[i][j], decimals));
                }
                symmetric &= j >= i || cells[i][j] == cells[j][i];
            }
        }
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
        return magnitude;
    }

    @Override
    public boolean symmetric() {
        return symmetric;
    }

    @Override
    public boolean complete() {
        return complete;
    }
}
