package io.pplsd.engine.problem.ubqp;

import static java.util.Objects.requireNonNull;

import io.pplsd.engine.problem.PackedObjectives;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The coefficients of a UBQP in the format of {@link PackedObjectives}, with q[i][j] and q[j][i] added together. */
final class Couplings {

    /** Rows are held sparse if at most one cell in this many is listed. Adding a dense row is vectorised, and so is much faster for each cell. */
    private static final int MIN_CELLS_PER_ENTRY = 16;

    /** The linear coefficients q[i][i], indexed by packed word and i. */
    final long[][] linear;

    /** The quadratic coefficients, indexed by packed word, i, and j or its index in {@link #neighbours}. The diagonal is zero. */
    private final long[][][] quadratic;

    /** For each variable, those that it is coupled with, in ascending order. Null if the rows are dense. */
    private final int @Nullable [][] neighbours;

    Couplings(Ubqp problem, PackedObjectives packing, Runnable cancellationCheck) {
        int size = problem.size();
        neighbours = isSparse(problem) ? findNeighbours(problem) : null;
        linear = new long[packing.words()][size];
        quadratic = new long[packing.words()][size][];
        for (int i = 0; i < size; i++) {
            cancellationCheck.run();
            for (long[][] word : quadratic) {
                word[i] = new long[neighbours == null ? size : neighbours[i].length];
            }
        }
        for (int i = 0; i < size; i++) {
            cancellationCheck.run();
            for (int k = 0; k < problem.objectives().size(); k++) {
                readRow(problem, i, k, packing);
            }
        }
        for (long[][] word : quadratic) {
            symmetrize(word, cancellationCheck);
        }
    }

    static long bytes(Ubqp problem, int words) {
        return isSparse(problem)
                ? 2 * problem.entries() * ((long) Long.BYTES * words + 2L * Integer.BYTES)
                : (long) Long.BYTES * words * problem.size() * problem.size();
    }

    boolean sparse() {
        return neighbours != null;
    }

    /** The variables that one is coupled with, if the rows are sparse. */
    int[] neighbours(int variable) {
        return requireNonNull(neighbours)[variable];
    }

    /** The cost of {@link #addRow}, in evaluations. */
    int flipWork(int variable) {
        return 1 + (neighbours == null ? linear[0].length / 32 : neighbours[variable].length / 4);
    }

    long between(int word, int first, int second) {
        int at = indexOf(first, second);
        return at < 0 ? 0 : quadratic[word][first][at];
    }

    /** Adds a variable's row to a field, or subtracts it if the mask is -1. */
    void addRow(long[] field, int word, int variable, long mask) {
        long[] row = quadratic[word][variable];
        if (neighbours == null) {
            for (int i = 0; i < field.length; i++) {
                field[i] += (row[i] ^ mask) - mask;
            }
        } else {
            int[] others = neighbours[variable];
            for (int i = 0; i < others.length; i++) {
                field[others[i]] += (row[i] ^ mask) - mask;
            }
        }
    }

    private static boolean isSparse(Ubqp problem) {
        return MIN_CELLS_PER_ENTRY * problem.entries() <= (long) problem.size() * problem.size();
    }

    private static int[][] findNeighbours(Ubqp problem) {
        List<IntStream.Builder> rows =
                Stream.generate(IntStream::builder).limit(problem.size()).toList();
        for (int i = 0; i < problem.size(); i++) {
            int row = i;
            for (int k = 0; k < problem.objectives().size(); k++) {
                problem.forEachCoefficient(k, row, (column, coefficient) -> {
                    if (column != row) {
                        rows.get(row).add(column);
                        rows.get(column).add(row);
                    }
                });
            }
        }
        return rows.stream()
                .map(row -> row.build().sorted().distinct().toArray())
                .toArray(int[][]::new);
    }

    private int indexOf(int row, int column) {
        return neighbours == null ? column : Arrays.binarySearch(neighbours[row], column);
    }

    private void readRow(Ubqp problem, int row, int objective, PackedObjectives packing) {
        int word = packing.word(objective);
        long packedOne = packing.pack(objective, 1);
        long[] cells = quadratic[word][row];
        problem.forEachCoefficient(objective, row, (column, coefficient) -> {
            if (column == row) {
                linear[word][row] += packedOne * coefficient;
            } else {
                cells[indexOf(row, column)] += packedOne * coefficient;
            }
        });
    }

    /** Sets entries (i, j) and (j, i) to their sum. */
    private void symmetrize(long[][] rows, Runnable cancellationCheck) {
        for (int i = 0; i < rows.length; i++) {
            cancellationCheck.run();
            for (int at = 0; at < rows[i].length; at++) {
                int j = neighbours == null ? at : neighbours[i][at];
                if (j >= i) {
                    break;
                }
                int reverse = indexOf(j, i);
                rows[i][at] += rows[j][reverse];
                rows[j][reverse] = rows[i][at];
            }
        }
    }
}
