package io.pplsd.cli;

import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.InvalidFieldException;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.spec.SpecValidator;
import java.math.BigDecimal;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say how to search. */
final class SearchOptions {

    @Option(names = "--seconds", paramLabel = "S", description = "Limits the wall time. 10 unless a limit is given.")
    private double seconds = Double.POSITIVE_INFINITY;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            converter = CountConverter.class,
            description =
                    "Limits the evaluations, such as 5e7. With this limit alone, a seed gives the same front every time.")
    private long evaluations = Long.MAX_VALUE;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "ppls-d-plus (the default), or the paper's ppls-d, pls, pls-abi or p-pls-abi.")
    private String algorithm = Algorithm.PPLS_D_PLUS.id();

    @Option(names = "--seed", paramLabel = "N", description = "Decides every random choice. Drawn if left out.")
    private long seed = ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE);

    @Option(names = "--threads", paramLabel = "N", description = "One for each processor by default.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--divisions", paramLabel = "H", description = "The paper's H, which gives C(H+m-1, m-1) workers.")
    private @Nullable Integer divisions;

    @Option(names = "--max-front-size", paramLabel = "N", description = "The most points to keep. 100,000 by default.")
    private @Nullable Integer maxFrontSize;

    /** Reads a whole number that may have an exponent. */
    static final class CountConverter implements CommandLine.ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            try {
                return new BigDecimal(text).longValueExact();
            } catch (ArithmeticException | NumberFormatException notWhole) {
                throw new CommandLine.TypeConversionException("'" + text + "' is not a whole number");
            }
        }
    }

    /**
     * Builds and validates the search spec.
     *
     * @throws InvalidFieldException if an option is out of range
     */
    SearchSpec spec(Problem problem) {
        Limits limits =
                Limits.NONE.withSeconds(seconds).withEvaluations(evaluations).orDefault();
        return SearchSpec.of(Algorithm.withId(algorithm), seed, limits)
                .threads(threads)
                .divisions(divisions)
                .maxFrontSize(maxFrontSize)
                .validate(problem.objectives().size(), SpecValidator.DEFAULT_MAX_WORKERS);
    }
}
