package io.pplsd.format.write;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.DoneCall;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.Notes;
import io.pplsd.model.RouteReport;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.Names;
import io.pplsd.model.road.RoadMap;
import io.pplsd.model.road.RoadProfile;
import io.pplsd.model.table.Coordinates;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A solution's routes, with what its writers need to know of the instance.
 *
 * @param rounds those that have done their part of the day come last
 */
record RoutedSolution(
        String name,
        Places places,
        Units units,
        List<Round> rounds,
        List<RouteReport.Unserved> unserved,
        boolean fullForm,
        boolean replanned) {
    /** The instance's places. */
    record Places(
            List<String> labels, Notes notes, @Nullable Coordinates globe) {}

    /**
     * The names of the costs, and the units of all figures. One that is not known is empty.
     *
     * @param costs each cost's unit, by its name
     */
    record Units(
            Map<String, String> costs,
            List<String> loads,
            Map<String, String> rates,
            @Nullable UnitOfTime time) {}

    /**
     * The roads that a vehicle drives.
     *
     * @param profile null unless the costs are from a map
     * @param foreignCosts the indices of the costs that are those of other profiles
     */
    record Roads(@Nullable RoadProfile profile, Set<Integer> foreignCosts) {
        static Roads of(List<NamedCosts> costs, RouteReport.@Nullable Vehicle vehicle) {
            RoadProfile profile = costs.stream()
                    .filter(cost -> cost.profile() != null)
                    .min(Comparator.comparing(
                            cost -> vehicle == null || !cost.name().equals(vehicle.travelTime())))
                    .map(NamedCosts::profile)
                    .orElse(null);
            return new Roads(
                    profile,
                    IntStream.range(0, costs.size())
                            .filter(k -> costs.get(k).profile() != null
                                    && costs.get(k).profile() != profile)
                            .boxed()
                            .collect(Collectors.toSet()));
        }
    }

    /**
     * One vehicle's day.
     *
     * @param number that of its route, from 1
     * @param done what it had done when the day was planned again
     * @param route null if it does nothing more
     */
    record Round(
            int number,
            String vehicle,
            List<DoneCall> done,
            @Nullable RouteReport route,
            Roads roads) {
        List<RouteReport.Stop> stops() {
            return route == null ? List.of() : route.stops();
        }
    }

    private static final int SECONDS_PER_MINUTE = 60;

    static RoutedSolution of(Instance instance, int[] solution) {
        Map<String, List<DoneCall>> done = instance.changes().stream()
                .flatMap(changes -> changes.done().stream())
                .collect(Collectors.groupingBy(DoneCall::vehicle, LinkedHashMap::new, Collectors.toList()));
        List<Round> rounds = new ArrayList<>();
        Map<String, String> rates = new LinkedHashMap<>();
        for (RouteReport route : instance.routes(solution)) {
            RouteReport.Vehicle vehicle = route.vehicle();
            String name = vehicle == null ? Integer.toString(rounds.size() + 1) : vehicle.name();
            rounds.add(new Round(
                    rounds.size() + 1,
                    name,
                    requireNonNullElse(done.remove(name), List.of()),
                    route,
                    Roads.of(instance.costs(), vehicle)));
            Optional.ofNullable(vehicle)
                    .ifPresent(own -> own.rates().keySet().forEach(rate -> rates.put(rate, instance.rateUnit(rate))));
        }
        done.forEach((name, calls) -> rounds.add(new Round(0, name, calls, null, Roads.of(instance.costs(), null))));
        Map<String, String> costs = new LinkedHashMap<>();
        instance.costs().forEach(cost -> costs.put(cost.name(), requireNonNullElse(cost.unitName(), "")));
        return new RoutedSolution(
                instance.name(),
                new Places(instance.labels(), instance.notes(), instance.globe().orElse(null)),
                new Units(costs, instance.loadUnits(), rates, instance.timeUnit()),
                rounds,
                instance.unserved(solution).orElse(List.of()),
                instance.tripLabels() != null,
                instance.changes().isPresent());
    }

    /**
     * One vehicle's part: by its name, or else by its route's number.
     *
     * @param fleet the names of all vehicles. That of one with no route is not taken for a number.
     * @throws NoSuchRouteException if there is none
     */
    RoutedSolution only(String vehicle, List<String> fleet) {
        boolean isName = Names.indexOf(vehicle, fleet) >= 0;
        Round round = Stream.<Predicate<Round>>of(
                        each -> each.vehicle.equals(vehicle),
                        each -> Names.key(each.vehicle).equals(Names.key(vehicle))
                                || Names.key(title(each)).equals(Names.key(vehicle)),
                        each -> !isName
                                && each.route != null
                                && Names.key(vehicle).equals(Integer.toString(each.number)))
                .flatMap(matches -> rounds.stream().filter(matches))
                .findFirst()
                .orElseThrow(() -> new NoSuchRouteException("%s has no route in this solution. Those with one are: %s."
                        .formatted(
                                Names.quote(vehicle),
                                rounds.isEmpty()
                                        ? "none"
                                        : Names.quoteAll(rounds.stream()
                                                .map(Round::vehicle)
                                                .toList()))));
        return new RoutedSolution(name, places, units, List.of(round), List.of(), fullForm, replanned);
    }

    Stream<RouteReport.Stop> stops() {
        return rounds.stream().flatMap(round -> round.stops().stream());
    }

    /** The credit that is due if the costs are from a map. */
    Optional<String> credit() {
        return rounds.stream().anyMatch(round -> round.roads.profile != null)
                ? Optional.of(RoadMap.CREDIT)
                : Optional.empty();
    }

    /** The latitudes and longitudes that a route passes: its places, and between them the roads, if there is a map and the costs are from one. */
    List<List<BigDecimal>> track(Round round, Optional<RoadMap> map) {
        List<List<BigDecimal>> track = new ArrayList<>();
        Coordinates globe = requireNonNull(places.globe);
        RoadProfile profile = round.roads.profile;
        int before = -1;
        for (RouteReport.Stop stop : round.stops()) {
            if (map.isPresent() && profile != null && before >= 0 && before != stop.index()) {
                // Six decimal places are a tenth of a metre.
                map.get()
                        .path(globe.degrees(before), globe.degrees(stop.index()), profile)
                        .forEach(point -> track.add(Arrays.stream(point)
                                .mapToObj(degrees -> BigDecimal.valueOf(degrees).setScale(6, RoundingMode.HALF_EVEN))
                                .toList()));
            }
            track.add(position(stop.index()));
            before = stop.index();
        }
        return track;
    }

    boolean hasTimes() {
        return stops().anyMatch(stop -> stop.times() != null)
                || rounds.stream().anyMatch(round -> !round.done.isEmpty());
    }

    /** How many dimensions the loads have. There are none without demands. */
    int dimensions() {
        return stops().filter(stop -> stop.demand() != null)
                .mapToInt(stop ->
                        stop.activity() == null ? 1 : stop.activity().onBoard().size())
                .max()
                .orElse(0);
    }

    List<String> costNames() {
        return List.copyOf(units.costs.keySet());
    }

    /** The vehicle's name, or else the route's number. */
    String title(Round round) {
        return fullForm ? round.vehicle : "Route " + round.vehicle;
    }

    /** A place's latitude and longitude. There must be a globe. */
    List<BigDecimal> position(int place) {
        return Arrays.stream(requireNonNull(places.globe).degrees(place))
                .mapToObj(degrees ->
                        BigDecimal.valueOf(degrees).round(MathContext.DECIMAL64).stripTrailingZeros())
                .toList();
    }

    /** A time to the nearest minute, if its unit is known and it is not negative. */
    Optional<Duration> minutes(BigDecimal time) {
        return units.time == null || time.signum() < 0
                ? Optional.empty()
                : Optional.of(
                        Duration.ofMinutes(Math.round(time.doubleValue() * units.time.seconds() / SECONDS_PER_MINUTE)));
    }

    /** The same as h:mm. */
    Optional<String> clock(BigDecimal time) {
        return minutes(time)
                .map(since -> String.format(Locale.ROOT, "%d:%02d", since.toHours(), since.toMinutesPart()));
    }
}
