package io.pplsd.model.vrp;

import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static io.pplsd.model.input.Fault.PAST_LIMIT;
import static io.pplsd.model.input.Fault.REPEATED_VALUE;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.FileContent.FleetSettings;
import io.pplsd.model.draft.MeasureRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.vrp.form.FullForm;
import io.pplsd.model.vrp.form.SumNames;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An objective of a fleet.
 *
 * @param sum what it is the total or the longest of; the first cost if its measure has none
 */
record NamedMeasure(String name, Measure measure, RouteSum sum) {
    static final UploadField<List<MeasureRow>> MEASURES = UploadField.list(
            "measures",
            "A comma list of a fleet's objectives, each `MEASURE` or `MEASURE:OF`. The measures are `total`, `longest`, `makespan`, `lateness`, `vehicles`, `missed` and `moved`. The first two are of a cost, a rate, `worktime` or `stops`.",
            NamedMeasure::parse);

    /** The objectives of the upload field, or else of the files, or else those that suit the fleet. */
    static List<NamedMeasure> of(Draft draft, FullForm form) {
        SumNames sums = SumNames.of(draft.costs(), form.rates());
        List<MeasureRow> given = draft.setting(MEASURES, FleetSettings::objectives)
                .map(Located::value)
                .orElseGet(() -> byDefault(form, draft)
                        .map(text -> parse(text, MEASURES.location()))
                        .toList());
        // Where the vehicles have several profiles, no one cost is the distance that they drive.
        RouteSum unnamed =
                draft.costs().get(0).profile() != null && sums.rates().contains("distance")
                        ? RouteSum.rate(sums.rates().indexOf("distance"))
                        : RouteSum.cost(0);
        List<NamedMeasure> objectives = new ArrayList<>();
        for (MeasureRow row : given) {
            NamedMeasure objective = of(row, sums, unnamed);
            Location location = row.measure().location();
            if (objectives.stream()
                    .anyMatch(other -> other.measure == objective.measure && other.sum.equals(objective.sum))) {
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
                .mapToObj(k -> new NamedMeasure(names.get(k), objectives.get(k).measure, objectives.get(k).sum))
                .toList();
    }

    /** An objective with the name that it has by default. */
    static NamedMeasure of(Measure measure, RouteSum sum, SumNames sums) {
        return new NamedMeasure(
                Names.tidy(Names.of(measure) + (measure.hasSum() ? " " + sums.name(sum) : ""), Names.MAX_LENGTH),
                measure,
                sum);
    }

    /** Before version 3, every sum is a cost. */
    static NamedMeasure read(int version, DataInputStream in) throws IOException {
        return new NamedMeasure(
                in.readUTF(),
                Measure.valueOf(in.readUTF()),
                new RouteSum(version < 3 ? RouteSum.Kind.COST : RouteSum.Kind.valueOf(in.readUTF()), in.readInt()));
    }

    void write(DataOutputStream out) throws IOException {
        out.writeUTF(name);
        out.writeUTF(measure.name());
        out.writeUTF(sum.kind().name());
        out.writeInt(sum.index());
    }

    boolean isTime() {
        return measure == Measure.MAKESPAN || measure == Measure.LATENESS || sum.equals(RouteSum.WORKTIME);
    }

    /** This objective after its cost was renamed. A name that the user gave stays. */
    NamedMeasure following(SumNames before, SumNames after) {
        return equals(of(measure, sum, before)) ? of(measure, sum, after) : this;
    }

    Map<String, Object> toJson(SumNames sums) {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("name", name));
        fields.put("measure", Names.of(measure));
        if (measure.hasSum()) {
            fields.put("of", sums.name(sum));
        }
        return fields;
    }

    private static Stream<String> byDefault(FullForm form, Draft draft) {
        String second = form.hasDeadlines() ? "lateness" : form.hasPrizes() ? "missed" : "longest";
        return Stream.of(
                        form.rates().contains("cost") ? "total:cost" : "total",
                        form.rates().contains("co2") ? "total:co2" : second,
                        draft.options().has(SharedFields.OPTIONAL) ? "missed" : "",
                        form.hasUsual()
                                        || draft.first(FileContent.EarlierPlan.class)
                                                .isPresent()
                                ? "moved"
                                : "")
                .filter(measure -> !measure.isEmpty())
                .distinct();
    }

    private static MeasureRow parse(String text, Location location) {
        String[] parts = text.split(":", 2);
        return new MeasureRow(
                null,
                new Located<>(parts[0], location),
                parts.length == 1 ? null : new Located<>(parts[1].strip(), location));
    }

    /** @param unnamed what a total or a longest is of, if the row does not say */
    private static NamedMeasure of(MeasureRow row, SumNames sums, RouteSum unnamed) {
        Measure measure = Names.choose(
                Measure.values(), row.measure().value(), row.measure().location());
        Located<String> sum = row.of();
        if (sum != null && !measure.hasSum()) {
            throw sum.location()
                    .malformed(NOT_SUPPORTED, "{measure} is not of a cost. Only total and longest are.", measure);
        }
        NamedMeasure objective = of(
                measure,
                sum != null
                        ? sums.measured(sum.value(), sum.location())
                        : measure.hasSum() ? unnamed : RouteSum.cost(0),
                sums);
        return new NamedMeasure(requireNonNullElse(row.name(), objective.name), measure, objective.sum);
    }
}
