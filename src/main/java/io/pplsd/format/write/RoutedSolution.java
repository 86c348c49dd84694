package io.pplsd.format.write;

import static java.util.Objects.requireNonNull;

import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.Notes;
import io.pplsd.model.RouteReport;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.table.Coordinates;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A solution's routes, with what its writers need to know of the instance. */
record RoutedSolution(
        String name,
        Places places,
        List<String> costNames,
        List<RouteReport> routes,
        List<RouteReport.Unserved> unserved,
        @Nullable UnitOfTime timeUnit) {
    /** The instance's places. */
    record Places(
            List<String> labels, Notes notes, @Nullable Coordinates globe) {}

    private static final int SECONDS_PER_MINUTE = 60;
    private static final int MINUTES_PER_HOUR = 60;

    static RoutedSolution of(Instance instance, int[] solution) {
        return new RoutedSolution(
                instance.name(),
                new Places(instance.labels(), instance.notes(), instance.globe().orElse(null)),
                instance.costs().stream().map(NamedCosts::name).toList(),
                instance.routes(solution),
                instance.unserved(solution).orElse(List.of()),
                instance.timeUnit());
    }

    Stream<RouteReport.Stop> stops() {
        return routes.stream().flatMap(route -> route.stops().stream());
    }

    /** The vehicle's name, or else the route's number. */
    String routeName(int number) {
        RouteReport.Vehicle vehicle = routes.get(number - 1).vehicle();
        return vehicle == null ? "Route " + number : vehicle.name();
    }

    /** A place's latitude and longitude. There must be a globe. */
    List<BigDecimal> position(int place) {
        return Arrays.stream(requireNonNull(places.globe).degrees(place))
                .mapToObj(degrees ->
                        BigDecimal.valueOf(degrees).round(MathContext.DECIMAL64).stripTrailingZeros())
                .toList();
    }

    /** A time as h:mm, to the nearest minute, if its unit is known and it is not negative. */
    Optional<String> clock(BigDecimal time) {
        if (timeUnit == null || time.signum() < 0) {
            return Optional.empty();
        }
        long minutes = Math.round(time.doubleValue() * timeUnit.seconds() / SECONDS_PER_MINUTE);
        return Optional.of(
                String.format(Locale.ROOT, "%d:%02d", minutes / MINUTES_PER_HOUR, minutes % MINUTES_PER_HOUR));
    }
}
