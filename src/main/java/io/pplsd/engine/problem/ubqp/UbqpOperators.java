package io.pplsd.engine.problem.ubqp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.GrayCode;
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
        return GrayCode.count(size);
    }

    @Override
    public ResumableTask enumeration(int part, int parts, CandidateSink sink) {
        BitString bits = new BitString(this);
        return new GrayCode(size, part, parts, bits::flip, () -> {
            bits.offerTo(sink);
            sink.evaluated(1);
        });
    }
}
