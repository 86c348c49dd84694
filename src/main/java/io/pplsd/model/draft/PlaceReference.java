package io.pplsd.model.draft;

import io.pplsd.model.input.Location;
import org.jspecify.annotations.Nullable;

/**
 * A place as a row of another list refers to it.
 *
 * @param name empty if it has only coordinates
 */
public record PlaceReference(Location location, String name, double @Nullable [] point) {}
