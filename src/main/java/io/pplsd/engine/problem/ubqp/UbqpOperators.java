package io.pplsd.engine.problem.ubqp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Neighbourhood;
import io.pplsd.engine.problem.PackedObjectives;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.SearchOperators;
import java.util.List;

/**
 * The search operators for the UBQP.
 */
final class UbqpOperators implements SearchOperators {

    final int size;
    final int objectives;
    final PackedObjectives packing;

    final Couplings couplings;

    UbqpOperators(Ubqp problem, Runnable cancellationCheck) {
        size = problem.size();
        objectives = problem.objectives().size();
        packing = problem.packing();
        couplings = new Couplings(problem, packing, cancellationCheck);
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
}
