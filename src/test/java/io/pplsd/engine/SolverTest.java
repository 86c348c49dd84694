package io.pplsd.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SolverTest {

    private static final double MISSING = Double.NaN;
    private static final double[][] KM = {{0, 1.5, 4, 2}, {1.5, 0, 3, 9}, {4, 3, 0, 1.1}, {2, 9, 1.1, 0}};
    private static final double[][] MINUTES = {{0, 30, 5, 30}, {30, 0, 5, 5}, {5, 5, 0, 30}, {30, 5, 30, 0}};

    @Test
    void findsTheTradeOffsBetweenThreeTours() {
        List<ParetoPoint> front =
                Solver.tsp().minimize(KM, 1).minimize(MINUTES, 0).solve();
        assertThat(front)
                .extracting(ParetoPoint::objectives)
                .containsExactly(new double[] {7.6, 95}, new double[] {15.6, 70}, new double[] {18, 45});
        assertThat(front.get(0)).hasToString("[7.6, 95.0] by [0, 1, 2, 3]");
    }

    @Test
    void anOpenRouteAvoidsMissingRoads() {
        double[][] oneWay = {{MISSING, 1, MISSING}, {MISSING, MISSING, MISSING}, {5, 1, MISSING}};
        assertThat(Solver.openRoute(2, null).minimize(oneWay, 0).solve())
                .extracting(ParetoPoint::solution)
                .containsExactly(new int[] {2, 0, 1});
        assertThat(Solver.tsp().minimize(oneWay, 0).solve()).isEmpty();
    }

    @Test
    void runsThePapersAlgorithmOnBits() {
        Solver solver = Solver.ubqp()
                .maximize(new double[][] {{3, 0}, {0, -1}}, 0)
                .maximize(new double[][] {{-1, 0}, {0, 3}}, 0);
        assertThat(solver.algorithm("pls").seed(1).threads(1).evaluations(1000).solve())
                .extracting(ParetoPoint::solution)
                .containsExactly(new int[] {1, 0}, new int[] {1, 1}, new int[] {0, 1});
    }

    @Test
    void anErrorMessageNamesTheInvalidInput() {
        assertThatThrownBy(() -> Solver.tsp().solve()).hasMessageContaining("no objective");
        assertThatThrownBy(() -> Solver.tsp().algorithm("nsga")).hasMessageContainingAll("nsga", "ppls-d");
        assertThatThrownBy(() -> Solver.tsp().minimize(new double[][] {{0, 1}, {1}}, 0))
                .hasMessageContaining("Row 1");
        assertThatThrownBy(() -> Solver.tsp().minimize(KM, 30)).hasMessageContaining("Entry [0][1]");
        assertThatThrownBy(() -> Solver.ubqp().maximize(new double[][] {{MISSING}}, 0))
                .hasMessageContaining("NaN");
        assertThatThrownBy(() -> Solver.openRoute(0, 4).minimize(KM, 1).solve()).hasMessageContaining("city 4");
        assertThatThrownBy(() -> Solver.tsp()
                        .minimize(KM, 1)
                        .minimize(KM, 1)
                        .divisions(5000)
                        .solve())
                .hasMessageContaining("workers");
    }

    private static Solver randomTours(int cities) {
        Solver solver = Solver.tsp();
        Random random = new Random(cities);
        for (int k = 0; k < 2; k++) {
            solver.minimize(
                    Stream.generate(() -> random.doubles(cities, 0, 100).toArray())
                            .limit(cities)
                            .toArray(double[][]::new),
                    1);
        }
        return solver;
    }

    @Test
    void aResultSaysWhyTheSearchEndedAndWhatItSpent() {
        SearchResult result = randomTours(40).evaluations(50_000).search();

        assertThat(result.stopReason()).isEqualTo(SearchResult.StopReason.EVALUATIONS);
        assertThat(result.evaluations()).isBetween(50_000L, 60_000L);
        assertThat(result.seconds()).isPositive();
        assertThat(Solver.tsp().minimize(KM, 1).search().stopReason()).isEqualTo(SearchResult.StopReason.CONVERGED);
    }

    @Test
    void progressComesOnTheCallersThreadAndCancellingKeepsTheFront() {
        List<Progress> seen = new CopyOnWriteArrayList<>();
        Thread caller = Thread.currentThread();

        SearchResult result = randomTours(150)
                .seconds(600)
                .onProgress(progress -> {
                    assertThat(Thread.currentThread()).isSameAs(caller);
                    seen.add(progress);
                })
                .cancelWhen(() -> seen.size() >= 3)
                .search();

        assertThat(result.stopReason()).isEqualTo(SearchResult.StopReason.CANCELLED);
        assertThat(seen).extracting(Progress::seconds).isSorted();
        assertThat(seen.get(2).front())
                .hasSize(seen.get(2).frontSize())
                .allMatch(early -> covers(result.front(), early));
    }

    @Test
    void aListenerThatThrowsEndsTheSearch() {
        RuntimeException fault = new UnsupportedOperationException();

        assertThatThrownBy(() -> randomTours(150)
                        .seconds(600)
                        .onProgress(progress -> {
                            throw fault;
                        })
                        .search())
                .hasCause(fault);
    }

    @Test
    void aWarmStartIsCoveredByTheResult() {
        List<ParetoPoint> earlier = randomTours(40).evaluations(500_000).solve();

        List<ParetoPoint> later = randomTours(40)
                .startFrom(earlier.stream().map(ParetoPoint::solution).toList())
                .evaluations(1)
                .solve();

        assertThat(earlier).hasSizeGreaterThan(20).allMatch(point -> covers(later, point));
        assertThatThrownBy(() -> randomTours(3)
                        .startFrom(List.of(new int[] {0, 1, 2}, new int[] {0, 1, 1}))
                        .solve())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("solutions[1]", "city 1 again");
    }

    @Test
    void maxFrontSizeBoundsTheFront() {
        assertThat(randomTours(40).evaluations(500_000).maxFrontSize(5).solve()).hasSize(5);
        assertThatThrownBy(() -> randomTours(5).algorithm("pls").maxFrontSize(5).solve())
                .hasMessageContainingAll("maxFrontSize", "ppls-d-plus");
    }

    @Test
    void recommendsAndSamples() {
        SearchResult result = Solver.tsp()
                .minimize(KM, 1)
                .minimize(MINUTES, 0)
                .jitHints(false)
                .search();

        assertThat(result.recommend().objectives()).containsExactly(15.6, 70);
        assertThat(result.recommend(10, 1).objectives()).containsExactly(7.6, 95);
        assertThat(result.recommendAmong(point -> point.objectives()[1] < 50)
                        .orElseThrow()
                        .objectives())
                .containsExactly(18, 45);
        assertThat(result.recommendAmong(point -> false)).isEmpty();
        assertThat(result.sample(2))
                .containsExactly(result.front().get(0), result.front().get(2));
        assertThatThrownBy(() -> result.recommend(1, 2, 3)).hasMessageContainingAll("weights", "2 objectives");
    }

    private static boolean covers(List<ParetoPoint> front, ParetoPoint other) {
        return front.stream()
                .map(ParetoPoint::objectives)
                .anyMatch(values -> values[0] <= other.objectives()[0] && values[1] <= other.objectives()[1]);
    }
}
