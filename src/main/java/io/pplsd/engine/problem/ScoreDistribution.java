package io.pplsd.engine.problem;

/**
 * Roughly how one objective's scores are spread.
 *
 * @param poor a score that all or nearly all points of a front beat
 * @param deviation that of random solutions, and positive: the objective's natural scale
 */
public record ScoreDistribution(double poor, double deviation) {}
