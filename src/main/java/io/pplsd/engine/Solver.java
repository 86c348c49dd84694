package io.pplsd.engine;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.engine.problem.tsp.Tsp;
import io.pplsd.engine.problem.ubqp.Ubqp;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.runner.RunListener;
import io.pplsd.engine.runner.SearchRun;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the Pareto front of one instance. Add from one to eight objectives, change any defaults, and call {@link
 * #solve}. A solver is not thread-safe, but any number of solvers may run at once.
 *
 * <pre>{@code
 * List<ParetoPoint> front = Solver.tsp().minimize(km, 1).minimize(minutes, 0).seconds(2).solve();
 * }</pre>
 */
public final class Solver {

    private static final int MAX_OBJECTIVES = 8;
    private static final int MAX_WORKERS = 2000;
    private static final double DEFAULT_SECONDS = 10;

    /** Null for bit strings. */
    private final @Nullable RouteEnds route;

    private final List<Objective> objectives = new ArrayList<>();
    private final List<Costs> costs = new ArrayList<>();
    private Algorithm algorithm = Algorithm.PPLS_D_PLUS;
    private Limits limits = Limits.NONE;
    private @Nullable Integer divisions;
    private long seed;
    private int threads = Runtime.getRuntime().availableProcessors();

    private Solver(@Nullable RouteEnds route) {
        this.route = route;
    }

    /** A closed tour through all cities. {@code matrix[i][j]} is the cost from i to j, or NaN if there is no road. */
    public static Solver tsp() {
        return new Solver(RouteEnds.CLOSED);
    }

    /**
     * A route through all cities that does not return, with costs as for {@link #tsp}.
     *
     * @param start the first city, or null for any
     * @param end the last city, or null for any
     */
    public static Solver openRoute(@Nullable Integer start, @Nullable Integer end) {
        return new Solver(new RouteEnds(false, start, end));
    }

    /** A string of bits x, whose objectives are the sums of {@code matrix[i][j] * x[i] * x[j]} over all i and j. */
    public static Solver ubqp() {
        return new Solver(null);
    }

    /**
     * Adds an objective to minimise.
     *
     * @param matrix square, and as large as any earlier one; it is copied
     * @param decimals how many decimal places to round each cost to; sums of the rounded costs are exact
     */
    public Solver minimize(double[][] matrix, int decimals) {
        return add(matrix, decimals, Sense.MIN);
    }

    /** Adds an objective to maximise, as {@link #minimize} does. */
    public Solver maximize(double[][] matrix, int decimals) {
        return add(matrix, decimals, Sense.MAX);
    }

    /** One of {@code ppls-d-plus} (the default), {@code ppls-d}, {@code pls}, {@code pls-abi} and {@code p-pls-abi}. */
    public Solver algorithm(String name) {
        List<String> names =
                Arrays.stream(Algorithm.values()).map(Algorithm::id).toList();
        require(names.contains(name), "\"" + name + "\" is no algorithm. Choose one of " + names + ".");
        algorithm = Algorithm.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
        return this;
    }

    /** The paper's H, which gives C(H+m-1, m-1) workers to an algorithm that has several. */
    public Solver divisions(int divisions) {
        require(divisions > 0, "divisions must be positive, not " + divisions + ".");
        this.divisions = divisions;
        return this;
    }

    /** Limits the wall time. With no limit of either kind, a search takes 10 seconds at most. */
    public Solver seconds(double seconds) {
        require(seconds > 0, "seconds must be positive, not " + seconds + ".");
        limits = limits.withSeconds(seconds);
        return this;
    }

    /** Limits the evaluations. With no other limit, a seed gives the same front on any threads, within one release. */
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
     * Searches until a limit is reached, the search converges, it has filled half the heap, or the calling thread is
     * interrupted.
     *
     * @return the front, best first objective first; empty if no feasible tour was found
     * @throws IllegalArgumentException if there is no objective, or the route's ends or the divisions do not fit
     */
    public List<ParetoPoint> solve() {
        Problem problem = problem();
        Limits stop = limits.equals(Limits.NONE) ? limits.withSeconds(DEFAULT_SECONDS) : limits;
        SearchSpec spec =
                SearchSpec.of(algorithm, seed, stop).divisions(divisions).build(problem);
        require(
                spec.workers(costs.size()) <= MAX_WORKERS,
                "divisions " + divisions + " gives more than " + MAX_WORKERS + " workers.");
        try (WorkerPool pool = new WorkerPool(threads)) {
            long memory = Runtime.getRuntime().maxMemory() / 2;
            Outcome outcome = new SearchRun(problem, spec, pool, () -> memory).execute(new RunListener() {});
            if (outcome.failure() != null) {
                throw new IllegalStateException("The search failed.", outcome.failure());
            }
            Front front = outcome.last().front();
            return IntStream.range(0, front.size())
                    .mapToObj(index -> new ParetoPoint(problem, front, index))
                    .toList();
        }
    }

    private Solver add(double[][] matrix, int decimals, Sense sense) {
        require(costs.size() < MAX_OBJECTIVES, "There can be " + MAX_OBJECTIVES + " objectives at most.");
        int size = costs.isEmpty() ? matrix.length : costs.get(0).size();
        require(size > 0, "The matrix is empty.");
        require(matrix.length == size, "The matrix has " + matrix.length + " rows, but the first has " + size + ".");
        costs.add(new RoundedMatrix(matrix, decimals, route != null));
        objectives.add(new Objective("f" + costs.size(), sense, decimals));
        return this;
    }

    private Problem problem() {
        require(!costs.isEmpty(), "There is no objective. Call minimize or maximize first.");
        if (route == null) {
            return new Ubqp(objectives, costs);
        }
        int size = costs.get(0).size();
        Stream.of(route.start(), route.end())
                .filter(Objects::nonNull)
                .forEach(city -> require(
                        city >= 0 && city < size,
                        "A route's end is city " + city + ", but the cities are 0 to " + (size - 1) + "."));
        require(
                size == 1 || route.start() == null || !route.start().equals(route.end()),
                "A route that ends where it starts is a closed tour. Use tsp().");
        return new Tsp(objectives, costs, route);
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
