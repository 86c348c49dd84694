package io.pplsd.model.draft;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * So many vehicles that are alike, in the user's units.
 *
 * @param name null if they go by their numbers
 */
public record VehicleRow(
        @Nullable String name, int count, Places places, Day day, Loading loading, List<String> skills, Sums sums) {
    /** The indices of its start and its end. */
    public record Places(int start, int end, boolean closed, boolean underway) {}

    /**
     * When it works.
     *
     * @param travelTime the name of a cost, or null for the instance's
     */
    public record Day(Interval shift, @Nullable String travelTime, List<Rest> breaks) {}

    public record Rest(Interval window, BigDecimal duration) {}

    /**
     * What it carries.
     *
     * @param capacity for each dimension; empty for no limit
     */
    public record Loading(List<BigDecimal> capacity, int trips, BigDecimal reloadTime) {}

    /**
     * Its limits and its rates, by the names of the sums that they are on.
     *
     * @param rates by their own names
     */
    public record Sums(Map<String, BigDecimal> max, Map<String, Map<String, BigDecimal>> rates) {
        public static final Sums NONE = new Sums(Map.of(), Map.of());

        /** The names of the sums that it limits or charges for. */
        public Stream<String> names() {
            return Stream.concat(Stream.of(max), rates.values().stream()).flatMap(amounts -> amounts.keySet().stream());
        }
    }

    /** Unnamed vehicles with one trip from a depot, and no rule but a capacity and a shift. */
    public static VehicleRow plain(int count, int depot, boolean closed, List<BigDecimal> capacity, Interval shift) {
        return new VehicleRow(
                null,
                count,
                new Places(depot, depot, closed, false),
                new Day(shift, null, List.of()),
                new Loading(capacity, 1, BigDecimal.ZERO),
                List.of(),
                Sums.NONE);
    }

    public VehicleRow with(Places other) {
        return new VehicleRow(name, count, other, day, loading, skills, sums);
    }

    public VehicleRow with(Loading other) {
        return new VehicleRow(name, count, places, day, other, skills, sums);
    }

    public VehicleRow with(Day other) {
        return new VehicleRow(name, count, places, other, loading, skills, sums);
    }

    public VehicleRow with(Sums other) {
        return new VehicleRow(name, count, places, day, loading, skills, other);
    }

    public VehicleRow withSkills(List<String> other) {
        return new VehicleRow(name, count, places, day, loading, other, sums);
    }

    public VehicleRow withCapacity(List<BigDecimal> other) {
        return with(new Loading(other, loading.trips, loading.reloadTime));
    }

    public VehicleRow named(@Nullable String other) {
        return new VehicleRow(other, count, places, day, loading, skills, sums);
    }

    public VehicleRow times(int otherCount) {
        return new VehicleRow(name, otherCount, places, day, loading, skills, sums);
    }
}
