package io.pplsd.format.read.understand.list;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.column.AmountColumn;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.format.read.understand.column.TimeColumns;
import io.pplsd.format.read.understand.column.Windows;
import io.pplsd.model.SharedFields;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.FileContent.StopList;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.draft.StopRow.DepotHint;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the columns of a list of stops that only a fleet has a use for, and claims them. */
final class FleetColumns {

    private final ListTable table;
    private final ColumnRoles roles;
    private final ReadContext context;
    private final Source.Hints hints;

    FleetColumns(ListTable table, Source.Hints hints) {
        this.table = table;
        this.hints = hints;
        roles = table.roles();
        context = table.context();
    }

    StopList read() {
        int size = table.rows().size();
        context.heap().reserve((long) StopRow.BYTES * size, table.header());
        List<@Nullable Located<BigDecimal>> none = Collections.nCopies(size, null);
        Optional<ListColumn> demand = demand();
        Optional<ListColumn> prize = column(ColumnRole.PRIZE);
        Optional<ListColumn> earliest = column(ColumnRole.EARLIEST);
        Optional<ListColumn> latest = column(ColumnRole.LATEST);
        Optional<ListColumn> service = column(ColumnRole.SERVICE);
        List<ListColumn> numbers =
                Stream.of(demand, prize, service).flatMap(Optional::stream).toList();
        List<@Nullable Located<BigDecimal>> demands = demand.map(column -> amounts(column, ColumnRole.DEMAND, numbers))
                .orElse(none);
        List<@Nullable Located<BigDecimal>> prizes =
                prize.map(column -> amounts(column, ColumnRole.PRIZE, numbers)).orElse(none);
        TimeColumns times = new TimeColumns(table);
        List<Windows.Window> windows = times.windows(earliest.orElse(null), latest.orElse(null), hints.unitKnown());
        List<@Nullable Located<BigDecimal>> services = service.map(
                        column -> times.serviceTimes(column, hints.unitKnown()))
                .orElse(none);
        List<DepotHint> depots = depots();
        return new StopList(
                table.header(),
                IntStream.range(0, size)
                        .mapToObj(row -> new StopRow(
                                demands.get(row),
                                services.get(row),
                                windows.get(row).earliest(),
                                windows.get(row).latest(),
                                prizes.get(row),
                                depots.get(row)))
                        .toList(),
                Stream.of(earliest, latest, service).anyMatch(Optional::isPresent) ? UnitOfTime.MINUTES : null,
                true);
    }

    /** The column with a role. One whose role is uncertain is left unused where using it would have the upload refused. */
    private Optional<ListColumn> column(ColumnRole role) {
        List<ListColumn> fitting = roles.candidates(role);
        if (fitting.isEmpty() || roles.isCertain(fitting.get(0))) {
            return fitting.isEmpty() ? Optional.empty() : Optional.of(roles.only(role, table.header()));
        }
        ListColumn first = fitting.get(0);
        if ((role == ColumnRole.EARLIEST || role == ColumnRole.LATEST) && !hints.timed()) {
            table.usage().explainUnused(fitting, " Windows need a travel time. Give {@speed} or {@travelTime}.");
            return Optional.empty();
        }
        return Optional.of(fitting.size() > 1 || roles.isGuess(first, role) ? guessed(first, role) : first);
    }

    private ListColumn guessed(ListColumn column, ColumnRole role) {
        boolean bothEnds = roles.candidates(ColumnRole.EARLIEST).contains(column)
                && roles.candidates(ColumnRole.LATEST).contains(column);
        context.warn(
                "header-guessed",
                table.header(),
                "{column} was taken as the {=role}. If that is wrong, give it another role, or the role ignore, in {@column}.",
                column.title(),
                bothEnds ? "window" : Names.of(role));
        return column;
    }

    /** Where no one column is headed as the demand, it is a column of goods, by preference one that fits a vehicle at each stop and not in all. */
    private Optional<ListColumn> demand() {
        List<ListColumn> headed = roles.candidates(ColumnRole.DEMAND);
        BigDecimal capacity =
                context.options().has(SharedFields.CAPACITY) ? context.options().get(SharedFields.CAPACITY) : null;
        if (capacity == null || headed.size() == 1 || headed.stream().anyMatch(roles::isCertain)) {
            return column(ColumnRole.DEMAND);
        }
        List<ListColumn> goods = !headed.isEmpty()
                ? headed
                : roles.columns().stream()
                        .filter(column -> !roles.hasRole(column)
                                && column.words().has(Word.CARGO, Word.DEMAND)
                                && !column.words().has(Word.PICKUP, Word.TIME, Word.VEHICLE, Word.TYPE)
                                && column.holdsAmounts()
                                && !(column.words().has(Word.ID) && column.index() == 0))
                        .toList();
        List<ListColumn> plain = goods.stream()
                .filter(column -> column.words().areOnly(Word.CARGO, Word.TOTAL, Word.ORDER, Word.DELIVERY))
                .toList();
        if (goods.size() == 1 && plain.size() == 1) {
            return Optional.of(goods.get(0));
        }
        Predicate<ListColumn> fits = column -> statistics(column).getMax() <= capacity.doubleValue();
        Predicate<ListColumn> binds = fits.and(column -> statistics(column).getSum() > capacity.doubleValue());
        return Stream.of(
                        plain.stream().filter(binds),
                        plain.stream().filter(column -> plain.size() == 1),
                        goods.stream().filter(goods.size() == 1 ? fits : binds),
                        headed.stream())
                .flatMap(columns -> columns)
                .findFirst()
                .map(column -> guessed(column, ColumnRole.DEMAND));
    }

    private DoubleSummaryStatistics statistics(ListColumn column) {
        AmountColumn amounts = new AmountColumn(column, List.of(), table);
        return table.rows().stream()
                .flatMap(row -> Stream.ofNullable(amounts.parse(row)))
                .mapToDouble(BigDecimal::doubleValue)
                .summaryStatistics();
    }

    private List<@Nullable Located<BigDecimal>> amounts(ListColumn column, ColumnRole role, List<ListColumn> others) {
        AmountColumn amounts = new AmountColumn(column, others, table);
        String sign = amounts.sign();
        table.usage().claim(column, role, sign.isEmpty() ? column.unit() : sign);
        return table.rows().stream()
                .<@Nullable Located<BigDecimal>>map(amounts::optional)
                .toList();
    }

    /** What marks each row as the depot: its type, or a flag such as {@code is_depot}. */
    private List<DepotHint> depots() {
        List<DepotHint> hints = new ArrayList<>(Collections.nCopies(table.rows().size(), DepotHint.NONE));
        hints.set(0, DepotHint.FIRST_ROW);
        Stream.concat(roles.candidates(ColumnRole.TYPE).stream(), table.usage().unclaimed().stream())
                .filter(column -> !marks(column).isEmpty())
                .findFirst()
                .ifPresent(column -> {
                    List<Integer> marked = marks(column);
                    String mark = column.cells().get(marked.get(0));
                    boolean stated = roles.isGiven(ColumnRole.TYPE)
                            || column.words().has(Word.DEPOT)
                            || Words.of(mark).has(Word.DEPOT);
                    marked.forEach(row -> hints.set(row, stated ? DepotHint.STATED : DepotHint.LIKELY));
                    table.usage().claim(column, ColumnRole.TYPE, "");
                    if (!stated && !context.options().has(SharedFields.DEPOT)) {
                        context.warn(
                                "depot-guessed",
                                table.header(),
                                "the one row with {text} under {column} was taken as the depot. If that is wrong, name it in {@depot}.",
                                mark,
                                column.title());
                    }
                    warnOfOtherTypes(
                            column,
                            column.cells().stream()
                                    .filter(cell -> !cell.equals(mark) && !Word.NO.is(cell))
                                    .toList());
                });
        return hints;
    }

    /** The rows that a column marks as depots. A word such as "office" or "yes" does so only if no other row has one. */
    private List<Integer> marks(ListColumn column) {
        boolean isType = roles.candidates(ColumnRole.TYPE).contains(column);
        boolean isFlag = (isType
                        ? roles.isGiven(ColumnRole.TYPE)
                        : Stream.of(Word.DEPOT, Word.BASE, Word.FROM, Word.TO)
                                .anyMatch(word -> column.words().areOnly(word, Word.PLACE)))
                && column.filled().allMatch(text -> Word.YES.is(text) || Word.NO.is(text));
        List<String> cells = isType || isFlag ? column.cells() : List.of();
        Function<Word, List<Integer>> rowsWith = word -> IntStream.range(0, cells.size())
                .filter(row -> isFlag
                        ? word.is(cells.get(row))
                        : Words.of(cells.get(row)).areOnly(word, Word.MAIN))
                .boxed()
                .toList();
        List<Integer> depots = rowsWith.apply(Word.DEPOT);
        List<Integer> others = rowsWith.apply(isFlag ? Word.YES : Word.BASE);
        return !depots.isEmpty() ? depots : others.size() == 1 ? others : List.of();
    }

    private void warnOfOtherTypes(ListColumn column, List<String> cells) {
        List<String> types = cells.stream()
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .filter(cell -> !Words.of(cell).has(Word.DEPOT))
                .toList();
        if (types.size() > 1 || types.stream().anyMatch(type -> Words.of(type).has(Word.PICKUP))) {
            context.warn(
                    "skipped-fields",
                    table.header(),
                    "only the depot was taken from {column}. Stops of the types {types} are all planned alike, as deliveries.",
                    column.title(),
                    types);
        }
    }
}
