package io.pplsd.format.read.list;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadFields;
import io.pplsd.format.read.SheetLine;
import io.pplsd.format.read.SheetPreview;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from a sheet's first lines whether it is a list of stops or of roads: by its header, or else by its cells. */
public final class ListDetector {

    /** A wider sheet is a matrix. */
    private static final int MAX_COLUMNS = 300;

    private final List<SheetLine> top;
    private final ReadContext context;
    private final ReadFields.@Nullable Header header;

    public ListDetector(List<SheetLine> top, ReadContext context) {
        this.top = top.stream().anyMatch(line -> line.width() > MAX_COLUMNS) ? List.of() : top;
        this.context = context;
        header = context.options().get(ReadFields.HEADER);
    }

    public Optional<ListLayout> detect() {
        return byAnyHeader(this::byRoles)
                .or(this::byStopColumns)
                .or(() -> firstRow().flatMap(first -> byCells(first, roles(first, hasHeaderAbove(first)))))
                .or(() -> byAnyHeader(this::withoutCoordinates));
    }

    /** A list whose header has demands, windows or prizes. Their empty cells can give a short list the shape of a matrix. */
    public Optional<ListLayout> byStopColumns() {
        return byAnyHeader(
                (first, roles) -> StopColumns.areIn(roles) ? withoutCoordinates(first, roles) : Optional.empty());
    }

    /** The error for a sheet that is no matrix, if it seems to be a list whose columns are unknown. That list replaces the last preview. */
    public Optional<InputException> refusal() {
        return firstRow().flatMap(first -> {
            ColumnRoles roles = roles(first, hasHeaderAbove(first));
            List<ListColumn> columns = roles.columns();
            List<SheetLine> rows = rows(first);
            boolean tall =
                    rows.size() > columns.stream().filter(ListColumn::isNumeric).count() + 1
                            && rows.stream().map(SheetLine::values).distinct().count() < 3;
            boolean known = columns.stream()
                                    .filter(column -> HeaderWords.isKnown(column.header()))
                                    .count()
                            > 1
                    || columns.stream().anyMatch(column -> HeaderWords.isItem(column.header()));
            if (!(tall || known) || isMatrix(columns)) {
                return Optional.empty();
            }
            context.previews()
                    .set(
                            context.previews().size() - 1,
                            roles.preview(SheetPreview.Kind.UNKNOWN, rows, context.location()));
            return Optional.of(unknownColumns(
                    columns, context.location().atLine(top.get(first).number())));
        });
    }

    static InputException unknownColumns(List<ListColumn> columns, Location location) {
        return location.invalid(
                "this seems to be a list, with the columns " + Names.quoteAll(ListColumn.titles(columns))
                        + ", but it is not clear which of them are coordinates, or the ends of roads. Name them in the upload field \"column\", by header or by number from 1:"
                        + " latitude and longitude, x and y, or from and to, as in x=1. A matrix must be square, and a list of items needs the upload field \"limit\".");
    }

    private Optional<ListLayout> byAnyHeader(BiFunction<Integer, ColumnRoles, Optional<ListLayout>> detector) {
        for (int line = 0; mayHaveHeader() && line < top.size() - 1; line++) {
            if (top.get(line).texts().stream().noneMatch(PointParser::isPair)
                    && top.get(line).values() * 2 < top.get(line).filled()
                    && (top.get(line).values() == 0
                            || line == 0
                            || top.get(line - 1).values() == 0)) {
                int width = top.get(line).width();
                ColumnRoles roles = roles(line + 1, true);
                boolean isTitle = 2
                                * rows(line + 1).stream()
                                        .filter(row -> row.values() > 0 && row.width() > width + 1)
                                        .count()
                        > rows(line + 1).size();
                Optional<ListLayout> list =
                        isTitle || isMatrix(roles.columns()) ? Optional.empty() : detector.apply(line + 1, roles);
                if (list.isPresent()) {
                    return list;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<ListLayout> byRoles(int first, ColumnRoles roles) {
        boolean coordinates =
                roles.has(ColumnRole.LATITUDE, ColumnRole.LONGITUDE) || roles.has(ColumnRole.X, ColumnRole.Y);
        if (roles.has(ColumnRole.FROM, ColumnRole.TO)) {
            // A list of stops may have opening hours headed "from" and "to".
            boolean onePoint =
                    coordinates && roles.candidates(ColumnRole.LATITUDE).size() < 2;
            boolean hours = Stream.of(ColumnRole.FROM, ColumnRole.TO)
                    .allMatch(role -> !roles.candidates(role).get(0).isText()
                            || roles.columns().stream().anyMatch(column -> HeaderWords.isName(column.header())));
            if (roles.isGiven(ColumnRole.FROM, ColumnRole.TO) || !(onePoint && hours)) {
                return Optional.of(new ListLayout(SheetPreview.Kind.ROADS, roles, top, first));
            }
        }
        return coordinates ? Optional.of(new ListLayout(SheetPreview.Kind.STOPS, roles, top, first)) : Optional.empty();
    }

    private Optional<ListLayout> byCells(int first, ColumnRoles roles) {
        if (isMatrix(roles.columns())) {
            return Optional.empty();
        }
        if (roles.pairs().isPresent()) {
            return Optional.of(new ListLayout(SheetPreview.Kind.STOPS, roles, top, first));
        }
        return byRoles(first, roles).or(() -> new ColumnGuesser(roles, top, first).guess(context));
    }

    /** A list of names or addresses, which can accompany a matrix. */
    private Optional<ListLayout> withoutCoordinates(int first, ColumnRoles roles) {
        List<ListColumn> columns = roles.columns();
        boolean known = 2
                                * columns.stream()
                                        .filter(column -> HeaderWords.isKnown(column.header()) || roles.isAxis(column))
                                        .count()
                        > columns.size()
                && (StopColumns.areIn(roles)
                        || columns.stream()
                                .anyMatch(column -> column.isText()
                                        && HeaderWords.labelRank(column.header())
                                                .isPresent()));
        return known
                        || roles.isGiven(
                                ColumnRole.LABEL,
                                ColumnRole.DEMAND,
                                ColumnRole.EARLIEST,
                                ColumnRole.LATEST,
                                ColumnRole.PRIZE)
                ? Optional.of(new ListLayout(SheetPreview.Kind.STOPS, roles, top, first))
                : Optional.empty();
    }

    /** Whether the header repeats a column's cells, as a matrix's does. */
    private static boolean isMatrix(List<ListColumn> columns) {
        Set<String> headers = columns.stream()
                .map(column -> Names.normalised(column.header()))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        return columns.stream()
                .anyMatch(column -> !column.hasRepeats()
                        && 2
                                        * column.sample().stream()
                                                .map(Names::normalised)
                                                .filter(headers::contains)
                                                .count()
                                > column.sample().size());
    }

    /** The index of the first line with numbers that is about as wide as most. */
    private Optional<Integer> firstRow() {
        int[] data = IntStream.range(0, top.size())
                .filter(line -> top.get(line).values() > 0
                        || top.get(line).texts().stream().anyMatch(PointParser::isPair))
                .toArray();
        int[] widths =
                Arrays.stream(data).map(line -> top.get(line).filled()).sorted().toArray();
        return Arrays.stream(data)
                .filter(line ->
                        top.get(line).filled() >= Math.min(3, widths[widths.length / 2]) && !isColumnNumbering(line))
                .boxed()
                .findFirst();
    }

    /** Whether a line is the header 0, 1 that pandas gives to unnamed columns. */
    private boolean isColumnNumbering(int line) {
        List<String> texts = top.get(line).texts();
        return line == 0
                && top.size() > 1
                && (texts.equals(List.of("", "0", "1"))
                        || (texts.equals(List.of("0", "1"))
                                && top.get(1).text(0).contains(".")));
    }

    private boolean hasHeaderAbove(int first) {
        return mayHaveHeader()
                && first > 0
                && (isColumnNumbering(first - 1)
                        || (top.get(first - 1).values() == 0
                                && top.get(first - 1).width()
                                        >= Math.min(2, top.get(first).width())));
    }

    private boolean mayHaveHeader() {
        return header != ReadFields.Header.NONE && header != ReadFields.Header.FALSE;
    }

    private ColumnRoles roles(int first, boolean withHeader) {
        List<SheetLine> rows = rows(first);
        return new ColumnRoles(
                ListColumn.of(withHeader ? headers(top.get(first - 1), rows) : List.of(), rows), context);
    }

    /** The sample's rows, without those that have one cell where most have more. */
    private List<SheetLine> rows(int first) {
        List<SheetLine> all = top.subList(first, top.size());
        List<SheetLine> wide = all.stream().filter(line -> line.filled() > 1).toList();
        return 2 * wide.size() >= all.size() ? wide : all;
    }

    /** The header's cells, each above its column. NumPy puts "#" before them, and R leaves out the header of its index. */
    static List<String> headers(SheetLine header, List<SheetLine> rows) {
        List<String> texts = new ArrayList<>(header.texts());
        if (texts.get(0).equals("#") && rows.stream().allMatch(row -> row.width() < header.width())) {
            texts.remove(0);
        } else if (!rows.isEmpty()
                && rows.stream().allMatch(row -> row.width() == header.width() + 1)
                && !texts.get(0).isEmpty()
                && !HeaderWords.isId(texts.get(0))
                && Names.areNumbering(rows.stream().map(row -> row.text(0)).toList())) {
            texts.add(0, "");
        }
        return texts;
    }
}
