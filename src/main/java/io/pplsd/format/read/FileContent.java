package io.pplsd.format.read;

import io.pplsd.model.CostKind;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.Field;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Table;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one file holds.
 *
 * @param named whether its labels identify places, so that another file's can be matched to them
 * @param fields what the file says that only its problem can interpret
 */
public record FileContent(
        String name,
        ProblemType problem,
        List<String> labels,
        boolean named,
        List<NamedCosts> costs,
        @Nullable Coordinates display,
        Map<String, Field> fields) {

    /** Tables with the problem's default sense. A single table takes the file's name. */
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
