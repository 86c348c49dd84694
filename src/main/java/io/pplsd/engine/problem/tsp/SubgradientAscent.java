package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;

/** Finds node penalties under which the minimum 1-tree is nearly a tour. Each step raises those of nodes with too many edges. */
final class SubgradientAscent implements ResumableTask {

    /** The first and the last step size, in units of the typical difference between a node's candidates. Larger steps raise the bound on clustered nodes, but give worse candidates. */
    private static final double FIRST_STEP = 0.08;

    private static final double LAST_STEP = 0.005;

    /** The share of the previous direction in the next, which damps zigzagging. */
    private static final double MOMENTUM = 0.5;

    /** Limits the step of a hub, such as an open route's dummy node, which at first is next to every node. */
    private static final int MAX_EXCESS_DEGREE = 3;

    /** The penalties that gave the highest bound so far. */
    final double[] best;

    private final OneTree tree;
    private final double[] penalties;
    private final double[] direction;
    private final double decay;
    private final CandidateSink sink;
    private double stepSize;
    private double bestBound = Double.NEGATIVE_INFINITY;
    private int stepsLeft;

    SubgradientAscent(OneTree tree, double unit, int steps, CandidateSink sink) {
        this.tree = tree;
        this.sink = sink;
        best = new double[tree.degrees.length];
        penalties = new double[best.length];
        direction = new double[best.length];
        stepsLeft = steps;
        stepSize = FIRST_STEP * unit;
        decay = StrictMath.pow(LAST_STEP / FIRST_STEP, 1.0 / steps);
    }

    @Override
    public boolean step() {
        double bound = tree.build(penalties);
        if (bound > bestBound) {
            bestBound = bound;
            System.arraycopy(penalties, 0, best, 0, best.length);
        }
        for (int node = 0; node < penalties.length; node++) {
            direction[node] =
                    MOMENTUM * direction[node] + (1 - MOMENTUM) * Math.min(tree.degrees[node] - 2, MAX_EXCESS_DEGREE);
            penalties[node] += stepSize * direction[node];
        }
        stepSize *= decay;
        sink.worked(16L * penalties.length);
        return --stepsLeft > 0;
    }
}
