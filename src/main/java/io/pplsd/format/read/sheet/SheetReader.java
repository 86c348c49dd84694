package io.pplsd.format.read.sheet;

import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.LineSource;
import io.pplsd.format.read.NumberParser;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadFields;
import io.pplsd.format.read.SheetLine;
import io.pplsd.format.read.SheetPreview;
import io.pplsd.format.read.list.ItemListDetector;
import io.pplsd.format.read.list.ListDetector;
import io.pplsd.format.read.list.ListFields;
import io.pplsd.format.read.list.ListLayout;
import io.pplsd.format.read.matrix.MatrixReader;
import io.pplsd.format.read.matrix.MatrixShape;
import io.pplsd.model.CostKind;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.InputException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Reads a sheet as the list or the matrix that its first lines show it to be. */
public final class SheetReader {

    private final List<SheetLine> top = new ArrayList<>();
    private final LineSource rest;
    private final NumberParser style;
    private final ProblemType problem;
    private final ReadContext context;

    /** @param separator what separates the cells, which is evidence of the decimal mark */
    public SheetReader(LineSource lines, char separator, ReadContext context) {
        this.context = context;
        rest = lines;
        style = new NumberParser(separator, context);
        problem = ProblemType.chosenBy(context.options());
        for (SheetLine line; top.size() < SheetLine.SAMPLE_SIZE && (line = lines.next()) != null; ) {
            line.texts().forEach(context::reserve);
            top.add(line);
        }
    }

    public boolean isEmpty() {
        return top.isEmpty();
    }

    /** Whether the sheet has a matrix or a known list, and not just notes, settings or a list of other things. */
    public boolean holdsTable() {
        if (readsItems()) {
            return ItemListDetector.namesColumnsIn(top, context);
        }
        IntSummaryStatistics values = top.stream()
                .mapToInt(SheetLine::values)
                .filter(count -> count > 0)
                .summaryStatistics();
        boolean square = values.getCount() > 1
                && values.getMax() >= values.getCount() - (values.getCount() > 3 ? 1 : 0)
                && (values.getCount() > 2 || !readsLists());
        return square || MatrixShape.isIn(top) || list().isPresent();
    }

    public FileContent read() {
        if (readsItems()) {
            return ItemListDetector.detect(top, context).read(rest, style, context);
        }
        Optional<ListLayout> list = list();
        if (list.isPresent()) {
            return list.get().read(rest, style, context);
        }
        context.previews().add(SheetPreview.ofMatrix(context.location(), top));
        try {
            return MatrixReader.read(top, rest, style, problem, context);
        } catch (InputException notAMatrix) {
            if (ItemListDetector.namesColumnsIn(top, context)) {
                throw context.location()
                        .invalid(
                                "this is no list of roads. If it is a list of items to choose from, give the upload field \"limit\", as in Cost<=250000.");
            }
            throw readsLists() ? new ListDetector(top, context).refusal().orElse(notAMatrix) : notAMatrix;
        }
    }

    private Optional<ListLayout> list() {
        return readsLists() ? new ListDetector(top, context).detect() : Optional.empty();
    }

    private boolean readsItems() {
        return problem.definition().costKind() == CostKind.ITEM_VALUES;
    }

    private boolean readsLists() {
        ReadFields.Header header = context.options().get(ReadFields.HEADER);
        return problem.definition().costKind() == CostKind.ROADS
                && header != ReadFields.Header.COLUMN
                && header != ReadFields.Header.BOTH
                && (ListFields.namesColumnsIn(top, context)
                        || !MatrixShape.isIn(top)
                        || new ListDetector(top, context).byStopColumns().isPresent());
    }
}
