package io.pplsd.model.vrp;

import io.pplsd.engine.problem.SolutionCodec;
import io.pplsd.engine.problem.vrp.PlanCodec;
import io.pplsd.model.CostKind;
import io.pplsd.model.Draft;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.Instance;
import io.pplsd.model.JsonFields;
import io.pplsd.model.ProblemDefinition;
import io.pplsd.model.SharedFields;
import io.pplsd.model.SolutionKind;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.UploadOptions;
import java.io.DataInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The multiobjective vehicle routing problem. */
public final class VrpDefinition implements ProblemDefinition {

    @Override
    public CostKind costKind() {
        return CostKind.ROADS;
    }

    @Override
    public SolutionKind solutionKind() {
        return SolutionKind.ROUTES;
    }

    @Override
    public List<UploadField<?>> uploadFields() {
        return List.of(
                SharedFields.CLOSED,
                FleetTerms.VEHICLES,
                SharedFields.CAPACITY,
                FleetTerms.DEPOT,
                NamedMeasure.MEASURES,
                TravelTime.COST,
                TravelTime.UNIT);
    }

    @Override
    public Map<String, Object> jsonDefaults() {
        return Map.of(
                JsonFields.FLEET, Map.of("closed", true, "depot", BigDecimal.ZERO),
                JsonFields.DEMANDS, List.of(),
                JsonFields.SERVICE_TIMES, List.of(),
                JsonFields.TIME_WINDOWS, List.of(),
                JsonFields.PRIZES, List.of(),
                JsonFields.TRAVEL_TIME, "",
                JsonFields.TIME_UNIT, "");
    }

    @Override
    public List<String> objectiveFields() {
        return NamedMeasure.JSON_FIELDS;
    }

    @Override
    public boolean isImpliedBy(UploadOptions options, Set<String> jsonFields) {
        return !Stream.of(FleetTerms.VEHICLES, SharedFields.CAPACITY, FleetTerms.DEPOT, NamedMeasure.MEASURES)
                        .allMatch(options::isDefault)
                || Stream.of(JsonFields.FLEET, JsonFields.TIME_WINDOWS, JsonFields.PRIZES)
                        .anyMatch(jsonFields::contains);
    }

    @Override
    public Instance build(Draft draft) {
        return VrpBuilder.build(draft);
    }

    @Override
    public Instance read(String name, List<String> labels, DataInputStream in) throws IOException {
        return VrpInstance.read(name, labels, in);
    }

    @Override
    public SolutionCodec readCodec(int size, DataInputStream in) {
        return new PlanCodec(size);
    }

    @Override
    public Instance generate(GeneratorSpec spec) {
        return FleetGenerator.generate(spec);
    }

    @Override
    public long generatedBytes(GeneratorSpec spec) {
        return (2L * Double.BYTES + VrpInstance.STOP_BYTES) * spec.size();
    }

    @Override
    public Instance sample() {
        return SampleDeliveryDay.instance();
    }
}
