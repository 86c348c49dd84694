package io.pplsd.format.tsplib;

import io.pplsd.format.read.understand.costs.CellRows;

/** The values of EDGE_WEIGHT_FORMAT. One triangle by columns lists the same numbers as the other by rows. */
enum EdgeWeightFormat {
    FULL_MATRIX(Side.BOTH, true),
    UPPER_ROW(Side.UPPER, false),
    LOWER_ROW(Side.LOWER, false),
    UPPER_DIAG_ROW(Side.UPPER, true),
    LOWER_DIAG_ROW(Side.LOWER, true),
    UPPER_COL(Side.LOWER, false),
    LOWER_COL(Side.UPPER, false),
    UPPER_DIAG_COL(Side.LOWER, true),
    LOWER_DIAG_COL(Side.UPPER, true);

    private enum Side {
        BOTH,
        UPPER,
        LOWER
    }

    private final Side side;
    private final int diagonalOffset;

    EdgeWeightFormat(Side side, boolean diagonal) {
        this.side = side;
        diagonalOffset = diagonal ? 0 : 1;
    }

    /** The first column that the file lists in a row. */
    int from(int row) {
        return side == Side.UPPER ? row + diagonalOffset : 0;
    }

    /** The column after the last that the file lists in a row. */
    int to(int row, int size) {
        return side == Side.LOWER ? row + 1 - diagonalOffset : size;
    }

    long cells(int size) {
        return side == Side.BOTH ? (long) size * size : size * (size + 1L - 2L * diagonalOffset) / 2;
    }

    /** An off-diagonal cell of the matrix. {@code rows} holds only the cells that the file lists. */
    long cell(CellRows rows, int row, int column) {
        boolean listed = side == Side.BOTH || (side == Side.UPPER) == (column > row);
        return listed ? rows.get(row, column - from(row)) : rows.get(column, row - from(column));
    }
}
