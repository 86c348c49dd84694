package io.pplsd.format.read.understand.list;

import static io.pplsd.model.input.Fault.AMBIGUOUS;
import static io.pplsd.model.input.Fault.NO_OBJECTIVE;
import static io.pplsd.model.input.Fault.UNKNOWN_NAME;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.column.AmountColumn;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListFields;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.model.ColumnLimit;
import io.pplsd.model.CostKind;
import io.pplsd.model.Decimals;
import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.FileContent.ItemLimit;
import io.pplsd.model.draft.FileContent.ItemObjective;
import io.pplsd.model.draft.ItemColumn;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.UploadOptions;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Reads a list with a row for each item, whose objectives and limits the upload fields name. */
final class ItemListReader {

    /** The header that stands for a column of ones, unless the list has such a column. */
    private static final String COUNT = "count";

    private final ListTable table;
    private final ReadContext context;
    private final Map<ListColumn, AmountColumn> amounts = new LinkedHashMap<>();
    private final Map<ListColumn, ItemColumn> values = new HashMap<>();

    ItemListReader(ListTable table) {
        this.table = table;
        context = table.context();
    }

    ParsedFile read() {
        UploadOptions options = context.options();
        List<ListColumn> named = Stream.of(
                        options.all(ListFields.MAXIMIZE).stream().map(name -> claim(ListFields.MAXIMIZE, name)),
                        options.all(ListFields.MINIMIZE).stream().map(name -> claim(ListFields.MINIMIZE, name)),
                        options.all(SharedFields.LIMIT).stream()
                                .map(limit -> claim(SharedFields.LIMIT, limit.header())))
                .flatMap(found -> found)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        if (named.isEmpty()) {
            throw table.header()
                    .invalid(
                            options.has(SharedFields.LIMIT) ? UNKNOWN_NAME : NO_OBJECTIVE,
                            "none of the columns {columns} is named as an objective or a limit. Name them in {@maximize}, {@minimize} and {@limit}.",
                            ListColumn.titles(table.roles().columns()));
        }
        List<ListColumn> figures = table.roles().columns().stream()
                .filter(column -> named.contains(column) || !column.mayIdentify())
                .toList();
        named.forEach(column -> amounts.put(column, new AmountColumn(column, figures, table)));
        List<ListColumn> others = table.roles().columns().stream()
                .filter(column -> !named.contains(column))
                .toList();
        new SummaryRows(
                        table,
                        RowNames.ofItems(others, table),
                        amounts.values().stream()
                                .<ToDoubleFunction<SheetLine>>map(
                                        column -> row -> Optional.ofNullable(column.parse(row))
                                                .map(BigDecimal::doubleValue)
                                                .orElse(Double.NaN))
                                .toList())
                .removeFromItems();
        List<Boolean> kept = new RowFilter(table).apply();
        Items items = RowNames.items(RowNames.ofItems(others, table), kept, table);
        amounts.forEach((column, cells) -> values.put(column, values(column, cells)));
        List<FileContent> contents = Stream.of(
                        objectives(ListFields.MAXIMIZE, Sense.MAX),
                        objectives(ListFields.MINIMIZE, Sense.MIN),
                        limits(),
                        table.usage().notes())
                .<FileContent>flatMap(List::stream)
                .toList();
        return new ParsedFile(context.stem(), context.problemFor(CostKind.ITEM_VALUES), items, contents);
    }

    private Optional<ListColumn> claim(UploadField<?> field, String name) {
        Optional<ListColumn> found = ListFields.find(field, name, table.roles().columns(), context);
        found.ifPresent(column -> table.usage().claim(column, field.name(), column.unit()));
        if (found.isPresent() && name.equals(COUNT)) {
            context.warn(
                    "header-guessed",
                    table.header(),
                    "count was taken as the column {column}, and not as the number of chosen items. For that number, give the column the role ignore in {@column}.",
                    found.get().title());
        }
        return found;
    }

    private ItemColumn values(ListColumn column, AmountColumn cells) {
        context.heap().reserve((long) Located.BYTES * table.rows().size(), table.header());
        List<Located<BigDecimal>> all =
                table.rows().stream().map(cells::required).toList();
        String sign = cells.sign();
        // A unit in the header is part of the name already.
        String unit = sign.isEmpty() && !column.unit().equals(column.words().unit()) ? column.unit() : sign;
        return new ItemColumn(column.title(), unit.isEmpty() ? null : unit, all);
    }

    /** The values that a field names, if this list has them. */
    private Optional<ItemColumn> find(UploadField<?> field, String name) {
        return ListFields.find(field, name, table.roles().columns(), context)
                .map(values::get)
                .or(() -> {
                    if (!name.equalsIgnoreCase(COUNT)) {
                        return Optional.empty();
                    }
                    context.report().noteFound(field, name);
                    return Optional.of(new ItemColumn(
                            COUNT,
                            null,
                            Collections.nCopies(table.rows().size(), new Located<>(BigDecimal.ONE, table.header()))));
                });
    }

    private List<ItemObjective> objectives(UploadField<List<String>> field, Sense sense) {
        return context.options().all(field).stream()
                .flatMap(name -> find(field, name).stream())
                .map(column -> new ItemObjective(table.header(), column, sense))
                .toList();
    }

    /** One limit for each column, with the tightest of its bounds. */
    private List<ItemLimit> limits() {
        Map<ItemColumn, ItemLimit> byColumn = new LinkedHashMap<>();
        for (ColumnLimit limit : context.options().all(SharedFields.LIMIT)) {
            find(SharedFields.LIMIT, limit.header()).ifPresent(column -> {
                BigDecimal bound = bound(limit, "%".equals(column.unit()));
                ItemLimit earlier = byColumn.getOrDefault(column, new ItemLimit(table.header(), column, null, null));
                byColumn.put(
                        column,
                        new ItemLimit(
                                table.header(),
                                column,
                                limit.lower() ? bound.max(requireNonNullElse(earlier.min(), bound)) : earlier.min(),
                                limit.upper() ? bound.min(requireNonNullElse(earlier.max(), bound)) : earlier.max()));
            });
        }
        return List.copyOf(byColumn.values());
    }

    /** The bound in the unit of its column. */
    private BigDecimal bound(ColumnLimit limit, boolean percentColumn) {
        if (limit.mayBeGrouped() && amounts.values().stream().anyMatch(AmountColumn::hasDecimalComma)) {
            throw SharedFields.LIMIT
                    .location()
                    .malformed(
                            AMBIGUOUS,
                            "the sheet has decimal commas, so the point in the limit on {column} could separate thousands. Write the limit with no separator, or with fewer or more than three decimals.",
                            limit.header());
        }
        if (percentColumn
                && !limit.percent()
                && limit.bound().signum() != 0
                && limit.bound().abs().compareTo(BigDecimal.ONE) <= 0) {
            context.warn(
                    "percent-guessed",
                    table.header(),
                    "the limit on {column} was taken as {bound}%. Write it with a per cent sign.",
                    limit.header(),
                    limit.bound());
        }
        return limit.percent() && !percentColumn
                ? Decimals.checked(limit.bound().movePointLeft(2), table.header())
                : limit.bound();
    }
}
