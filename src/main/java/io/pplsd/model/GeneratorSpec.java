package io.pplsd.model;

import io.pplsd.engine.spec.InvalidFieldException;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a random instance.
 *
 * @param correlation the correlation between the costs of any two objectives
 * @param density the fraction of non-zero cells, or null for the problem's default
 */
public record GeneratorSpec(
        String name,
        int size,
        int objectives,
        long seed,
        double correlation,
        @Nullable Double density) {

    public GeneratorSpec {
        if (!(correlation <= 1 && correlation > -1.0 / Math.max(1, objectives - 1))) {
            throw new InvalidFieldException(
                    "correlation",
                    "correlation is " + correlation + ", but with " + objectives + " objectives it must be above "
                            + (objectives > 2 ? "-1/" + (objectives - 1) : "-1") + " and at most 1.");
        }
    }

    /** Uncorrelated objectives, and the problem's default density. */
    public GeneratorSpec(String name, int size, int objectives, long seed) {
        this(name, size, objectives, seed, 0, null);
    }
}
