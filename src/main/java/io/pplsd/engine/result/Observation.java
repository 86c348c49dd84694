package io.pplsd.engine.result;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.indicator.Volume;

/**
 * A search's feasible, non-dominated solutions at one moment.
 *
 * @param hypervolume in the user's units
 * @param milestone whether this is one of the few hundred, at about logarithmic intervals, to keep as a snapshot
 */
public record Observation(Effort effort, Front front, Volume hypervolume, boolean milestone) {}
