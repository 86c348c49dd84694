package io.pplsd.engine;

import static java.util.Objects.requireNonNull;

import io.pplsd.engine.pool.JitHints;
import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.custom.BitStrings;
import io.pplsd.engine.problem.custom.Permutations;
import io.pplsd.engine.problem.custom.UserCodeException;
import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.engine.result.Observation;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.runner.RunListener;
import io.pplsd.engine.runner.SearchRun;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.spec.SpecValidator;
import io.pplsd.engine.spec.Start;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the Pareto front of one instance. Add from one to eight objectives, change any defaults, and call {@link #solve}
 * or {@link #search}. A solver is not thread-safe, but any number of solvers may run at once.
 *
 * <pre>{@code
 * List<ParetoPoint> front = Solver.tsp().minimize(km, 1).minimize(minutes, 0).seconds(2).solve();
 * }</pre>
 */
public final class Solver {

    private static final String FROM_FILES = "This solver has its objectives already, from the files that were read.";

    /**
     * Supplies a ready-made problem, or one built from the matrices or the functions added so far.
     */
    private final Supplier<Problem> problem;

    private Algorithm algorithm = Algorithm.PPLS_D_PLUS;
    private Limits limits = Limits.NONE;
    private @Nullable Integer divisions;
    private long seed;
    private int threads = Runtime.getRuntime().availableProcessors();

    private @Nullable Integer maxFrontSize;
    private List<int[]> start = List.of();
    private @Nullable Consumer<Progress> listener;
    private BooleanSupplier cancelled = () -> false;
    private boolean jitHints = true;

    private Solver(Supplier<Problem> problem) {
        this.problem = problem;
    }

    /** Internal: {@code InstanceFiles} calls it. It is not part of the API that later releases keep. */
    public static Solver forProblem(Problem problem) {
        return new Solver(() -> problem);
    }

    /** A closed tour through all cities. {@code matrix[i][j]} is the cost from i to j, or NaN if there is no road. */
    public static Solver tsp() {
        return new Solver(new MatrixProblem(RouteEnds.CLOSED));
    }

    /**
     * A route through all cities that does not return, with costs as for {@link #tsp}.
     *
     * @param start the first city, or null for any
     * @param end the last city, or null for any
     */
    public static Solver openRoute(@Nullable Integer start, @Nullable Integer end) {
        return new Solver(new MatrixProblem(new RouteEnds(false, start, end)));
    }

    /** A string of bits x, whose objectives are the sums of {@code matrix[i][j] * x[i] * x[j]} over all i and j. */
    public static Solver ubqp() {
        return new Solver(new MatrixProblem(null));
    }

    /** An order of the numbers from 0 to {@code size - 1}, whose objectives and constraints are functions. */
    public static Solver permutation(int size) {
        return new Solver(new FunctionProblem(size, Permutations::new));
    }

    /** A string of 0s and 1s, whose objectives and constraints are functions. */
    public static Solver bits(int size) {
        return new Solver(new FunctionProblem(size, BitStrings::new));
    }

    /** A problem with an encoding and moves of its own. Declare each of its values with {@link #minimize(int)} or {@link #maximize(int)}. */
    public static Solver of(CustomProblem problem) {
        return new Solver(new FunctionProblem(problem));
    }

    /**
     * Adds an objective to minimise, for {@link #permutation} or {@link #bits}. The function is called from all of the
     * search's threads at once, and a few times from the thread that started it, and only on feasible solutions. It must be
     * thread-safe, and give the same value for the same solution. If it throws or returns NaN, the search fails.
     *
     * @param decimals how many decimal places to round its values to
     */
    public Solver minimize(ToDoubleFunction<int[]> function, int decimals) {
        functions().add(requireNonNull(function), decimals, Sense.MIN);
        return this;
    }

    /** Adds an objective to maximise, as {@link #minimize(ToDoubleFunction, int)} does. */
    public Solver maximize(ToDoubleFunction<int[]> function, int decimals) {
        functions().add(requireNonNull(function), decimals, Sense.MAX);
        return this;
    }

    /** Declares that a {@link CustomProblem}'s next value is minimised, and rounded to so many decimal places. */
    public Solver minimize(int decimals) {
        functions().add(null, decimals, Sense.MIN);
        return this;
    }

    /** Declares that a {@link CustomProblem}'s next value is maximised, and rounded to so many decimal places. */
    public Solver maximize(int decimals) {
        functions().add(null, decimals, Sense.MAX);
        return this;
    }

    /**
     * Adds a constraint to a problem of your own. It is called as the objectives are, but on any solution.
     *
     * @param violation how far a solution is from feasible, where 0 or less is feasible
     */
    public Solver subjectTo(ToDoubleFunction<int[]> violation) {
        functions().constraints.add(requireNonNull(violation));
        return this;
    }

    /**
     * Adds an objective to minimise, for {@link #tsp}, {@link #openRoute} or {@link #ubqp}.
     *
     * @param matrix square, and as large as any earlier one; it is copied
     * @param decimals how many decimal places to round each cost to; sums of the rounded costs are exact
     */
    public Solver minimize(double[][] matrix, int decimals) {
        return add(matrix, decimals, Sense.MIN);
    }

    /** Adds an objective to maximise, as {@link #minimize(double[][], int)} does. */
    public Solver maximize(double[][] matrix, int decimals) {
        return add(matrix, decimals, Sense.MAX);
    }

    /** One of {@code ppls-d-plus} (the default), {@code ppls-d}, {@code pls}, {@code pls-abi} and {@code p-pls-abi}. */
    public Solver algorithm(String name) {
        algorithm = Algorithm.withId(name);
        return this;
    }

    /**
     * Sets H, the number of divisions of the weight lattice. With m objectives, a parallel algorithm has C(H+m-1, m-1)
     * workers.
     */
    public Solver divisions(int divisions) {
        require(divisions > 0, "divisions must be positive, not " + divisions + ".");
        this.divisions = divisions;
        return this;
    }

    /** Limits the wall time. With neither a time nor an evaluation limit, a search takes 10 seconds at most. */
    public Solver seconds(double seconds) {
        require(seconds > 0, "seconds must be positive, not " + seconds + ".");
        limits = limits.withSeconds(seconds);
        return this;
    }

    /**
     * Limits the evaluations. With no other limit, a seed gives the same front for any number of threads, within one release. The evaluations that it takes to find a first feasible solution are not counted.
     */
    public Solver evaluations(long evaluations) {
        require(evaluations > 0, "evaluations must be positive, not " + evaluations + ".");
        limits = limits.withEvaluations(evaluations);
        return this;
    }

    /** Seeds every random choice. It is 0 by default. */
    public Solver seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** How many threads search. By default there is one for each processor. */
    public Solver threads(int threads) {
        require(threads > 0, "threads must be positive, not " + threads + ".");
        this.threads = threads;
        return this;
    }

    /**
     * The maximum number of points that {@code ppls-d-plus} returns, well spread over the front. It is 100,000 by
     * default.
     */
    public Solver maxFrontSize(int points) {
        maxFrontSize = points;
        return this;
    }

    /**
     * Starts from these solutions, in place of a random one. The front then dominates or contains each of them, unless
     * it is thinned to {@link #maxFrontSize}. They are copied, and checked when the search begins.
     *
     * @param solutions in the format of {@link ParetoPoint#solution}
     */
    public Solver startFrom(List<int[]> solutions) {
        start = solutions.stream().map(int[]::clone).toList();
        return this;
    }

    /**
     * Reports progress on the thread that called {@link #search}, while the search goes on: at growing intervals from
     * 10 ms, then about once a second, and less often for a very large front.
     */
    public Solver onProgress(Consumer<Progress> listener) {
        this.listener = listener;
        return this;
    }

    /**
     * Ends the search with the front so far once a condition holds, such as {@code flag::get}. The search's own threads
     * test it every few milliseconds, so it must be quick and thread-safe.
     */
    public Solver cancelWhen(BooleanSupplier condition) {
        cancelled = condition;
        return this;
    }

    /**
     * Whether to give HotSpot compiler directives for the engine's own classes, which shorten a new JVM's warm-up. It
     * is true by default. With false, this solver leaves the JVM's compiler alone.
     */
    public Solver jitHints(boolean enabled) {
        jitHints = enabled;
        return this;
    }

    /** Runs {@link #search} and returns only the front. */
    public List<ParetoPoint> solve() {
        return search().front();
    }

    /**
     * Searches until a limit is reached, the search converges, it has filled half of the heap, it is cancelled, or the
     * calling thread is interrupted.
     *
     * @throws IllegalArgumentException if there is no objective, or a setting or starting solution is invalid
     * @throws IllegalStateException if the search failed, or a listener, condition or function threw; the message and the cause say why
     */
    public SearchResult search() {
        Problem instance = problem.get();
        SearchSpec spec = SearchSpec.of(algorithm, seed, limits.orDefault())
                .divisions(algorithm.parallel() ? divisions : null)
                .maxFrontSize(maxFrontSize)
                .start(Start.of(instance, start))
                .validate(instance.objectives().size(), SpecValidator.DEFAULT_MAX_WORKERS);
        if (jitHints) {
            JitHints.apply();
        }
        try (WorkerPool pool = new WorkerPool(threads)) {
            SearchRun run = SearchRun.standalone(instance, spec, pool);
            run.stopWhen(cancelled);
            Outcome outcome = run.execute(new RunListener() {
                @Override
                public void observed(Observation observation) {
                    if (listener != null) {
                        listener.accept(new Progress(instance, observation));
                    }
                }
            });
            if (outcome.failure() instanceof UserCodeException failure) {
                throw failure;
            }
            if (outcome.failure() != null) {
                throw new IllegalStateException("The search failed.", outcome.failure());
            }
            return new SearchResult(instance, outcome);
        }
    }

    private Solver add(double[][] matrix, int decimals, Sense sense) {
        if (!(problem instanceof MatrixProblem matrices)) {
            throw new IllegalStateException(
                    problem instanceof FunctionProblem ? "This solver takes functions, and no matrices." : FROM_FILES);
        }
        matrices.add(matrix, decimals, sense);
        return this;
    }

    private FunctionProblem functions() {
        if (problem instanceof FunctionProblem functions) {
            return functions;
        }
        throw new IllegalStateException(
                problem instanceof MatrixProblem
                        ? "This solver takes matrices. For functions, start with permutation or bits."
                        : FROM_FILES);
    }

    static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
