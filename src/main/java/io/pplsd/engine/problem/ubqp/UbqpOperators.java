package io.pplsd.engine.problem.ubqp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Neighbourhood;
import io.pplsd.engine.problem.PackedObjectives;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.SearchOperators;
import java.util.List;

/**
 * The search operators for the UBQP, and their linear and quadratic coefficients in the format of
 * {@link PackedObjectives}.
 */
final class UbqpOperators implements SearchOperators {

    final int size;
    final int objectives;
    final PackedObjectives packing;

    /** The linear coefficients q[i][i], indexed by packed word and i. */
    final long[][] linear;

    /** The quadratic coefficients q[i][j] + q[j][i], indexed by packed word, i and j. The diagonal is zero. */
    final long[][][] quadratic;

    UbqpOperators(Ubqp problem, Runnable cancellationCheck) {
        size = problem.size();
        objectives = problem.objectives().size();
        packing = problem.packing();
        linear = new long[packing.words()][size];
        quadratic = new long[packing.words()][size][];
        for (int i = 0; i < size; i++) {
            cancellationCheck.run();
            for (long[][] word : quadratic) {
                word[i] = new long[size];
            }
            for (int k = 0; k < objectives; k++) {
                long[] row = quadratic[packing.word(k)][i];
                long packedOne = packing.pack(k, 1);
                for (int j = 0; j < size; j++) {
                    row[j] += packedOne * problem.coefficient(k, i, j);
                }
            }
            for (int word = 0; word < quadratic.length; word++) {
                symmetrizeRow(quadratic[word], i, linear[word]);
            }
        }
    }

    @Override
    public Neighbourhood neighbourhood() {
        return new OneFlip(this);
    }

    @Override
    public SearchFactory scalarizedSearches(List<double[]> directions) {
        return (random, sink) -> new FlipSearch(this, directions, random, sink);
    }

    @Override
    public long solutionCount() {
        return size < Long.SIZE - 1 ? 1L << size : Long.MAX_VALUE;
    }

    /** Enumerates a range of the Gray code, in which consecutive solutions differ by one flip. */
    @Override
    public ResumableTask enumeration(int part, int parts, CandidateSink sink) {
        BitString bits = new BitString(this);
        long end = (1L << size) * (part + 1) / parts;
        return new ResumableTask() {
            private long next = (1L << size) * part / parts;
            private long code;

            @Override
            public boolean step() {
                for (long stop = Math.min(end, next + 64); next < stop; next++) {
                    long changes = code ^ next ^ (next >> 1);
                    for (code ^= changes; changes != 0; changes &= changes - 1) {
                        bits.flip(Long.numberOfTrailingZeros(changes));
                    }
                    bits.offerTo(sink);
                    sink.evaluated(1);
                }
                return next < end;
            }
        };
    }

    /** Sets entries (i, j) and (j, i) to their sum for each j below i, and moves entry (i, i) to {@code diagonal}. */
    private static void symmetrizeRow(long[][] rows, int i, long[] diagonal) {
        for (int j = 0; j < i; j++) {
            rows[i][j] += rows[j][i];
            rows[j][i] = rows[i][j];
        }
        diagonal[i] = rows[i][i];
        rows[i][i] = 0;
    }
}
