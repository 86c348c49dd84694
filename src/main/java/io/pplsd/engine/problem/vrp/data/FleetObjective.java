package io.pplsd.engine.problem.vrp.data;

import io.pplsd.engine.problem.Objective;

/**
 * An objective of a fleet, with what it measures.
 *
 * @param sum what it is the total or the longest of; the first cost if its measure has none
 */
public record FleetObjective(Objective objective, Measure measure, RouteSum sum) {}
