package io.pplsd.engine.decomposition;

import java.util.ArrayList;
import java.util.List;

/** The paper's weight vectors: all vectors of multiples of 1/H that sum to 1. */
public final class WeightVectors {

    private WeightVectors() {}

    /** The number of weight vectors, L = C(H+m-1, m-1), or {@code Integer.MAX_VALUE} if it is greater. */
    public static int count(int objectives, int divisions) {
        long count = 1;
        for (int k = 1; k < objectives && count < Integer.MAX_VALUE; k++) {
            count = count * ((long) divisions + k) / k;
        }
        return (int) Math.min(count, Integer.MAX_VALUE);
    }

    /** Returns all weight vectors, multiplied by H to make them integers, in ascending lexicographic order. */
    public static List<double[]> lattice(int objectives, int divisions) {
        List<double[]> weights = new ArrayList<>();
        fill(new double[objectives], 0, divisions, weights);
        return weights;
    }

    private static void fill(double[] parts, int objective, int remaining, List<double[]> weights) {
        if (objective == parts.length - 1) {
            parts[objective] = remaining;
            weights.add(parts.clone());
            return;
        }
        for (int part = 0; part <= remaining; part++) {
            parts[objective] = part;
            fill(parts, objective + 1, remaining - part, weights);
        }
    }
}
