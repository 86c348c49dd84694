package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.vrp.data.Fleet;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.engine.problem.vrp.data.Stop;
import io.pplsd.engine.problem.vrp.data.TimeWindow;
import io.pplsd.engine.problem.vrp.data.VehicleType;
import io.pplsd.engine.testing.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A fleet, with a plain evaluation that shares no code with the engine. */
public record SampleFleet(Fleet fleet) {
    /** Reloads in a plain route are this or less. Its other numbers are those of the full form. */
    public static final int RELOAD = -10;

    /** One vehicle's values. */
    public record Day(Map<RouteSum, Long> sums, long lateness, long end, long moved) {}

    public Vrp problem() {
        return new Vrp(fleet);
    }

    public int size() {
        return fleet.stops().size();
    }

    /** The type of each vehicle. */
    public List<VehicleType> vehicles() {
        return fleet.types().stream()
                .flatMap(type -> Collections.nCopies(type.count(), type).stream())
                .toList();
    }

    public boolean isStop(int number) {
        return number >= 0 && number < size();
    }

    /** Each vehicle's stops, reloads and breaks, or null if the solution names too many vehicles. No two reloads have the same number. */
    public List<List<Integer>> routes(int[] solution) {
        List<List<Integer>> routes = new ArrayList<>();
        vehicles().forEach(type -> routes.add(new ArrayList<>()));
        int depot = fleet.types().get(0).ends().start();
        for (int at = 0, vehicle = -1; at < solution.length; at++) {
            int number = solution[at];
            if (fleet.shortForm() ? number != depot : number >= 0) {
                routes.get(vehicle).add(fleet.shortForm() && number > depot ? number - 1 : number);
                continue;
            }
            vehicle = fleet.shortForm() ? vehicle + 1 : -1 - number;
            if (vehicle >= routes.size()) {
                return null;
            }
            if (!routes.get(vehicle).isEmpty()) {
                routes.get(vehicle).add(RELOAD - at);
            }
        }
        return routes;
    }

    public List<List<Integer>> routes(byte[] packed) {
        return routes(fleet.codec().unpack(packed));
    }

    /** The solution of each vehicle's route. */
    public int[] solution(List<List<Integer>> routes) {
        IntStream.Builder solution = IntStream.builder();
        for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
            int marker = fleet.shortForm() ? fleet.types().get(0).ends().start() : -1 - vehicle;
            Stream.concat(routes.get(vehicle).stream().limit(1).map(first -> RELOAD), routes.get(vehicle).stream())
                    .forEach(number -> solution.add(
                            number < 0
                                    ? marker
                                    : fleet.shortForm()
                                            ? fleet.stops().get(number).place()
                                            : number));
        }
        return solution.build().toArray();
    }

    /** A plan in a form that is the same whichever vehicles of a class drive its routes. */
    public static List<String> byClass(List<List<Integer>> routes, FleetTables data) {
        return IntStream.range(0, routes.size())
                .filter(vehicle -> !routes.get(vehicle).isEmpty())
                .mapToObj(vehicle -> data.classOf[vehicle].index + ": "
                        + routes.get(vehicle).stream()
                                .map(number -> Math.max(number, RELOAD))
                                .toList())
                .sorted()
                .toList();
    }

    /** The same routes without their breaks, in lists that may be changed. */
    public List<List<Integer>> withoutBreaks(List<List<Integer>> routes) {
        return routes.stream()
                .<List<Integer>>map(route -> new ArrayList<>(
                        route.stream().filter(number -> number < size()).toList()))
                .toList();
    }

    public long[] scores(byte[] packed) {
        return scores(routes(packed));
    }

    /** Null if the plan is not feasible. */
    public long[] scores(List<List<Integer>> routes) {
        List<Integer> served =
                routes.stream().flatMap(List::stream).filter(this::isStop).toList();
        Set<Integer> distinct = Set.copyOf(served);
        long[] missed = IntStream.range(0, size())
                .filter(stop -> !distinct.contains(stop))
                .mapToLong(stop -> fleet.stops().get(stop).prize())
                .toArray();
        List<VehicleType> vehicles = vehicles();
        List<Day> days = new ArrayList<>();
        for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
            if (!routes.get(vehicle).isEmpty() || vehicles.get(vehicle).ends().underway()) {
                days.add(day(vehicle, vehicles.get(vehicle), routes.get(vehicle)));
            }
        }
        if (days.contains(null)
                || served.size() > distinct.size()
                || Arrays.stream(missed).anyMatch(prize -> prize < 0)) {
            return null;
        }
        long lateness = days.stream().mapToLong(Day::lateness).sum();
        long opening = vehicles.stream()
                .mapToLong(type -> type.hours().shift().opens())
                .min()
                .orElseThrow();
        if (lateness > 0 && fleet.objectives().stream().noneMatch(each -> each.measure() == Measure.LATENESS)) {
            return null;
        }
        return fleet.objectives().stream()
                .mapToLong(each -> -switch (each.measure()) {
                    case TOTAL ->
                        days.stream().mapToLong(day -> day.sums.get(each.sum())).sum();
                    case LONGEST ->
                        days.stream()
                                .mapToLong(day -> day.sums.get(each.sum()))
                                .max()
                                .orElse(0);
                    case MAKESPAN -> days.stream().mapToLong(Day::end).max().orElse(opening) - opening;
                    case LATENESS -> lateness;
                    case VEHICLES -> days.size();
                    case MISSED -> Arrays.stream(missed).sum();
                    case MOVED -> days.stream().mapToLong(Day::moved).sum();
                })
                .toArray();
    }

    /** Null if the route breaks a rule other than a stop's window or the shift. */
    public Day day(int vehicle, VehicleType type, List<Integer> route) {
        List<Integer> taken = route.stream()
                .filter(number -> number >= size())
                .map(number -> number - size())
                .toList();
        List<Stop> stops =
                route.stream().filter(this::isStop).map(fleet.stops()::get).toList();
        if (!taken.equals(IntStream.range(0, taken.size()).boxed().toList())
                || !(route.isEmpty() || keepsTrips(type, route))
                || stops.stream()
                        .map(Stop::assignment)
                        .anyMatch(
                                each -> !type.skills().containsAll(each.skills()) || isOther(vehicle, each.pinned()))) {
            return null;
        }
        List<Integer> places = new ArrayList<>(List.of(type.ends().start()));
        route.forEach(number -> places.add(
                number < 0
                        ? places.get(0)
                        : isStop(number) ? fleet.stops().get(number).place() : places.get(places.size() - 1)));
        places.add(type.ends().closed() ? type.ends().end() : places.get(places.size() - 1));
        Map<RouteSum, Long> sums = new HashMap<>(Map.of(RouteSum.VEHICLE, 1L, RouteSum.STOPS, (long) stops.size()));
        for (int cost = 0; cost < fleet.roads().costs().size(); cost++) {
            long[] legs = legs(places, cost);
            if (Arrays.stream(legs).anyMatch(leg -> leg == Costs.MISSING)) {
                return null;
            }
            sums.put(RouteSum.cost(cost), Arrays.stream(legs).sum());
        }

        long[] travel = legs(places, type.hours().travelTime());
        long[] first = drive(type, route, travel, type.hours().shift().opens());
        long end = first[route.size() + 1];
        long departure = type.hours().shift().opens();
        for (long step = 1 << 20; step > 0; step /= 2) {
            departure += Points.covers(first, drive(type, route, travel, departure + step)) ? step : 0;
        }
        sums.put(RouteSum.WORKTIME, end - departure);
        if (IntStream.range(0, route.size()).anyMatch(at -> route.get(at) >= size() && first[at] > 0)
                || (!route.isEmpty()
                        && type.hours().breaks().stream()
                                .skip(taken.size())
                                .anyMatch(rest -> end > rest.window().closes()))
                || type.limits().entrySet().stream().anyMatch(limit -> sums.get(limit.getKey()) > limit.getValue())) {
            return null;
        }
        for (int rate = 0; rate < type.rates().size(); rate++) {
            sums.put(RouteSum.rate(rate), (long) type.rates().get(rate).entrySet().stream()
                    .mapToDouble(term -> term.getValue() * sums.get(term.getKey()))
                    .sum());
        }
        return new Day(
                sums,
                Arrays.stream(first).sum() - end,
                end,
                stops.stream()
                        .filter(stop -> isOther(vehicle, stop.assignment().usual()))
                        .count());
    }

    /** Every plan, feasible or not, in which no vehicle makes more trips or takes more breaks than it has. */
    public void forEachPlan(Consumer<List<List<Integer>>> action) {
        List<List<Integer>> routes = new ArrayList<>();
        vehicles().forEach(type -> routes.add(new ArrayList<>()));
        extend(routes, 0, new BitSet(), action);
    }

    public List<List<Long>> exactFront() {
        Points front = new Points();
        forEachPlan(plan -> Optional.ofNullable(scores(plan)).ifPresent(front::offer));
        return front.sorted();
    }

    private void extend(List<List<Integer>> routes, int vehicle, BitSet served, Consumer<List<List<Integer>>> action) {
        if (vehicle == routes.size()
                || (fleet.shortForm() && vehicle > 0 && routes.get(vehicle - 1).isEmpty())) {
            action.accept(routes);
            return;
        }
        List<Integer> route = routes.get(vehicle);
        VehicleType type = vehicles().get(vehicle);
        List<List<Integer>> trips = trips(route);
        boolean tripHasStop = !trips.get(trips.size() - 1).isEmpty();
        if (route.isEmpty() || tripHasStop) {
            extend(routes, vehicle + 1, served, action);
        }
        long breaks = route.stream().filter(number -> number >= size()).count();
        int[] next = IntStream.concat(
                        IntStream.range(0, size()).filter(stop -> !served.get(stop)),
                        IntStream.of(RELOAD, size() + (int) breaks)
                                .filter(number -> number < 0
                                        ? tripHasStop
                                                && trips.size() < type.hold().trips()
                                        : breaks < type.hours().breaks().size()))
                .toArray();
        for (int number : next) {
            route.add(number);
            served.flip(isStop(number) ? number : size());
            extend(routes, vehicle, served, action);
            served.flip(isStop(number) ? number : size());
            route.remove(route.size() - 1);
        }
    }

    private static boolean isOther(int vehicle, Stop.Vehicles named) {
        return named != null && (vehicle < named.first() || vehicle > named.last());
    }

    /** The stops of each trip. */
    private List<List<Integer>> trips(List<Integer> route) {
        List<List<Integer>> trips = new ArrayList<>(List.of(new ArrayList<>()));
        for (int number : route) {
            if (number < 0) {
                trips.add(new ArrayList<>());
            } else if (isStop(number)) {
                trips.get(trips.size() - 1).add(number);
            }
        }
        return trips;
    }

    private boolean keepsTrips(VehicleType type, List<Integer> route) {
        return trips(route).size() <= type.hold().trips()
                && trips(route).stream()
                        .allMatch(trip -> !trip.isEmpty()
                                && fleet.shipments().stream()
                                        .allMatch(each -> trip.contains(each.from())
                                                ? trip.indexOf(each.from()) < trip.indexOf(each.to())
                                                : !trip.contains(each.to()))
                                && IntStream.range(0, type.hold().capacity().size())
                                        .allMatch(dimension -> peak(trip, dimension)
                                                <= type.hold().capacity().get(dimension)));
    }

    /** The greatest load on any leg of a trip, each summed from what is on board there. */
    private long peak(List<Integer> trip, int dimension) {
        return IntStream.rangeClosed(0, trip.size())
                .mapToLong(done -> trip.subList(0, done).stream()
                                .mapToLong(stop -> fleet.stops().get(stop).pickup()[dimension])
                                .sum()
                        + trip.subList(done, trip.size()).stream()
                                .mapToLong(stop -> fleet.stops().get(stop).delivery()[dimension])
                                .sum()
                        + fleet.shipments().stream()
                                .filter(each -> trip.subList(0, done).contains(each.from())
                                        && !trip.subList(0, done).contains(each.to()))
                                .mapToLong(each -> each.amount()[dimension])
                                .sum())
                .max()
                .orElseThrow();
    }

    private long[] legs(List<Integer> places, int cost) {
        return IntStream.range(1, places.size())
                .mapToLong(at -> places.get(at - 1).equals(places.get(at))
                        ? 0
                        : fleet.roads().costs().get(cost).at(places.get(at - 1), places.get(at)))
                .toArray();
    }

    /** The lateness at each position and at the end, and then the time of the end. */
    private long[] drive(VehicleType type, List<Integer> route, long[] travel, long departure) {
        long[] late = new long[route.size() + 2];
        long clock = departure;
        for (int at = 0; at < route.size(); at++) {
            int number = route.get(at);
            VehicleType.Break rest = number >= size() ? type.hours().breaks().get(number - size()) : null;
            List<TimeWindow> windows = rest != null
                    ? List.of(rest.window())
                    : number < 0
                            ? List.of(TimeWindow.ALWAYS)
                            : fleet.stops().get(number).windows();
            long arrival = clock + travel[at];
            TimeWindow window = windows.get(windows.size() - 1);
            for (int index = windows.size() - 2;
                    index >= 0 && arrival <= windows.get(index).closes();
                    index--) {
                window = windows.get(index);
            }
            late[at] = Math.max(0, arrival - window.closes());
            clock = Math.max(arrival, window.opens())
                    + (rest != null
                            ? rest.duration()
                            : number < 0
                                    ? type.hold().reloadTime()
                                    : fleet.stops().get(number).service());
        }
        late[route.size() + 1] = clock + travel[route.size()];
        late[route.size()] =
                Math.max(0, late[route.size() + 1] - type.hours().shift().closes());
        return late;
    }
}
