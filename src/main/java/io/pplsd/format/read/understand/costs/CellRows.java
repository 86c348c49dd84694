package io.pplsd.format.read.understand.costs;

import io.pplsd.format.read.ReadContext;
import io.pplsd.model.input.Location;
import io.pplsd.model.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Buffers the {@link Cell}s read from a file, and charges each row to the heap budget. */
public final class CellRows {

    private static final int BLOCK_LENGTH = 1024;

    private final ReadContext context;
    private final List<Row> rows = new ArrayList<>();
    private long[] pending = new long[16];
    private int pendingLength;
    private long bytes;

    public CellRows(ReadContext context) {
        this.context = context;
    }

    /** Fails early if the heap budget could not hold this many cells plus one matrix of the given size. */
    public static void checkCapacity(long cells, int size, ReadContext context, Location location) {
        context.heap().checkCapacity(Integer.BYTES * (cells + (long) size * size), location);
    }

    public void add(long cell) {
        if (pendingLength == pending.length) {
            pending = Arrays.copyOf(pending, 2 * pendingLength);
        }
        pending[pendingLength++] = cell;
    }

    /** The number of cells in the unfinished row. */
    public int pending() {
        return pendingLength;
    }

    public Row endRow() {
        Row row = Row.of(pendingLength, i -> pending[i]);
        context.heap().reserve(row.bytes(), context.location());
        bytes += row.bytes();
        rows.add(row);
        pendingLength = 0;
        return row;
    }

    /** Adds a cell to a sequence that has no rows of its own, and is stored in blocks. */
    void append(long cell) {
        add(cell);
        if (pendingLength == BLOCK_LENGTH) {
            endRow();
        }
    }

    /** A cell of the sequence that {@link #append} made. */
    long get(int index) {
        return index / BLOCK_LENGTH < rows.size()
                ? get(index / BLOCK_LENGTH, index % BLOCK_LENGTH)
                : pending[index % BLOCK_LENGTH];
    }

    public int size() {
        return rows.size();
    }

    public long get(int row, int column) {
        return rows.get(row).get(column);
    }

    public void discard() {
        rows.clear();
        context.heap().release(bytes);
        bytes = 0;
    }
}
