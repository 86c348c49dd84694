package io.pplsd.engine.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Checkpoint;
import io.pplsd.engine.result.Observation;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.result.Trajectory;
import io.pplsd.engine.search.Phase;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.spec.SpecBuilder;
import io.pplsd.engine.testing.InstanceKind;
import io.pplsd.engine.testing.PlainCosts;
import io.pplsd.engine.testing.Points;
import io.pplsd.engine.testing.SampleInstance;
import io.pplsd.engine.testing.Searches;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SearchRunTest {

    private static final Problem LARGE_PROBLEM =
            InstanceKind.EUCLIDEAN.sample(120, 4, 1).problem();
    private static final RunListener NO_OP_LISTENER = new RunListener() {};

    private static SpecBuilder pplsd(Limits limits) {
        return SearchSpec.of(Algorithm.PPLS_D, 3, limits);
    }

    @Test
    void everyWorkerGetsTimeSlicesAndAnotherSearchIsNotStarved() {
        SearchRun run = Searches.prepare(LARGE_PROBLEM, pplsd(Limits.NONE).divisions(10));
        CompletableFuture<Outcome> outcome = CompletableFuture.supplyAsync(() -> run.execute(NO_OP_LISTENER));
        await().until(() -> run.workers().stream()
                        .filter(worker -> worker.evaluations() > 0)
                        .count()
                == 286);
        assertThat(Searches.run(InstanceKind.BITS.sample(20, 2, 1).problem(), pplsd(Limits.NONE))
                        .stopReason())
                .isEqualTo(StopReason.CONVERGED);
        run.stop();
        assertThat(outcome.join().stopReason()).isEqualTo(StopReason.USER);
        assertThat(outcome.join().last().front().size()).isPositive();
    }

    @Test
    void bothTimeLimitsEndASearch() {
        Outcome wall = Searches.run(LARGE_PROBLEM, pplsd(Limits.NONE.withSeconds(0.05)));
        assertThat(wall.stopReason()).isEqualTo(StopReason.TIME);
        assertThat(wall.last().effort().elapsedSeconds()).isGreaterThanOrEqualTo(0.05);
        Outcome simulated = Searches.run(
                LARGE_PROBLEM, pplsd(new Limits(Double.POSITIVE_INFINITY, Long.MAX_VALUE, 0.001, Long.MAX_VALUE)));
        assertThat(simulated.stopReason()).isEqualTo(StopReason.TIME);
        assertThat(simulated.last().effort().cpuSeconds()).isGreaterThanOrEqualTo(84 * 0.001);
    }

    @Test
    void aSearchStoppedBeforeItsTablesAreBuiltKeepsItsStart() {
        SearchRun run = Searches.prepare(LARGE_PROBLEM, pplsd(Limits.NONE));
        run.stop();
        Outcome outcome = run.execute(NO_OP_LISTENER);
        assertThat(outcome.stopReason()).isEqualTo(StopReason.USER);
        assertThat(outcome.last().front().size()).isOne();
    }

    @Test
    void evaluationsUnusedByConvergedWorkersGoToTheOthers() {
        Outcome outcome = Searches.run(
                InstanceKind.EUCLIDEAN.sample(60, 2, 1).problem(), pplsd(Limits.NONE.withEvaluations(3_000_000)));
        assertThat(outcome.workers())
                .anyMatch(worker -> worker.phase() == Phase.CONVERGED && worker.evaluations() < 3_000_000 / 7);
        assertThat(outcome.last().effort().evaluations()).isBetween(3_000_000L, 3_000_000L + 7 * 60 * 60);
    }

    @Test
    void mergedShardsGiveTheSameFrontAsAnUnshardedSearch() {
        Limits limits = Limits.NONE.withEvaluationsPerWorker(30_000);
        List<Front> parts = IntStream.range(0, 3)
                .mapToObj(shard -> Searches.run(LARGE_PROBLEM, pplsd(limits).shard(shard, 3))
                        .last()
                        .front())
                .toList();
        assertThat(Points.whole(Front.merge(parts)))
                .isEqualTo(Points.whole(
                        Searches.run(LARGE_PROBLEM, pplsd(limits)).last().front()));
    }

    @Test
    void aWorkersExceptionFailsItsSearchAloneAndKeepsTheFront() {
        RuntimeException fault = new IllegalStateException("broken");
        AtomicInteger calls = new AtomicInteger();
        Problem faulty = Searches.overriding(Problem.class, LARGE_PROBLEM, "penalized", () -> {
            if (calls.incrementAndGet() > 2000
                    && Thread.currentThread().getName().startsWith("pplsd-search")) {
                throw fault;
            }
            return false;
        });
        Outcome outcome = Searches.prepare(faulty, pplsd(Limits.NONE)).execute(NO_OP_LISTENER);
        assertThat(outcome.failure()).isSameAs(fault);
        assertThat(outcome.stopReason()).isNull();
        assertThat(outcome.last().front().size()).isGreaterThan(1);
        assertThat(Searches.run(LARGE_PROBLEM, pplsd(Limits.NONE.withEvaluations(1000)))
                        .stopReason())
                .isEqualTo(StopReason.EVALUATIONS);
    }

    @Test
    void observationsShowAGrowingFront() {
        List<Observation> seen = new ArrayList<>();
        Problem problem = InstanceKind.EUCLIDEAN.sample(120, 3, 1).problem();
        SearchRun run = Searches.prepare(problem, pplsd(Limits.NONE));
        Outcome outcome = run.execute(new RunListener() {
            @Override
            public void observed(Observation observation) {
                seen.add(observation);
                if (seen.size() == 5) {
                    run.stop();
                }
            }
        });
        seen.add(outcome.last());
        assertThat(seen.stream().map(observation -> observation.hypervolume().value()))
                .hasSize(6)
                .isSorted();
    }

    @Test
    void aCheckpointEqualsTheFrontOfASearchWithThatBudget() {
        Problem problem = InstanceKind.BITS.sample(60, 3, 1).problem();
        Outcome outcome = Searches.run(
                problem, pplsd(Limits.NONE.withEvaluationsPerWorker(8_000)).checkpoints(true));
        List<Checkpoint> series = outcome.history().checkpoints().stream()
                .filter(each -> each.axis() == Checkpoint.Axis.EVALUATIONS_PER_WORKER)
                .toList();
        assertThat(series).extracting(Checkpoint::at).containsExactly(1000.0, 1780.0, 3160.0, 5620.0, 10000.0);
        assertThat(series.get(4).scores()).isEqualTo(outcome.last().front().scores());
        assertThat(series.get(2).scores())
                .isEqualTo(Searches.run(problem, pplsd(Limits.NONE.withEvaluationsPerWorker(3160)))
                        .last()
                        .front()
                        .scores());
    }

    @Test
    void theDefaultReferencePointAllowsForARemoteDepot() {
        SampleInstance sample = InstanceKind.EUCLIDEAN.sample(30, 2, 1);
        List<PlainCosts> remote = sample.tables().stream()
                .map(table -> PlainCosts.of(30, (i, j) -> table.at((int) i, (int) j) + (i * j == 0 ? 100_000 : 0)))
                .toList();
        Problem problem = new SampleInstance(sample.objectives(), remote, sample.route()).problem();
        assertThat(Searches.run(problem, pplsd(Limits.NONE))
                        .last()
                        .hypervolume()
                        .value())
                .isPositive();
    }

    @ParameterizedTest
    @EnumSource(names = {"MIXED_SENSES", "HUGE_BITS_OF_MIXED_SENSES"})
    void theDefaultReferencePointAllowsForWhollyOpposedObjectives(InstanceKind kind) {
        SampleInstance sample = kind.sample(40, 2, 1);
        Problem problem = new SampleInstance(
                        sample.objectives(),
                        List.of(sample.tables().get(0), sample.tables().get(0)),
                        sample.route())
                .problem();
        long[] worst = Searches.run(problem, Searches.spec(Algorithm.PPLS_D_PLUS, 200_000))
                .history()
                .accepted()
                .worst();
        for (int k = 0; k < 2; k++) {
            assertThat((double) worst[k]).isGreaterThan(problem.distribution(k).pessimisticScore());
        }
    }

    @Test
    void aLongTrajectoryIsCappedAndMarked() {
        Problem problem = InstanceKind.BITS.sample(80, 5, 1).problem();
        Trajectory trajectory = Searches.run(
                        problem,
                        pplsd(Limits.NONE.withEvaluationsPerWorker(50_000))
                                .shard(0, 100)
                                .trajectory(true))
                .history()
                .trajectory();
        assertThat(trajectory.truncated()).isTrue();
        assertThat(trajectory.nodes()).hasSize(Trajectory.CAPACITY / 100);
    }
}
