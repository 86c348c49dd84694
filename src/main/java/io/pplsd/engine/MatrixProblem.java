package io.pplsd.engine;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.engine.problem.tsp.Tsp;
import io.pplsd.engine.problem.ubqp.Ubqp;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the matrices passed to a {@link Solver} and builds the problem from them. */
final class MatrixProblem implements Supplier<Problem> {

    /** The ends of the route for a TSP, or null for a UBQP. */
    private final @Nullable RouteEnds route;

    private final ObjectiveList declared = new ObjectiveList();
    private final List<Costs> costs = new ArrayList<>();

    MatrixProblem(@Nullable RouteEnds route) {
        this.route = route;
    }

    void add(double[][] matrix, int decimals, Sense sense) {

        int size = costs.isEmpty() ? matrix.length : costs.get(0).size();
        Solver.require(size > 0, "The matrix is empty.");
        Solver.require(
                matrix.length == size, "The matrix has " + matrix.length + " rows, but the first has " + size + ".");
        RoundedMatrix rounded = new RoundedMatrix(matrix, decimals, route != null);
        declared.add(sense, decimals);
        costs.add(rounded);
    }

    @Override
    public Problem get() {
        List<Objective> objectives = declared.all();
        if (route == null) {
            return new Ubqp(objectives, costs);
        }
        int size = costs.get(0).size();
        Stream.of(route.start(), route.end())
                .filter(Objects::nonNull)
                .forEach(city -> Solver.require(
                        city >= 0 && city < size,
                        "A route's end is city " + city + ", but the cities are 0 to " + (size - 1) + "."));
        Solver.require(
                size == 1 || route.start() == null || !route.start().equals(route.end()),
                "A route that ends where it starts is a closed tour. Use tsp().");
        return new Tsp(objectives, costs, route);
    }
}
