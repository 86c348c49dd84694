package io.pplsd.model;

import org.jspecify.annotations.Nullable;

/**
 * What an objective's values are, as far as that is known.
 *
 * @param measure a fleet's measure, by its name in the API
 * @param unit "metres", "km", "miles", a unit of time, or whatever a knapsack's input gives
 */
public record Quantity(@Nullable String measure, @Nullable String unit) {}
