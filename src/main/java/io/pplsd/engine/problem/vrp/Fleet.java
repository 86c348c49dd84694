package io.pplsd.engine.problem.vrp;

/**
 * The identical vehicles, and where they start.
 *
 * @param vehicles the most routes that a plan may have
 * @param capacity the greatest load of a route, scaled as {@link Stops#demands} are
 * @param closed whether routes return to the depot
 */
public record Fleet(int depot, int vehicles, long capacity, boolean closed) {}
