package io.pplsd.format.read;

import io.pplsd.model.CostKind;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Table;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parsed content of one file.
 *
 * @param named whether the labels are real names, by which another file's can be matched, and not just a numbering
 * @param fields the problem-specific fields, which the problem's definition interprets
 */
public record FileContent(
        String name,
        ProblemType problem,
        List<String> labels,
        boolean named,
        List<NamedCosts> costs,
        @Nullable Coordinates display,
        Map<String, JsonValue> fields) {

    /** Content whose tables all have the problem's default sense. A single table is named after the file. */
    public static FileContent ofTables(
            String name,
            ProblemType problem,
            List<String> labels,
            List<? extends Table> tables,
            @Nullable Coordinates display) {
        CostKind kind = problem.definition().costKind();
        List<NamedCosts> costs = tables.size() == 1
                ? List.of(new NamedCosts(name, kind.defaultSense(), tables.get(0)))
                : NamedCosts.numbered(kind, tables);
        return new FileContent(name, problem, labels, !Names.areNumbering(labels), costs, display, Map.of());
    }
}
