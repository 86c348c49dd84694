package io.pplsd.model.knapsack;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.knapsack.Knapsack;
import io.pplsd.engine.problem.knapsack.Limit;
import io.pplsd.model.Decimals;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.Notes;
import io.pplsd.model.ProblemType;
import io.pplsd.model.Quantity;
import io.pplsd.model.SelectionReport;
import io.pplsd.model.input.Names;
import io.pplsd.model.stored.StoredForm;
import io.pplsd.model.stored.StoredValues;
import io.pplsd.model.table.Coordinates;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Items to choose from, with linear objectives and linear constraints. */
record KnapsackInstance(
        String name, List<String> labels, Notes notes, List<Goal> objectives, List<Constraint> constraints)
        implements Instance {

    record Goal(ItemValues values, Sense sense) {}

    record Constraint(
            ItemValues values,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max) {

        /** A sum is a whole multiple of the values' unit, so the bounds can be rounded inwards to that. */
        Limit limit() {
            long allowance = values.roundingAllowance();
            return new Limit(
                    Names.quote(values.name()),
                    values.scaled(),
                    values.decimals(),
                    min == null
                            ? -Limit.NONE
                            : Decimals.scaled(min, values.decimals(), RoundingMode.CEILING, Limit.NONE - allowance)
                                    - allowance,
                    max == null
                            ? Limit.NONE
                            : Decimals.scaled(max, values.decimals(), RoundingMode.FLOOR, Limit.NONE - allowance)
                                    + allowance);
        }
    }

    static KnapsackInstance read(StoredForm.Header header, DataInputStream in) throws IOException {
        List<Goal> objectives = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            objectives.add(new Goal(ItemValues.read(in, header.size()), Sense.valueOf(in.readUTF())));
        }
        List<Constraint> constraints = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            constraints.add(new Constraint(
                    ItemValues.read(in, header.size()),
                    StoredValues.read(in, BigDecimal::new),
                    StoredValues.read(in, BigDecimal::new)));
        }
        return new KnapsackInstance(header.name(), header.labels(), header.notes(), objectives, constraints);
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        out.writeInt(objectives.size());
        for (Goal objective : objectives) {
            objective.values.write(out);
            out.writeUTF(objective.sense.name());
        }
        out.writeInt(constraints.size());
        for (Constraint constraint : constraints) {
            constraint.values.write(out);
            StoredValues.write(constraint.min, out);
            StoredValues.write(constraint.max, out);
        }
    }

    @Override
    public ProblemType type() {
        return ProblemType.KNAPSACK;
    }

    @Override
    public List<NamedCosts> costs() {
        return List.of();
    }

    @Override
    public @Nullable Coordinates display() {
        return null;
    }

    @Override
    public Quantity quantity(int objective) {
        return new Quantity(null, objectives.get(objective).values.unit());
    }

    @Override
    public long bytes() {
        return Instance.super.bytes() + (long) Long.BYTES * size() * (objectives.size() + constraints.size());
    }

    @Override
    public Knapsack problem() {
        return new Knapsack(
                objectives.stream()
                        .map(each -> new Objective(each.values.name(), each.sense, each.values.decimals()))
                        .toList(),
                objectives.stream().map(each -> each.values.scaled()).toList(),
                constraints.stream().map(Constraint::limit).toList());
    }

    @Override
    public SelectionReport selection(int[] solution) {
        Map<String, List<BigDecimal>> columns = new LinkedHashMap<>();
        objectives.forEach(each -> columns.put(each.values.name(), each.values.values()));
        for (Constraint each : constraints) {
            // One column of a sheet may be both an objective and a constraint.
            boolean clashes = !columns.getOrDefault(each.values.name(), each.values.values())
                    .equals(each.values.values());
            columns.put(each.values.name() + (clashes ? " (limit)" : ""), each.values.values());
        }
        return new SelectionReport(
                constraints.stream()
                        .map(each -> new SelectionReport.LimitUse(
                                each.values.name(), each.values.sum(solution), each.min, each.max))
                        .toList(),
                columns);
    }

    @Override
    public Map<String, Object> jsonFields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(
                "objectives",
                objectives.stream()
                        .map(each -> toJson(each.values, Map.of("sense", Optional.of(Names.of(each.sense)))))
                        .toList());
        fields.put(
                "constraints",
                constraints.stream()
                        .map(each -> toJson(
                                each.values,
                                Map.of("min", Optional.ofNullable(each.min), "max", Optional.ofNullable(each.max))))
                        .toList());
        return fields;
    }

    private static Map<String, Object> toJson(ItemValues values, Map<String, Optional<?>> others) {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("name", values.name()));
        new TreeMap<>(others).forEach((name, value) -> value.ifPresent(given -> fields.put(name, given)));
        fields.put("values", values.values());
        Optional.ofNullable(values.unit()).ifPresent(unit -> fields.put("unit", unit));
        return fields;
    }
}
