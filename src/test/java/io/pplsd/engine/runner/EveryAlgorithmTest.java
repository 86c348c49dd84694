package io.pplsd.engine.runner;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.engine.problem.tsp.Tsp;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.result.Trajectory;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.spec.Start;
import io.pplsd.engine.testing.InstanceKind;
import io.pplsd.engine.testing.PlainCosts;
import io.pplsd.engine.testing.Points;
import io.pplsd.engine.testing.SampleInstance;
import io.pplsd.engine.testing.Searches;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties that every algorithm must have. */
class EveryAlgorithmTest {

    private static final Problem TOURS = InstanceKind.EUCLIDEAN.sample(40, 3, 1).problem();

    static Stream<Arguments> everyKind() {
        return Arrays.stream(Algorithm.values())
                .flatMap(algorithm -> Arrays.stream(InstanceKind.values()).map(kind -> Arguments.of(algorithm, kind)));
    }

    @ParameterizedTest
    @MethodSource("everyKind")
    void everyPointIsFeasibleCorrectlyScoredAndNonDominated(Algorithm algorithm, InstanceKind kind) {
        for (int size : new int[] {1, 2, 3, 32}) {
            SampleInstance sample = kind.sample(size, 2, 5);
            Problem problem = sample.problem();
            Front front = Searches.run(problem, Searches.spec(algorithm, 600_000))
                    .last()
                    .front();
            Points reevaluated = new Points();
            for (int i = 0; i < front.size(); i++) {
                int[] solution = problem.codec().unpack(front.solution(i));
                assertThat(sample.scores(solution)).isEqualTo(front.scores(i)).isEqualTo(problem.evaluate(solution));
                reevaluated.offer(sample.scores(solution));
            }
            assertThat(Points.of(front)).isNotEmpty().isEqualTo(reevaluated.sorted());
        }
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void theFrontIsEmptyWhereThereIsNoTour(Algorithm algorithm) {
        PlainCosts disconnected = PlainCosts.of(30, (i, j) -> i % 2 == j % 2 ? 1 + i + j : Costs.MISSING);
        Problem problem = new Tsp(List.of(new Objective("km", Sense.MIN, 0)), List.of(disconnected), RouteEnds.CLOSED);
        assertThat(Searches.run(problem, Searches.spec(algorithm, 100_000))
                        .last()
                        .front()
                        .size())
                .isZero();
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void theNumberOfThreadsChangesNothing(Algorithm algorithm) {
        Outcome one = Searches.run(
                TOURS,
                Searches.spec(algorithm, 3_000_000)
                        .start(new Start.LocalSearch())
                        .threads(1));
        Outcome three = Searches.run(
                TOURS,
                Searches.spec(algorithm, 3_000_000)
                        .start(new Start.LocalSearch())
                        .checkpoints(true));
        assertThat(Points.whole(three.last().front()))
                .isEqualTo(Points.whole(one.last().front()));
        assertThat(three.last().effort().evaluations())
                .isEqualTo(one.last().effort().evaluations())
                .isBetween(3_000_000L, 3_100_000L);
        assertThat(three.stopReason()).isEqualTo(StopReason.EVALUATIONS);
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void aWarmStartNeverEndsWorse(Algorithm algorithm) {
        Front start = Searches.run(TOURS, Searches.spec(Algorithm.PPLS_D, 4_000_000))
                .last()
                .front();
        assertThat(start.size()).as("too many to copy for each worker").isGreaterThan(100_000 / 28);
        Front end = Searches.run(TOURS, Searches.spec(algorithm, 300_000).start(new Start.Given(start)))
                .last()
                .front();
        assertThat(Points.of(Front.merge(List.of(start, end))))
                .isEqualTo(Points.of(end))
                .isNotEqualTo(Points.of(start));
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void theTrajectoryIsOneTreeThatHoldsTheFrontAndItsRange(Algorithm algorithm) {
        Outcome outcome = Searches.run(TOURS, Searches.spec(algorithm, 200_000).trajectory(true));
        List<Trajectory.Node> nodes = outcome.history().trajectory().nodes();
        Set<Long> seen = new HashSet<>();
        for (Trajectory.Node node : nodes) {
            assertThat(seen.isEmpty() ? node.parent() == null : seen.contains(node.parent()))
                    .isTrue();
            assertThat(seen.add(node.id())).isTrue();
        }
        Set<List<Long>> accepted =
                nodes.stream().map(node -> Points.boxed(node.scores())).collect(Collectors.toSet());
        assertThat(Points.of(outcome.last().front())).allMatch(accepted::contains);
        assertThat(outcome.history().accepted().worst()[1])
                .isEqualTo(
                        nodes.stream().mapToLong(node -> node.scores()[1]).min().orElseThrow());
        assertThat(outcome.history().trajectory().truncated()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void aSearchPastItsMemoryBudgetEndsWithItsFront(Algorithm algorithm) {
        Problem problem = InstanceKind.BITS.sample(80, 5, 1).problem();
        SearchSpec spec = Searches.spec(algorithm, Long.MAX_VALUE).divisions(1).build(problem);
        Outcome outcome = new SearchRun(problem, spec, Searches.POOL, () -> 3_000_000).execute(new RunListener() {});
        assertThat(outcome.stopReason()).isEqualTo(StopReason.MEMORY);
        assertThat(outcome.last().front().size()).isGreaterThan(500);
    }
}
