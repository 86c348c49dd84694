package io.pplsd.engine.problem.ubqp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing on one weighted sum, for sparse couplings. A step is a sweep over all variables. A rejected flip
 * takes constant time and an accepted one updates only its neighbours.
 */
final class Annealing implements ResumableTask {

    /** The first and the last temperature, as fractions of the mean loss of a flip at a local optimum. */
    private static final double FIRST_TEMPERATURE = 0.35;

    private static final double LAST_TEMPERATURE = 0.06;

    /** Evenly spaced quantiles of the logarithm of a uniform number. Drawing one saves computing it for each flip. */
    private static final double[] LOGARITHMS = IntStream.range(0, 1 << 12)
            .mapToDouble(i -> StrictMath.log((i + 0.5) / (1 << 12)))
            .toArray();

    private final BitString bits;
    private final UbqpOperators operators;
    private final double[] weights;
    private final SplittableRandom random;
    private final CandidateSink sink;
    private final double cooling;
    private double temperature;
    private double losses;
    private int sweepsLeft;

    /** @param sweeps 0 for only a descent */
    Annealing(
            BitString bits,
            UbqpOperators operators,
            double[] weights,
            int sweeps,
            SplittableRandom random,
            CandidateSink sink) {
        this.bits = bits;
        this.operators = operators;
        this.weights = weights;
        this.random = random;
        this.sink = sink;
        sweepsLeft = sweeps;
        cooling = StrictMath.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, 1.0 / Math.max(1, sweeps));
    }

    /** Descends, which gives the scale of the temperatures, then anneals, and descends again. */
    @Override
    public boolean step() {
        if (temperature > 0) {
            sweep();
            temperature = --sweepsLeft > 0 ? temperature * cooling : 0;
            return true;
        }
        if (descend()) {
            return true;
        }
        bits.offerTo(sink);
        temperature = sweepsLeft > 0 ? FIRST_TEMPERATURE * losses / operators.size : 0;
        return temperature > 0;
    }

    private void sweep() {
        double limit = temperature * LOGARITHMS[0];
        long work = 0;
        for (int variable = 0; variable < operators.size; variable++) {
            double gain = bits.weightedGain(weights, variable);
            if (gain >= limit && gain >= temperature * LOGARITHMS[random.nextInt() & (LOGARITHMS.length - 1)]) {
                bits.flip(variable);
                work += operators.couplings.flipWork(variable);
            }
        }
        sink.evaluated(operators.size);
        sink.worked(work);
    }

    /** Makes each improving flip, and returns whether there was any. */
    private boolean descend() {
        boolean improved = false;
        losses = 0;
        for (int variable = 0; variable < operators.size; variable++) {
            double gain = bits.weightedGain(weights, variable);
            if (gain > 0) {
                bits.flip(variable);
                improved = true;
            }
            losses -= gain;
        }
        sink.evaluated(operators.size);
        return improved;
    }
}
