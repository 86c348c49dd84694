package io.pplsd.format.csv;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import io.pplsd.format.csv.MatrixLayout.Shape;
import io.pplsd.format.read.Cell;
import io.pplsd.format.read.CellRows;
import io.pplsd.format.read.DecimalScaling;
import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.ReadContext;
import io.pplsd.model.CostKind;
import io.pplsd.model.ProblemType;
import io.pplsd.model.table.Matrix;
import java.io.IOException;
import java.io.Reader;
import java.util.List;

/**
 * Reads a matrix as a spreadsheet or a script saves it. {@link CsvScanner} makes rows of the text, {@link TableLocator}
 * drops titles and notes, {@link HeaderDetector} finds the names, and {@link MatrixLayout} the square.
 */
final class CsvReader {

    /** Beside a triangle of zeros, the other is a full set of costs if no more than one in so many is zero. */
    private static final int RARE = 10;

    private final MatrixLayout grid;
    private final int[] columns;
    private final boolean roads;
    private final ReadContext context;

    private CsvReader(MatrixLayout grid, int[] columns, CostKind kind, ReadContext context) {
        this.grid = grid;
        this.columns = columns;
        this.context = context;
        roads = kind == CostKind.ROADS;
    }

    static FileContent read(Reader text, String head, ReadContext context) throws IOException {
        ProblemType problem =
                requireNonNullElse(context.options().get(ProblemType.FIELD), ProblemType.defaultFor(CostKind.ROADS));
        CostKind kind = problem.definition().costKind();
        char separator =
                requireNonNullElseGet(context.options().get(CsvFormat.SEPARATOR), () -> SeparatorDetector.detect(head));
        NumberStyle style = new NumberStyle(separator, context);
        CellRows cells = new CellRows(context);
        List<CsvRow> table = TableLocator.table(new CsvScanner(separator, style, cells, context).scan(text), context);

        HeaderDetector headers = new HeaderDetector(table, kind, context);
        int names = (headers.columnNames().isEmpty() ? headers.rowNames() : headers.columnNames()).size();
        MatrixLayout grid =
                new MatrixLayout(headers.body(), headers.start(), names, kind == CostKind.ROADS, context.location());
        context.limits().checkSize(grid.size(), context.location());
        MatrixLabels labels = MatrixLabels.of(headers, grid, table.get(0).line(), context.location());

        CsvReader reader = new CsvReader(grid, labels.columns(), kind, context);
        reader.checkCells(style);
        Matrix matrix = DecimalScaling.matrix(grid.size(), reader.square(), kind, context, context.location());
        cells.discard();
        return FileContent.ofTables(context.stem(), problem, labels.labels(), List.of(matrix), null);
    }

    /** In the order of the file, so that the first mistake is the one reported. */
    private void checkCells(NumberStyle style) {
        for (int row = 0; row < grid.size(); row++) {
            for (int column = 0; column < grid.size(); column++) {
                long cell = grid.cell(row, column);
                if (!Cell.isNumber(cell) && !isAllowed(cell, row, column)) {
                    String text = grid.text(row, column);
                    throw grid.location(row, column).invalid(Cell.complaint(cell, text, roads) + style.hint(text));
                }
            }
        }
        if (roads
                && grid.size() > 1
                && !Diagonal.of(grid.size(), i -> cell(i, i)).isClear()) {
            context.warn(
                    "diagonal-ignored",
                    context.location(),
                    "the diagonal holds costs, which no tour pays. Check that the rows and columns are the same places in the same order.");
        }
    }

    private boolean isAllowed(long cell, int row, int column) {
        boolean diagonal = columns[row] == column;
        if (Cell.isFiller(cell)) {
            return diagonal || !isListed(grid.shape(), row, column);
        }
        return roads && (cell == Cell.MISSING || (diagonal && cell == Cell.TOO_LARGE));
    }

    private static boolean isListed(Shape shape, int row, int column) {
        return shape == Shape.FULL || row == column || (shape == Shape.UPPER) == (column > row);
    }

    private long cell(int row, int column) {
        long cell = grid.cell(row, columns[column]);
        return Cell.isFiller(cell) ? Cell.ZERO : cell;
    }

    /** One triangle stands for both directions of a road. In Q, by the custom of the field, the other is zero. */
    private DecimalScaling.Square square() {
        Boolean given = context.options().get(CsvFormat.MIRROR);
        boolean blankHalf = grid.shape() != Shape.FULL;
        boolean mirror = given == null ? roads : given;
        Shape shape = blankHalf || !mirror ? grid.shape() : besideZeros();
        if (shape == Shape.FULL) {
            return this::cell;
        }
        if (given == null) {
            context.warn(
                    "triangle",
                    context.location(),
                    "only the " + (shape == Shape.UPPER ? "upper" : "lower") + " triangle of " + grid.size()
                            + " rows and columns has costs, "
                            + (mirror
                                    ? "and they were taken to hold in both directions."
                                    : "and the other was taken as zeros.")
                            + " If that is wrong, set the upload field \"mirror\" to " + !mirror + ".");
        }
        long absent = roads ? Cell.MISSING : Cell.ZERO;
        return (row, column) -> isListed(shape, row, column) ? cell(row, column) : mirror ? cell(column, row) : absent;
    }

    /** Scripts fill the unused triangle with zeros. Read as they stand, those would be free roads. */
    private Shape besideZeros() {
        long pairs = grid.size() * (grid.size() - 1L) / 2;
        long upperZeros = 0;
        long lowerZeros = 0;
        long seen = 0;
        for (int row = 1; row < grid.size() && Math.max(upperZeros, lowerZeros) == seen; row++) {
            for (int column = 0; column < row; column++, seen++) {
                lowerZeros += cell(row, column) == Cell.ZERO ? 1 : 0;
                upperZeros += cell(column, row) == Cell.ZERO ? 1 : 0;
            }
        }
        if (pairs < 3 || Math.max(upperZeros, lowerZeros) < pairs || RARE * Math.min(upperZeros, lowerZeros) > pairs) {
            return Shape.FULL;
        }
        return lowerZeros == pairs ? Shape.UPPER : Shape.LOWER;
    }
}
