package io.pplsd.format.read.understand.list;

import static io.pplsd.model.input.Fault.NO_COSTS;
import static io.pplsd.model.input.Fault.PAST_LIMIT;
import static java.util.Objects.requireNonNull;

import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.ClockTime;
import io.pplsd.format.read.decode.LineSource;
import io.pplsd.format.read.decode.MissingCells;
import io.pplsd.format.read.decode.NumberParser;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListFields;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.format.read.understand.costs.PairList;
import io.pplsd.model.CostKind;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import io.pplsd.model.table.Table;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads a list with a row for each road. The rows are streamed, and the places are numbered as they first appear. */
final class RoadListReader {

    private final ListTable sample;
    private final ColumnRoles roles;
    private final ReadContext context;
    private final NumberParser style;
    private final ListColumn from;
    private final ListColumn to;
    private final Map<ListColumn, Sense> objectives = new LinkedHashMap<>();
    private final Map<String, Integer> indices = new LinkedHashMap<>();
    private int origin;

    /** Takes the list's first rows. */
    RoadListReader(ListTable sample) {
        this.sample = sample;
        roles = sample.roles();
        context = sample.context();
        style = new NumberParser(sample.separator(), context);
        // Each end may have both an id and a name, and either identifies it.
        from = roles.candidates(ColumnRole.FROM).get(0);
        to = roles.candidates(ColumnRole.TO).get(0);
    }

    ParsedFile read(LineSource lines) {
        sample.usage().setColumns(sample.usage().columns(), roles.columns());
        sample.usage().claim(from, ColumnRole.FROM, "");
        sample.usage().claim(to, ColumnRole.TO, "");
        chooseObjectives();
        List<ListColumn> columns = List.copyOf(objectives.keySet());
        style.detect(
                sample.rows().stream()
                        .flatMap(row -> written(row, columns).stream())
                        .toList(),
                context.location());
        PairList roads = new PairList(columns.size(), PairList.Origins.lines(context.location()), context);
        RowFilter filter = new RowFilter(sample);
        for (SheetLine line = lines.next(); line != null; line = lines.next()) {
            if ((line.text(from.index()).isEmpty() || line.text(to.index()).isEmpty())
                    && Words.of(line.firstText()).has(Word.TOTAL, Word.MEAN)) {
                context.skipRow(line.number(), line.firstText(), "a total");
            } else if (filter.keeps(line)) {
                add(line, columns, roads);
            }
        }
        filter.finish();
        List<Table> tables =
                roads.roads(context.limits().checkSize(indices.size(), sample.header()), context.location());
        List<NamedCosts> costs = IntStream.range(0, columns.size())
                .mapToObj(k -> new NamedCosts(
                        name(columns.get(k), k),
                        requireNonNull(objectives.get(columns.get(k))),
                        tables.get(k),
                        columns.get(k).mostly(text -> ClockTime.seconds(text).isPresent()) ? UnitOfTime.MINUTES : null))
                .toList();
        List<String> labels = List.copyOf(indices.keySet());
        warnOfSimilarNames(labels);
        return ParsedFile.of(
                context,
                CostKind.ROADS,
                Items.of(
                        context.location(),
                        labels,
                        Names.numberOrder(labels).isPresent() ? Items.Kind.NUMBERS : Items.Kind.NAMES),
                costs);
    }

    private void chooseObjectives() {
        named(ListFields.MAXIMIZE).forEach(column -> objectives.put(column, Sense.MAX));
        List<ListColumn> minimised = named(ListFields.MINIMIZE);
        for (ListColumn column : roles.columns()) {
            if ((column.isIndex() && column.index() < from.index())
                    || column.words().areOnly(Word.ID)) {
                sample.usage().claimUnlessUsed(column, Names.of(ColumnRole.ID));
            } else if (minimised.isEmpty()
                    && !isAboutAnEnd(column)
                    && column.isNumeric()
                    && !column.mayIdentify()
                    && !Names.normalised(column.header()).equals("oneway")
                    && context.options().all(ListFields.WHERE).stream()
                            .noneMatch(where -> where.getKey().equalsIgnoreCase(column.header()))) {
                objectives.putIfAbsent(column, Sense.MIN);
            }
        }
        minimised.forEach(column -> objectives.putIfAbsent(column, Sense.MIN));
        objectives.forEach((column, sense) -> sample.usage()
                .claim(column, (sense == Sense.MAX ? ListFields.MAXIMIZE : ListFields.MINIMIZE).name(), column.unit()));
        if (objectives.isEmpty()) {
            throw sample.header()
                    .invalid(
                            NO_COSTS,
                            "this is a list of roads, but none of its columns {columns} holds costs. Write plain numbers without a unit, or name the column in {@minimize}.",
                            ListColumn.titles(roles.columns()));
        }
        if (objectives.size() > context.limits().maxObjectives()) {
            throw sample.header()
                    .invalid(
                            PAST_LIMIT,
                            "the list has {count} columns of numbers, but an instance has at most {limit} objectives. Choose among them in {@minimize}.",
                            objectives.size(),
                            context.limits().maxObjectives());
        }
    }

    /** Whether a column names or locates one end of a road. A lone "Länge" is a length, and no longitude. */
    private boolean isAboutAnEnd(ListColumn column) {
        return roles.candidates(ColumnRole.FROM).contains(column)
                || roles.candidates(ColumnRole.TO).contains(column)
                || column.words().areOnly(Word.FROM)
                || column.words().areOnly(Word.TO)
                || (roles.has(ColumnRole.LATITUDE, ColumnRole.LONGITUDE)
                        && column.words().has(Word.LATITUDE, Word.LONGITUDE));
    }

    private List<ListColumn> named(UploadField<List<String>> field) {
        return context.options().all(field).stream()
                .flatMap(name -> ListFields.find(field, name, roles.columns(), context).stream())
                .toList();
    }

    private void add(SheetLine line, List<ListColumn> columns, PairList roads) {
        // In a workbook, merged cells and pivot tables name an origin only once.
        boolean merged = line.origin() == null
                && line.separated() == 0
                && line.text(from.index()).isEmpty()
                && !indices.isEmpty();
        origin = merged ? origin : place(line, from);
        int destination = place(line, to);
        if (origin == destination) {
            if (columns.stream()
                    .mapToLong(column -> line.roughCell(column.index()))
                    .anyMatch(cell -> Cell.isNumber(cell) && cell != Cell.ZERO)) {
                context.skipRow(line.number(), line.text(to.index()), "a road from a place to itself");
            }
            return;
        }
        if (!style.isDecided()) {
            style.detect(written(line, columns), context.location().atLine(line.number()));
        }
        long[] cells = new long[columns.size()];
        Arrays.setAll(cells, k -> cost(line, columns.get(k)));
        roads.add(origin, destination, line.number(), cells);
    }

    private static List<String> written(SheetLine line, List<ListColumn> columns) {
        return line.untyped(columns.stream().mapToInt(ListColumn::index));
    }

    private int place(SheetLine line, ListColumn column) {
        String text = line.text(column.index());
        // pandas writes whole numbers as 7.0 beside a column with fractions.
        String name = text.endsWith(".0") && text.matches("\\d+\\.0")
                ? text.substring(0, text.length() - 2)
                : Normalizer.normalize(Names.onOneLine(text), Normalizer.Form.NFC);
        Integer index = indices.get(name);
        if (index == null) {
            Location location = sample.location(line, column);
            index = context.limits().checkSize(indices.size() + 1L, location) - 1;
            context.reserve(name);
            indices.put(Names.check(name, location), index);
        }
        return index;
    }

    private long cost(SheetLine line, ListColumn column) {
        long cell = MissingCells.of(context).replace(style.cell(line, column.index()));
        if (!Cell.isNumber(cell) && cell != Cell.MISSING) {
            String text = line.text(column.index());
            throw style.explain(Cell.notACost(cell, text, true, sample.location(line, column)), text);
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
                        "{first} and {second} were taken as two places. If they are one, spell them alike.",
                        similar,
                        label);
                return;
            }
        }
    }

    private String name(ListColumn column, int objective) {
        return !column.header().isEmpty()
                ? column.header()
                : objectives.size() == 1 ? context.stem() : "f" + (objective + 1);
    }
}
