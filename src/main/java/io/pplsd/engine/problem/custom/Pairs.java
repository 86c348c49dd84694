package io.pplsd.engine.problem.custom;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/** Numbers the unordered pairs of positions. */
record Pairs(int size) {

    int count() {
        return size * (size - 1) / 2;
    }

    int lower(int pair) {
        return Math.min(pair % size, partner(pair));
    }

    int higher(int pair) {
        return Math.max(pair % size, partner(pair));
    }

    /** The number of the pair of two different positions. */
    int of(int first, int second) {
        int pair = first + size * Math.floorMod(second - first - 1, size);
        return pair < count() ? pair : second + size * Math.floorMod(first - second - 1, size);
    }

    /** The first position that meets a condition, going round from a random one, or -1. */
    int find(IntPredicate condition, SplittableRandom random) {
        int position = random.nextInt(size);
        for (int left = size; left > 0; left--, position = position + 1 == size ? 0 : position + 1) {
            if (condition.test(position)) {
                return position;
            }
        }
        return -1;
    }

    private int partner(int pair) {
        return (pair % size + pair / size + 1) % size;
    }
}
