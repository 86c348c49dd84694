package io.pplsd.engine.result;

import io.pplsd.engine.search.Phase;

/**
 * One worker's state.
 *
 * @param weights empty where the algorithm has no subregions
 */
public record WorkerStatus(int index, double[] weights, Phase phase, long evaluations, int archiveSize) {}
