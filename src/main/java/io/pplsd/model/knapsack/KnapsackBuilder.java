package io.pplsd.model.knapsack;

import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.Sense;
import io.pplsd.model.Draft;
import io.pplsd.model.JsonFields;
import io.pplsd.model.SharedFields;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds a knapsack from the objectives and constraints of its files, and refuses one whose limits plainly cannot be met. */
final class KnapsackBuilder {

    private static final int MAX_CONSTRAINTS = 64;

    /** An objective or a constraint of one file. */
    private record Linear(Location location, Map<String, JsonValue> fields, Draft.FileFields file) {

        String name(String byDefault) {
            JsonValue name = fields.get("name");
            return name == null ? byDefault : Names.check(name.text(), name.location());
        }

        ItemValues values(String name, Draft draft) {
            JsonValue values = fields.get(JsonFields.VALUES);
            if (values == null) {
                throw location.malformed("the values are missing. Give one for each item.");
            }
            JsonValue unit = fields.get(JsonFields.UNIT);
            return ItemValues.of(
                    name,
                    unit == null || unit.isDefault("") ? null : Names.check(unit.text(), unit.location()),
                    file.inInstanceOrder(values),
                    draft.warnings());
        }

        @Nullable
        BigDecimal bound(String side) {
            JsonValue bound = fields.get(side);
            return bound == null ? null : bound.number();
        }

        Sense sense() {
            JsonValue sense = fields.get("sense");
            return sense == null ? Sense.MAX : Names.choose(Sense.values(), sense.text(), sense.location());
        }
    }

    private KnapsackBuilder() {}

    static KnapsackInstance build(Draft draft) {
        KnapsackInstance instance =
                new KnapsackInstance(draft.name(), draft.labels(), objectives(draft), constraints(draft));
        instance.problem().impossibility().ifPresent(reason -> {
            throw Location.ofFile(null).invalid("No selection is feasible: " + reason);
        });
        return instance;
    }

    private static List<KnapsackInstance.Goal> objectives(Draft draft) {
        List<Linear> rows = rows(
                draft,
                JsonFields.OBJECTIVES,
                List.of("name", "sense", JsonFields.UNIT, JsonFields.VALUES),
                Problem.MAX_OBJECTIVES);
        if (rows.isEmpty()) {
            throw Location.ofField("maximize")
                    .malformed(
                            "a knapsack needs an objective. Name a column here, or in the upload field \"minimize\".");
        }
        List<String> names = draft.objectiveNames(names(rows, "f"));
        List<Sense> senses = draft.options()
                .perObjective(
                        SharedFields.SENSES, rows.stream().map(Linear::sense).toList());
        return IntStream.range(0, rows.size())
                .mapToObj(k -> new KnapsackInstance.Goal(rows.get(k).values(names.get(k), draft), senses.get(k)))
                .toList();
    }

    private static List<KnapsackInstance.Constraint> constraints(Draft draft) {
        List<Linear> rows = rows(
                draft,
                JsonFields.CONSTRAINTS,
                List.of("name", JsonFields.UNIT, JsonFields.VALUES, "min", "max"),
                MAX_CONSTRAINTS);
        if (rows.isEmpty()) {
            throw Location.ofField(JsonFields.CONSTRAINTS)
                    .invalid(
                            "a knapsack needs at least one. For a sheet, give the upload field \"limit\", as in Cost<=250000.");
        }
        List<String> names = Names.distinguished(names(rows, "c"));
        return IntStream.range(0, rows.size())
                .mapToObj(index -> constraint(rows.get(index), names.get(index), draft))
                .toList();
    }

    private static KnapsackInstance.Constraint constraint(Linear row, String name, Draft draft) {
        BigDecimal min = row.bound("min");
        BigDecimal max = row.bound("max");
        if (min == null && max == null) {
            throw row.location.malformed(
                    "the constraint " + Names.quote(name) + " has no limit. Give min, max or both.");
        }
        if (min != null && max != null && min.compareTo(max) > 0) {
            throw row.location.invalid(Names.quote(name) + " cannot be both at least " + min.toPlainString()
                    + " and at most " + max.toPlainString() + ".");
        }
        return new KnapsackInstance.Constraint(row.values(name, draft), min, max);
    }

    private static List<Linear> rows(Draft draft, String field, List<String> members, int most) {
        List<Linear> rows = draft.files().stream()
                .filter(file -> file.byName().containsKey(field))
                .flatMap(file -> file.get(field).items().stream()
                        .map(item -> new Linear(item.location(), item.members(members), file)))
                .toList();
        if (rows.size() > most) {
            throw rows.get(most).location.invalid("an instance has at most " + most + " " + field + ".");
        }
        return rows;
    }

    private static List<String> names(List<Linear> rows, String prefix) {
        return IntStream.range(0, rows.size())
                .mapToObj(index -> rows.get(index).name(prefix + (index + 1)))
                .toList();
    }
}
