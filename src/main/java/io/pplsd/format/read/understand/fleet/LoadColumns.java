package io.pplsd.format.read.understand.fleet;

import static io.pplsd.model.input.Fault.AMBIGUOUS;
import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.Reading;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.column.AmountColumn;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.model.SharedFields;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadOptions;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns of a list of stops that say what is brought and fetched: one of each for every capacity of the vehicles. */
final class LoadColumns {
    /** @param kind that of the capacity, into whose unit the amounts are converted */
    record Dimension(LoadKind kind, Optional<ListColumn> delivery, Optional<ListColumn> pickup) {}

    private final ListTable table;
    private final ColumnRoles roles;
    private final Optional<ListTable> vehicles;

    LoadColumns(ListTable table, Source.Hints hints) {
        this.table = table;
        roles = table.roles();
        vehicles = hints.lists(Reading.Kind.VEHICLES).findFirst();
    }

    /** There is at least one. */
    List<Dimension> find() {
        List<ListColumn> capacities = vehicles.map(list -> new VehicleColumns(list.roles()).all(ColumnRole.CAPACITY))
                .orElse(List.of());
        UploadOptions options = table.context().options();
        List<ListColumn> pickups = table.givenOr(
                ColumnRole.PICKUP,
                column -> column.words().has(Word.PICKUP)
                        && isAmount(column)
                        && !column.words().hasUnknown()
                        && !column.header().matches("(?i)is.?pickup"));
        if (capacities.isEmpty()) {
            boolean limited = options.has(SharedFields.CAPACITY);
            Optional<ListColumn> demand = onlyDemand(
                    limited ? requireNonNull(options.get(SharedFields.CAPACITY)).doubleValue() : Double.NaN, pickups);
            LoadKind kind = demand.map(column -> LoadKind.of(column, table)).orElse(LoadKind.of(""));
            return List.of(new Dimension(
                    kind,
                    demand,
                    limited || roles.isGiven(ColumnRole.PICKUP)
                            ? match(List.of(kind), pickups, pickups, ColumnRole.PICKUP)
                                    .get(0)
                            : Optional.empty()));
        }
        List<LoadKind> kinds = capacities.stream()
                .map(column -> LoadKind.of(column, vehicles.orElseThrow()))
                .toList();
        List<ListColumn> headed = roles.isGiven(ColumnRole.DEMAND)
                ? roles.given(ColumnRole.DEMAND)
                : table.free()
                        .filter(column -> !pickups.contains(column)
                                && (roles.candidates(ColumnRole.DEMAND).contains(column)
                                        || (isAmount(column)
                                                && (column.words().has(Word.DEMAND)
                                                        || column.words().areOnly(Word.DELIVERY)))))
                        .toList();
        List<ListColumn> amounts = Stream.concat(
                        headed.stream(),
                        table.free()
                                .filter(column ->
                                        !pickups.contains(column) && !roles.hasRole(column) && isAmount(column)))
                .distinct()
                .toList();
        List<Optional<ListColumn>> deliveries = kinds.size() == 1
                        && kinds.get(0).isGeneral()
                ? List.of(onlyDemand(
                        statistics(capacities.get(0), vehicles.orElseThrow()).getMax(), pickups))
                : match(kinds, amounts, headed, ColumnRole.DEMAND);
        List<Optional<ListColumn>> fetched = match(kinds, pickups, pickups, ColumnRole.PICKUP);
        for (int k = 0; k < kinds.size(); k++) {
            for (ListColumn column : Stream.concat(deliveries.get(k).stream(), fetched.get(k).stream())
                    .toList()) {
                warnOfOtherUnit(column, capacities.get(k), kinds.get(k));
            }
        }
        return IntStream.range(0, kinds.size())
                .mapToObj(k -> new Dimension(kinds.get(k), deliveries.get(k), fetched.get(k)))
                .toList();
    }

    /**
     * For each capacity, the column that measures the same. The first that has none then takes a column that is headed as a load, if one of the
     * two does not say what it measures or the user named the column.
     */
    private List<Optional<ListColumn>> match(
            List<LoadKind> kinds, List<ListColumn> amounts, List<ListColumn> headed, ColumnRole role) {
        List<ListColumn> left = new ArrayList<>(amounts);
        List<Optional<ListColumn>> matched = new ArrayList<>();
        for (LoadKind kind : kinds) {
            List<ListColumn> alike = left.stream()
                    .filter(column -> LoadKind.of(column, table).name().equals(kind.name())
                            && (!kind.isGeneral() || headed.contains(column)))
                    .sorted(Comparator.comparing((ListColumn column) -> !headed.contains(column))
                            .thenComparing(column -> !column.words().has(Word.TOTAL)))
                    .toList();
            if (alike.size() > 1 && !roles.isGiven(role)) {
                table.warnOfGuess(alike.get(0), role.id());
            }
            matched.add(alike.stream().findFirst());
            alike.stream().findFirst().ifPresent(left::remove);
        }
        for (int k = 0; k < kinds.size(); k++) {
            LoadKind kind = kinds.get(k);
            Optional<ListColumn> other = left.stream()
                    .filter(column -> headed.contains(column)
                            && (roles.isGiven(role)
                                    || kind.isGeneral()
                                    || LoadKind.of(column, table).isGeneral()))
                    .findFirst();
            if (matched.get(k).isEmpty() && other.isPresent()) {
                matched.set(k, other);
                left.remove(other.get());
                if (kinds.size() > 1 && !roles.isGiven(role)) {
                    table.warnOfGuess(other.get(), role.id() + " for capacity " + (k + 1));
                }
            }
        }
        return matched;
    }

    private void warnOfOtherUnit(ListColumn load, ListColumn capacity, LoadKind kind) {
        if (!load.unit().isEmpty()
                && !capacity.unit().isEmpty()
                && !Names.key(load.unit()).equals(Names.key(capacity.unit()))
                && !LoadKind.of(load, table).convertsTo(kind)) {
            table.context()
                    .warn(
                            "mixed-units",
                            table.header(),
                            "{load} and {capacity} have units that were not converted, so one of each counts the same.",
                            load.title(),
                            capacity.title());
        }
    }

    private static boolean isAmount(ListColumn column) {
        Words header = column.words();
        return column.holdsAmounts()
                && !column.holdsClockTimes()
                && !header.has(
                        Word.TIME,
                        Word.DURATION,
                        Word.SERVICE,
                        Word.WINDOW,
                        Word.OPENING,
                        Word.CLOSING,
                        Word.START,
                        Word.END,
                        Word.DATE,
                        Word.VEHICLE,
                        Word.CAPACITY,
                        Word.MAX,
                        Word.COST,
                        Word.TYPE,
                        Word.LATITUDE,
                        Word.LONGITUDE,
                        Word.X,
                        Word.Y)
                && !(header.has(Word.ID)
                        && (column.index() == 0
                                || !header.has(Word.CARGO, Word.SEAT, Word.PALLET)
                                || column.header().matches("(?i).*(id|no|nr)\\.?")));
    }

    /**
     * The demand under one capacity. Where no one column is headed as that, it is a column of goods, by preference one that fits a vehicle at each
     * stop and not in all.
     *
     * @param capacity NaN if there is none
     */
    private Optional<ListColumn> onlyDemand(double capacity, List<ListColumn> pickups) {
        List<ListColumn> headed = roles.candidates(ColumnRole.DEMAND);
        boolean certain = headed.stream().anyMatch(roles::isCertain);
        if (!Double.isNaN(capacity)
                && headed.size() > 1
                && (roles.isGiven(ColumnRole.DEMAND)
                        || headed.stream()
                                        .map(column -> LoadKind.of(column, table))
                                        .filter(kind -> !kind.isGeneral())
                                        .map(LoadKind::name)
                                        .distinct()
                                        .count()
                                > 1)) {
            throw table.header()
                    .invalid(
                            AMBIGUOUS,
                            "the columns {columns} are each a demand, but the vehicles have one capacity. Add a list of vehicles with a capacity for each, or choose one in {@column}, as demand={=example}.",
                            ListColumn.titles(headed),
                            Names.tidy(headed.get(0).title(), 40));
        }
        if (certain) {
            return Optional.of(roles.only(ColumnRole.DEMAND, table.header()));
        }
        if (Double.isNaN(capacity) || headed.size() == 1) {
            return headed.stream().findFirst().map(column -> headed.size() > 1 ? guessed(column) : column);
        }
        List<ListColumn> goods = !headed.isEmpty()
                ? headed
                : roles.columns().stream()
                        .filter(column -> !roles.hasRole(column)
                                && !pickups.contains(column)
                                && (column.words().has(Word.CARGO, Word.DEMAND)
                                        || (!pickups.isEmpty() && column.words().areOnly(Word.DELIVERY)))
                                && !column.words().has(Word.PICKUP, Word.TIME, Word.VEHICLE, Word.CAPACITY, Word.TYPE)
                                && column.holdsAmounts()
                                && !(column.words().has(Word.ID) && column.index() == 0))
                        .toList();
        List<ListColumn> plain = goods.stream()
                .filter(column -> column.words().areOnly(Word.CARGO, Word.TOTAL, Word.ORDER, Word.DELIVERY)
                        || column.words().areOnly(Word.DELIVERY))
                .toList();
        if (goods.size() == 1 && plain.size() == 1) {
            return Optional.of(goods.get(0));
        }
        Predicate<ListColumn> fits = column -> statistics(column, table).getMax() <= capacity;
        Predicate<ListColumn> binds =
                fits.and(column -> statistics(column, table).getSum() > capacity);
        return Stream.of(
                        plain.stream().filter(binds),
                        plain.stream().filter(column -> plain.size() == 1),
                        goods.stream().filter(goods.size() == 1 ? fits : binds),
                        headed.stream())
                .flatMap(columns -> columns)
                .findFirst()
                .map(this::guessed);
    }

    private ListColumn guessed(ListColumn column) {
        table.warnOfGuess(column, ColumnRole.DEMAND.id());
        return column;
    }

    private static DoubleSummaryStatistics statistics(ListColumn column, ListTable list) {
        AmountColumn amounts = new AmountColumn(column, list);
        return list.rows().stream()
                .flatMap(row -> Stream.ofNullable(amounts.parse(row)))
                .mapToDouble(BigDecimal::doubleValue)
                .summaryStatistics();
    }
}
