package io.pplsd.engine.problem.vrp;

import java.util.Arrays;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Necessary conditions for a feasible plan, which are checked before any search. */
final class FeasibilityBounds {

    private static final long UNREACHABLE = Long.MAX_VALUE;

    private final Vrp problem;
    private final Fleet fleet;
    private final Stops stops;
    private final Timetable times;
    private final int[] required;

    FeasibilityBounds(Vrp problem) {
        this.problem = problem;
        fleet = problem.fleet;
        stops = problem.stops;
        times = problem.times;
        required = problem.stopIndices().filter(stops::isRequired).toArray();
    }

    Optional<String> impossibility() {
        return oversizedDemand().or(this::excessDemand).or(this::unreachableStop);
    }

    private Optional<String> oversizedDemand() {
        int[] oversized = Arrays.stream(required)
                .filter(stop -> stops.demands()[stop] > fleet.capacity())
                .toArray();
        return Arrays.stream(oversized)
                .mapToObj(stop ->
                        "the demand of %s is %s, which is above the capacity of %s.%s Raise the capacity, or split the stop in two."
                                .formatted(
                                        stops.names().apply(stop),
                                        stops.formatLoad(stops.demands()[stop]),
                                        stops.formatLoad(fleet.capacity()),
                                        sameFor(oversized)))
                .findFirst();
    }

    private Optional<String> excessDemand() {
        long demand =
                Arrays.stream(required).mapToLong(stop -> stops.demands()[stop]).sum();
        long needed = demand == 0 ? 0 : 1 + (demand - 1) / fleet.capacity();
        return needed <= fleet.vehicles()
                ? Optional.empty()
                : Optional.of(
                        "the demands add up to %s, but %s %s with a capacity of %s can carry %s. It takes at least %s vehicles."
                                .formatted(
                                        stops.formatLoad(demand),
                                        fleet.vehicles(),
                                        fleet.vehicles() == 1 ? "vehicle" : "vehicles",
                                        stops.formatLoad(fleet.capacity()),
                                        stops.formatLoad(fleet.vehicles() * fleet.capacity()),
                                        needed));
    }

    /** The direct roads settle most instances. Only if they fail are the quickest ways through other stops computed. */
    private Optional<String> unreachableStop() {
        if (faults(direct(true), direct(false)).isEmpty()) {
            return Optional.empty();
        }
        SortedMap<Integer, String> faults = faults(quickest(true), quickest(false));
        int[] faulty = faults.keySet().stream().mapToInt(stop -> stop).toArray();
        return faults.values().stream().findFirst().map(fault -> fault + sameFor(faulty));
    }

    /** For each required stop that cannot be served, the reason, given the times from the depot to it and back. */
    private SortedMap<Integer, String> faults(long[] outward, long[] homeward) {
        boolean hardWindows = problem.hardWindows();
        String advice = " Widen the window, or make lateness an objective.";
        SortedMap<Integer, String> faults = new TreeMap<>();
        for (int stop : required) {
            String name = stops.names().apply(stop);
            if (outward[stop] == UNREACHABLE || (fleet.closed() && homeward[stop] == UNREACHABLE)) {
                faults.put(
                        stop,
                        "no roads lead "
                                + (outward[stop] == UNREACHABLE
                                        ? "from the depot to " + name
                                        : "from " + name + " back to the depot")
                                + ". Add the missing roads, or leave the stop out.");
                continue;
            }
            long begin = Math.max(problem.opening() + outward[stop], times.earliest()[stop]);
            long back = begin + times.serviceTimes()[stop] + homeward[stop];
            if (hardWindows && begin > times.latest()[stop]) {
                faults.put(
                        stop,
                        "no vehicle can reach %s before %s, but its window ends at %s."
                                        .formatted(name, times.format(begin), times.format(times.latest()[stop]))
                                + advice);
            } else if (hardWindows && fleet.closed() && back > times.latest()[fleet.depot()]) {
                faults.put(
                        stop,
                        "no vehicle that serves %s can be back before %s, but the depot's window ends at %s."
                                        .formatted(
                                                name, times.format(back), times.format(times.latest()[fleet.depot()]))
                                + advice);
            }
        }
        return faults;
    }

    private long[] direct(boolean outward) {
        return IntStream.range(0, problem.size())
                .mapToLong(place -> travel(fleet.depot(), place, outward))
                .toArray();
    }

    /** Dijkstra's algorithm, with the service times of the stops on the way. */
    private long[] quickest(boolean outward) {
        long[] least = direct(outward);
        boolean[] settled = new boolean[least.length];
        for (int nearest = fleet.depot(); nearest >= 0; ) {
            int via = nearest;
            settled[via] = true;
            nearest = -1;
            for (int place = 0; place < least.length; place++) {
                long travel = settled[place] ? UNREACHABLE : travel(via, place, outward);
                if (travel != UNREACHABLE) {
                    least[place] = Math.min(least[place], least[via] + times.serviceTimes()[via] + travel);
                }
                if (!settled[place] && least[place] < (nearest < 0 ? UNREACHABLE : least[nearest])) {
                    nearest = place;
                }
            }
        }
        return least;
    }

    private long travel(int first, int second, boolean forwards) {
        if (!forwards) {
            return travel(second, first, true);
        }
        return first == second
                ? 0
                : problem.hasRoad(first, second) ? times.travel().at(first, second) : UNREACHABLE;
    }

    private String sameFor(int[] faulty) {
        return faulty.length < 2
                ? ""
                : " Nor can " + stops.list(Arrays.copyOfRange(faulty, 1, faulty.length)) + " be served.";
    }
}
