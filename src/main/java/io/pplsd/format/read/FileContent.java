package io.pplsd.format.read;

import io.pplsd.model.CostKind;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Table;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parsed content of one file, or of one sheet of a workbook.
 *
 * @param costs none for a list of stops, whose {@code display} gives distances if no file has costs
 * @param fields the problem-specific fields, which the problem's definition interprets
 */
public record FileContent(
        String name,
        ProblemType problem,
        Items items,
        List<NamedCosts> costs,
        @Nullable Coordinates display,
        Map<String, JsonValue> fields) {

    /** Content whose tables all have the problem's default sense. A single table is named after the file. */
    public static FileContent ofTables(
            String name,
            ProblemType problem,
            Items items,
            List<? extends Table> tables,
            @Nullable Coordinates display) {
        CostKind kind = problem.definition().costKind();
        List<NamedCosts> costs = tables.size() == 1
                ? List.of(new NamedCosts(name, kind.defaultSense(), tables.get(0)))
                : NamedCosts.numbered(kind, tables);
        return new FileContent(name, problem, items, costs, display, Map.of());
    }

    /** Content that is named after its file, for the problem that has this kind of costs. */
    public static FileContent of(
            ReadContext context, CostKind kind, Items items, List<NamedCosts> costs, @Nullable Coordinates display) {
        return new FileContent(context.stem(), context.problemFor(kind), items, costs, display, Map.of());
    }

    public FileContent withFields(ProblemType otherProblem, Map<String, JsonValue> otherFields) {
        return new FileContent(name, otherProblem, items, costs, display, otherFields);
    }

    public FileContent with(Items otherItems, List<NamedCosts> otherCosts) {
        return new FileContent(name, problem, otherItems, otherCosts, display, fields);
    }
}
