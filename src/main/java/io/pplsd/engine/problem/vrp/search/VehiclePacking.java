package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Itinerary;
import io.pplsd.engine.problem.vrp.route.Plan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Packs the required stops into vehicles that must be full or nearly so, whatever that does to the routes (after Fleszar and Hindi's
 * perturbation of the minimum bin slack, 2002). Each step fills a free vehicle from the stops that are not packed. If they cannot fill it, one
 * stop may come from a packed vehicle, which is then unpacked. A plan that it completes is loaded.
 */
final class VehiclePacking implements ResumableTask {
    private static final int MAX_SUBSETS = 40_000;
    private static final int SUBSETS_PER_EVALUATION = 4;

    /** Of the subsets that a packed stop would complete, one of the first so many is taken. */
    private static final int BORROWINGS = 30;

    /** Once few vehicles are free, one step in so many unpacks another first, so that the same stops are not tried for ever. */
    private static final int FEW_VEHICLES = 3;

    private static final int UNPACKING_ODDS = 30;

    private static final int FREE = -1;

    private final FleetTables data;
    private final Plan plan;
    private final SplittableRandom random;
    private final LongConsumer evaluated;

    /** The dimension in which the fleet is fullest, and the stops' loads in it. */
    private final int dimension;

    private final long[] sizes;

    /** The required stops, from the smallest. */
    private final int[] stops;

    private final int[] vehicleOf;
    private final List<List<Integer>> packed;
    private final List<Integer> freeVehicles = new ArrayList<>();

    /** The room in all vehicles that the stops do not need and no packed vehicle has left empty. */
    private double slack;

    private long stepsLeft;

    /** The search for one vehicle's stops. */
    private final Deque<Integer> chosen = new ArrayDeque<>();

    private VehicleClass vehicle;
    private long[] room = {};
    private long tolerance;
    private int subsets;
    private int borrowings;
    private List<Integer> borrowing = List.of();

    VehiclePacking(SearchTables tables, Plan plan, long steps, SplittableRandom random, LongConsumer evaluated) {
        this.plan = plan;
        this.random = random;
        this.evaluated = evaluated;
        data = tables.data;
        stepsLeft = steps;
        vehicle = data.classes[0];
        int vehicles = data.classOf.length;
        dimension = IntStream.range(0, data.fleet.dimensions())
                .boxed()
                .max(Comparator.comparingDouble(each -> tables.fullness(vehicles, each)))
                .orElseThrow();
        sizes = data.nodes.deliveries[dimension];
        stops = Arrays.stream(data.stops)
                .filter(data.nodes::isRequired)
                .boxed()
                .sorted(Comparator.comparingLong(stop -> sizes[stop]))
                .mapToInt(stop -> stop)
                .toArray();
        vehicleOf = new int[data.stops.length];
        Arrays.fill(vehicleOf, FREE);
        packed = new ArrayList<>(Collections.nCopies(vehicles, List.of()));
        IntStream.range(0, vehicles).forEach(freeVehicles::add);
        slack = Arrays.stream(data.classOf)
                        .mapToDouble(each -> each.capacity[dimension])
                        .sum()
                - Arrays.stream(stops).mapToDouble(stop -> sizes[stop]).sum();
    }

    /** Whether loads are sums, and leave little room. */
    static boolean suits(SearchTables tables) {
        return tables.data.slots.deliveriesOnly
                && tables.fullness(tables.data.classOf.length) > OverloadPrice.NEARLY_FULL;
    }

    @Override
    public boolean step() {
        if (Arrays.stream(stops).noneMatch(stop -> vehicleOf[stop] == FREE)) {
            plan.load(IntStream.range(0, packed.size())
                    .filter(index -> !packed.get(index).isEmpty())
                    .mapToObj(index -> new Itinerary(
                            index,
                            packed.get(index).stream()
                                    .sorted(Comparator.comparingLong(stop -> data.nodes.latest[stop]))
                                    .mapToInt(stop -> stop)
                                    .toArray()))
                    .toList());
            return false;
        }
        if (freeVehicles.isEmpty() || (freeVehicles.size() <= FEW_VEHICLES && random.nextInt(UNPACKING_ODDS) == 0)) {
            unpack(random.nextInt(packed.size()));
        }
        if (!freeVehicles.isEmpty()) {
            fill(freeVehicles.get(random.nextInt(freeVehicles.size())));
        }
        return --stepsLeft > 0;
    }

    private void fill(int index) {
        vehicle = data.classOf[index];
        room = vehicle.capacity.clone();
        tolerance = (long) Math.min(slack, 2 * slack / freeVehicles.size());
        subsets = 0;
        borrowings = 0;
        borrowing = List.of();
        chosen.clear();
        // The large stops come first, since small ones fit more of the gaps that are left. A random one leads.
        int[] pool = IntStream.range(0, stops.length)
                .map(rank -> stops[stops.length - 1 - rank])
                .filter(stop -> vehicleOf[stop] == FREE && vehicle.mayServe(stop))
                .toArray();
        int leader = pool.length == 0 ? FREE : pool[random.nextInt(1 + random.nextInt(pool.length))];
        boolean filled = leader != FREE && fits(leader) && take(leader, followers(pool, leader), 0);
        evaluated.accept((subsets + stops.length) / SUBSETS_PER_EVALUATION);

        List<Integer> load = filled ? List.copyOf(chosen) : borrowing;
        if (load.isEmpty()) {
            unpack(random.nextInt(packed.size()));
            return;
        }
        load.stream().filter(stop -> vehicleOf[stop] != FREE).forEach(stop -> unpack(vehicleOf[stop]));
        load.forEach(stop -> vehicleOf[stop] = index);
        packed.set(index, load);
        freeVehicles.remove(Integer.valueOf(index));
        slack -= emptyRoom(index);
    }

    /** While many vehicles are free, there are many ways to fill one, and the stops near the leader come first. */
    private int[] followers(int[] pool, int leader) {
        IntStream others = Arrays.stream(pool).filter(stop -> stop != leader);
        int[] sites = data.nodes.sites;
        return freeVehicles.size() <= FEW_VEHICLES
                ? others.toArray()
                : others.boxed()
                        .sorted(Comparator.comparingLong(stop -> vehicle.tables[0].between(sites[leader], sites[stop])))
                        .mapToInt(stop -> stop)
                        .toArray();
    }

    /** Adds a stop, and then tries the subsets of a pool from one index on. Returns whether the vehicle is then full, and if not takes them out again. */
    private boolean take(int stop, int[] pool, int from) {
        chosen.push(stop);
        change(stop, -1);
        if (room[dimension] <= tolerance) {
            return true;
        }
        if (borrowings < BORROWINGS) {
            considerBorrowing();
        }
        for (int at = from; at < pool.length && subsets++ < MAX_SUBSETS; at++) {
            if (fits(pool[at]) && take(pool[at], pool, at + 1)) {
                return true;
            }
        }
        change(chosen.pop(), 1);
        return false;
    }

    /** Looks for a packed stop that fills the room. */
    private void considerBorrowing() {
        int low = 0;
        for (int high = stops.length; low < high; ) {
            int middle = (low + high) / 2;
            if (sizes[stops[middle]] < room[dimension] - tolerance) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        for (int at = low; at < stops.length && sizes[stops[at]] <= room[dimension] && borrowings < BORROWINGS; at++) {
            int stop = stops[at];
            if (vehicleOf[stop] != FREE && vehicle.mayServe(stop) && fits(stop) && random.nextInt(++borrowings) == 0) {
                borrowing = Stream.concat(chosen.stream(), Stream.of(stop)).toList();
            }
        }
    }

    private boolean fits(int stop) {
        for (int each = 0; each < room.length; each++) {
            if (data.nodes.deliveries[each][stop] > room[each]) {
                return false;
            }
        }
        return true;
    }

    private void change(int stop, int sign) {
        for (int each = 0; each < room.length; each++) {
            room[each] += sign * data.nodes.deliveries[each][stop];
        }
    }

    private void unpack(int index) {
        if (!packed.get(index).isEmpty()) {
            slack += emptyRoom(index);
            packed.set(index, List.of()).forEach(stop -> vehicleOf[stop] = FREE);
            freeVehicles.add(index);
        }
    }

    private long emptyRoom(int index) {
        return data.classOf[index].capacity[dimension]
                - packed.get(index).stream().mapToLong(stop -> sizes[stop]).sum();
    }
}
