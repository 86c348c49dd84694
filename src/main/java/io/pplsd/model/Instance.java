package io.pplsd.model;

import io.pplsd.engine.problem.Problem;
import io.pplsd.model.stored.StoredForm;
import io.pplsd.model.table.Coordinates;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A valid instance of one problem. Each problem implements it with a record in its own package. */
public interface Instance {

    /** The approximate heap size of a label, excluding its characters. */
    int LABEL_OVERHEAD_BYTES = 48;

    String name();

    ProblemType type();

    /** The name of each city, variable or item, or its number if the input has no names. */
    List<String> labels();

    Notes notes();

    /** The square tables of costs. */
    List<NamedCosts> costs();

    /** Coordinates for drawing only, if the input has any separately from its costs. */
    @Nullable
    Coordinates display();

    /** The instance as a problem for the engine. This is cheap, because the tables are shared and not copied. */
    Problem problem();

    /**
     * The fields of its JSON form that follow the name, problem, size, labels and notes. A value is null, a string, number, boolean,
     * list, map, {@link NamedCosts} or {@link Coordinates}.
     */
    Map<String, Object> jsonFields();

    /** Writes what follows the header of its {@link StoredForm}. {@link ProblemDefinition#read} reads it back. */
    void write(DataOutputStream out) throws IOException;

    default Quantity quantity(int objective) {
        return new Quantity(null, costs().get(objective).unitName());
    }

    /** The routes of a feasible solution, if it is made of routes. */
    default List<RouteReport> routes(int[] solution) {
        return List.of();
    }

    /** The stops that a feasible solution of a fleet leaves out. Other problems have none to leave. */
    default Optional<List<RouteReport.Unserved>> unserved(int[] solution) {
        return Optional.empty();
    }

    /** What became of a fleet's stops, if it was made with an earlier plan. */
    default Optional<PlanChanges> changes() {
        return Optional.empty();
    }

    /** The units of a fleet's first dimensions of load. One that is not known is empty. */
    default List<String> loadUnits() {
        return List.of();
    }

    /** The unit of one of a fleet's rates, or an empty string. */
    default String rateUnit(String rate) {
        return "";
    }

    /** As {@link Outline#trips}. */
    default @Nullable TripLabels tripLabels() {
        return null;
    }

    /** The details of a solution that is a selection under limits. */
    default SelectionReport selection(int[] solution) {
        return SelectionReport.NONE;
    }

    /** The unit of the times in {@link #routes}, if it is known. */
    default @Nullable UnitOfTime timeUnit() {
        return null;
    }

    /** The points on the globe, if the input has any. */
    default Optional<Coordinates> globe() {
        return Stream.concat(Stream.ofNullable(display()), costs().stream().map(NamedCosts::table))
                .flatMap(table ->
                        table instanceof Coordinates points && points.metric().spherical()
                                ? Stream.of(points)
                                : Stream.empty())
                .findFirst();
    }

    default int size() {
        return labels().size();
    }

    default Outline outline() {
        Problem problem = problem();
        return new Outline(type(), labels(), notes(), problem.objectives(), problem.codec(), tripLabels());
    }

    default boolean symmetric() {
        return costs().stream().allMatch(each -> each.table().symmetric());
    }

    /** The instance's approximate heap size. */
    default long bytes() {
        Coordinates display = display();
        return costs().stream().mapToLong(each -> each.table().bytes()).sum()
                + bytesOf(labels())
                + notes().bytes()
                + (display == null ? 0 : display.bytes());
    }

    static long bytesOf(List<String> texts) {
        return texts.stream()
                .mapToLong(text -> LABEL_OVERHEAD_BYTES + 2L * text.length())
                .sum();
    }
}
