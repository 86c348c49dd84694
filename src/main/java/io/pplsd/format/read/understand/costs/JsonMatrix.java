package io.pplsd.format.read.understand.costs;

import static io.pplsd.model.input.Fault.BAD_SHAPE;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.JsonCursor;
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
            throw location.invalid(
                    BAD_SHAPE,
                    "the matrix has {rows} rows of {columns} costs, but must be square.{=advice}",
                    height,
                    width,
                    width == 2 && height > 3
                            ? " If these are points, give them as CSV with a header such as lat,lon or x,y."
                            : "");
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
                    throw Cell.notACost(cell, "", true, oversizedDiagonal);
                }
            }
            rows.add(cell);
        });
        if (row == 0) {
            width = length;
            CellRows.checkCapacity((long) width * width, width, context, location);
        } else if (length != width) {
            throw json.location()
                    .invalid(BAD_SHAPE, "this row has {count} costs, but the first has {needed}.", length, width);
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
            throw Cell.notACost(Cell.MISSING, "null", false, firstNull);
        }
        if (kind != CostKind.ROADS && oversizedDiagonal != null) {
            throw Cell.notACost(Cell.TOO_LARGE, "", false, oversizedDiagonal);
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
