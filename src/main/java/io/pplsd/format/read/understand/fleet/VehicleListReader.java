package io.pplsd.format.read.understand.fleet;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.Reading;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.format.read.understand.column.PointColumns;
import io.pplsd.format.read.understand.column.TimeColumns;
import io.pplsd.format.read.understand.column.Windows;
import io.pplsd.model.Decimals;
import io.pplsd.model.SharedFields;
import io.pplsd.model.UnitOfLength;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.ListedVehicle;
import io.pplsd.model.draft.PlaceReference;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.road.RoadProfile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a list with a row for each vehicle, or for each type of vehicle. */
public final class VehicleListReader {
    /** A break or a reload up to this long is in hours. */
    private static final double MAX_PAUSE_HOURS = 2;

    private static final List<ColumnRole> TIME_ROLES = List.of(
            ColumnRole.EARLIEST,
            ColumnRole.LATEST,
            ColumnRole.MAX_WORKTIME,
            ColumnRole.COST_PER_HOUR,
            ColumnRole.BREAK,
            ColumnRole.BREAK_TIME,
            ColumnRole.RELOAD_TIME);

    private final ListTable table;
    private final Source.Hints hints;
    private final VehicleColumns columns;
    private final int size;

    public VehicleListReader(ListTable table, Source.Hints hints) {
        this.table = table;
        this.hints = hints;
        columns = new VehicleColumns(table.roles());
        size = table.rows().size();
    }

    public FileContent.VehicleList read() {
        table.context().heap().reserve((long) FileContent.FullFleet.ROW_BYTES * size, table.header());
        if (!hints.timed()) {
            table.usage()
                    .explainUnused(
                            TIME_ROLES.stream()
                                    .flatMap(role -> columns.all(role).stream())
                                    .distinct()
                                    .toList(),
                            " Times need a travel time. Give {@speed} or {@travelTime}.");
        }
        List<ListColumn> naming = naming();
        List<String> labels =
                naming.isEmpty() ? Collections.nCopies(size, "") : naming.get(0).names();
        List<Integer> counts = wholeNumbers(ColumnRole.COUNT);
        List<VehicleRow.Day> days = days();
        List<VehicleRow.Loading> loadings = loadings();
        VehicleFigures figures = new VehicleFigures(table, columns, hints.timed());
        List<Optional<PlaceReference>> starts = places(ColumnRole.START, ColumnRole.LATITUDE, ColumnRole.LONGITUDE);
        List<Optional<PlaceReference>> ends = places(ColumnRole.END, ColumnRole.END_LATITUDE, ColumnRole.END_LONGITUDE);
        List<Optional<BigDecimal>> speeds = speeds();
        List<Optional<RoadProfile>> profiles = profiles();
        List<List<String>> skills = Skills.read(
                table,
                columns.all(ColumnRole.SKILLS),
                hints.lists().stream()
                        .filter(list -> list.kind() == Reading.Kind.STOPS || list.kind() == Reading.Kind.PLACES)
                        .toList());
        List<ListedVehicle> rows = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            SheetLine line = table.rows().get(row);
            if (counts.get(row) == 0) {
                table.context().skipRow(line.number(), line.firstText(), "a vehicle of which there is none");
            }
            VehicleRow vehicle = new VehicleRow(
                    labels.get(row).isEmpty() ? null : labels.get(row),
                    counts.get(row),
                    new VehicleRow.Places(0, 0, true, false),
                    days.get(row),
                    loadings.get(row),
                    skills.get(row),
                    figures.of(row));
            rows.add(new ListedVehicle(
                    new Located<>(
                            vehicle,
                            requireNonNullElse(
                                    line.origin(), table.context().location().atLine(line.number()))),
                    naming.stream()
                            .skip(1)
                            .map(column -> line.text(column.index()))
                            .filter(name -> !name.isEmpty())
                            .toList(),
                    starts.get(row).orElse(null),
                    ends.get(row).orElse(null),
                    speeds.get(row).orElse(null),
                    profiles.get(row).orElse(null)));
        }
        return new FileContent.VehicleList(
                table.header(),
                rows,
                columns.all(ColumnRole.CAPACITY).stream()
                        .map(column -> LoadKind.of(column, table).unit())
                        .toList(),
                figures.rateUnits);
    }

    /** The column of the vehicles' names, and then those by which another list refers to them. */
    private List<ListColumn> naming() {
        List<ListColumn> all = Stream.concat(table.roles().given(ColumnRole.LABEL).stream(), columns.naming().stream())
                .distinct()
                .toList();
        Set<String> references = hints.lists().stream()
                .filter(list -> list.kind() != Reading.Kind.VEHICLES)
                .flatMap(list -> list.roles().columns().stream()
                        .filter(column -> column.words().has(Word.VEHICLE, Word.DRIVER, Word.ROUTE)
                                || list.roles().isGiven(column)))
                .flatMap(ListColumn::filled)
                .map(Names::key)
                .collect(Collectors.toSet());
        List<ListColumn> used = all.stream()
                .filter(column -> column.equals(all.get(0))
                        || columns.all(ColumnRole.ID).contains(column)
                        || column.filled().map(Names::key).anyMatch(references::contains))
                .toList();
        used.forEach(column -> table.usage()
                .claim(
                        column,
                        column.equals(all.get(0))
                                ? ColumnRole.LABEL
                                : columns.all(ColumnRole.TYPE).contains(column) ? ColumnRole.TYPE : ColumnRole.ID,
                        ""));
        return used;
    }

    /** Each row's count or number of trips, which is 1 where its cell is empty. */
    private List<Integer> wholeNumbers(ColumnRole role) {
        return columns.first(role)
                .map(column -> VehicleFigures.amounts(column, role, "", table).stream()
                        .map(cell -> {
                            if (cell != null
                                    && (cell.value().stripTrailingZeros().scale() > 0
                                            || (role == ColumnRole.TRIPS
                                                    && cell.value().signum() == 0))) {
                                throw cell.location()
                                        .invalid(
                                                BAD_VALUE,
                                                "{value} under {column} must be a whole number, and at least 1.",
                                                cell.value(),
                                                column.title());
                            }
                            return cell == null
                                    ? 1
                                    : (int) Math.min(
                                            Integer.MAX_VALUE, cell.value().longValue());
                        })
                        .toList())
                .orElse(Collections.nCopies(size, 1));
    }

    private List<VehicleRow.Loading> loadings() {
        List<List<@Nullable Located<BigDecimal>>> capacities = columns.all(ColumnRole.CAPACITY).stream()
                .map(column -> VehicleFigures.amounts(
                        column, ColumnRole.CAPACITY, LoadKind.of(column, table).unit(), table))
                .toList();
        List<Integer> trips = wholeNumbers(ColumnRole.TRIPS);
        List<Optional<BigDecimal>> reloads = durations(ColumnRole.RELOAD_TIME);
        return IntStream.range(0, size)
                .mapToObj(row -> new VehicleRow.Loading(
                        capacities.stream()
                                .map(cells -> number(cells.get(row)).orElse(ListedVehicle.UNLIMITED))
                                .toList(),
                        trips.get(row),
                        reloads.get(row).orElse(BigDecimal.ZERO)))
                .toList();
    }

    private List<VehicleRow.Day> days() {
        List<Interval> shifts = intervals(columns.first(ColumnRole.EARLIEST), columns.first(ColumnRole.LATEST));
        List<ListColumn> ends =
                hints.timed() ? columns.all(ColumnRole.BREAK).stream().limit(2).toList() : List.of();
        if (ends.isEmpty()) {
            table.usage()
                    .explainUnused(
                            hints.timed() ? columns.all(ColumnRole.BREAK_TIME) : List.of(),
                            " A break needs a window. Add a column with one, or give {@break}.");
            return shifts.stream()
                    .map(shift -> new VehicleRow.Day(shift, null, List.of()))
                    .toList();
        }
        ends.forEach(column -> table.usage().claim(column, ColumnRole.BREAK, "clock"));
        // Two columns are the ends of one break, unless each holds both.
        List<List<Interval>> windows = ends.get(0).holdsSpans()
                ? ends.stream()
                        .map(column -> intervals(Optional.of(column), Optional.of(column)))
                        .toList()
                : List.of(intervals(Optional.of(ends.get(0)), Optional.of(ends.get(ends.size() - 1))));
        List<Optional<BigDecimal>> lengths = durations(ColumnRole.BREAK_TIME);
        return IntStream.range(0, size)
                .mapToObj(row -> new VehicleRow.Day(
                        shifts.get(row),
                        null,
                        windows.stream()
                                .map(each -> each.get(row))
                                .filter(window -> !window.equals(Interval.ALWAYS))
                                .map(window -> rest(
                                        window,
                                        lengths.get(row),
                                        table.location(table.rows().get(row), ends.get(0))))
                                .toList()))
                .toList();
    }

    /** A window with no length beside it is the break itself. */
    private VehicleRow.Rest rest(Interval window, Optional<BigDecimal> length, Location location) {
        if (length.isPresent()) {
            return new VehicleRow.Rest(window, length.get());
        }
        if (window.opens() == null || window.closes() == null || window.opens().compareTo(window.closes()) == 0) {
            throw location.invalid(
                    MISSING_VALUE,
                    "the break has no length. Write it as 12:00-12:30, or add a column with its minutes.");
        }
        table.context()
                .warn(
                        "doubtful-times",
                        table.header(),
                        "the breaks have no column of minutes, so each was taken to fill its window. With one, a break may begin at any time in its window.");
        return new VehicleRow.Rest(
                new Interval(window.opens(), window.opens()), window.closes().subtract(window.opens()));
    }

    private List<Interval> intervals(Optional<ListColumn> start, Optional<ListColumn> end) {
        return new TimeColumns(table)
                        .windows(
                                start.filter(any -> hints.timed()).orElse(null),
                                end.filter(any -> hints.timed()).orElse(null),
                                hints.unitKnown())
                        .stream()
                        .map(Windows.Window::interval)
                        .toList();
    }

    private List<Optional<BigDecimal>> durations(ColumnRole role) {
        return columns.first(role)
                .filter(any -> hints.timed())
                .map(column -> new TimeColumns(table)
                        .durations(column, role, MAX_PAUSE_HOURS).stream()
                                .map(VehicleListReader::number)
                                .toList())
                .orElse(Collections.nCopies(size, Optional.empty()));
    }

    private List<Optional<BigDecimal>> speeds() {
        return columns.first(ColumnRole.SPEED)
                .map(column -> {
                    boolean miles = column.fullHeader().matches("(?i).*(mph|mile).*");
                    boolean perSecond = column.fullHeader().matches("(?i).*(?<!\\p{L})(m/s|mps).*");
                    BigDecimal factor =
                            miles ? UnitOfLength.MI.in(UnitOfLength.KM) : new BigDecimal(perSecond ? "3.6" : "1");
                    return VehicleFigures.amounts(
                                    column, ColumnRole.SPEED, miles ? "mph" : perSecond ? "m/s" : "km/h", table)
                            .stream()
                            .map(cell -> {
                                if (cell != null && cell.value().doubleValue() < 0.01) {
                                    throw cell.location().invalid(BAD_VALUE, "a speed must be above 0.");
                                }
                                return number(cell)
                                        .map(speed -> speed.multiply(factor).stripTrailingZeros());
                            })
                            .toList();
                })
                .orElse(Collections.nCopies(size, Optional.empty()));
    }

    private List<Optional<RoadProfile>> profiles() {
        Optional<ListColumn> column = columns.first(ColumnRole.PROFILE);
        if (column.isEmpty() || !table.context().options().has(SharedFields.ROADS)) {
            table.usage().explainUnused(column.stream().toList(), " A profile needs a map. Give {@roads}.");
            return Collections.nCopies(size, Optional.empty());
        }
        table.usage().claim(column.get(), ColumnRole.PROFILE, "");
        return table.rows().stream()
                .map(row -> {
                    String text = row.text(column.get().index());
                    return table.isEmpty(row, column.get())
                            ? Optional.<RoadProfile>empty()
                            : Arrays.stream(RoadProfile.values())
                                    .filter(profile ->
                                            Word.valueOf(profile.name()).is(text))
                                    .findFirst()
                                    .or(() -> Optional.of(Names.choose(
                                            RoadProfile.values(), text, table.location(row, column.get()))));
                })
                .toList();
    }

    /** Each row's start or end, by its name, its coordinates or both. */
    private List<Optional<PlaceReference>> places(ColumnRole role, ColumnRole latitude, ColumnRole longitude) {
        boolean planar = columns.hasAny(ColumnRole.X)
                || columns.all(latitude).stream()
                        .anyMatch(column -> column.words().has(Word.X));
        List<ColumnRole> axes =
                planar ? List.of(ColumnRole.X, ColumnRole.Y) : List.of(ColumnRole.LATITUDE, ColumnRole.LONGITUDE);
        List<ColumnRole> roles = role == ColumnRole.START ? axes : List.of(latitude, longitude);
        Optional<ListColumn> pairs = columns.first(role).filter(ListColumn::holdsPoints);
        List<ListColumn> both = pairs.map(List::of)
                .orElse(roles.stream()
                        .flatMap(axis -> columns.first(axis).stream())
                        .toList());
        Optional<ListColumn> name = columns.first(role).filter(any -> pairs.isEmpty());
        List<Optional<double[]>> points = Collections.nCopies(size, Optional.empty());
        if (pairs.isPresent() || both.size() == 2) {
            IntStream.range(0, both.size())
                    .forEach(axis ->
                            table.usage().claim(both.get(axis), pairs.isPresent() ? role : roles.get(axis), ""));
            points = PointColumns.find(table.with(
                            both,
                            Map.of(
                                    axes.get(0),
                                    both.subList(0, 1),
                                    axes.get(1),
                                    both.subList(both.size() - 1, both.size()))))
                    .orElseThrow()
                    .readWhereGiven();
        }
        name.ifPresent(column -> table.usage().claim(column, role, ""));
        List<Optional<PlaceReference>> places = new ArrayList<>();
        for (SheetLine row : table.rows()) {
            Optional<double[]> point = points.get(places.size());
            String text = name.filter(column -> !table.isEmpty(row, column)
                            || row.text(column.index()).equalsIgnoreCase("x"))
                    .map(column -> Names.tidy(row.text(column.index()), Names.MAX_LENGTH))
                    .orElse("");
            places.add(
                    text.isEmpty() && point.isEmpty()
                            ? Optional.empty()
                            : Optional.of(new PlaceReference(
                                    table.location(row, name.orElseGet(() -> both.get(0))), text, point.orElse(null))));
        }
        return places;
    }

    private static Optional<BigDecimal> number(@Nullable Located<BigDecimal> cell) {
        return Optional.ofNullable(cell).map(given -> Decimals.checked(given.value(), given.location()));
    }
}
