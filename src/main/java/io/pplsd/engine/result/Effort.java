package io.pplsd.engine.result;

/**
 * What a search has spent so far.
 *
 * @param parallelSeconds the busiest worker's processor time: how long the search would take with a core for each
 * @param fraction how near the search is to its nearest limit, from 0 to 1
 */
public record Effort(
        double elapsedSeconds, double cpuSeconds, double parallelSeconds, long evaluations, double fraction) {}
