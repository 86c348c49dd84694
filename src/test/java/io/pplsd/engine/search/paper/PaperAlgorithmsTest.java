package io.pplsd.engine.search.paper;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.decomposition.Decomposition;
import io.pplsd.engine.decomposition.Subregion;
import io.pplsd.engine.decomposition.WeightVectors;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.testing.InstanceKind;
import io.pplsd.engine.testing.Points;
import io.pplsd.engine.testing.SampleInstance;
import io.pplsd.engine.testing.Searches;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PaperAlgorithmsTest {

    static Stream<Arguments> cases() {
        return Stream.of(Algorithm.PPLS_D, Algorithm.PLS, Algorithm.PLS_ABI, Algorithm.P_PLS_ABI)
                .flatMap(algorithm -> Stream.of(
                        Arguments.of(algorithm, InstanceKind.EUCLIDEAN, 18, 2, Long.MAX_VALUE),
                        Arguments.of(algorithm, InstanceKind.EUCLIDEAN, 10, 3, Long.MAX_VALUE),
                        Arguments.of(algorithm, InstanceKind.NO_GEOMETRY, 12, 4, 500L),
                        Arguments.of(algorithm, InstanceKind.ASYMMETRIC, 14, 2, Long.MAX_VALUE),
                        Arguments.of(algorithm, InstanceKind.MIXED_SENSES, 12, 1, Long.MAX_VALUE),
                        // A neighbourhood so large that the second round of exploration cannot reuse the first round's
                        // evaluations.
                        Arguments.of(algorithm, InstanceKind.MIXED_SENSES, 75, 4, 6_000L),
                        Arguments.of(algorithm, InstanceKind.BITS, 24, 2, Long.MAX_VALUE),
                        Arguments.of(algorithm, InstanceKind.BITS, 14, 3, Long.MAX_VALUE)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theOptimisedWorkersMatchALiteralTranscription(
            Algorithm algorithm, InstanceKind kind, int size, int objectives, long budget) {
        for (long seed = 1; seed <= 2; seed++) {
            int divisions = size > 50 ? 1 : 7 - objectives;
            SampleInstance sample = kind.sample(size, objectives, seed);
            Problem problem = sample.problem();
            Outcome outcome = Searches.run(
                    problem,
                    SearchSpec.of(algorithm, seed, Limits.NONE.withEvaluationsPerWorker(budget))
                            .divisions(divisions));

            SplittableRandom root = new SplittableRandom(seed);
            int[] start = problem.codec().unpack(problem.randomSolution(root.split()));
            List<SplittableRandom> streams = Stream.generate(root::split)
                    .limit(1 + outcome.workers().size())
                    .toList();
            Points union = new Points();
            for (WorkerStatus worker : outcome.workers()) {
                Transcription literal = new Transcription(sample, streams.get(1 + worker.index()), budget);
                switch (algorithm) {
                    case PPLS_D ->
                        literal.pplsd(
                                start,
                                WeightVectors.lattice(objectives, divisions),
                                worker.index(),
                                kind.bits() ? new long[objectives] : sample.scores(start));
                    case PLS -> literal.pls(start);
                    default -> literal.plsAbi(start);
                }
                assertThat(worker.evaluations()).isEqualTo(literal.evaluations);
                assertThat(worker.archiveSize()).isEqualTo(literal.archive().size());
                literal.archive().forEach(union::offer);
            }
            assertThat(Points.of(outcome.last().front())).isEqualTo(union.sorted());
        }
    }

    @Test
    void aDescentEndsWhereNoNeighbourHasABetterTchebycheffValue() {
        SampleInstance sample = InstanceKind.EUCLIDEAN.sample(40, 2, 1);
        Problem problem = sample.problem();
        SplittableRandom random = new SplittableRandom(1);
        byte[] start = problem.randomSolution(random);
        double[] origin = Arrays.stream(problem.origin(start)).asDoubleStream().toArray();
        Subregion subregion = new Decomposition(WeightVectors.lattice(2, 6), origin, new double[] {1, 1}).subregion(2);
        TchebycheffDescent descent = new TchebycheffDescent(
                problem.operators(() -> {}).neighbourhood(),
                subregion,
                random,
                new Member(problem.scores(start), start, 0, 0));
        boolean more = true;
        while (more) {
            more = descent.step();
        }
        int[] end = problem.codec().unpack(descent.reached().solution());
        double reached = subregion.tchebycheff(sample.scores(end));
        assertThat(sample.neighbours(end, 0))
                .allMatch(neighbour -> subregion.tchebycheff(sample.scores(neighbour)) <= reached);
    }
}
