package io.pplsd.instance;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.ProblemType;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

@Schema(description = "How to generate a random instance. The same fields and seed give the same instance.")
record GenerateRequest(
        @Schema(
                description =
                        "`tsp`: cities in a square, on one EUC_2D map for each objective. `ubqp`: matrices as mocobench draws them. `vrp`: stops with demands around a depot. `knapsack`: items with one weight, of which half may be used.",
                example = "ubqp")
        @NotNull
        ProblemType problem,

        @Schema(description = "The number of places, variables or items.", example = "200") @NotNull @Min(1)
        Long size,

        @Schema(description = "The number of objectives.", defaultValue = "2") @Min(1) @Nullable
        Integer objectives,

        @Schema(description = "Drawn if absent. The default name shows it.", example = "1") @Nullable
        Long seed,

        @Schema(
                description =
                        "Between each two objectives' costs, or coordinates. With m objectives it must be above -1/(m-1).",
                defaultValue = "0")
        @Nullable
        Double correlation,

        @Schema(description = "For `ubqp`: the share of cells that are filled, 0.8 by default.")
        @DecimalMin("0")
        @DecimalMax("1")
        @Nullable
        Double density,

        @Schema(description = "The instance's name.", example = "mubqp_2_200")
        @Size(max = 200)
        @Pattern(regexp = "(?sU)(?=.*\\S)[^\\x00\\p{Cs}]*", message = "must be text that is not blank")
        @Nullable
        String name) {

    private static final int DEFAULT_OBJECTIVES = 2;

    /** Upper bound on a random seed, so that clients that store numbers as doubles can send it back exactly. */
    private static final long SEED_BOUND = 1L << 53;

    int objectiveCount() {
        return requireNonNullElse(objectives, DEFAULT_OBJECTIVES);
    }

    /** The size must have been checked against the limits. */
    GeneratorSpec spec() {
        long drawn = seed == null ? ThreadLocalRandom.current().nextLong(SEED_BOUND) : seed;
        return new GeneratorSpec(
                requireNonNullElse(
                        name, "random %s %sx%s, seed %s".formatted(problem.id(), objectiveCount(), size, drawn)),
                size.intValue(),
                objectiveCount(),
                drawn,
                requireNonNullElse(correlation, 0.0),
                density);
    }
}
