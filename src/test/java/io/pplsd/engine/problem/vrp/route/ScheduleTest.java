package io.pplsd.engine.problem.vrp.route;

import static io.pplsd.engine.problem.vrp.data.Slots.EXCEEDED;
import static io.pplsd.engine.problem.vrp.data.Slots.FINISH;
import static io.pplsd.engine.problem.vrp.data.Slots.LATENESS;
import static io.pplsd.engine.problem.vrp.data.Slots.WORKTIME;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.problem.vrp.SampleFleet;
import io.pplsd.engine.problem.vrp.SampleFleets;
import io.pplsd.engine.problem.vrp.data.Fleet;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.engine.problem.vrp.data.Stop;
import io.pplsd.engine.problem.vrp.data.TimeWindow;
import io.pplsd.engine.problem.vrp.data.VehicleType;
import io.pplsd.engine.testing.PlainCosts;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tests a {@link TimeSegment}, and the schedules that are made of them. */
class ScheduleTest {
    private static final long ALWAYS = TimeWindow.NO_DEADLINE;

    /** Stops that are 10 apart and take 5 each. Each is given by the ends of its windows. The vehicle leaves from 0 on. */
    private static SampleFleet fleet(List<VehicleType.Break> breaks, long[]... windows) {
        Fleet plain = SampleFleets.onRoads(
                        PlainCosts.of(windows.length + 1, (i, j) -> 10),
                        1,
                        1,
                        ALWAYS,
                        place -> new Stop(
                                place,
                                new long[1],
                                new long[1],
                                5,
                                IntStream.range(0, windows[place - 1].length / 2)
                                        .mapToObj(k -> new TimeWindow(
                                                windows[place - 1][2 * k], windows[place - 1][2 * k + 1]))
                                        .toList(),
                                Stop.REQUIRED,
                                Stop.Assignment.FREE),
                        Measure.LATENESS,
                        Measure.MAKESPAN)
                .fleet();
        VehicleType type = plain.types().get(0);
        VehicleType resting = new VehicleType(
                1,
                type.ends(),
                new VehicleType.Hours(type.hours().shift(), 0, breaks),
                type.hold(),
                Set.of(),
                Map.of(),
                List.of());
        return new SampleFleet(new Fleet(
                plain.objectives(), plain.roads(), List.of(resting), plain.stops(), List.of(), plain.wording(), false));
    }

    /** The route through all stops in their order. */
    private static Route route(SampleFleet sample) {
        FleetTables data = FleetTables.onDemand(sample.fleet());
        Route route = new Route(data, data.classes[0]);
        route.assign(data.stops);
        return route;
    }

    private static long[] latenessEndAndWorktime(Route route) {
        return new long[] {route.totals()[LATENESS], route.totals()[FINISH], route.totals()[WORKTIME]};
    }

    private static long[][] randomWindows(int stops, SplittableRandom random) {
        return Stream.generate(() -> random.nextLong(150))
                .limit(stops)
                .map(opens -> new long[] {opens, opens + random.nextLong(90)})
                .toArray(long[][]::new);
    }

    @Test
    void aDelayIsLateAgainAtEveryLaterStopUnlessTimeWarps() {
        Nodes nodes = FleetTables.onDemand(
                        fleet(List.of(), new long[] {0, 4}, new long[] {0, 19}).fleet())
                .nodes;
        for (boolean warps : new boolean[] {false, true}) {
            TimeSegment segment = new TimeSegment(nodes, warps);
            segment.start(0);

            assertThat(new long[] {segment.visit(0, 10), segment.visit(1, 10), segment.lateness})
                    .containsExactly(10, warps ? 19 : 25, warps ? 6 : 12);
        }
    }

    @Test
    void waitingCountsAsWorktimeOnlyIfALaterDepartureWouldBeLate() {
        assertThat(latenessEndAndWorktime(route(fleet(List.of(), new long[] {0, ALWAYS}, new long[] {100, 200}))))
                .containsExactly(0, 115, 40);
        assertThat(latenessEndAndWorktime(route(fleet(List.of(), new long[] {0, 30}, new long[] {100, 200}))))
                .containsExactly(0, 115, 95);
        assertThat(latenessEndAndWorktime(route(fleet(List.of(), new long[] {0, 4}, new long[] {100, 200}))))
                .containsExactly(6, 115, 115);
    }

    @Test
    void aLaterDepartureMayUseALaterWindow() {
        assertThat(latenessEndAndWorktime(
                        route(fleet(List.of(), new long[] {0, 30, 60, 70, 90, 95}, new long[] {100, 200}))))
                .containsExactly(0, 115, 55);
    }

    @Test
    void aHeadAndATailJoinToTheTimesOfAPlainWalk() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            SampleFleet sample = fleet(List.of(), randomWindows(7, random));
            Schedule schedule = route(sample).schedule();
            int headEnd = random.nextInt(8);
            int tailStart = random.nextInt(headEnd == 0 ? 1 : 2, headEnd == 0 ? 8 : 9);
            TimeSegment joined = new TimeSegment(FleetTables.onDemand(sample.fleet()).nodes, false);
            List<Integer> stops = IntStream.concat(IntStream.range(0, headEnd), IntStream.range(tailStart - 1, 7))
                    .boxed()
                    .toList();
            SampleFleet.Day day = sample.day(0, sample.vehicles().get(0), stops);
            long leg = headEnd == tailStart ? 0 : 10;

            schedule.copyHead(headEnd, joined);
            assertThat(schedule.appendTail(joined, leg, tailStart, day.lateness()))
                    .isTrue();
            assertThat(new long[] {joined.lateness, joined.clock, joined.worktime()})
                    .containsExactly(day.lateness(), day.end(), day.sums().get(RouteSum.WORKTIME));
            schedule.copyHead(headEnd, joined);
            assertThat(schedule.appendTail(joined, leg, tailStart, day.lateness() - 1))
                    .isFalse();
        }
    }

    @Test
    void aBreakIsTakenOnlyIfTheVehicleWorksPastItsWindow() {
        long[] open = {0, ALWAYS};

        assertThat(route(fleet(List.of(new VehicleType.Break(new TimeWindow(20, 40), 30)), open, open))
                        .itinerary()
                        .nodes())
                .hasSize(2);
        assertThat(latenessEndAndWorktime(route(
                        fleet(List.of(new VehicleType.Break(new TimeWindow(20, 39), 30)), open, open))))
                .containsExactly(0, 70, 70);
    }

    @Test
    void aBreakLeavesTimeForTheNext() {
        long[] open = {0, ALWAYS};
        SampleFleet sample = fleet(
                List.of(
                        new VehicleType.Break(new TimeWindow(0, 60), 30),
                        new VehicleType.Break(new TimeWindow(0, 50), 30)),
                open,
                open,
                open,
                open,
                open);

        assertThat(route(sample).totals()[EXCEEDED]).isZero();
        assertThat(latenessEndAndWorktime(route(sample))).containsExactly(0, 145, 145);
    }

    @Test
    void aBreakThatFitsNowhereIsAFaultOfTheRoute() {
        assertThat(route(fleet(List.of(new VehicleType.Break(new TimeWindow(-20, -1), 30)), new long[] {0, ALWAYS}))
                        .totals()[EXCEEDED])
                .isOne();
    }

    @Test
    void aBreakIsPutAtTheBestOfAllPositions() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            SampleFleet sample =
                    fleet(List.of(new VehicleType.Break(new TimeWindow(40, 90), 25)), randomWindows(6, random));

            long[] best = IntStream.rangeClosed(0, 6)
                    .mapToObj(position -> IntStream.rangeClosed(0, 6)
                            .mapToObj(at -> at == position ? 6 : at < position ? at : at - 1)
                            .toList())
                    .map(numbers -> sample.day(0, sample.vehicles().get(0), numbers))
                    .filter(Objects::nonNull)
                    .map(day -> new long[] {day.lateness(), day.sums().get(RouteSum.WORKTIME), day.end()})
                    .min(Arrays::compare)
                    .orElseThrow();

            assertThat(latenessEndAndWorktime(route(sample))).containsExactly(best[0], best[2], best[1]);
        }
    }
}
