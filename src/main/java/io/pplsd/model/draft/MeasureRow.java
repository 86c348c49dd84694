package io.pplsd.model.draft;

import io.pplsd.model.input.Located;
import org.jspecify.annotations.Nullable;

/**
 * An objective of a fleet, as it was written.
 *
 * @param of the name of the cost that it sums
 */
public record MeasureRow(
        @Nullable String name,
        Located<String> measure,
        @Nullable Located<String> of) {}
