package io.pplsd.engine.problem.vrp.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.vrp.SampleFleet;
import io.pplsd.engine.problem.vrp.SampleFleets;
import io.pplsd.engine.problem.vrp.Vrp;
import io.pplsd.engine.problem.vrp.data.FleetScales;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Stop;
import io.pplsd.engine.problem.vrp.data.TimeWindow;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.testing.PlainCosts;
import io.pplsd.engine.testing.Searches;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FirstPlanTest {

    private static SampleFleet packing(int vehicles, long capacity, long... demands) {
        return SampleFleets.onRoads(
                PlainCosts.of(demands.length, (i, j) -> 10 * Math.abs(i - j)), vehicles, capacity, demands);
    }

    /** The routes of the plan that a search starts from, which a plain evaluation finds feasible. */
    private static List<List<Integer>> firstPlan(SampleFleet sample, long evaluations) {
        Front front = Searches.run(sample.problem(), Searches.spec(Algorithm.PLS, evaluations))
                .last()
                .front();
        assertThat(front.size()).isPositive();
        assertThat(sample.scores(front.solution(0))).isEqualTo(front.scores(0));
        return sample.routes(front.solution(0));
    }

    @ParameterizedTest
    @MethodSource("easyFleets")
    void anEasyFleetHasAPlanAfterOneEvaluation(SampleFleet sample) {
        firstPlan(sample, 1);
    }

    static Stream<Named<SampleFleet>> easyFleets() {
        return SampleFleets.all(200, 30);
    }

    @Test
    void anEasyFleetHasAPlanAfterNoTime() {
        assertThat(Searches.run(
                                packing(2, 10, 0, 6, 6, 4, 4).problem(),
                                SearchSpec.of(Algorithm.PPLS_D_PLUS, 1, Limits.NONE.withSeconds(1e-9)))
                        .last()
                        .front()
                        .size())
                .isOne();
    }

    @Test
    void thePlainPlanKeepsNeighboursTogether() {
        // The stops lie on a line in a shuffled order, so one vehicle can serve them in twice its length.
        List<Integer> xs = new ArrayList<>(IntStream.range(1, 500).boxed().toList());
        Collections.shuffle(xs, new Random(1));
        xs.add(0, 0);
        SampleFleet line = SampleFleets.onRoads(
                PlainCosts.of(500, (i, j) -> Math.abs(xs.get((int) i) - xs.get((int) j))), 1, 1, new long[500]);

        assertThat(line.scores(line.problem().plainSolution(() -> {}).orElseThrow()))
                .containsExactly(-998);
    }

    @Test
    void savingsJoinTheSameRoutesAsOnPlainLists() {
        int size = 21;
        double[] xy = new SplittableRandom(1).doubles(2L * size, 0, 1e6).toArray();
        PlainCosts roads = PlainCosts.of(
                size,
                (i, j) -> Math.round(Math.hypot(xy[(int) i] - xy[(int) j], xy[size + (int) i] - xy[size + (int) j])));
        SampleFleet sample = SampleFleets.onRoads(
                roads, size, 7, LongStream.range(0, size).map(Long::signum).toArray());
        List<List<Integer>> routes = new ArrayList<>();
        List<int[]> pairs = new ArrayList<>();
        for (int stop = 1; stop < size; stop++) {
            routes.add(new ArrayList<>(List.of(stop)));
            for (int other = 1; other < stop; other++) {
                pairs.add(new int[] {stop, other});
            }
        }
        pairs.sort(Comparator.comparingLong(
                pair -> roads.at(pair[0], pair[1]) - roads.at(0, pair[0]) - roads.at(0, pair[1])));
        for (int[] pair : pairs) {
            List<Integer> head = endingWith(pair[0], routes);
            List<Integer> tail = endingWith(pair[1], routes);
            if (head != null && tail != null && !head.contains(pair[1]) && head.size() + tail.size() <= 7) {
                routes.remove(tail);
                Collections.reverse(tail);
                head.addAll(tail);
            }
        }
        SearchTables tables = new SearchTables(FleetTables.onDemand(sample.fleet()), new FleetScales(sample.fleet()));
        List<long[]> offered = new ArrayList<>();

        ResumableTask.finish(new Savings(
                tables,
                new Plan(tables.data),
                0,
                CandidateSink.takingAll((scores, plan) -> offered.add(sample.scores(plan)))));

        assertThat(offered)
                .containsExactly(sample.scores(routes.stream()
                        .map(places -> places.stream().map(place -> place - 1).toList())
                        .toList()));
    }

    /** The route that has a stop at one end, turned so that it is last, or null. */
    private static List<Integer> endingWith(int stop, List<List<Integer>> routes) {
        routes.stream().filter(route -> route.get(0) == stop).forEach(Collections::reverse);
        return routes.stream()
                .filter(route -> route.get(route.size() - 1) == stop)
                .findFirst()
                .orElse(null);
    }

    @Test
    void tightWindowsAreKeptWithJustEnoughVehicles() {
        int size = 101;
        int vehicles = 5;
        int[] xs = new SplittableRandom(1).ints(size, 0, 1000).toArray();
        int[] ys = new SplittableRandom(2).ints(size, 0, 1000).toArray();
        PlainCosts roads = PlainCosts.of(
                size, (i, j) -> Math.round(Math.hypot(xs[(int) i] - xs[(int) j], ys[(int) i] - ys[(int) j])));

        // Vehicle v can serve the stops v, v + 5 and so on, each in the middle of its window.
        long[] arrivals = new long[size];
        for (int stop = 1; stop < size; stop++) {
            int previous = Math.max(0, stop - vehicles);
            arrivals[stop] = arrivals[previous] + roads.at(previous, stop);
        }
        SampleFleet sample = SampleFleets.onRoads(
                roads,
                vehicles,
                1,
                TimeWindow.NO_DEADLINE,
                place -> SampleFleets.stop(
                        place, 0, 0, new TimeWindow(arrivals[place] - 30, arrivals[place] + 30), Stop.REQUIRED));

        List<List<Integer>> routes = firstPlan(sample, 5_000_000);

        assertThat(routes.stream().flatMap(List::stream).sorted())
                .isEqualTo(IntStream.range(0, size - 1).boxed().toList());
        assertThat(routes).hasSize(vehicles).allSatisfy(route -> {
            long clock = 0;
            for (int at = 0; at < route.size(); at++) {
                int place = route.get(at) + 1;
                clock = Math.max(clock + roads.at(at == 0 ? 0 : route.get(at - 1) + 1, place), arrivals[place] - 30);
                assertThat(clock).isLessThanOrEqualTo(arrivals[place] + 30);
            }
        });
    }

    /** Each vehicle's capacity is cut at random into so many demands, which are then shuffled. */
    @ParameterizedTest
    @CsvSource({"8, 4, 100", "15, 4, 1000", "20, 6, 10000"})
    void aFleetThatMustBeExactlyFullIsPacked(int vehicles, int stopsEach, int capacity) {
        SplittableRandom random = new SplittableRandom(1);
        List<Long> demands = new ArrayList<>();
        for (int vehicle = 0; vehicle < vehicles; vehicle++) {
            long[] cuts = LongStream.concat(
                            LongStream.of(0, capacity),
                            random.longs(1, capacity).distinct().limit(stopsEach - 1))
                    .sorted()
                    .toArray();
            IntStream.range(0, stopsEach).forEach(stop -> demands.add(cuts[stop + 1] - cuts[stop]));
        }
        Collections.shuffle(demands, new Random(1));

        List<List<Integer>> routes = firstPlan(
                packing(
                        vehicles,
                        capacity,
                        Stream.concat(Stream.of(0L), demands.stream())
                                .mapToLong(demand -> demand)
                                .toArray()),
                10_000_000);

        assertThat(routes.stream().flatMap(List::stream))
                .doesNotHaveDuplicates()
                .hasSameSizeAs(demands);
        assertThat(routes)
                .map(route -> route.stream().mapToLong(demands::get).sum())
                .hasSize(vehicles)
                .containsOnly((long) capacity);
    }

    @Test
    void aFailedRepairNamesTheStopsThatItCouldNotPlaceAndKeepsToTheLimit() {
        Vrp problem = packing(2, 10, 0, 6, 6, 6, 1).problem();
        Outcome outcome = Searches.run(problem, Searches.spec(Algorithm.PPLS_D_PLUS, 1000));

        assertThat(problem.impossibility()).isEmpty();
        assertThat(outcome.infeasibility())
                .containsPattern("could not place #[012]\\. ")
                .contains("add a vehicle", "The evaluations ran out");
        assertThat(outcome.stopReason()).isEqualTo(StopReason.EVALUATIONS);
        assertThat(outcome.last().effort().evaluations()).isBetween(1000L, 1050L);
    }

    @Test
    void aSearchThatEndsBeforeAnyPlanBlamesItsLimitAndNoStop() {
        Vrp problem = packing(2, 10, 0, 6, 6, 6, 1).problem();

        assertThat(Searches.run(problem, SearchSpec.of(Algorithm.PPLS_D_PLUS, 1, Limits.NONE.withSeconds(1e-9)))
                        .infeasibility())
                .startsWith("The time ran out")
                .doesNotContain("#");
        assertThat(Searches.run(problem, Searches.spec(Algorithm.PPLS_D_PLUS, 1))
                        .infeasibility())
                .startsWith("The evaluations ran out")
                .doesNotContain("#");
    }
}
