package io.pplsd.format.read;

import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.model.Instance;
import io.pplsd.model.Instance.Criterion;
import io.pplsd.model.ProblemType;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Table;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The instance that one file holds.
 *
 * @param named whether its labels identify places, so that another file's can be matched to them
 */
public record FileContent(Instance data, boolean named) {

    /** A part with the problem's default senses and a closed route. A lone objective takes the part's name. */
    public static Instance plain(
            String name,
            ProblemType type,
            List<String> labels,
            List<? extends Table> tables,
            @Nullable Coordinates display) {
        List<Criterion> criteria = IntStream.range(0, tables.size())
                .mapToObj(k ->
                        new Criterion(tables.size() == 1 ? name : "f" + (k + 1), type.defaultSense(), tables.get(k)))
                .toList();
        return new Instance(name, type, labels, RouteEnds.CLOSED, criteria, display);
    }
}
