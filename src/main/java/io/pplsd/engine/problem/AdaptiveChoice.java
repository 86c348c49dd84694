package io.pplsd.engine.problem;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Chooses among operators in proportion to their recent successes for their work (probability matching). Each keeps a small share. */
public final class AdaptiveChoice {

    private static final double MIN_SHARE = 0.04;

    private final double[] successes;
    private final double[] work;
    private final double[] shares;
    private final double memory;

    /** @param memory the work of all operators together after which the past counts half */
    public AdaptiveChoice(int operators, double memory) {
        this.memory = memory;
        successes = new double[operators];
        work = new double[operators];
        shares = new double[operators];
        Arrays.fill(shares, 1.0 / operators);
    }

    public int draw(SplittableRandom random) {
        int operator = 0;
        for (double rest = shares.length == 1 ? 0 : random.nextDouble();
                operator < shares.length - 1 && rest >= shares[operator];
                operator++) {
            rest -= shares[operator];
        }
        return operator;
    }

    /** An operator's probability, as a fraction of the likeliest one's. */
    public double relativeShare(int operator) {
        return shares[operator] / Arrays.stream(shares).max().orElseThrow();
    }

    public void record(int operator, double moreSuccesses, double moreWork) {
        successes[operator] += moreSuccesses;
        work[operator] += moreWork;
    }

    /** Sets the probabilities from what has been recorded. */
    public void update() {
        double allWork = Arrays.stream(work).sum();
        double allSuccesses = Arrays.stream(successes).sum();
        if (allSuccesses == 0) {
            return;
        }
        // One success at the mean rate is assumed, so that an operator with little work is not judged by it.
        Arrays.setAll(shares, operator -> (successes[operator] + 1) / (work[operator] + allWork / allSuccesses));
        double sum = Arrays.stream(shares).sum();
        Arrays.setAll(shares, operator -> MIN_SHARE + (1 - MIN_SHARE * shares.length) * shares[operator] / sum);
        if (allWork > memory) {
            Arrays.setAll(work, operator -> work[operator] / 2);
            Arrays.setAll(successes, operator -> successes[operator] / 2);
        }
    }
}
