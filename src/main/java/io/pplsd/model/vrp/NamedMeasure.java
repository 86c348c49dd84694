package io.pplsd.model.vrp;

import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static io.pplsd.model.input.Fault.PAST_LIMIT;
import static io.pplsd.model.input.Fault.REPEATED_VALUE;
import static io.pplsd.model.input.Fault.UNKNOWN_NAME;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.vrp.Measure;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent.FleetSettings;
import io.pplsd.model.draft.MeasureRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An objective of a fleet.
 *
 * @param cost the index of the cost that it sums, or 0 if its measure has none
 */
record NamedMeasure(String name, Measure measure, int cost) {

    static final UploadField<List<MeasureRow>> MEASURES = UploadField.list(
            "measures",
            "A comma list of a fleet's objectives, each `MEASURE` or `MEASURE:COST`. The measures are `total`, `longest`, `makespan`, `lateness`, `vehicles` and `missed`.",
            NamedMeasure::parse);

    /** The objectives of the upload field, or else of the files, or else those that suit the stops. */
    static List<NamedMeasure> of(Draft draft, List<StopTerms> stops) {
        List<MeasureRow> given = draft.setting(MEASURES, FleetSettings::objectives)
                .map(Located::value)
                .orElseGet(() -> Stream.of(Measure.TOTAL, secondMeasure(stops))
                        .map(measure -> parse(Names.of(measure), MEASURES.location()))
                        .toList());
        List<NamedMeasure> objectives = new ArrayList<>();
        for (MeasureRow row : given) {
            NamedMeasure objective = of(row, draft.costs());
            Location location = row.measure().location();
            if (objectives.stream()
                    .anyMatch(other -> other.measure == objective.measure && other.cost == objective.cost)) {
                throw location.invalid(
                        REPEATED_VALUE,
                        "{objective} measures the same as an earlier objective. Give each once.",
                        objective.name);
            }
            if (objectives.size() == Problem.MAX_OBJECTIVES) {
                throw location.invalid(
                        PAST_LIMIT, "an instance has at most {limit} objectives.", Problem.MAX_OBJECTIVES);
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
    static int costNamed(Located<String> name, List<NamedCosts> costs) {
        List<String> names = costs.stream().map(NamedCosts::name).toList();
        int index = Names.indexOf(name.value(), names);
        if (index < 0) {
            throw name.location()
                    .malformed(UNKNOWN_NAME, "{name} is not among the costs, which are {costs}.", name.value(), names);
        }
        return index;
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

    private static MeasureRow parse(String text, Location location) {
        String[] parts = text.split(":", 2);
        return new MeasureRow(
                null,
                new Located<>(parts[0], location),
                parts.length == 1 ? null : new Located<>(parts[1].strip(), location));
    }

    private static NamedMeasure of(MeasureRow row, List<NamedCosts> costs) {
        Measure measure = Names.choose(
                Measure.values(), row.measure().value(), row.measure().location());
        Located<String> cost = row.of();
        if (cost != null && !measure.hasCost()) {
            throw cost.location()
                    .malformed(NOT_SUPPORTED, "{measure} is not of a cost. Only total and longest are.", measure);
        }
        NamedMeasure objective = of(measure, cost == null ? 0 : costNamed(cost, costs), costs);
        return new NamedMeasure(requireNonNullElse(row.name(), objective.name), measure, objective.cost);
    }
}
