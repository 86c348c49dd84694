package io.pplsd.format.read.understand.matrix;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadFields;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.LineSource;
import io.pplsd.format.read.decode.MissingCells;
import io.pplsd.format.read.decode.NumberParser;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.costs.CellRows;
import io.pplsd.format.read.understand.costs.DecimalScaling;
import io.pplsd.format.read.understand.matrix.MatrixLayout.Shape;
import io.pplsd.model.CostKind;
import io.pplsd.model.table.Matrix;
import java.util.List;

/**
 * Reads a matrix as a spreadsheet or a script saves it. {@link ExtraColumns} drops the columns beside it, {@link RowScanner} parses the rows, {@link TableLocator} drops
 * titles and notes, {@link HeaderDetector} finds the names, and {@link MatrixLayout} finds whether the matrix is full
 * or a triangle.
 */
public final class MatrixReader {

    /**
     * An all-zero triangle counts as unused only if at most one in this many cells of the other triangle is zero.
     * Otherwise the matrix is just sparse.
     */
    private static final int MIN_CELLS_PER_ZERO = 10;

    private final MatrixLayout layout;
    private final int[] columns;
    private final boolean roads;
    private final ReadContext context;

    private MatrixReader(MatrixLayout layout, int[] columns, CostKind kind, ReadContext context) {
        this.layout = layout;
        this.columns = columns;
        this.context = context;
        roads = kind == CostKind.ROADS;
    }

    /** Reads the sheet whose first lines are {@code top}. */
    public static ParsedFile read(
            List<SheetLine> top, LineSource rest, NumberParser style, CostKind kind, ReadContext context) {
        CellRows cells = new CellRows(context);
        ExtraColumns extras = ExtraColumns.detect(top, context);
        List<SheetRow> table = TableLocator.table(
                new RowScanner(style, cells, context)
                        .scan(top.stream().map(extras::remove).toList(), () -> {
                            SheetLine line = rest.next();
                            return line == null ? null : extras.remove(line);
                        }),
                context);
        HeaderDetector headers = new HeaderDetector(table, kind, context);
        int nameCount = (headers.columnNames().isEmpty() ? headers.rowNames() : headers.columnNames()).size();
        MatrixLayout layout = new MatrixLayout(
                headers.body(), headers.firstCostColumn(), nameCount, kind == CostKind.ROADS, context.location());
        context.limits().checkSize(layout.size(), context.location());
        MatrixLabels labels = MatrixLabels.of(headers, layout, table.get(0).line(), context.location());

        MatrixReader reader = new MatrixReader(layout, labels.columns(), kind, context);
        reader.checkCells(style);
        Matrix matrix = DecimalScaling.matrix(layout.size(), reader.fullMatrix(), kind, context, context.location());
        cells.discard();
        return ParsedFile.ofTables(
                context,
                kind,
                nameCount == 0
                        ? Items.unnamed(context.location(), layout.size())
                        : Items.of(context.location(), labels.labels()),
                List.of(matrix));
    }

    /** Validates the cells in file order, so that the first mistake is the one reported. */
    private void checkCells(NumberParser style) {
        for (int row = 0; row < layout.size(); row++) {
            for (int column = 0; column < layout.size(); column++) {
                long cell = layout.cell(row, column);
                if (!Cell.isNumber(cell) && !isAllowed(cell, row, column)) {
                    String text = layout.text(row, column);
                    throw style.explain(Cell.notACost(cell, text, roads, layout.location(row, column)), text);
                }
            }
        }
    }

    private boolean isAllowed(long cell, int row, int column) {
        boolean diagonal = columns[row] == column;
        if (Cell.isPlaceholder(cell)) {
            return diagonal
                    || !isListed(layout.shape(), row, column)
                    || (roads && MissingCells.of(context).replace(cell) == Cell.MISSING);
        }
        return roads && (cell == Cell.MISSING || (diagonal && cell == Cell.TOO_LARGE));
    }

    private static boolean isListed(Shape shape, int row, int column) {
        return shape == Shape.FULL || row == column || (shape == Shape.UPPER) == (column > row);
    }

    private long cell(int row, int column) {
        long cell = layout.cell(row, columns[column]);
        if (!Cell.isPlaceholder(cell)) {
            return cell;
        }
        return roads && row != column ? Cell.MISSING : Cell.ZERO;
    }

    /**
     * The full matrix. If the file has only one triangle, road costs are mirrored by default, while the other triangle
     * of Q is zero, as is the convention for UBQP.
     */
    private DecimalScaling.Square fullMatrix() {
        Boolean given = context.options().get(ReadFields.MIRROR);
        boolean blankHalf = layout.shape() != Shape.FULL;
        boolean mirror = given == null ? roads : given;
        Shape shape = blankHalf || !mirror ? layout.shape() : detectZeroFilledTriangle();
        if (shape == Shape.FULL) {
            return this::cell;
        }
        if (given == null) {
            context.warn(
                    "triangle",
                    context.location(),
                    "only the {=side} triangle of {size} rows and columns has costs, {=guess} If that is wrong, set {@mirror} to {mirror}.",
                    shape == Shape.UPPER ? "upper" : "lower",
                    layout.size(),
                    mirror ? "and they were taken to hold in both directions." : "and the other was taken as zeros.",
                    !mirror);
        }
        long absent = roads ? Cell.MISSING : Cell.ZERO;
        return (row, column) -> isListed(shape, row, column) ? cell(row, column) : mirror ? cell(column, row) : absent;
    }

    /**
     * Detects a triangle whose other half a script filled with zeros, which would otherwise be read as free roads.
     * Returns {@code FULL} if there is none.
     */
    private Shape detectZeroFilledTriangle() {
        long pairs = layout.size() * (layout.size() - 1L) / 2;
        long upperZeros = 0;
        long lowerZeros = 0;
        long seen = 0;
        for (int row = 1; row < layout.size() && Math.max(upperZeros, lowerZeros) == seen; row++) {
            for (int column = 0; column < row; column++, seen++) {
                lowerZeros += cell(row, column) == Cell.ZERO ? 1 : 0;
                upperZeros += cell(column, row) == Cell.ZERO ? 1 : 0;
            }
        }
        if (pairs < 3
                || Math.max(upperZeros, lowerZeros) < pairs
                || MIN_CELLS_PER_ZERO * Math.min(upperZeros, lowerZeros) > pairs) {
            return Shape.FULL;
        }
        return lowerZeros == pairs ? Shape.UPPER : Shape.LOWER;
    }
}
