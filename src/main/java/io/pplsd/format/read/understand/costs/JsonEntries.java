package io.pplsd.format.read.understand.costs;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.NO_COSTS;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.JsonCursor;
import io.pplsd.model.CostKind;
import io.pplsd.model.input.Location;
import io.pplsd.model.table.Table;
import org.jspecify.annotations.Nullable;

/** A table in sparse form: an array of {@code [i, j, value]} entries, which are roads or the cells of Q. */
public final class JsonEntries implements JsonCosts {

    private static final int ENTRY_LENGTH = 3;

    private final Location location;
    private final PairList pairs;

    /** Only roads may be null, and the problem may be named later in the file. */
    private @Nullable Location firstNull;

    public JsonEntries(JsonCursor json, ReadContext context) {
        location = json.location();
        pairs = new PairList(1, PairList.Origins.items(location), context);
        json.items(entry -> readEntry(json, entry));
    }

    private void readEntry(JsonCursor json, int entry) {
        long[] parts = new long[ENTRY_LENGTH];
        int length = json.items(position -> {
            if (position < ENTRY_LENGTH) {
                parts[position] = position == ENTRY_LENGTH - 1 ? value(json) : json.wholeNumber();
            } else {
                json.skip();
            }
        });
        if (length != ENTRY_LENGTH) {
            throw json.location().invalid(BAD_SHAPE, "an entry is [i, j, q], but this one has {count} parts.", length);
        }
        pairs.add(parts[0], parts[1], entry, parts[2]);
    }

    private long value(JsonCursor json) {
        long cell = json.cell();
        if (cell == Cell.TOO_LARGE) {
            throw Cell.notACost(cell, "", false, json.location());
        }
        if (cell == Cell.MISSING && firstNull == null) {
            firstNull = json.location();
        }
        return cell;
    }

    /** The least size that holds every index. */
    public long impliedSize() {
        return pairs.impliedSize();
    }

    @Override
    public int size() {
        return 0;
    }

    @Override
    public boolean isEmpty() {
        return pairs.count() == 0;
    }

    @Override
    public Table table(CostKind kind, int size) {
        if (kind == CostKind.ROADS) {
            if (isEmpty()) {
                throw location.malformed(NO_COSTS, "the list has no roads. Give a matrix, entries or coordinates.");
            }
            return pairs.roads(size, location).get(0);
        }
        if (firstNull != null) {
            throw Cell.notACost(Cell.MISSING, "null", false, firstNull);
        }
        return pairs.coefficients(size, PairList.Repeats.REFUSED, false, location);
    }
}
