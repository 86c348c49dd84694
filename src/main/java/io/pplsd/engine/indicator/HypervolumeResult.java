package io.pplsd.engine.indicator;

/**
 * A hypervolume.
 *
 * @param exact false for an estimate
 */
public record HypervolumeResult(double value, boolean exact) {}
