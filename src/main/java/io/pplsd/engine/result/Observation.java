package io.pplsd.engine.result;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.indicator.HypervolumeResult;

/**
 * A search's feasible, non-dominated solutions at one moment.
 *
 * @param hypervolume in the user's units
 * @param milestone whether to keep this observation as a snapshot; a search has at most a few hundred of these, spaced
 *     about logarithmically in time
 */
public record Observation(Effort effort, Front front, HypervolumeResult hypervolume, boolean milestone) {}
