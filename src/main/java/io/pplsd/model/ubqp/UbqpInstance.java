package io.pplsd.model.ubqp;

import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.ubqp.Ubqp;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.Notes;
import io.pplsd.model.ProblemType;
import io.pplsd.model.stored.CostTableCodec;
import io.pplsd.model.stored.StoredForm;
import io.pplsd.model.table.Coordinates;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Binary variables, with a matrix Q for each objective. */
public record UbqpInstance(
        String name,
        List<String> labels,
        Notes notes,
        List<NamedCosts> costs,
        @Nullable Coordinates display) implements Instance {

    /**
     * The bytes of a closed route. The stored form has them in every instance, though UBQP does not use
     * them.
     */
    private static final byte[] UNUSED_ROUTE = {1, -1, -1, -1, -1, -1, -1, -1, -1};

    static UbqpInstance read(StoredForm.Header header, DataInputStream in) throws IOException {
        in.skipNBytes(UNUSED_ROUTE.length);
        return new UbqpInstance(
                header.name(),
                header.labels(),
                header.notes(),
                CostTableCodec.read(in, header),
                CostTableCodec.readDisplay(in, header.size()));
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        out.write(UNUSED_ROUTE);
        CostTableCodec.write(costs, display, out);
    }

    @Override
    public ProblemType type() {
        return ProblemType.UBQP;
    }

    @Override
    public Problem problem() {
        return new Ubqp(NamedCosts.objectives(costs), NamedCosts.tables(costs));
    }

    @Override
    public Map<String, Object> jsonFields() {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("objectives", costs));
        if (display != null) {
            fields.put("display", display);
        }
        return fields;
    }
}
