package io.pplsd.format.read.json;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.CellRows;
import io.pplsd.format.read.DecimalScaling;
import io.pplsd.format.read.ReadContext;
import io.pplsd.model.CostKind;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.Location;
import io.pplsd.model.table.Row;
import io.pplsd.model.table.SparseMatrix;
import io.pplsd.model.table.Table;
import java.util.Arrays;
import java.util.function.LongConsumer;

/** The sparse spelling of Q: an array of {@code [i, j, q]}. */
public final class JsonEntries implements JsonCosts {

    private static final int PARTS = 3;
    private static final int ENTRIES_IN_A_BLOCK = 1024;

    /** A key for sorting, and the column and the value in the table. */
    private static final int BYTES_TO_BUILD_AN_ENTRY = 20;

    private final ReadContext context;
    private final Location location;
    private final CellRows blocks;
    private final int count;

    public JsonEntries(JsonCursor json, ReadContext context) {
        this.context = context;
        location = json.location();
        blocks = new CellRows(context);
        count = json.items(entry -> readEntry(json));
        blocks.endRow();
    }

    private void readEntry(JsonCursor json) {
        int length = json.items(part -> {
            if (part < PARTS) {
                blocks.add(part == PARTS - 1 ? value(json) : json.whole());
            } else {
                json.skip();
            }
        });
        if (length != PARTS) {
            throw json.location().invalid("an entry is [i, j, q], but this one has " + length + " parts.");
        }
        if (blocks.pending() == PARTS * ENTRIES_IN_A_BLOCK) {
            blocks.endRow();
        }
    }

    private static long value(JsonCursor json) {
        long cell = json.cell();
        if (!Cell.isNumber(cell)) {
            throw json.location().invalid(Cell.complaint(cell, "null", false));
        }
        return cell;
    }

    @Override
    public int size() {
        return 0;
    }

    @Override
    public Table table(CostKind kind, int size) {
        if (kind != CostKind.COEFFICIENTS) {
            throw location.malformed("entries are for " + ProblemType.idsFor(CostKind.COEFFICIENTS)
                    + ". Give a matrix, with null where there is no road.");
        }
        context.heap().reserve((long) BYTES_TO_BUILD_AN_ENTRY * count, location);
        long[][] keys = keysByRow(size);
        int decimals = DecimalScaling.decimals(size, this::forEachValue, context, location);
        int[][] columns = new int[size][];
        Row[] values = new Row[size];
        for (int row = 0; row < size; row++) {
            long[] sorted = keys[row];
            Arrays.sort(sorted);
            columns[row] = Arrays.stream(sorted)
                    .mapToInt(key -> (int) (key >> Integer.SIZE))
                    .toArray();
            for (int i = 1; i < sorted.length; i++) {
                if (columns[row][i] == columns[row][i - 1]) {
                    throw locationOf((int) sorted[i])
                            .invalid("the cell [" + row + ", " + columns[row][i] + "] was given already, in entry "
                                    + (int) sorted[i - 1] + ". Give each cell once.");
                }
            }
            values[row] = Row.of(sorted.length, i -> Cell.scaled(part((int) sorted[i], 2), decimals));
        }
        blocks.discard();
        return new SparseMatrix(columns, values, decimals);
    }

    /** For each row, its entries as a column in the upper half of a long and the entry's number in the lower. */
    private long[][] keysByRow(int size) {
        int[] unfilled = new int[size];
        for (int entry = 0; entry < count; entry++) {
            for (int axis = 0; axis < 2; axis++) {
                long index = part(entry, axis);
                if (index < 0 || index >= size) {
                    throw locationOf(entry)
                            .invalid("the index " + index + " is outside 0 to " + (size - 1)
                                    + ". Indices count from 0.");
                }
            }
            unfilled[(int) part(entry, 0)]++;
        }
        long[][] keys = new long[size][];
        Arrays.setAll(keys, row -> new long[unfilled[row]]);
        for (int entry = 0; entry < count; entry++) {
            int row = (int) part(entry, 0);
            keys[row][--unfilled[row]] = (part(entry, 1) << Integer.SIZE) | entry;
        }
        return keys;
    }

    private void forEachValue(LongConsumer action) {
        for (int entry = 0; entry < count; entry++) {
            action.accept(part(entry, 2));
        }
    }

    private long part(int entry, int part) {
        return blocks.get(entry / ENTRIES_IN_A_BLOCK, PARTS * (entry % ENTRIES_IN_A_BLOCK) + part);
    }

    private Location locationOf(int entry) {
        return location.inField(location.field() + "[" + entry + "]");
    }
}
