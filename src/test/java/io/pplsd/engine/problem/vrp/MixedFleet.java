package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.vrp.data.Fleet;
import io.pplsd.engine.problem.vrp.data.FleetObjective;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.engine.problem.vrp.data.RoadCosts;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.engine.problem.vrp.data.Shipment;
import io.pplsd.engine.problem.vrp.data.Stop;
import io.pplsd.engine.problem.vrp.data.TimeWindow;
import io.pplsd.engine.problem.vrp.data.VehicleType;
import io.pplsd.engine.testing.PlainCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Makes a fleet in the full form, with a random mix of rules and objectives. One with more than a few stops has a feasible plan. */
public final class MixedFleet {
    private static final int FEW_STOPS = 5;
    private static final int DEPOTS = 2;

    private enum Rule {
        ENDS,
        UNDERWAY,
        SHIFTS,
        OWN_TRAVEL_TIME,
        LIMITS,
        TRIPS,
        BREAKS,
        PICKUPS,
        SHIPMENTS,
        SKILLS,
        PINS,
        WINDOWS,
        SEVERAL_WINDOWS,
        MISSING_ROADS
    }

    private final SplittableRandom random;
    private final Set<Rule> rules = EnumSet.noneOf(Rule.class);
    private final int size;
    private final int dimensions;
    private final List<FleetObjective> objectives;
    private final List<VehicleType> types = new ArrayList<>();

    private MixedFleet(int size, long seed) {
        this.size = size;
        random = new SplittableRandom(seed);
        Arrays.stream(Rule.values()).filter(rule -> random.nextInt(5) < 2).forEach(rules::add);
        dimensions = random.nextInt(3);
        List<FleetObjective> all = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            (measure.hasSum()
                            ? Stream.of(
                                    RouteSum.cost(0),
                                    RouteSum.rate(0),
                                    measure == Measure.TOTAL ? RouteSum.WORKTIME : RouteSum.cost(1))
                            : Stream.of(RouteSum.cost(0)))
                    .forEach(sum -> all.add(SampleFleets.objective(measure, sum)));
        }
        Collections.shuffle(all, new Random(random.nextLong()));
        objectives = all.subList(0, random.nextInt(2, 5));
    }

    /** The first so many mixes, each named by its rules. */
    public static Stream<Named<SampleFleet>> some(int stops, int count) {
        return IntStream.range(0, count).mapToObj(seed -> {
            MixedFleet mix = new MixedFleet(stops, seed);
            return Named.of(seed + " " + mix.rules, mix.sample());
        });
    }

    private SampleFleet sample() {
        int places = DEPOTS + 1 + 2 * size / 3;
        boolean[][] missing = new boolean[places][places];
        for (int i = 0; i < places * places; i++) {
            missing[i / places][i % places] =
                    has(Rule.MISSING_ROADS, 8) && Math.min(i / places, i % places) >= DEPOTS && i / places > i % places;
        }
        List<PlainCosts> costs = Stream.generate(() -> PlainCosts.of(
                        places, (i, j) -> missing[(int) i][(int) j] ? Costs.MISSING : random.nextInt(1, 30)))
                .limit(3)
                .toList();
        types.add(type(size > FEW_STOPS ? 1 + size / 8 : random.nextInt(1, 3)));
        types.add(type(1));
        if (size > FEW_STOPS) {
            types.add(
                    0,
                    new VehicleType(
                            size,
                            new VehicleType.Ends(0, 0, true, false),
                            new VehicleType.Hours(new TimeWindow(90, TimeWindow.NO_DEADLINE), 1, List.of()),
                            hold(12, 1),
                            Set.of("cold"),
                            Map.of(),
                            rates(3)));
        }
        List<Shipment> shipments = IntStream.range(0, size / 2)
                .filter(pair -> has(Rule.SHIPMENTS, 2))
                .mapToObj(pair -> new Shipment(2 * pair + 1, 2 * pair, load()))
                .toList();
        Set<Integer> unloading = shipments.stream().map(Shipment::to).collect(Collectors.toSet());
        List<Stop> stops = IntStream.range(0, size)
                .mapToObj(stop -> stop(stop, places, unloading.contains(stop)))
                .toList();
        return new SampleFleet(new Fleet(
                objectives, new RoadCosts(costs, costs), types, stops, shipments, SampleFleets.WORDING, false));
    }

    private VehicleType type(int count) {
        int start = has(Rule.ENDS, 2) ? 1 : 0;
        long opens = has(Rule.SHIFTS, 1) ? random.nextLong(80, 120) : 100;
        Map<RouteSum, Long> limits = new HashMap<>();
        Map.of(RouteSum.cost(2), 70L, RouteSum.WORKTIME, 110L, RouteSum.STOPS, 3L).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .filter(limit -> has(Rule.LIMITS, 2))
                .forEach(limit -> limits.put(limit.getKey(), limit.getValue()));
        return new VehicleType(
                count,
                new VehicleType.Ends(
                        start, has(Rule.ENDS, 2) ? 1 - start : start, !has(Rule.ENDS, 3), has(Rule.UNDERWAY, 2)),
                new VehicleType.Hours(
                        new TimeWindow(
                                opens, has(Rule.SHIFTS, 1) ? opens + random.nextLong(90, 200) : TimeWindow.NO_DEADLINE),
                        has(Rule.OWN_TRAVEL_TIME, 2) ? 2 : 1,
                        IntStream.range(0, has(Rule.BREAKS, 1) ? random.nextInt(1, size > FEW_STOPS ? 3 : 2) : 0)
                                .mapToObj(index ->
                                        new VehicleType.Break(new TimeWindow(130 + 45 * index, 160 + 45 * index), 12))
                                .toList()),
                hold(random.nextInt(5, 12), has(Rule.TRIPS, 1) ? random.nextInt(1, size > FEW_STOPS ? 5 : 3) : 1),
                has(Rule.SKILLS, 2) ? Set.of("cold") : Set.of(),
                limits,
                rates(1));
    }

    private Stop stop(int index, int places, boolean unloads) {
        long opens = random.nextLong(110, 190) + (unloads ? 150 : 0);
        int windows = has(Rule.SEVERAL_WINDOWS, 2) ? 3 : has(Rule.WINDOWS, 1) ? 1 : 0;
        boolean optional =
                objectives.stream().anyMatch(each -> each.measure() == Measure.MISSED) && random.nextInt(3) > 0;
        int last = types.stream().mapToInt(VehicleType::count).sum() - 1;
        Stop.Vehicles first = new Stop.Vehicles(0, types.get(0).count() - 1);
        List<Stop.Vehicles> usual = Arrays.asList(
                null, first, new Stop.Vehicles(last, last), new Stop.Vehicles(last - 1, last - 1), Stop.Vehicles.NONE);
        return new Stop(
                // The road from the second stop of a pair to the first is never missing.
                DEPOTS + (places - DEPOTS - 1) * (size - index) / size,
                load(),
                has(Rule.PICKUPS, 2) ? load() : new long[dimensions],
                random.nextLong(8),
                windows == 0
                        ? List.of(TimeWindow.ALWAYS)
                        : IntStream.range(0, windows)
                                .mapToObj(k -> new TimeWindow(opens + 30L * k, opens + 30L * k + 40 / windows))
                                .toList(),
                optional ? random.nextLong(40) : Stop.REQUIRED,
                new Stop.Assignment(
                        has(Rule.SKILLS, 4) ? Set.of("cold") : Set.of(),
                        has(Rule.PINS, 4) ? first : null,
                        usual.get(random.nextInt(usual.size()))));
    }

    private VehicleType.Hold hold(long capacity, int trips) {
        return new VehicleType.Hold(Collections.nCopies(dimensions, capacity), trips, 6);
    }

    private List<Map<RouteSum, Double>> rates(int factor) {
        Map<RouteSum, Double> rate = new HashMap<>();
        Stream.of(RouteSum.cost(0), RouteSum.cost(2), RouteSum.WORKTIME, RouteSum.STOPS, RouteSum.VEHICLE)
                .filter(sum -> random.nextBoolean())
                .forEach(sum ->
                        rate.put(sum, (double) factor * random.nextInt(1, sum.equals(RouteSum.VEHICLE) ? 50 : 4)));
        return List.of(rate);
    }

    private long[] load() {
        return random.longs(dimensions, 0, 5).toArray();
    }

    /** True once in so many times, if the mix has the rule. */
    private boolean has(Rule rule, int odds) {
        return rules.contains(rule) && random.nextInt(odds) == 0;
    }
}
