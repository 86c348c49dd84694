package io.pplsd.model;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.engine.problem.tsp.Tsp;
import io.pplsd.engine.problem.ubqp.Ubqp;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Table;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A whole, valid instance.
 *
 * @param labels a name for each city or variable: its number, where the input gave none
 * @param route closed for problems that have no routes
 * @param display where to draw the cities, if the input said so apart from its costs
 */
public record Instance(
        String name,
        ProblemType type,
        List<String> labels,
        RouteEnds route,
        List<Criterion> criteria,
        @Nullable Coordinates display) {

    private static final int LABEL_OVERHEAD_BYTES = 48;

    /** An objective together with its costs. */
    public record Criterion(String name, Sense sense, Table table) {}

    public Instance {
        labels = List.copyOf(labels);
        criteria = List.copyOf(criteria);
    }

    /** Labels that count up from a first number. */
    public static List<String> numbers(int first, int size) {
        return IntStream.range(first, first + size).mapToObj(Integer::toString).toList();
    }

    public Instance named(String newName) {
        return new Instance(newName, type, labels, route, criteria, display);
    }

    /** The number of cities or variables. */
    public int size() {
        return labels.size();
    }

    public List<Objective> objectives() {
        return criteria.stream()
                .map(criterion -> new Objective(
                        criterion.name(), criterion.sense(), criterion.table().decimals()))
                .toList();
    }

    /** The instance as the engine takes it. This shares the tables, and so is cheap. */
    public Problem problem() {
        return switch (type) {
            case TSP -> new Tsp(objectives(), tables(), route);
            case UBQP -> new Ubqp(objectives(), tables());
        };
    }

    public boolean symmetric() {
        return tables().stream().allMatch(Table::symmetric);
    }

    /** About how much heap the instance takes. */
    public long bytes() {
        return tables().stream().mapToLong(Table::bytes).sum()
                + labels.stream()
                        .mapToLong(label -> LABEL_OVERHEAD_BYTES + 2L * label.length())
                        .sum()
                + (display == null ? 0 : display.bytes());
    }

    private List<Table> tables() {
        return criteria.stream().map(Criterion::table).toList();
    }
}
