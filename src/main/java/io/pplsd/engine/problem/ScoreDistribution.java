package io.pplsd.engine.problem;

/**
 * An estimate of the distribution of one objective's scores.
 *
 * @param pessimisticScore a score that is worse than that of all, or nearly all, points of a front
 * @param deviation the standard deviation of random solutions' scores, always positive; it serves as the objective's
 *     scale
 */
public record ScoreDistribution(double pessimisticScore, double deviation) {}
