package io.pplsd.format.read.understand.matrix;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.LineSource;
import io.pplsd.format.read.decode.NumberParser;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.costs.CellRows;
import io.pplsd.model.input.Location;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Parses the lines of a matrix into rows of {@link Cell}s. The original text is kept only where it may be a name. */
final class RowScanner {

    private final ReadContext context;
    private final NumberParser style;
    private final CellRows cells;
    private final List<SheetRow> rows = new ArrayList<>();

    RowScanner(NumberParser style, CellRows cells, ReadContext context) {
        this.style = style;
        this.cells = cells;
        this.context = context;
    }

    List<SheetRow> scan(List<SheetLine> top, LineSource rest) {
        style.detect(
                top.stream()
                        .filter(line -> line.width() > 1 || top.size() < 3)
                        .flatMap(line -> line.untyped(IntStream.range(0, line.width())).stream())
                        .toList(),
                context.location());
        top.forEach(line -> rows.add(parse(line, true)));
        checkCapacity();
        for (SheetLine line = rest.next(); line != null; line = rest.next()) {
            Location location = context.location().atLine(line.number());
            if (rows.size() >= context.limits().maxSize() + 2 * SheetLine.SAMPLE_SIZE) {
                context.limits().checkSize(rows.size(), location);
            }
            if (!style.isDecided()) {
                style.detect(line.untyped(IntStream.range(1, line.width())), location);
            }
            rows.add(parse(line, false));
        }
        return rows;
    }

    /** Fails early if the matrix cannot fit in the heap. */
    private void checkCapacity() {
        if (rows.size() == SheetLine.SAMPLE_SIZE) {
            // These rows are below any titles, and equal widths imply a full matrix.
            IntSummaryStatistics widths = rows.subList(rows.size() / 2, rows.size()).stream()
                    .mapToInt(SheetRow::values)
                    .summaryStatistics();
            long size = widths.getMin();
            long remainingCells = widths.getMax() == size ? size * Math.max(size - rows.size(), 0) : 0;
            CellRows.checkCapacity(remainingCells, widths.getMin(), context, context.location());
        }
    }

    private SheetRow parse(SheetLine line, boolean keepAllText) {
        List<String> kept = new ArrayList<>();
        int first = -1;
        int filled = 0;
        int values = 0;
        int textCells = 0;
        for (int column = 0; column < line.width(); column++) {
            long cell = style.cell(line, column);
            if (cell != Cell.BLANK && filled++ == 0) {
                first = column;
                kept.add(line.text(column));
            } else if (cell == Cell.TEXT && textCells++ == 0) {
                kept.add(line.text(column));
            }
            values += Cell.isValue(cell) ? 1 : 0;
            cells.add(cell);
        }
        kept.forEach(context::reserve);
        return new SheetRow(
                line.number(), cells.endRow(), first, filled, values, textCells, keepAllText ? line.texts() : kept);
    }
}
