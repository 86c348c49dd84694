package io.pplsd.format.read.understand.sheet;

import static io.pplsd.model.input.Fault.NO_LIMIT;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadFields;
import io.pplsd.format.read.Reading;
import io.pplsd.format.read.decode.LineSource;
import io.pplsd.format.read.decode.NumberParser;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.list.ListDetector;
import io.pplsd.format.read.understand.list.ListLayout;
import io.pplsd.format.read.understand.matrix.MatrixReader;
import io.pplsd.format.read.understand.matrix.MatrixShape;
import io.pplsd.model.CostKind;
import io.pplsd.model.ProblemType;
import io.pplsd.model.draft.PlanRow;
import io.pplsd.model.input.InputException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a sheet as the list or the matrix that its first lines show it to be, or that the user says it is. */
public final class SheetReader {

    private static final int PREVIEW_COLUMNS = 8;

    private final List<SheetLine> top = new ArrayList<>();
    private final LineSource rest;
    private final char separator;
    private final ReadContext context;
    private final ListDetector detector;
    private final Optional<Reading.Kind> listed;
    private final CostKind costKind;
    private final Optional<ListLayout> list;

    /** @param separator what separates the cells, which is evidence of the decimal mark */
    public SheetReader(LineSource lines, char separator, ReadContext context) {
        this.context = context;
        this.separator = separator;
        rest = lines;
        for (SheetLine line; top.size() < SheetLine.SAMPLE_SIZE && (line = lines.next()) != null; ) {
            line.texts().forEach(context::reserve);
            top.add(line);
        }
        detector = new ListDetector(top, context);
        listed = context.listedKind();
        costKind = ProblemType.chosenBy(context.options()).definition().costKind();
        list = top.isEmpty() ? Optional.empty() : detectList();
    }

    public boolean isEmpty() {
        return top.isEmpty();
    }

    /** Whether it is the first sheet of a workbook with a plan, which only sums up the others. */
    public boolean isPlanSummary() {
        return listed.isEmpty()
                && !top.isEmpty()
                && PlanRow.SUMMARY_SHEET.equals(context.sheet())
                && top.get(0).text(0).equals(PlanRow.SUMMARY_TITLE);
    }

    /** Whether the sheet has a matrix or a known list, and not just notes, settings or a list of other things. */
    public boolean holdsTable() {
        if (listed.isPresent() || costKind == CostKind.ITEM_VALUES) {
            return listed.isPresent() || detector.hasNamedAmounts();
        }
        IntSummaryStatistics values = top.stream()
                .mapToInt(SheetLine::values)
                .filter(count -> count > 0)
                .summaryStatistics();
        boolean square = values.getCount() > 1
                && values.getMax() >= values.getCount() - (values.getCount() > 3 ? 1 : 0)
                && (values.getCount() > 2 || !mayBeList());
        return list.isPresent()
                || MatrixShape.isIn(top)
                || (square && detector.unknown().isEmpty());
    }

    public Source read() {
        if (list.isPresent()) {
            return list.get().read(rest, separator, context);
        }
        try {
            ParsedFile matrix = MatrixReader.read(
                    top,
                    rest,
                    new NumberParser(separator, context),
                    costKind == CostKind.ITEM_VALUES ? CostKind.ROADS : costKind,
                    context);
            reportMatrix(matrix.items().size());
            return matrix;
        } catch (InputException notAMatrix) {
            Optional<ListLayout> unknown =
                    listed.isEmpty() && !detector.hasNamedAmounts() && mayBeList() && !MatrixShape.isIn(top)
                            ? detector.unknown()
                            : Optional.empty();
            if (unknown.isPresent()) {
                return unknown.get().read(rest, separator, context);
            }
            reportMatrix(0);
            throw detector.hasNamedAmounts()
                    ? context.location()
                            .invalid(
                                    NO_LIMIT,
                                    "this is no list of roads. If it is a list of items to choose from, give {@limit}, as in Cost<=250000.")
                    : notAMatrix;
        }
    }

    private void reportMatrix(int size) {
        int width = Math.min(
                PREVIEW_COLUMNS,
                top.stream().limit(5).mapToInt(SheetLine::width).max().orElse(0));
        Reading reading = new Reading(
                context.location(),
                context.sheet(),
                Reading.Kind.MATRIX,
                size,
                List.of(),
                SheetLine.preview(top, IntStream.range(0, width).boxed().toList()));
        context.report().add(() -> reading);
    }

    private Optional<ListLayout> detectList() {
        if (listed.isPresent()) {
            return listed.filter(kind -> kind != Reading.Kind.MATRIX)
                    .map(kind -> kind == Reading.Kind.ITEMS ? detector.items() : detector.as(kind));
        }
        if (costKind == CostKind.ITEM_VALUES) {
            return Optional.of(detector.items());
        }
        return !mayBeList()
                ? Optional.empty()
                : detector.hasNamedColumn()
                                || !MatrixShape.isIn(top)
                                || detector.byPlainHeader().isPresent()
                                || detector.standsBesideStops()
                        ? detector.detect()
                        : Optional.empty();
    }

    private boolean mayBeList() {
        ReadFields.Header header = context.options().get(ReadFields.HEADER);
        return costKind == CostKind.ROADS && header != ReadFields.Header.COLUMN && header != ReadFields.Header.BOTH;
    }
}
