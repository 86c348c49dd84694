package io.pplsd.engine.problem.vrp;

import static io.pplsd.engine.problem.vrp.data.Slots.MISSING_ROADS;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.vrp.data.Fleet;
import io.pplsd.engine.problem.vrp.data.FleetObjective;
import io.pplsd.engine.problem.vrp.data.FleetWording;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.engine.problem.vrp.data.RoadCosts;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.engine.problem.vrp.data.Stop;
import io.pplsd.engine.problem.vrp.data.TimeWindow;
import io.pplsd.engine.problem.vrp.data.VehicleType;
import io.pplsd.engine.testing.PlainCosts;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Makes fleets in the short form. Between them, the constants have each of its measures and rules. */
public enum SampleFleets {
    BALANCED(Measure.TOTAL, Measure.LONGEST),
    SOFT_WINDOWS(Measure.TOTAL, Measure.LATENESS),
    ONE_VEHICLE(Measure.LATENESS, Measure.TOTAL),
    HARD_WINDOWS(Measure.TOTAL, Measure.MAKESPAN, Measure.VEHICLES),
    OPEN(Measure.MAKESPAN, Measure.LATENESS),
    PRIZES(Measure.TOTAL, Measure.MISSED),
    ALL_OPTIONAL(Measure.MISSED, Measure.LONGEST, Measure.VEHICLES),
    MISSING_ROADS(Measure.TOTAL, Measure.TOTAL, Measure.LATENESS),
    NEGATIVE_COSTS(Measure.TOTAL, Measure.LONGEST),
    NO_COST(Measure.VEHICLES);

    /** Names everything by its number. */
    static final FleetWording WORDING = (FleetWording) Proxy.newProxyInstance(
            FleetWording.class.getClassLoader(),
            new Class<?>[] {FleetWording.class},
            (proxy, method, arguments) -> method.isDefault()
                    ? InvocationHandler.invokeDefault(proxy, method, arguments)
                    : "#" + arguments[arguments.length - 1]);

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Measure> measures;

    SampleFleets(Measure... measures) {
        this.measures = List.of(measures);
    }

    /** One of each constant with so many stops, and then so many random mixes of the full form's rules. */
    public static Stream<Named<SampleFleet>> all(int stops, int mixes) {
        return Stream.concat(
                Arrays.stream(values()).map(kind -> Named.of(kind.name(), kind.sample(stops + 1, 4))),
                MixedFleet.some(stops, mixes));
    }

    public SampleFleet sample(int places, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int depot = places / 3;
        List<PlainCosts> costs = List.of(
                table(places, depot, this == NEGATIVE_COSTS ? -40 : 1, random), table(places, depot, 1, random));
        boolean soft = measures.contains(Measure.LATENESS);
        boolean windows = this == HARD_WINDOWS || this == ALL_OPTIONAL || soft;
        List<Stop> stops = IntStream.range(0, places)
                .filter(place -> place != depot)
                .mapToObj(place -> {
                    long opens = random.nextLong(100, 180);
                    long prize = random.nextLong(40);
                    return stop(
                            place,
                            random.nextLong(1, 5),
                            random.nextLong(8),
                            new TimeWindow(
                                    opens,
                                    !windows || opens % 5 == 0 ? TimeWindow.NO_DEADLINE : opens + (soft ? 5 : 45)),
                            this == ALL_OPTIONAL || (this == PRIZES && prize > 8) ? prize : Stop.REQUIRED);
                })
                .toList();
        VehicleType vehicles = new VehicleType(
                this == ONE_VEHICLE ? 1 : Math.min(places - 1, this == HARD_WINDOWS ? places : 1 + places / 3),
                new VehicleType.Ends(depot, depot, this != OPEN, false),
                new VehicleType.Hours(
                        new TimeWindow(100, !windows || this == OPEN ? TimeWindow.NO_DEADLINE : soft ? 170 : 270),
                        1,
                        List.of()),
                new VehicleType.Hold(List.of(this == ONE_VEHICLE ? Long.MAX_VALUE : 13), 1, 0),
                Set.of(),
                Map.of(),
                List.of());
        List<FleetObjective> objectives = IntStream.range(0, measures.size())
                .mapToObj(k -> objective(
                        measures.get(k), RouteSum.cost(measures.get(k).hasSum() && this != NEGATIVE_COSTS ? k % 2 : 0)))
                .toList();
        return new SampleFleet(
                new Fleet(objectives, new RoadCosts(costs, costs), List.of(vehicles), stops, List.of(), WORDING, true));
    }

    /** Stops around the depot 0, whose objectives are the total cost and then any others. */
    public static SampleFleet onRoads(
            Costs roads, int vehicles, long capacity, long closing, IntFunction<Stop> stopAt, Measure... others) {
        return new SampleFleet(new Fleet(
                Stream.concat(Stream.of(Measure.TOTAL), Arrays.stream(others))
                        .map(measure -> objective(measure, RouteSum.cost(0)))
                        .toList(),
                new RoadCosts(List.of(roads), List.of(roads)),
                List.of(new VehicleType(
                        vehicles,
                        new VehicleType.Ends(0, 0, true, false),
                        new VehicleType.Hours(new TimeWindow(0, closing), 0, List.of()),
                        new VehicleType.Hold(List.of(capacity), 1, 0),
                        Set.of(),
                        Map.of(),
                        List.of())),
                IntStream.range(1, roads.size()).mapToObj(stopAt).toList(),
                List.of(),
                WORDING,
                true));
    }

    /** The same with required stops that have only demands, one for each place. */
    public static SampleFleet onRoads(Costs roads, int vehicles, long capacity, long[] demands) {
        return onRoads(
                roads,
                vehicles,
                capacity,
                TimeWindow.NO_DEADLINE,
                place -> stop(place, demands[place], 0, TimeWindow.ALWAYS, Stop.REQUIRED));
    }

    public static Stop stop(int place, long demand, long service, TimeWindow window, long prize) {
        return new Stop(place, new long[] {demand}, new long[1], service, List.of(window), prize, Stop.Assignment.FREE);
    }

    static FleetObjective objective(Measure measure, RouteSum sum) {
        return new FleetObjective(new Objective(measure + " " + sum, Sense.MIN, 0), measure, sum);
    }

    /** Asymmetric costs, without the triangle inequality. */
    private PlainCosts table(int size, int depot, int least, SplittableRandom random) {
        return PlainCosts.of(
                size,
                (i, j) -> i == j
                        ? 0
                        : this == MISSING_ROADS && i != depot && j != depot && random.nextInt(7) == 0
                                ? Costs.MISSING
                                : random.nextInt(least, 30));
    }
}
