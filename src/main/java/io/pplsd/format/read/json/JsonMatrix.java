package io.pplsd.format.read.json;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.CellRows;
import io.pplsd.format.read.DecimalScaling;
import io.pplsd.format.read.ReadContext;
import io.pplsd.model.CostKind;
import io.pplsd.model.input.Location;
import io.pplsd.model.table.Table;
import org.jspecify.annotations.Nullable;

/** A square array of arrays of costs. */
public final class JsonMatrix implements JsonCosts {

    private final ReadContext context;
    private final Location location;
    private final CellRows rows;
    private int width;

    /**
     * Where a null and an oversized diagonal value were seen. Only a TSP allows them, and the problem may be named
     * later in the file.
     */
    private @Nullable Location firstNull;

    private @Nullable Location oversizedDiagonal;

    public JsonMatrix(JsonCursor json, ReadContext context) {
        this(json, json.location(), context);
    }

    /** Reads an array that began at {@code start}. */
    public JsonMatrix(JsonCursor json, Location start, ReadContext context) {
        this.context = context;
        location = start;
        rows = new CellRows(context);
        int height = json.items(row -> readRow(json, row));
        if (height != width) {
            throw location.invalid("the matrix has " + height + " rows of " + width + " costs, but must be square."
                    + (width == 2 && height > 3
                            ? " If these are points, give them as CSV with a header such as lat,lon or x,y."
                            : ""));
        }
    }

    private void readRow(JsonCursor json, int row) {
        context.limits().checkSize(row + 1L, location);
        int length = json.items(column -> {
            context.limits().checkSize(column + 1L, location);
            long cell = json.cell();
            if (cell == Cell.MISSING && firstNull == null) {
                firstNull = json.location();
            } else if (cell == Cell.TOO_LARGE) {
                oversizedDiagonal = json.location();
                if (row != column) {
                    throw oversizedDiagonal.invalid(Cell.errorMessage(cell, "", true));
                }
            }
            rows.add(cell);
        });
        if (row == 0) {
            width = length;
            CellRows.checkCapacity((long) width * width, width, context, location);
        } else if (length != width) {
            throw json.location().invalid("this row has " + length + " costs, but the first has " + width + ".");
        }
        rows.endRow();
    }

    @Override
    public int size() {
        return width;
    }

    @Override
    public Table table(CostKind kind, int size) {
        if (kind != CostKind.ROADS && firstNull != null) {
            throw firstNull.invalid(Cell.errorMessage(Cell.MISSING, "null", false));
        }
        if (kind != CostKind.ROADS && oversizedDiagonal != null) {
            throw oversizedDiagonal.invalid(Cell.errorMessage(Cell.TOO_LARGE, "", false));
        }
        Table table = DecimalScaling.matrix(size, rows::get, kind, context, location);
        rows.discard();
        return table;
    }

    @Override
    public boolean isEmpty() {
        return width == 0;
    }
}
