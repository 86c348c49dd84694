package io.pplsd.engine.problem.custom;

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

    private int partner(int pair) {
        return (pair % size + pair / size + 1) % size;
    }
}
