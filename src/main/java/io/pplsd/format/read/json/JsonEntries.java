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

/** A matrix Q in sparse form: an array of {@code [i, j, q]} entries. */
public final class JsonEntries implements JsonCosts {

    private static final int ENTRY_LENGTH = 3;
    private static final int ENTRIES_PER_BLOCK = 1024;

    /** The heap needed per entry while the table is built: a sort key (8), a column (4) and a value (up to 8). */
    private static final int BUILD_BYTES_PER_ENTRY = 20;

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
        int length = json.items(position -> {
            if (position < ENTRY_LENGTH) {
                blocks.add(position == ENTRY_LENGTH - 1 ? value(json) : json.wholeNumber());
            } else {
                json.skip();
            }
        });
        if (length != ENTRY_LENGTH) {
            throw json.location().invalid("an entry is [i, j, q], but this one has " + length + " parts.");
        }
        if (blocks.pending() == ENTRY_LENGTH * ENTRIES_PER_BLOCK) {
            blocks.endRow();
        }
    }

    private static long value(JsonCursor json) {
        long cell = json.cell();
        if (!Cell.isNumber(cell)) {
            throw json.location().invalid(Cell.errorMessage(cell, "null", false));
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
        context.heap().reserve((long) BUILD_BYTES_PER_ENTRY * count, location);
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
            values[row] = Row.of(sorted.length, i -> Cell.scaled(element((int) sorted[i], 2), decimals));
        }
        blocks.discard();
        return new SparseMatrix(columns, values, decimals);
    }

    /** The sort keys of each row's entries: the column in the high 32 bits and the entry's index in the low 32. */
    private long[][] keysByRow(int size) {
        int[] unfilled = new int[size];
        for (int entry = 0; entry < count; entry++) {
            for (int axis = 0; axis < 2; axis++) {
                long index = element(entry, axis);
                if (index < 0 || index >= size) {
                    throw locationOf(entry)
                            .invalid("the index " + index + " is outside 0 to " + (size - 1)
                                    + ". Indices count from 0.");
                }
            }
            unfilled[(int) element(entry, 0)]++;
        }
        long[][] keys = new long[size][];
        Arrays.setAll(keys, row -> new long[unfilled[row]]);
        for (int entry = 0; entry < count; entry++) {
            int row = (int) element(entry, 0);
            keys[row][--unfilled[row]] = (element(entry, 1) << Integer.SIZE) | entry;
        }
        return keys;
    }

    private void forEachValue(LongConsumer action) {
        for (int entry = 0; entry < count; entry++) {
            action.accept(element(entry, 2));
        }
    }

    private long element(int entry, int position) {
        return blocks.get(entry / ENTRIES_PER_BLOCK, ENTRY_LENGTH * (entry % ENTRIES_PER_BLOCK) + position);
    }

    private Location locationOf(int entry) {
        return location.inField(location.field() + "[" + entry + "]");
    }

    @Override
    public boolean isEmpty() {
        return count == 0;
    }
}
