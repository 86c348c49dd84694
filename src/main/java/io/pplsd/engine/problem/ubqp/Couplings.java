package io.pplsd.engine.problem.ubqp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Neighbourhood;
import io.pplsd.engine.problem.PackedObjectives;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.SearchOperators;
import java.util.List;

/** What each variable adds to the scores, alone and with each other one, packed into {@link PackedObjectives}. */
final class Couplings implements SearchOperators {

    final int size;
    final int objectives;
    final PackedObjectives packing;

    /** By word, then variable: q[i][i]. */
    final long[][] singles;

    /** By word, then two variables: q[i][j] + q[j][i], and zero on the diagonal. */
    final long[][][] pairs;

    Couplings(Ubqp problem, Runnable cancellationCheck) {
        size = problem.size();
        objectives = problem.objectives().size();
        packing = problem.packing();
        singles = new long[packing.words()][size];
        pairs = new long[packing.words()][size][];
        for (int i = 0; i < size; i++) {
            cancellationCheck.run();
            for (long[][] word : pairs) {
                word[i] = new long[size];
            }
            for (int k = 0; k < objectives; k++) {
                long[] row = pairs[packing.word(k)][i];
                long lane = packing.pack(k, 1);
                for (int j = 0; j < size; j++) {
                    row[j] += lane * problem.coefficient(k, i, j);
                }
            }
            for (int word = 0; word < pairs.length; word++) {
                fold(pairs[word], i, singles[word]);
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

    /** Walks a stretch of the Gray code, in which each solution is one flip from the last. */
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

    /** Adds a new row of Q to its mirror image in the rows before it, and takes its diagonal out. */
    private static void fold(long[][] rows, int i, long[] diagonal) {
        for (int j = 0; j < i; j++) {
            rows[i][j] += rows[j][i];
            rows[j][i] = rows[i][j];
        }
        diagonal[i] = rows[i][i];
        rows[i][i] = 0;
    }
}
