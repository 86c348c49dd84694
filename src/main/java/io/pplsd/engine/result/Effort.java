package io.pplsd.engine.result;

/**
 * What a search has spent so far.
 *
 * @param parallelSeconds the busiest worker's processor time: how long the search would take with one core per worker
 * @param fraction the fraction used of the limit that is closest to being reached, from 0 to 1
 */
public record Effort(
        double elapsedSeconds, double cpuSeconds, double parallelSeconds, long evaluations, double fraction) {}
