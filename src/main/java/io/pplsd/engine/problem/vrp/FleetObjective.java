package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Objective;

/**
 * An objective of a fleet, with what it measures.
 *
 * @param cost the index of the cost that it sums, or 0 if its measure has none
 */
public record FleetObjective(Objective objective, Measure measure, int cost) {}
