package io.pplsd.model.tsp;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.engine.problem.tsp.Tsp;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.Notes;
import io.pplsd.model.ProblemType;
import io.pplsd.model.RouteReport;
import io.pplsd.model.stored.CostTableCodec;
import io.pplsd.model.stored.StoredForm;
import io.pplsd.model.table.Coordinates;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cities to visit once each, with a table of road costs for each objective. */
public record TspInstance(
        String name,
        List<String> labels,
        Notes notes,
        RouteEnds route,
        List<NamedCosts> costs,
        @Nullable Coordinates display)
        implements Instance {

    private static final int ANY_CITY = -1;

    static RouteEnds readRoute(DataInputStream in) throws IOException {
        return new RouteEnds(in.readBoolean(), readCity(in), readCity(in));
    }

    static TspInstance read(StoredForm.Header header, DataInputStream in) throws IOException {
        RouteEnds route = readRoute(in);
        return new TspInstance(
                header.name(),
                header.labels(),
                header.notes(),
                route,
                CostTableCodec.read(in, header),
                CostTableCodec.readDisplay(in, header.size()));
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        out.writeBoolean(route.closed());
        out.writeInt(requireNonNullElse(route.start(), ANY_CITY));
        out.writeInt(requireNonNullElse(route.end(), ANY_CITY));
        CostTableCodec.write(costs, display, out);
    }

    @Override
    public ProblemType type() {
        return ProblemType.TSP;
    }

    @Override
    public Problem problem() {
        return new Tsp(NamedCosts.objectives(costs), NamedCosts.tables(costs), route);
    }

    @Override
    public List<RouteReport> routes(int[] solution) {
        int length = solution.length + (route.closed() ? 1 : 0);
        return List.of(RouteReport.through(
                IntStream.range(0, length)
                        .map(at -> solution[at % solution.length])
                        .toArray(),
                costs));
    }

    @Override
    public Map<String, Object> jsonFields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("route", RouteFields.toJson(route));
        fields.put("objectives", costs);
        if (display != null) {
            fields.put("display", display);
        }
        return fields;
    }

    private static @Nullable Integer readCity(DataInputStream in) throws IOException {
        int city = in.readInt();
        return city == ANY_CITY ? null : city;
    }
}
