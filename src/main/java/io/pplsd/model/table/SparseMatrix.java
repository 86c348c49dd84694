package io.pplsd.model.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A sparse matrix, stored by rows. A cell without an entry is a coefficient of zero, or a missing road. */
public final class SparseMatrix implements Table {

    private final int[][] columns;
    private final Row[] values;
    private final int decimals;
    private final boolean roads;
    private final long magnitude;
    private final boolean symmetric;
    private final boolean complete;
    private final long entries;

    /** Takes ownership of the arrays, which hold each row's columns in ascending order and their values. Roads have no entries on the diagonal, and none that are missing. */
    public SparseMatrix(int[][] columns, Row[] values, int decimals, boolean roads) {
        this.roads = roads;
        this.columns = columns;
        this.values = values;
        this.decimals = decimals;
        long greatest = 0;
        boolean mirrored = true;
        for (int row = 0; row < columns.length; row++) {
            for (int entry = 0; entry < columns[row].length; entry++) {
                long value = values[row].get(entry);
                greatest = Math.max(greatest, Math.abs(value));
                mirrored = mirrored && value == at(columns[row][entry], row);
            }
        }
        magnitude = greatest;
        symmetric = mirrored;
        entries = Arrays.stream(columns).mapToLong(row -> row.length).sum();
        complete = !roads || entries == columns.length * (columns.length - 1L);
    }

    public boolean roads() {
        return roads;
    }

    /** The same coefficients among more variables. */
    public SparseMatrix enlarged(int size) {
        int[][] moreColumns = Arrays.copyOf(columns, size);
        Row[] moreValues = Arrays.copyOf(values, size);
        Arrays.fill(moreColumns, columns.length, size, new int[0]);
        Arrays.fill(moreValues, columns.length, size, Row.of(0, entry -> 0));
        return new SparseMatrix(moreColumns, moreValues, decimals, roads);
    }

    /** The same entries with other values. */
    public SparseMatrix mapped(LongUnaryOperator change, int otherDecimals) {
        Row[] changed = Arrays.stream(values)
                .map(row -> Row.of(row.length(), entry -> change.applyAsLong(row.get(entry))))
                .toArray(Row[]::new);
        return new SparseMatrix(columns, changed, otherDecimals, roads);
    }

    /** The number of entries in a row. */
    public int entries(int row) {
        return columns[row].length;
    }

    public int column(int row, int entry) {
        return columns[row][entry];
    }

    public long value(int row, int entry) {
        return values[row].get(entry);
    }

    @Override
    public int size() {
        return columns.length;
    }

    @Override
    public long at(int from, int to) {
        int entry = Arrays.binarySearch(columns[from], to);
        return entry >= 0 ? values[from].get(entry) : roads && from != to ? MISSING : 0;
    }

    @Override
    public long entries() {
        return entries;
    }

    @Override
    public void forEachEntry(int row, EntryVisitor visitor) {
        for (int entry = 0; entry < columns[row].length; entry++) {
            visitor.visit(columns[row][entry], values[row].get(entry));
        }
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

    @Override
    public int decimals() {
        return decimals;
    }

    @Override
    public long bytes() {
        return Arrays.stream(values)
                .mapToLong(row -> row.bytes() + (long) Integer.BYTES * row.length())
                .sum();
    }

    @Override
    public SparseMatrix reordered(int[] order) {
        Map<Integer, List<Integer>> positions =
                IntStream.range(0, order.length).boxed().collect(Collectors.groupingBy(i -> order[i]));
        int[][] movedColumns = new int[order.length][];
        Row[] movedValues = new Row[order.length];
        for (int row = 0; row < order.length; row++) {
            int source = order[row];
            int own = row;
            // Two copies of a place are joined by a road that costs nothing.
            int[] moved = IntStream.concat(
                            Arrays.stream(columns[source]), roads ? IntStream.of(source) : IntStream.empty())
                    .flatMap(column ->
                            positions.getOrDefault(column, List.of()).stream().mapToInt(i -> i))
                    .filter(column -> !roads || column != own)
                    .sorted()
                    .toArray();
            movedColumns[row] = moved;
            movedValues[row] = Row.of(moved.length, entry -> at(source, order[moved[entry]]));
        }
        return new SparseMatrix(movedColumns, movedValues, decimals, roads);
    }
}
