package io.pplsd.format.read.list;

import static java.util.Objects.requireNonNull;

import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.Cell;
import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.Items;
import io.pplsd.format.read.LineSource;
import io.pplsd.format.read.NumberParser;
import io.pplsd.format.read.PairList;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.SheetLine;
import io.pplsd.model.CostKind;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.table.Table;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a list with a row for each road. The rows are streamed, and the places are numbered as they first appear. */
final class RoadListReader {

    private final ListLayout layout;
    private final NumberParser style;
    private final ReadContext context;
    private final ListColumn from;
    private final ListColumn to;
    private final Map<ListColumn, Sense> objectives = new LinkedHashMap<>();
    private final Map<String, Integer> indices = new LinkedHashMap<>();
    private int origin;

    RoadListReader(ListLayout layout, NumberParser style, ReadContext context) {
        this.layout = layout;
        this.style = style;
        this.context = context;
        // Each end may have both an id and a name, and either identifies it.
        from = layout.roles().candidates(ColumnRole.FROM).get(0);
        to = layout.roles().candidates(ColumnRole.TO).get(0);
    }

    FileContent read(LineSource lines) {
        chooseObjectives();
        List<ListColumn> columns = List.copyOf(objectives.keySet());
        layout.detectDecimalMark(columns, style, context);
        PairList roads = new PairList(columns.size(), PairList.Origins.lines(context.location()), context);
        layout.forEachRow(lines, line -> false, context, line -> add(line, columns, roads));
        List<Table> tables =
                roads.roads(context.limits().checkSize(indices.size(), layout.start(context)), context.location());
        List<NamedCosts> costs = IntStream.range(0, columns.size())
                .mapToObj(k -> new NamedCosts(
                        name(columns.get(k), k),
                        requireNonNull(objectives.get(columns.get(k))),
                        tables.get(k),
                        columns.get(k).holdsClockTimes() ? UnitOfTime.MINUTES : null))
                .toList();
        List<String> labels = List.copyOf(indices.keySet());
        warnOfSimilarNames(labels);
        return FileContent.of(
                context,
                CostKind.ROADS,
                Items.of(
                        context.location(),
                        labels,
                        Names.numberOrder(labels).isPresent() ? Items.Kind.NUMBERS : Items.Kind.NAMES),
                costs,
                null);
    }

    private void chooseObjectives() {
        List<ListColumn> others = layout.roles().columns().stream()
                .filter(column -> !isAboutAnEnd(column) && !(column.isIndex() && column.index() < from.index()))
                .toList();
        named(ListFields.MAXIMIZE).forEach(column -> objectives.put(column, Sense.MAX));
        List<ListColumn> minimised = named(ListFields.MINIMIZE);
        if (minimised.isEmpty()) {
            others.stream()
                    .filter(column -> column.isNumeric()
                            && !HeaderWords.isDescriptive(column.header())
                            && !Names.normalised(column.header()).equals("oneway"))
                    .forEach(column -> objectives.putIfAbsent(column, Sense.MIN));
            context.warnOfSkipped(
                    "column",
                    ListColumn.titles(others.stream()
                            .filter(column -> !objectives.containsKey(column) && mightBeACost(column))
                            .toList()),
                    " Columns of plain numbers are costs, unless they seem to be ids or notes. Name others in the upload field \"minimize\".");
        }
        minimised.forEach(column -> objectives.putIfAbsent(column, Sense.MIN));
        if (objectives.isEmpty()) {
            throw layout.start(context)
                    .invalid(
                            "this is a list of roads, but none of its columns "
                                    + Names.quoteAll(
                                            ListColumn.titles(layout.roles().columns()))
                                    + " holds costs. Write plain numbers without a unit, or name the column in the upload field \"minimize\".");
        }
        if (objectives.size() > context.limits().maxObjectives()) {
            throw layout.start(context)
                    .invalid("the list has " + objectives.size() + " columns of numbers, but an instance has at most "
                            + context.limits().maxObjectives()
                            + " objectives. Choose among them in the upload field \"minimize\".");
        }
    }

    /** A header such as "risk index" looks like that of an id. */
    private static boolean mightBeACost(ListColumn column) {
        return !HeaderWords.isDescriptive(column.header())
                || (column.isNumeric()
                        && !column.numbersRows()
                        && !Names.normalised(column.header()).endsWith("id"));
    }

    /** Whether a column names or locates one end of a road. A lone "Länge" is a length, and no longitude. */
    private boolean isAboutAnEnd(ListColumn column) {
        ColumnRoles roles = layout.roles();
        return roles.candidates(ColumnRole.FROM).contains(column)
                || roles.candidates(ColumnRole.TO).contains(column)
                || (roles.has(ColumnRole.LATITUDE, ColumnRole.LONGITUDE)
                        && Stream.of(ColumnRole.LATITUDE, ColumnRole.LONGITUDE)
                                .anyMatch(role -> HeaderWords.fit(column.header(), role) != HeaderWords.Fit.NONE));
    }

    private List<ListColumn> named(UploadField<List<String>> field) {
        return context.options().all(field).stream()
                .flatMap(name -> ListFields.find(field, name, layout.roles().columns(), context).stream())
                .toList();
    }

    private void add(SheetLine line, List<ListColumn> columns, PairList roads) {
        // In a workbook, merged cells and pivot tables name an origin only once.
        boolean merged = line.origin() == null
                && !line.typed().isEmpty()
                && line.text(from.index()).isEmpty()
                && !indices.isEmpty();
        origin = merged ? origin : place(line, from);
        int destination = place(line, to);
        if (origin == destination) {
            return;
        }
        if (!style.isDecided()) {
            style.detect(
                    line.untyped(columns.stream().mapToInt(ListColumn::index)),
                    context.location().atLine(line.number()));
        }
        long[] cells = new long[columns.size()];
        Arrays.setAll(cells, k -> cost(line, columns.get(k)));
        roads.add(origin, destination, line.number(), cells);
    }

    private int place(SheetLine line, ListColumn column) {
        String text = line.text(column.index());
        // pandas writes whole numbers as 7.0 beside a column with fractions.
        String name = text.endsWith(".0") && text.matches("\\d+\\.0")
                ? text.substring(0, text.length() - 2)
                : Normalizer.normalize(Names.onOneLine(text), Normalizer.Form.NFC);
        Integer index = indices.get(name);
        if (index == null) {
            Location location = line.location(context.location(), column.index());
            index = context.limits().checkSize(indices.size() + 1L, location) - 1;
            context.reserve(name);
            indices.put(Names.check(name, location), index);
        }
        return index;
    }

    private long cost(SheetLine line, ListColumn column) {
        long cell = context.missing().replace(style.cell(line, column.index()));
        if (!Cell.isNumber(cell) && cell != Cell.MISSING) {
            String text = line.text(column.index());
            throw line.location(context.location(), column.index())
                    .invalid(Cell.errorMessage(cell, text, true) + style.hint(text));
        }
        return cell;
    }

    private void warnOfSimilarNames(List<String> labels) {
        Map<String, String> seen = new HashMap<>();
        for (String label : labels) {
            String similar =
                    seen.put(label.chars().anyMatch(Character::isLetter) ? Names.normalised(label) : label, label);
            if (similar != null) {
                context.warn(
                        "similar-names",
                        context.location(),
                        Names.quote(similar) + " and " + Names.quote(label)
                                + " were taken as two places. If they are one, spell them alike.");
                return;
            }
        }
    }

    private String name(ListColumn column, int objective) {
        if (!column.header().isEmpty()) {
            return Names.tidy(column.header(), Names.MAX_LENGTH);
        }
        return objectives.size() == 1 ? context.stem() : "f" + (objective + 1);
    }
}
