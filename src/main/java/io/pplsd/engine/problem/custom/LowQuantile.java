package io.pplsd.engine.problem.custom;

/** A running estimate of the 5% quantile of a stream of positive numbers, by stochastic approximation. */
final class LowQuantile {

    private static final double QUANTILE = 0.05;
    private static final double RATE = 0.02;

    double value;

    LowQuantile(double guess) {
        value = guess;
    }

    void add(double number) {
        value *= 1 + RATE * (QUANTILE - (number < value ? 1 : 0));
    }
}
