package io.pplsd.model.vrp;

import io.pplsd.engine.problem.Objective;
import io.pplsd.model.CostKind;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.Instance;
import io.pplsd.model.Outline;
import io.pplsd.model.ProblemDefinition;
import io.pplsd.model.SharedFields;
import io.pplsd.model.SolutionKind;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.UploadOptions;
import io.pplsd.model.stored.StoredForm;
import io.pplsd.model.vrp.form.FleetTerms;
import io.pplsd.model.vrp.form.ShortForm;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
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
                SharedFields.DEPOT,
                SharedFields.SHIFT,
                NamedMeasure.MEASURES,
                SharedFields.TRAVEL_TIME,
                SharedFields.TIME_UNIT,
                SharedFields.DISTANCE_UNIT,
                SharedFields.BREAK,
                SharedFields.MAX_WORKTIME,
                SharedFields.OPTIONAL,
                SharedFields.NOW,
                SharedFields.UNAVAILABLE);
    }

    @Override
    public Set<Class<? extends FileContent>> contents() {
        return Set.of(
                FileContent.StopList.class,
                FileContent.FleetSettings.class,
                FileContent.Shift.class,
                FileContent.DayRules.class,
                FileContent.VehicleList.class,
                FileContent.EarlierPlan.class,
                FileContent.FullFleet.class);
    }

    @Override
    public boolean objectivesAreCosts() {
        return false;
    }

    @Override
    public boolean isImpliedBy(UploadOptions options) {
        return Stream.of(
                        FleetTerms.VEHICLES,
                        SharedFields.CAPACITY,
                        SharedFields.DEPOT,
                        SharedFields.SHIFT,
                        SharedFields.BREAK,
                        SharedFields.MAX_WORKTIME,
                        SharedFields.OPTIONAL,
                        SharedFields.NOW,
                        NamedMeasure.MEASURES)
                .anyMatch(options::has);
    }

    @Override
    public Instance build(Draft draft) {
        return VrpBuilder.build(draft);
    }

    @Override
    public Instance read(StoredForm.Header header, DataInputStream in) throws IOException {
        return VrpInstance.read(header, in);
    }

    @Override
    public Outline readOutline(StoredForm.Header header, List<Objective> objectives, DataInputStream in)
            throws IOException {
        return VrpInstance.readOutline(header, objectives, in);
    }

    @Override
    public Instance generate(GeneratorSpec spec) {
        return FleetGenerator.generate(spec);
    }

    @Override
    public long generatedBytes(GeneratorSpec spec) {
        return (2L * Double.BYTES + ShortForm.STOP_BYTES) * spec.size();
    }

    @Override
    public Instance sample() {
        return SampleDeliveryDay.instance();
    }
}
