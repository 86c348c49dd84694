package io.pplsd.engine.search.plus;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.result.Checkpoint;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.spec.SpecBuilder;
import io.pplsd.engine.testing.InstanceKind;
import io.pplsd.engine.testing.PlainCosts;
import io.pplsd.engine.testing.Points;
import io.pplsd.engine.testing.SampleInstance;
import io.pplsd.engine.testing.Searches;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlusSearchTest {

    private static SpecBuilder spec(long evaluations) {
        return Searches.spec(Algorithm.PPLS_D_PLUS, evaluations);
    }

    @ParameterizedTest
    @EnumSource(InstanceKind.class)
    void enumeratesASmallInstanceExactly(InstanceKind kind) {
        for (int size : new int[] {1, 2, 3, 4, 7}) {
            SampleInstance sample = kind.sample(size, 1 + size % 4, size);
            Outcome outcome = Searches.run(sample.problem(), spec(Long.MAX_VALUE));
            assertThat(Points.of(outcome.last().front())).isEqualTo(sample.exactFront());
            assertThat(outcome.stopReason()).isEqualTo(StopReason.CONVERGED);
        }
    }

    @ParameterizedTest
    @EnumSource(InstanceKind.class)
    void findsTheExactFrontBySearchAlone(InstanceKind kind) {
        for (int objectives = 2; objectives <= 3; objectives++) {
            SampleInstance sample = kind.sample(kind.bits() ? 13 : 8, objectives, objectives);
            Outcome outcome = Searches.run(notEnumerable(sample.problem()), spec(Long.MAX_VALUE));
            assertThat(Points.of(outcome.last().front())).isEqualTo(sample.exactFront());
            assertThat(outcome.stopReason()).isEqualTo(StopReason.CONVERGED);
        }
    }

    @Test
    void aBudgetTooSmallToEnumerateGoesToTheSearch() {
        Problem problem = InstanceKind.EUCLIDEAN.sample(11, 2, 1).problem();
        Outcome exact = Searches.run(problem, spec(Long.MAX_VALUE));
        assertThat(Searches.run(problem, spec(50_000)).history().accepted().best())
                .isEqualTo(exact.history().accepted().best());
    }

    @Test
    void workersThatReachTheirOwnLimitLeaveTheirWorkToTheOthers() {
        SpecBuilder spec = SearchSpec.of(Algorithm.PPLS_D_PLUS, 7, Limits.NONE.withEvaluationsPerWorker(30_000));
        assertThat(Searches.run(InstanceKind.EUCLIDEAN.sample(100, 3, 1).problem(), spec)
                        .workers())
                .allMatch(worker -> worker.evaluations() >= 30_000);
    }

    @Test
    void weightsSteerTheEffort() {
        Problem problem = InstanceKind.EUCLIDEAN.sample(150, 2, 1).problem();

        List<List<Long>> front = List.copyOf(Points.of(Searches.run(
                        problem, spec(5_000_000).weights(List.<double[]>of(new double[] {9, 1})))
                .last()
                .front()));

        assertThat(front.stream().filter(point -> point.get(0) > point.get(1)).count())
                .isGreaterThan(front.size() * 8L / 10);
    }

    @Test
    void aSingleObjectiveGivesTheSameTourOnAnyNumberOfThreads() {
        Problem problem = InstanceKind.CLUSTERED.sample(400, 1, 1).problem();

        assertThat(Searches.run(problem, spec(2_000_000).threads(1))
                        .last()
                        .front()
                        .solution(0))
                .isEqualTo(Searches.run(problem, spec(2_000_000).threads(3))
                        .last()
                        .front()
                        .solution(0));
    }

    @Test
    void eachCheckpointCoversTheOneBefore() {
        List<Checkpoint> checkpoints = Searches.run(
                        InstanceKind.EUCLIDEAN.sample(60, 2, 1).problem(),
                        spec(2_000_000).checkpoints(true))
                .history()
                .checkpoints();

        for (int i = 1; i < checkpoints.size(); i++) {
            long[] before = checkpoints.get(i - 1).scores();
            long[] after = checkpoints.get(i).scores();
            boolean sameAxis =
                    checkpoints.get(i - 1).axis() == checkpoints.get(i).axis();
            assertThat(IntStream.range(0, sameAxis ? before.length / 2 : 0))
                    .allMatch(old -> IntStream.range(0, after.length / 2)
                            .anyMatch(now ->
                                    after[2 * now] >= before[2 * old] && after[2 * now + 1] >= before[2 * old + 1]));
        }
    }

    @Test
    void aSmallBoundKeepsEachObjectivesBest() {
        Outcome outcome = Searches.run(
                InstanceKind.EUCLIDEAN.sample(30, 3, 1).problem(),
                spec(3_000_000).maxFrontSize(25));
        assertThat(outcome.last().front().size()).isEqualTo(25);
        assertKeepsTheBest(outcome);
    }

    @Test
    void aFrontThatOutgrowsItsBoundIsCoarsened() {
        Problem problem = InstanceKind.BITS.sample(18, 8, 1).problem();
        Front whole = Searches.run(problem, spec(Long.MAX_VALUE)).last().front();
        Outcome bounded = Searches.run(problem, spec(Long.MAX_VALUE).maxFrontSize(10_000));
        assertThat(whole.size()).isGreaterThan(12_000);
        assertThat(bounded.last().front().size()).isBetween(4_000, 10_000);
        assertKeepsTheBest(bounded);
    }

    @Test
    void theUnitsOfAnObjectiveDoNotMatter() {
        SampleInstance sample = InstanceKind.EUCLIDEAN.sample(25, 2, 1);
        PlainCosts inflated =
                PlainCosts.of(25, (i, j) -> 1_000_000 * sample.tables().get(0).at((int) i, (int) j));
        Problem rescaled = new SampleInstance(
                        sample.objectives(), List.of(inflated, sample.tables().get(1)), sample.route())
                .problem();
        List<List<Long>> restored = Points.of(
                        Searches.run(rescaled, spec(Long.MAX_VALUE)).last().front())
                .stream()
                .map(point -> List.of(point.get(0) / 1_000_000, point.get(1)))
                .toList();
        assertThat(restored)
                .isEqualTo(Points.of(Searches.run(sample.problem(), spec(Long.MAX_VALUE))
                        .last()
                        .front()));
    }

    @Test
    void aShardKeepsWhatLandsInAnotherShardsSubregions() {
        Front front = Searches.run(
                        InstanceKind.EUCLIDEAN.sample(40, 2, 1).problem(),
                        spec(2_000_000).shard(0, 2))
                .last()
                .front();
        assertThat(IntStream.range(0, front.size()).map(i -> front.subregion(i) % 2))
                .contains(0, 1);
    }

    private static Problem notEnumerable(Problem problem) {
        return Searches.with(
                problem,
                operators ->
                        Searches.overriding(SearchOperators.class, operators, "solutionCount", () -> Long.MAX_VALUE));
    }

    private static void assertKeepsTheBest(Outcome outcome) {
        for (int k = 0; k < outcome.history().accepted().best().length; k++) {
            int objective = k;
            assertThat(Points.of(outcome.last().front()))
                    .anyMatch(point ->
                            point.get(objective) == outcome.history().accepted().best()[objective]);
        }
    }
}
