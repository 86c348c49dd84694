package io.pplsd.format.read.understand.list;

import static io.pplsd.model.input.Fault.MISSING_VALUE;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadFields;
import io.pplsd.format.read.Reading;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListFields;
import io.pplsd.format.read.understand.column.PointParser;
import io.pplsd.format.read.understand.fleet.ListSigns;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells from a sheet's first lines whether it is a list of stops, roads or items: by its header, or else by its cells. */
public final class ListDetector {

    /** A wider sheet is a matrix, unless it is one of items. */
    private static final int MAX_COLUMNS = 300;

    /** A line that may be the header, with the roles that its columns would have. */
    private record Candidate(ListHeader header, ColumnRoles roles) {}

    private final List<SheetLine> top;
    private final ReadContext context;
    private final boolean mayHaveHeader;
    private final boolean narrow;
    private final Map<ListHeader, Candidate> candidates = new HashMap<>();

    public ListDetector(List<SheetLine> top, ReadContext context) {
        this.top = top;
        this.context = context;
        ReadFields.Header given = context.options().get(ReadFields.HEADER);
        mayHaveHeader = given != ReadFields.Header.NONE && given != ReadFields.Header.FALSE;
        narrow = top.stream().allMatch(line -> line.width() <= MAX_COLUMNS);
    }

    /** A list of stops or of roads. */
    public Optional<ListLayout> detect() {
        return byAnyHeader(each ->
                        besideStops(each, ListSigns::mayStandBesideStops).or(() -> byRoles(each)))
                .or(this::byPlainHeader)
                .or(() -> aboveFirstRow().flatMap(this::byCells))
                .or(() -> byAnyHeader(this::withoutCoordinates));
    }

    /** Whether it is a list of vehicles or a drivers' sheet, which may have a matrix's shape by chance. */
    public boolean standsBesideStops() {
        return byAnyHeader(each -> besideStops(each, ListSigns::surelyStandsBesideStops))
                .isPresent();
    }

    /** Such a list is read as one of stops is, until the upload's other lists are known. */
    private Optional<ListLayout> besideStops(Candidate candidate, Predicate<ListSigns> fits) {
        return stopsIf(
                top.get(candidate.header.line()).values() == 0
                        && !hasNamedAmounts()
                        && fits.test(new ListSigns(candidate.roles, context)),
                candidate);
    }

    /** A list of stops whose header outweighs a matrix's shape, which a few rows can have by chance. */
    public Optional<ListLayout> byPlainHeader() {
        return byAnyHeader(each -> (each.roles.hasFleetColumns() || each.roles.hasCoordinates())
                        && each.roles.columns().stream()
                                .anyMatch(column -> column.isText()
                                        || (each.roles.isCertain(column)
                                                && column.cells().contains("")))
                ? withoutCoordinates(each)
                : Optional.empty());
    }

    /** The list that the user says it is, which is not one of items. */
    public ListLayout as(Reading.Kind kind) {
        Candidate first = byAnyHeader(each -> Optional.of(each)
                        .filter(any -> each.roles.columns().stream().anyMatch(ListColumn::isKnown)))
                .or(this::aboveFirstRow)
                .orElseGet(() -> candidate(ListHeader.at(0, top)));
        Reading.Kind shape = kind == Reading.Kind.ROADS ? kind : Reading.Kind.STOPS;
        return detect().filter(layout -> layout.kind() == shape)
                .orElseGet(() -> kind == Reading.Kind.ROADS && !first.roles.has(ColumnRole.FROM, ColumnRole.TO)
                        ? new ColumnGuesser(first.roles.columns(), top, first.header).asRoads()
                        : new ListLayout(shape, top, first.header));
    }

    /** Whether the user has named a header of this sheet in the upload field {@code column}. It is then a list whatever its shape. */
    public boolean hasNamedColumn() {
        return context.options().all(ListFields.COLUMN).stream()
                .anyMatch(named -> top.stream()
                        .anyMatch(line -> line.values() == 0 && line.texts().contains(named.getValue())));
    }

    /** Whether some line has a header that is an objective or a limit. */
    public boolean hasNamedAmounts() {
        return top.stream().anyMatch(line -> namedAmounts(line) > 0);
    }

    /**
     * A list of items, whose header is the line with most of the columns that the upload fields name. If they name none,
     * the list begins at the first line with several cells, which is its header if it has no number.
     */
    public ListLayout items() {
        int start = IntStream.range(0, top.size())
                .boxed()
                .max(Comparator.comparingLong((Integer line) -> namedAmounts(top.get(line)))
                        .thenComparing(line -> top.get(line).filled() > 1)
                        .thenComparing(Comparator.reverseOrder()))
                .orElseThrow(() -> context.location().invalid(MISSING_VALUE, "the sheet is empty."));
        return new ListLayout(
                Reading.Kind.ITEMS,
                top,
                namedAmounts(top.get(start)) > 0 || top.get(start).values() == 0
                        ? ListHeader.at(start, top)
                        : ListHeader.none(start));
    }

    /** For a sheet that is no matrix: the list that it seems to be, though its columns are not known. */
    public Optional<ListLayout> unknown() {
        return aboveFirstRow()
                .filter(each -> {
                    List<ListColumn> columns = each.roles.columns();
                    List<SheetLine> rows = rows(each.header);
                    boolean tall = rows.size()
                                    > columns.stream()
                                                    .filter(ListColumn::isNumeric)
                                                    .count()
                                            + 1
                            && rows.stream().map(SheetLine::values).distinct().count() < 3;
                    boolean known = columns.stream().filter(ListColumn::isKnown).count() > 1
                            || columns.stream()
                                    .anyMatch(column -> column.words().areOnly(Word.ITEM));
                    return (tall || known) && !isMatrix(columns);
                })
                .map(each -> new ListLayout(Reading.Kind.UNKNOWN, top, each.header));
    }

    private long namedAmounts(SheetLine line) {
        Set<String> headers = line.texts().stream().map(Names::normalised).collect(Collectors.toSet());
        return ListFields.namesOfAmounts(context.options())
                .map(Names::normalised)
                .filter(name -> !name.matches("\\d{0,3}") && headers.contains(name))
                .count();
    }

    private <T> Optional<T> byAnyHeader(Function<Candidate, Optional<T>> detector) {
        for (int index = 0; narrow && mayHaveHeader && index < top.size() - 1; index++) {
            SheetLine line = top.get(index);
            int values = line.values();
            if (2 * values < line.filled()
                    && (values == 0 || index == 0 || top.get(index - 1).values() == 0)
                    && line.texts().stream().noneMatch(PointParser::isPair)) {
                Candidate candidate = candidate(ListHeader.at(index, top));
                List<SheetLine> rows = rows(candidate.header);
                boolean isTitle = 2
                                * rows.stream()
                                        .filter(row -> line.width() == 1
                                                ? row.width() > 1
                                                : row.width()
                                                                > candidate
                                                                                .header
                                                                                .texts()
                                                                                .size()
                                                                        + 1
                                                        && row.values() > 0)
                                        .count()
                        > rows.size();
                Optional<T> list =
                        isTitle || isMatrix(candidate.roles.columns()) ? Optional.empty() : detector.apply(candidate);
                if (list.isPresent()) {
                    return list;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<ListLayout> byRoles(Candidate candidate) {
        ColumnRoles roles = candidate.roles;
        if (roles.has(ColumnRole.FROM, ColumnRole.TO)) {
            // A list of stops may have opening hours headed "from" and "to".
            boolean onePoint = roles.hasCoordinates()
                    && roles.candidates(ColumnRole.LATITUDE).size() < 2;
            boolean hours = Stream.of(ColumnRole.FROM, ColumnRole.TO)
                            .noneMatch(role -> roles.candidates(role).get(0).isText())
                    || roles.columns().stream()
                            .anyMatch(column -> column.words().has(Word.NAME));
            if (roles.isGiven(ColumnRole.FROM, ColumnRole.TO) || !(onePoint && hours)) {
                return Optional.of(new ListLayout(Reading.Kind.ROADS, top, candidate.header));
            }
        }
        return stopsIf(roles.hasCoordinates(), candidate);
    }

    private Optional<ListLayout> byCells(Candidate candidate) {
        ColumnRoles roles = candidate.roles;
        return isMatrix(roles.columns())
                ? Optional.empty()
                : stopsIf(roles.pairs().isPresent(), candidate)
                        .or(() -> byRoles(candidate))
                        .or(() -> roles.anyGiven()
                                ? Optional.empty()
                                : new ColumnGuesser(roles.columns(), top, candidate.header).guess(context));
    }

    /** A list of names or addresses, which can accompany a matrix. */
    private Optional<ListLayout> withoutCoordinates(Candidate candidate) {
        ColumnRoles roles = candidate.roles;
        List<ListColumn> columns = roles.columns();
        boolean mostlyKnown = 2
                        * columns.stream()
                                .filter(column -> column.isKnown() || (roles.hasCoordinates() && roles.hasRole(column)))
                                .count()
                > columns.size();
        boolean named = columns.stream()
                .anyMatch(column -> column.isText()
                        && (RowNames.canNameStops(column.words())
                                || (column.index() == 0
                                        && !column.hasRepeats()
                                        && !column.words().has(Word.ITEM))));
        boolean ofRoads = columns.size() > 2
                && columns.stream().limit(2).allMatch(column -> column.words().has(Word.PLACE) && column.hasRepeats());
        boolean ofVehicles = columns.get(0).words().has(Word.VEHICLE, Word.DRIVER, Word.CAPACITY)
                || (!roles.has(ColumnRole.DEMAND)
                        && columns.stream()
                                .anyMatch(column ->
                                        column.words().has(Word.VEHICLE, Word.CAPACITY) && column.isNumeric()));
        boolean known = Stream.of(mostlyKnown, named, roles.hasFleetColumns())
                        .filter(sign -> sign)
                        .count()
                > 1;
        return stopsIf(
                (known && !ofVehicles && !ofRoads)
                        || roles.isGiven(
                                ColumnRole.LABEL,
                                ColumnRole.ID,
                                ColumnRole.DEMAND,
                                ColumnRole.EARLIEST,
                                ColumnRole.LATEST,
                                ColumnRole.PRIZE),
                candidate);
    }

    private Optional<ListLayout> stopsIf(boolean condition, Candidate candidate) {
        return condition ? Optional.of(new ListLayout(Reading.Kind.STOPS, top, candidate.header)) : Optional.empty();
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
                                        * column.filled()
                                                .map(Names::normalised)
                                                .filter(headers::contains)
                                                .count()
                                > column.cells().size());
    }

    /** The list that begins at the first line with numbers that is about as wide as most. */
    private Optional<Candidate> aboveFirstRow() {
        int[] data = IntStream.range(0, narrow ? top.size() : 0)
                .filter(line -> top.get(line).values() > 0
                        || top.get(line).texts().stream().anyMatch(PointParser::isPair))
                .toArray();
        int[] widths =
                Arrays.stream(data).map(line -> top.get(line).filled()).sorted().toArray();
        return Arrays.stream(data)
                .filter(line ->
                        top.get(line).filled() >= Math.min(3, widths[widths.length / 2]) && !isColumnNumbering(line))
                .boxed()
                .findFirst()
                .map(first -> {
                    boolean headed = mayHaveHeader
                            && first > 0
                            && (isColumnNumbering(first - 1)
                                    || (top.get(first - 1).values() == 0
                                            && top.get(first - 1).width()
                                                    >= Math.min(
                                                            2, top.get(first).width())));
                    return candidate(headed ? ListHeader.at(first - 1, top) : ListHeader.none(first));
                });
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

    private Candidate candidate(ListHeader header) {
        return candidates.computeIfAbsent(
                header,
                absent -> new Candidate(header, new ColumnRoles(header.columns(rows(header)), Map.of(), context)));
    }

    private List<SheetLine> rows(ListHeader header) {
        return ListHeader.sample(top.subList(header.firstRow(), top.size()));
    }
}
