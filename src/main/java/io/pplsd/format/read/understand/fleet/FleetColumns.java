package io.pplsd.format.read.understand.fleet;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.Reading;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.column.AmountColumn;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.format.read.understand.column.TimeColumns;
import io.pplsd.format.read.understand.column.Windows;
import io.pplsd.model.Decimals;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.FileContent.StopList;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.draft.StopRules;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the columns of a list of stops that only a fleet has a use for, and claims them. */
public final class FleetColumns {
    private final ListTable table;
    private final ColumnRoles roles;
    private final Source.Hints hints;
    private final int size;
    private final List<@Nullable Located<BigDecimal>> none;

    /** The columns that were used, and that the short form cannot hold. */
    private final Set<ListColumn> beyondShortForm = new LinkedHashSet<>();

    private boolean timed;

    public FleetColumns(ListTable table, Source.Hints hints) {
        this.table = table;
        this.hints = hints;
        roles = table.roles();
        size = table.rows().size();
        none = Collections.nCopies(size, null);
    }

    public List<FileContent> read() {
        table.context().heap().reserve((long) StopRow.BYTES * size, table.header());
        boolean served = table.kind() != Reading.Kind.DEPOTS;
        List<LoadColumns.Dimension> loads = served ? new LoadColumns(table, hints).find() : List.of();
        Optional<ListColumn> prize = served ? column(ColumnRole.PRIZE) : Optional.empty();
        List<ListColumn> numbers = Stream.of(
                        loads.stream().flatMap(load -> load.delivery().stream()),
                        prize.stream(),
                        roles.candidates(ColumnRole.SERVICE).stream().limit(1))
                .flatMap(columns -> columns)
                .toList();
        List<List<@Nullable Located<BigDecimal>>> deliveries = loads.stream()
                .map(load -> goods(load.delivery(), ColumnRole.DEMAND, load.kind(), numbers))
                .toList();
        List<List<@Nullable Located<BigDecimal>>> pickups = loads.stream()
                .map(load -> goods(load.pickup(), ColumnRole.PICKUP, load.kind(), numbers))
                .toList();
        loads.forEach(load -> load.pickup()
                .filter(column -> column.filled().anyMatch(text -> text.matches(".*[1-9].*")))
                .ifPresent(beyondShortForm::add));
        List<@Nullable Located<BigDecimal>> prizes =
                prize.map(column -> amounts(column, ColumnRole.PRIZE, numbers)).orElse(none);
        List<StopRow> times = times();
        StopTypes types = new StopTypes(table);
        types.beyondShortForm.ifPresent(beyondShortForm::add);
        List<OrderRow.Crew> crews = served ? crews() : Collections.nCopies(size, OrderRow.Crew.ANY);
        List<StopRow> rows = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            StopRow own = times.get(row);
            List<BigDecimal> brought = load(deliveries, row);
            List<BigDecimal> fetched = load(pickups, row);
            boolean reversed = types.pickups.get(row) && fetched.isEmpty();
            OrderRow.Goods goods = reversed
                    ? new OrderRow.Goods(List.of(), brought)
                    : loads.size() > 1 || !fetched.isEmpty()
                            ? new OrderRow.Goods(brought, fetched)
                            : OrderRow.Goods.NONE;
            rows.add(new StopRow(
                    reversed || !served ? null : deliveries.get(0).get(row),
                    own.service(),
                    own.earliest(),
                    own.latest(),
                    prizes.get(row),
                    types.depots.get(row),
                    own.rules().map(rules -> new StopRules(goods, rules.windows(), crews.get(rows.size()), 0))));
        }
        warnOfFullForm();
        return List.of(
                new StopList(table.header(), rows, timed ? UnitOfTime.MINUTES : null, true),
                new FileContent.DemandUnit(
                        table.header(), served ? loads.get(0).kind().unit() : ""));
    }

    /** Each row's service time and windows. */
    List<StopRow> times() {
        TimeColumns reader = new TimeColumns(table);
        List<ListColumn> earliest = windowColumns(ColumnRole.EARLIEST);
        List<ListColumn> latest = windowColumns(ColumnRole.LATEST);
        Optional<ListColumn> service =
                table.kind() == Reading.Kind.DEPOTS ? Optional.empty() : column(ColumnRole.SERVICE);
        timed = !earliest.isEmpty() || !latest.isEmpty() || service.isPresent();
        List<List<Windows.Window>> later = new ArrayList<>();
        for (int k = 1; k < Math.min(earliest.size(), latest.size()) && table.kind() != Reading.Kind.DEPOTS; k++) {
            later.add(reader.windows(earliest.get(k), latest.get(k), hints.unitKnown()));
            beyondShortForm.addAll(List.of(earliest.get(k), latest.get(k)));
        }
        List<Windows.Window> first = reader.windows(
                earliest.isEmpty() ? null : earliest.get(0),
                latest.isEmpty() ? null : latest.get(0),
                hints.unitKnown());
        List<@Nullable Located<BigDecimal>> services = service.map(
                        column -> reader.serviceTimes(column, hints.unitKnown()))
                .orElse(none);
        return IntStream.range(0, size)
                .mapToObj(row -> {
                    List<Windows.Window> all = Stream.concat(Stream.of(first), later.stream())
                            .map(windows -> windows.get(row))
                            .filter(window -> window.earliest() != null || window.latest() != null)
                            .toList();
                    Windows.Window window = all.isEmpty() ? first.get(row) : all.get(0);
                    SheetLine line = table.rows().get(row);
                    return new StopRow(
                            null,
                            services.get(row),
                            window.earliest(),
                            window.latest(),
                            null,
                            StopRow.DepotHint.NONE,
                            new Located<>(
                                    new StopRules(
                                            OrderRow.Goods.NONE,
                                            all.stream()
                                                    .skip(1)
                                                    .map(Windows.Window::interval)
                                                    .toList(),
                                            OrderRow.Crew.ANY,
                                            0),
                                    requireNonNullElse(
                                            line.origin(),
                                            table.context().location().atLine(line.number()))));
                })
                .toList();
    }

    /** The columns with one end of each window. Those of further windows have the first one's header but for a number. */
    private List<ListColumn> windowColumns(ColumnRole role) {
        List<ListColumn> fitting = roles.candidates(role);
        if (fitting.isEmpty() || roles.isGiven(role)) {
            return fitting;
        }
        Function<ListColumn, String> stem =
                column -> Names.normalised(column.header()).replaceAll("\\d", "");
        List<ListColumn> repeats = roles.columns().stream()
                .filter(column -> !column.isBlank()
                        && !roles.isGiven(column)
                        && !column.header().isEmpty()
                        && stem.apply(column).equals(stem.apply(fitting.get(0))))
                .toList();
        return repeats.size() > 1 && repeats.containsAll(fitting) && hints.timed()
                ? repeats
                : column(role).stream().toList();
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
        if (fitting.size() > 1 || roles.isGuess(first, role)) {
            boolean bothEnds = roles.candidates(ColumnRole.EARLIEST).contains(first)
                    && roles.candidates(ColumnRole.LATEST).contains(first);
            table.warnOfGuess(first, bothEnds ? "window" : role.id());
        }
        return Optional.of(first);
    }

    /** Who may serve each stop. Without a list of vehicles, only a column that the user names, or one that is plainly of usual vehicles, says so. */
    private List<OrderRow.Crew> crews() {
        List<ListTable> vehicles = hints.lists(Reading.Kind.VEHICLES).toList();
        Set<String> known = vehicles.stream()
                .flatMap(list -> new VehicleColumns(list.roles()).naming().stream())
                .flatMap(ListColumn::filled)
                .map(Names::key)
                .collect(Collectors.toSet());
        Predicate<ListColumn> namesVehicles = column -> column.filled()
                .flatMap(cell -> Stream.concat(Stream.of(cell), Arrays.stream(cell.split("[,;|]", -1))))
                .map(Names::key)
                .anyMatch(name -> known.contains(name) || known.contains(name.replaceFirst("\\d+$", "")));
        Word[] qualifiers = {Word.VEHICLE, Word.DRIVER, Word.ROUTE, Word.ID, Word.NAME, Word.TYPE, Word.NEED, Word.FIXED
        };
        Optional<ListColumn> usual = table
                .givenOr(
                        ColumnRole.USUAL,
                        column -> column.words().areOnly(Word.USUAL, qualifiers)
                                && (column.words().has(Word.VEHICLE, Word.DRIVER, Word.ROUTE)
                                        || column.header().equalsIgnoreCase("usual"))
                                && (vehicles.isEmpty() || namesVehicles.test(column)))
                .stream()
                .findFirst();
        usual.ifPresent(column -> table.usage().claim(column, ColumnRole.USUAL, ""));
        Optional<ListColumn> pinned = table
                .givenOr(
                        ColumnRole.VEHICLE,
                        column -> !vehicles.isEmpty()
                                && !column.holdsClockTimes()
                                && (column.words().areOnly(Word.VEHICLE, Word.ID, Word.NAME, Word.NEED, Word.FIXED)
                                        || (column.words().has(Word.VEHICLE, Word.DRIVER)
                                                && !column.words().has(Word.CAPACITY, Word.MAX, Word.EXCLUDED)
                                                && !column.header().matches("(?i)no[\\W_].*")
                                                && namesVehicles.test(column))))
                .stream()
                .findFirst();
        pinned.ifPresent(column -> table.usage().claim(column, ColumnRole.VEHICLE, ""));
        pinned.filter(column -> column.words().hasUnknown() && !roles.isGiven(column))
                .ifPresent(column -> table.warnOfGuess(column, "only vehicle that may serve each stop"));
        List<ListColumn> needs = table.givenOr(
                ColumnRole.SKILLS,
                column -> column.words().areOnly(Word.SKILL, Word.NEED, Word.VEHICLE, Word.ID, Word.ORDER));
        boolean anyHasSkills =
                vehicles.stream().anyMatch(list -> new VehicleColumns(list.roles()).hasAny(ColumnRole.SKILLS));
        // Tags and features are skills only if the vehicles have some too.
        List<ListColumn> skilled = needs.stream()
                .filter(column -> !vehicles.isEmpty()
                        && (anyHasSkills
                                || roles.isGiven(column)
                                || column.header().matches("(?i).*skill.*")))
                .toList();
        List<List<String>> skills = Skills.read(table, skilled, vehicles);
        table.usage()
                .explainUnused(
                        needs.stream()
                                .filter(column -> !table.usage().isClaimed(column))
                                .toList(),
                        " Skills need a list of vehicles that says who has them.");
        Stream.of(usual, pinned).flatMap(Optional::stream).forEach(beyondShortForm::add);
        return IntStream.range(0, size)
                .mapToObj(row -> new OrderRow.Crew(skills.get(row), name(pinned, row), name(usual, row)))
                .toList();
    }

    private @Nullable String name(Optional<ListColumn> column, int row) {
        SheetLine line = table.rows().get(row);
        return column.filter(found -> !table.isEmpty(line, found) && !Word.ANY.is(line.text(found.index())))
                .map(found -> Names.tidy(line.text(found.index()), Names.MAX_LENGTH))
                .orElse(null);
    }

    private List<@Nullable Located<BigDecimal>> goods(
            Optional<ListColumn> column, ColumnRole role, LoadKind capacity, List<ListColumn> others) {
        return column.map(found -> {
                    LoadKind own = LoadKind.of(found, table);
                    return amounts(found, role, others).stream()
                            .<@Nullable Located<BigDecimal>>map(
                                    cell -> cell == null ? null : cell.map(amount -> own.convert(amount, capacity)))
                            .toList();
                })
                .orElse(none);
    }

    /** A row's amount in each dimension, or none if all are zero. */
    private static List<BigDecimal> load(List<List<@Nullable Located<BigDecimal>>> dimensions, int row) {
        List<BigDecimal> load = dimensions.stream()
                .map(cells -> Optional.ofNullable(cells.get(row))
                        .map(cell -> Decimals.checked(cell.value(), cell.location()))
                        .orElse(BigDecimal.ZERO))
                .toList();
        return load.stream().allMatch(amount -> amount.signum() == 0) ? List.of() : load;
    }

    private List<@Nullable Located<BigDecimal>> amounts(ListColumn column, ColumnRole role, List<ListColumn> others) {
        AmountColumn amounts = new AmountColumn(column, others, table);
        String sign = amounts.sign();
        table.usage().claim(column, role, sign.isEmpty() ? column.unit() : sign);
        return table.rows().stream()
                .<@Nullable Located<BigDecimal>>map(amounts::optional)
                .toList();
    }

    private void warnOfFullForm() {
        if (!beyondShortForm.isEmpty()
                && hints.lists().stream()
                        .allMatch(list -> list.kind() == Reading.Kind.STOPS || list.kind() == Reading.Kind.PLACES)) {
            List<String> titles = ListColumn.titles(List.copyOf(beyondShortForm));
            table.context()
                    .warn(
                            "full-form",
                            table.header(),
                            "with {columns}, the fleet is in the full form, whose solutions are trips that each begin with their vehicle. For the short form, drop each such column, as in column=ignore={=example}.",
                            titles,
                            Names.tidy(titles.get(0), 40));
        }
    }
}
