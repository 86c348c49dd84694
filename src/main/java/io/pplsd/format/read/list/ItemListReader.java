package io.pplsd.format.read.list;

import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.Items;
import io.pplsd.format.read.LineSource;
import io.pplsd.format.read.NumberParser;
import io.pplsd.format.read.ReadContext;
import io.pplsd.model.ColumnLimit;
import io.pplsd.model.CostKind;
import io.pplsd.model.JsonFields;
import io.pplsd.model.SharedFields;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Reads a list with a row for each item, whose objectives and limits the upload fields name. */
final class ItemListReader {

    /** The header that stands for a column of ones, unless the list has such a column. */
    private static final String COUNT = "count";

    private static final int MAX_NAMING_COLUMNS = 4;

    private final ListLayout layout;
    private final NumberParser style;
    private final ReadContext context;
    private final List<ListColumn> columns;
    private final Location header;
    private final Map<ListColumn, AmountColumn> amounts = new LinkedHashMap<>();

    ItemListReader(ListLayout layout, NumberParser style, ReadContext context) {
        this.layout = layout;
        this.style = style;
        this.context = context;
        columns = layout.roles().columns();
        header = layout.start(context);
        ItemListDetector.names(context.options())
                .flatMap(name -> ListFields.match(name, columns).stream())
                .forEach(column -> amounts.putIfAbsent(column, new AmountColumn(column, style, context)));
    }

    FileContent read(LineSource lines) {
        if (amounts.isEmpty()) {
            throw header.invalid(
                    "none of the columns " + Names.quoteAll(ListColumn.titles(columns))
                            + " is named as an objective or a limit. Name them in the upload field \"maximize\", the upload field \"minimize\" and the upload field \"limit\".");
        }
        layout.detectDecimalMark(List.copyOf(amounts.keySet()), AmountColumn::plain, style, context);
        List<ListColumn> others = columns.stream()
                .filter(column -> !amounts.containsKey(column) && !column.isBlank())
                .toList();
        RowNames names = new RowNames(namingColumns(others), layout.roles(), context);
        Subtotals subtotals = new Subtotals(amounts.size());
        layout.forEachRow(lines, line -> columns.size() == 1, context, line -> {
            List<BigDecimal> row =
                    amounts.values().stream().map(column -> column.amount(line)).toList();
            if (subtotals.isSum(
                    row,
                    names.naming.stream()
                            .map(column -> line.text(column.index()))
                            .toList())) {
                ListLayout.warnOfSkipped(line, "a total", context);
                return;
            }
            names.add(line);
            amounts.values().forEach(column -> column.add(line));
        });
        Items items = names.items(header);
        amounts.values().forEach(AmountColumn::warnOfEmptyCells);
        context.warnOfSkipped(
                "column",
                ListColumn.titles(others.stream()
                        .filter(column -> holdsAmounts(column)
                                && !column.numbersRows()
                                && !HeaderWords.isDescriptive(column.header()))
                        .toList()),
                "");
        List<JsonValue> objectives = Stream.concat(
                        objectives(ListFields.MAXIMIZE, Sense.MAX, items.size()),
                        objectives(ListFields.MINIMIZE, Sense.MIN, items.size()))
                .toList();
        context.limits().checkObjectives(Math.max(1, objectives.size()), header);
        return new FileContent(
                context.stem(),
                context.problemFor(CostKind.ITEM_VALUES),
                items,
                List.of(),
                null,
                Map.of(
                        JsonFields.OBJECTIVES,
                        new JsonValue(header, objectives),
                        JsonFields.CONSTRAINTS,
                        new JsonValue(header, constraints(items.size()))));
    }

    /** The label's column if it is given, then those of text from left to right, and then ids. */
    private List<ListColumn> namingColumns(List<ListColumn> others) {
        Stream<ListColumn> texts = others.stream()
                .filter(column -> !holdsAmounts(column) || column.numbersRows() || HeaderWords.isId(column.header()))
                .sorted(Comparator.comparing((ListColumn column) -> holdsAmounts(column))
                        .thenComparing(column -> HeaderWords.isId(column.header()))
                        .thenComparing(column -> !HeaderWords.isItem(column.header()))
                        .thenComparing(column -> HeaderWords.isRemarks(column.header())));
        return Stream.concat(layout.roles().candidates(ColumnRole.LABEL).stream(), texts.limit(MAX_NAMING_COLUMNS))
                .distinct()
                .toList();
    }

    private static boolean holdsAmounts(ListColumn column) {
        return new ListColumn(
                        column.index(),
                        column.header(),
                        column.sample().stream().map(AmountColumn::plain).toList())
                .isNumeric();
    }

    private Stream<JsonValue> objectives(UploadField<List<String>> field, Sense sense, int size) {
        return context.options().all(field).stream()
                .flatMap(name -> namedValues(field, name, size).stream())
                .map(fields -> {
                    fields.put("sense", new JsonValue(header, Names.of(sense)));
                    return new JsonValue(header, fields);
                });
    }

    /** One constraint for each column, with the tightest of its bounds. */
    private List<JsonValue> constraints(int size) {
        Map<Optional<ListColumn>, Map<String, JsonValue>> byColumn = new LinkedHashMap<>();
        for (ColumnLimit limit : context.options().all(SharedFields.LIMIT)) {
            namedValues(SharedFields.LIMIT, limit.header(), size).ifPresent(named -> {
                Optional<ListColumn> column = ListFields.match(limit.header(), columns);
                Map<String, JsonValue> fields = byColumn.computeIfAbsent(column, absent -> named);
                JsonValue bound = new JsonValue(
                        SharedFields.LIMIT.location(),
                        bound(
                                limit,
                                column.map(amounts::get)
                                        .filter(AmountColumn::isPercent)
                                        .isPresent()));
                if (limit.lower()) {
                    fields.merge("min", bound, BinaryOperator.maxBy(Comparator.comparing(JsonValue::number)));
                }
                if (limit.upper()) {
                    fields.merge("max", bound, BinaryOperator.minBy(Comparator.comparing(JsonValue::number)));
                }
            });
        }
        return byColumn.values().stream()
                .map(fields -> new JsonValue(header, fields))
                .toList();
    }

    /** The bound in the unit of its column. */
    private BigDecimal bound(ColumnLimit limit, boolean percentColumn) {
        if (limit.mayBeGrouped() && style.hasDecimalComma()) {
            throw SharedFields.LIMIT
                    .location()
                    .malformed(
                            "the sheet has decimal commas, so the point in the limit on " + Names.quote(limit.header())
                                    + " could separate thousands. Write the limit with no separator, or with fewer or more than three decimals.");
        }
        if (percentColumn
                && !limit.percent()
                && limit.bound().signum() != 0
                && limit.bound().abs().compareTo(BigDecimal.ONE) <= 0) {
            context.warn(
                    "percent-guessed",
                    header,
                    "the limit on " + Names.quote(limit.header()) + " was taken as "
                            + limit.bound().toPlainString() + "%. Write it with a per cent sign.");
        }
        return limit.percent() && !percentColumn ? limit.bound().movePointLeft(2) : limit.bound();
    }

    /** The name and the values of the column that a field names, if this list has it. */
    private Optional<Map<String, JsonValue>> namedValues(UploadField<?> field, String name, int size) {
        Optional<AmountColumn> column =
                ListFields.find(field, name, columns, context).map(amounts::get);
        if (column.isEmpty() && !name.equalsIgnoreCase(COUNT)) {
            return Optional.empty();
        }
        context.usedColumns().add(field.name() + "=" + name);
        return Optional.of(new HashMap<>(Map.of(
                "name",
                new JsonValue(
                        header,
                        column.map(found -> Names.tidy(found.column.title(), Names.MAX_LENGTH))
                                .orElse(COUNT)),
                JsonFields.UNIT,
                new JsonValue(header, column.map(AmountColumn::sign).orElse("")),
                JsonFields.VALUES,
                new JsonValue(
                        header,
                        column.map(found -> found.cells)
                                .orElseGet(() -> Collections.nCopies(size, new JsonValue(header, BigDecimal.ONE)))))));
    }
}
