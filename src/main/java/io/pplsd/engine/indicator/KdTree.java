package io.pplsd.engine.indicator;

import java.util.Arrays;

/**
 * A k-d tree that maximises a monotone function over its points by branch and bound. The upper corner of a subtree's
 * bounding box bounds the function there, so nearly all subtrees are pruned.
 */
final class KdTree {

    /** A function of a point that never decreases when an objective increases. */
    interface MonotoneFunction {
        double of(double[] points, int at);
    }

    private static final int LEAF_SIZE = 16;
    private static final int SAMPLES = 9;

    private final int objectives;
    private final double[] points;

    /**
     * Each node's best value in each objective. The children of node i are 2i and 2i + 1, each with half of its points.
     */
    private final double[] corners;

    /** Takes ownership of the array and reorders its points. There must be at least one point. */
    KdTree(double[] points, int objectives) {
        this.objectives = objectives;
        this.points = points;
        int size = points.length / objectives;
        corners = new double[4 * Integer.highestOneBit(size / LEAF_SIZE + 1) * objectives];
        build(1, 0, size);
    }

    /** Returns the function's maximum over the points, or {@code floor} if that is greater. */
    double maximum(MonotoneFunction function, double floor) {
        return search(function, 1, 0, points.length / objectives, floor);
    }

    private double search(MonotoneFunction function, int node, int from, int to, double floor) {
        double best = floor;
        if (to - from <= LEAF_SIZE) {
            for (int point = from; point < to; point++) {
                double value = function.of(points, point * objectives);
                if (value > best) {
                    best = value;
                }
            }
            return best;
        }
        int middle = (from + to) >>> 1;
        double lower = function.of(corners, 2 * node * objectives);
        double upper = function.of(corners, (2 * node + 1) * objectives);
        if (lower > upper) {
            best = lower > best ? search(function, 2 * node, from, middle, best) : best;
            return upper > best ? search(function, 2 * node + 1, middle, to, best) : best;
        }
        best = upper > best ? search(function, 2 * node + 1, middle, to, best) : best;
        return lower > best ? search(function, 2 * node, from, middle, best) : best;
    }

    private void build(int node, int from, int to) {
        int corner = node * objectives;
        Arrays.fill(corners, corner, corner + objectives, Double.NEGATIVE_INFINITY);
        if (to - from <= LEAF_SIZE) {
            widen(corner, points, from, to);
            return;
        }
        int middle = (from + to) >>> 1;
        select(widestObjective(from, to), from, to - 1, middle);
        build(2 * node, from, middle);
        build(2 * node + 1, middle, to);
        widen(corner, corners, 2 * node, 2 * node + 2);
    }

    private void widen(int corner, double[] source, int from, int to) {
        for (int at = from * objectives; at < to * objectives; at += objectives) {
            for (int k = 0; k < objectives; k++) {
                corners[corner + k] = Math.max(corners[corner + k], source[at + k]);
            }
        }
    }

    private int widestObjective(int from, int to) {
        int widest = 0;
        double widestSpread = 0;
        for (int k = 0; k < objectives; k++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int point = from; point < to; point += (to - from) / SAMPLES) {
                low = Math.min(low, value(point, k));
                high = Math.max(high, value(point, k));
            }
            if (high - low > widestSpread) {
                widestSpread = high - low;
                widest = k;
            }
        }
        return widest;
    }

    /**
     * Quickselect: reorders the points so that, in the given objective, none before {@code target} is greater than any
     * at or after it.
     */
    private void select(int objective, int first, int last, int target) {
        int low = first;
        int high = last;
        long randomState = target;
        while (low < high) {
            // The pivot is pseudo-random, because fronts arrive in regular orders that can be the worst case for a
            // fixed pivot.
            randomState = randomState * 6364136223846793005L + 1442695040888963407L;
            double pivot = value(low + (int) (randomState >>> 33) % (high - low + 1), objective);
            int up = low;
            int down = high;
            while (up <= down) {
                while (value(up, objective) < pivot) {
                    up++;
                }
                while (value(down, objective) > pivot) {
                    down--;
                }
                if (up <= down) {
                    swap(up++, down--);
                }
            }
            low = down < target ? up : low;
            high = target < up ? down : high;
        }
    }

    private double value(int point, int objective) {
        return points[point * objectives + objective];
    }

    private void swap(int first, int second) {
        for (int k = 0; k < objectives; k++) {
            double kept = value(first, k);
            points[first * objectives + k] = value(second, k);
            points[second * objectives + k] = kept;
        }
    }
}
