package io.pplsd.model.vrp;

import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.vrp.Measure;
import io.pplsd.model.Draft;
import io.pplsd.model.JsonFields;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An objective of a fleet.
 *
 * @param cost the index of the cost that it sums, or 0 if its measure has none
 */
record NamedMeasure(String name, Measure measure, int cost) {

    static final List<String> JSON_FIELDS = List.of("measure", "of");

    static final UploadField<List<JsonValue>> MEASURES = UploadField.list(
            "measures",
            "A comma list of a fleet's objectives, each `MEASURE` or `MEASURE:COST`. The measures are `total`, `longest`, `makespan`, `lateness`, `vehicles` and `missed`.",
            NamedMeasure::parse);

    /** The objectives of the upload field, or else of the files, or else those that suit the stops. */
    static List<NamedMeasure> of(Draft draft, List<StopTerms> stops) {
        List<JsonValue> given = Optional.ofNullable(draft.options().get(MEASURES))
                .or(() -> draft.field(JsonFields.OBJECTIVES).map(JsonValue::items))
                .orElseGet(() -> Stream.of(Measure.TOTAL, secondMeasure(stops))
                        .map(measure -> parse(Names.of(measure), MEASURES.location()))
                        .toList());
        List<NamedMeasure> objectives = new ArrayList<>();
        for (JsonValue item : given) {
            NamedMeasure objective = fromJson(item, draft.costs());
            if (objectives.stream()
                    .anyMatch(other -> other.measure == objective.measure && other.cost == objective.cost)) {
                throw item.location()
                        .invalid(Names.quote(objective.name)
                                + " measures the same as an earlier objective. Give each once.");
            }
            if (objectives.size() == Problem.MAX_OBJECTIVES) {
                throw item.location().invalid("an instance has at most " + Problem.MAX_OBJECTIVES + " objectives.");
            }
            objectives.add(objective);
        }
        List<String> names =
                draft.objectiveNames(objectives.stream().map(NamedMeasure::name).toList());
        return IntStream.range(0, names.size())
                .mapToObj(k -> new NamedMeasure(names.get(k), objectives.get(k).measure, objectives.get(k).cost))
                .toList();
    }

    /** An objective with the name that it has by default. */
    static NamedMeasure of(Measure measure, int cost, List<NamedCosts> costs) {
        return new NamedMeasure(
                Names.tidy(
                        Names.of(measure)
                                + (measure.hasCost() ? " " + costs.get(cost).name() : ""),
                        Names.MAX_LENGTH),
                measure,
                cost);
    }

    /** The index of the cost that a value names. */
    static int costNamed(JsonValue name, List<NamedCosts> costs) {
        List<String> names = costs.stream().map(NamedCosts::name).toList();
        return IntStream.concat(
                        IntStream.range(0, names.size())
                                .filter(k -> names.get(k).equals(name.text())),
                        IntStream.range(0, names.size())
                                .filter(k -> names.get(k).equalsIgnoreCase(name.text())))
                .findFirst()
                .orElseThrow(() -> name.location()
                        .malformed(Names.quote(name.text()) + " is not among the costs, which are "
                                + Names.quoteAll(names) + "."));
    }

    /** This objective after its cost was renamed. A name that the user gave stays. */
    NamedMeasure following(List<NamedCosts> before, List<NamedCosts> after) {
        return equals(of(measure, cost, before)) ? of(measure, cost, after) : this;
    }

    Map<String, Object> toJson(List<NamedCosts> costs) {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("name", name));
        fields.put("measure", Names.of(measure));
        if (measure.hasCost()) {
            fields.put("of", costs.get(cost).name());
        }
        return fields;
    }

    private static Measure secondMeasure(List<StopTerms> stops) {
        if (stops.stream().anyMatch(stop -> stop.latest() != null)) {
            return Measure.LATENESS;
        }
        return stops.stream().anyMatch(stop -> stop.prize() != null) ? Measure.MISSED : Measure.LONGEST;
    }

    /** Turns {@code MEASURE:COST} into the object that the JSON form has for it. */
    private static JsonValue parse(String text, Location location) {
        String[] parts = text.split(":", 2);
        Map<String, JsonValue> fields = new HashMap<>();
        for (int i = 0; i < parts.length; i++) {
            fields.put(JSON_FIELDS.get(i), new JsonValue(location, parts[i].strip()));
        }
        return new JsonValue(location, fields);
    }

    private static NamedMeasure fromJson(JsonValue item, List<NamedCosts> costs) {
        Map<String, JsonValue> fields = item.members(List.of("name", "sense", "measure", "of"));
        JsonValue measureField = fields.get("measure");
        if (measureField == null) {
            throw item.location().malformed("the measure is missing. Give one such as total or longest.");
        }
        Measure measure = Names.choose(Measure.values(), measureField.text(), measureField.location());
        JsonValue sense = fields.get("sense");
        if (sense != null && Names.choose(Sense.values(), sense.text(), sense.location()) == Sense.MAX) {
            throw sense.location().malformed("a fleet's objectives are all minimised. Leave the sense out.");
        }
        JsonValue cost = fields.get("of");
        if (cost != null && !measure.hasCost()) {
            throw cost.location().malformed(Names.of(measure) + " is not of a cost. Only total and longest are.");
        }
        NamedMeasure objective = of(measure, cost == null ? 0 : costNamed(cost, costs), costs);
        JsonValue name = fields.get("name");
        return name == null ? objective : new NamedMeasure(name.text(), measure, objective.cost);
    }
}
