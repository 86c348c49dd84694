package io.pplsd.engine.problem.ubqp;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.problem.BitCodec;
import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.Scores;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.testing.PlainCosts;
import io.pplsd.engine.testing.Points;
import io.pplsd.engine.testing.Searches;
import io.pplsd.model.table.Row;
import io.pplsd.model.table.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SparseCouplingsTest {

    private static final int SIZE = 120;
    private static final List<Objective> OBJECTIVES =
            List.of(new Objective("a", Sense.MAX, 0), new Objective("b", Sense.MIN, 0));

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<SparseMatrix> tables = List.of(table(), table());
    private final Ubqp sparse = new Ubqp(OBJECTIVES, tables);
    private final Ubqp dense = new Ubqp(
            OBJECTIVES,
            tables.stream()
                    .map(table -> PlainCosts.of(SIZE, (i, j) -> table.at((int) i, (int) j)))
                    .toList());

    private SparseMatrix table() {
        int[][] columns = Stream.generate(
                        () -> random.ints(3, 0, SIZE).sorted().distinct().toArray())
                .limit(SIZE)
                .toArray(int[][]::new);
        return new SparseMatrix(
                columns,
                Arrays.stream(columns)
                        .map(row -> Row.of(row.length, entry -> random.nextInt(-50, 51)))
                        .toArray(Row[]::new),
                0,
                false);
    }

    @Test
    void thePapersAlgorithmGivesTheSameFrontAsOnDenseRows() {
        assertThat(new UbqpOperators(sparse, () -> {}).couplings.sparse()).isTrue();
        assertThat(Points.of(Searches.run(sparse, Searches.spec(Algorithm.PPLS_D, 200_000))
                        .last()
                        .front()))
                .isEqualTo(Points.of(Searches.run(dense, Searches.spec(Algorithm.PPLS_D, 200_000))
                        .last()
                        .front()));
    }

    @Test
    void aSparseTabuStepMakesTheBestFlipThatIsNotTabu() {
        int minTenure = 2 + SIZE / 20;
        int maxTenure = minTenure + 10;
        double[] weights = {1, 3};
        List<byte[]> path = new ArrayList<>();
        UbqpOperators operators = new UbqpOperators(sparse, () -> {});
        ResumableTask.finish(new SparseTabuSearch(
                        new BitString(operators),
                        operators,
                        random,
                        CandidateSink.takingAll((scores, bits) -> path.add(bits)))
                .run(weights, 150, true));

        List<Integer> flips = new ArrayList<>();
        for (int step = 1; step < path.size(); step++) {
            byte[] before = path.get(step - 1);
            byte[] after = path.get(step);
            int[] flipped = IntStream.range(0, SIZE)
                    .filter(i -> BitCodec.isSet(before, i) != BitCodec.isSet(after, i))
                    .toArray();
            assertThat(flipped).hasSize(1);
            assertThat(flipped[0]).isNotIn(flips.subList(Math.max(0, flips.size() - minTenure), flips.size()));
            for (int other = 0; other < SIZE; other++) {
                byte[] alternative = before.clone();
                BitCodec.flip(alternative, other);
                if (!flips.subList(Math.max(0, flips.size() - maxTenure), flips.size())
                        .contains(other)) {
                    assertThat(Scores.gain(weights, sparse.scores(after), sparse.scores(alternative)))
                            .isNotPositive();
                }
            }
            flips.add(flipped[0]);
        }
        assertThat(flips).hasSize(150);
    }

    @Test
    void annealingComesAsFarAsTabuSearchWithTrueScores() {
        Outcome annealed = Searches.run(sparse, Searches.spec(Algorithm.PPLS_D_PLUS, 20_000_000));
        Front front = annealed.last().front();

        long[] tabu = Searches.run(dense, Searches.spec(Algorithm.PPLS_D_PLUS, 20_000_000))
                .history()
                .accepted()
                .best();
        IntStream.range(0, 2)
                .forEach(k -> assertThat(annealed.history().accepted().best()[k])
                        .isGreaterThanOrEqualTo(tabu[k] * 998 / 1000));
        IntStream.range(0, front.size())
                .forEach(i -> assertThat(dense.scores(front.solution(i))).isEqualTo(front.scores(i)));
    }
}
