package io.pplsd.model.draft;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.FILES_DISAGREE;

import io.pplsd.engine.problem.Sense;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.Notes;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.table.Coordinates;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A typed table, or a group of settings, that a reader found in a file. Its indices are those of the file's own rows. */
public sealed interface FileContent {

    /** An index of the instance that a file has no row for. */
    int ABSENT = -1;

    Location location();

    /** The same content with its row {@code order[i]} as row {@code i}. Rows may be repeated or left out. */
    default FileContent select(int[] order) {
        return this;
    }

    /**
     * What the stops ask for.
     *
     * @param unit that of their times, if it is known
     * @param fromSheet whether a person listed them, so that the depot and its hours may have been left out
     */
    record StopList(
            Location location, List<StopRow> rows, @Nullable UnitOfTime unit, boolean fromSheet)
            implements FileContent {

        @Override
        public StopList select(int[] order) {
            return new StopList(location, rowsAt(rows, order, StopRow.EMPTY), unit, fromSheet);
        }
    }

    /** Identical vehicles, and which cost is their travel time. Whatever is not stated is null. */
    record FleetSettings(
            Location location,
            @Nullable Located<BigDecimal> vehicles,
            @Nullable Located<BigDecimal> capacity,
            @Nullable Located<Boolean> closed,
            @Nullable Located<String> travelTime,
            @Nullable Located<List<MeasureRow>> objectives)
            implements FileContent {}

    /**
     * The vehicles, stops and shipments of a fleet in the full form. Its rows are not the file's places, but refer to them.
     *
     * @param unit that of their times, if it is known
     */
    record FullFleet(
            Location location,
            List<Located<VehicleRow>> vehicles,
            List<Located<OrderRow>> stops,
            List<Located<ShipmentRow>> shipments,
            @Nullable UnitOfTime unit)
            implements FileContent {
        /** The approximate heap size of one of its rows. */
        public static final int ROW_BYTES = 600;

        @Override
        public FullFleet select(int[] order) {
            Map<Integer, Integer> moved = new HashMap<>();
            IntStream.range(0, order.length).forEach(index -> moved.putIfAbsent(order[index], index));
            IntUnaryOperator place = old -> Optional.ofNullable(moved.get(old))
                    .orElseThrow(() -> location.invalid(
                            FILES_DISAGREE, "the other files lack the place with the index {index}.", old));
            return new FullFleet(
                    location,
                    vehicles.stream()
                            .map(each -> each.map(row -> row.with(new VehicleRow.Places(
                                    place.applyAsInt(row.places().start()),
                                    place.applyAsInt(row.places().end()),
                                    row.places().closed(),
                                    row.places().underway()))))
                            .toList(),
                    stops.stream()
                            .map(each -> each.map(row -> row.at(place.applyAsInt(row.place()))))
                            .toList(),
                    shipments,
                    unit);
        }
    }

    /** The depot's hours, in minutes after midnight. */
    record Shift(Location location, BigDecimal start, BigDecimal end) implements FileContent {}

    /**
     * The upload fields that are times of a fleet's day, in minutes.
     *
     * @param breaks for each vehicle that has none of its own
     */
    record DayRules(
            Location location,
            List<VehicleRow.Rest> breaks,
            @Nullable BigDecimal maxWorktime,
            @Nullable BigDecimal now) implements FileContent {}

    /** A list of vehicles, with the unit of each dimension of load and of each rate. One that is not known is empty. */
    record VehicleList(
            Location location, List<ListedVehicle> rows, List<String> loadUnits, Map<String, String> rateUnits)
            implements FileContent {}

    /** The rows of a list of depots, or the places where a list's shipments are loaded. The join adds them to the stops. */
    record PlaceList(Location location, List<PlaceRow> rows) implements FileContent {}

    /** The rows of a drivers' sheet, each vehicle's in its order. Its times are in minutes. */
    record EarlierPlan(Location location, List<PlanRow> rows) implements FileContent {}

    /** The unit of the demands of a list of stops. */
    record DemandUnit(Location location, String unit) implements FileContent {}

    /**
     * A column by which other lists may refer to the rows.
     *
     * @param identifies whether it holds ids, each of which is one row's
     */
    record NameColumn(Location location, String header, List<String> names, boolean identifies) implements FileContent {
        @Override
        public NameColumn select(int[] order) {
            return new NameColumn(location, header, rowsAt(names, order, ""), identifies);
        }
    }

    /** Whether a tour is closed, and the indices of an open one's ends. */
    record TourSettings(
            Location location,
            boolean closed,
            @Nullable Located<Long> start,
            @Nullable Located<Long> end) implements FileContent {

        @Override
        public TourSettings select(int[] order) {
            return new TourSettings(location, closed, moved(start, order), moved(end, order));
        }

        private static @Nullable Located<Long> moved(@Nullable Located<Long> index, int[] order) {
            return index == null
                    ? null
                    : new Located<>(
                            LongStream.range(0, order.length)
                                    .filter(i -> order[(int) i] == index.value())
                                    .findFirst()
                                    .orElseThrow(() -> index.location()
                                            .malformed(
                                                    BAD_VALUE,
                                                    "{index} is not the index of a city, from 0 to {last}.",
                                                    index.value(),
                                                    order.length - 1)),
                            index.location());
        }
    }

    /** An objective that sums a column over the chosen items. */
    record ItemObjective(Location location, ItemColumn column, Sense sense) implements FileContent {

        @Override
        public ItemObjective select(int[] order) {
            return new ItemObjective(location, column.select(order), sense);
        }
    }

    /** Limits on the sum of a column over the chosen items. */
    record ItemLimit(
            Location location,
            ItemColumn column,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max) implements FileContent {

        @Override
        public ItemLimit select(int[] order) {
            return new ItemLimit(location, column.select(order), min, max);
        }
    }

    /** One of the instance's {@link Notes}. */
    record NoteColumn(Location location, String header, List<String> texts) implements FileContent {

        @Override
        public NoteColumn select(int[] order) {
            return new NoteColumn(location, header, rowsAt(texts, order, ""));
        }

        boolean canMerge(NoteColumn other) {
            return header.equalsIgnoreCase(other.header)
                    && IntStream.range(0, texts.size())
                            .allMatch(row -> texts.get(row).isEmpty()
                                    || other.texts.get(row).isEmpty());
        }

        NoteColumn merge(NoteColumn other) {
            return new NoteColumn(
                    location,
                    header,
                    IntStream.range(0, texts.size())
                            .mapToObj(row -> texts.get(row) + other.texts.get(row))
                            .toList());
        }
    }

    /** Points that give no costs, unless no file has any. */
    record MapPoints(Location location, Coordinates points) implements FileContent {

        @Override
        public MapPoints select(int[] order) {
            return new MapPoints(location, points.reordered(order));
        }
    }

    /** A square table of costs, from a matrix, a list of roads or coordinates. */
    record CostTable(Location location, NamedCosts costs) implements FileContent {

        @Override
        public CostTable select(int[] order) {
            return new CostTable(location, costs.with(costs.table().reordered(order)));
        }
    }

    private static <T> List<T> rowsAt(List<T> rows, int[] order, T absent) {
        return Arrays.stream(order)
                .mapToObj(row -> row == ABSENT ? absent : rows.get(row))
                .toList();
    }
}
