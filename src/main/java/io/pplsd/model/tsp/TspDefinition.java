package io.pplsd.model.tsp;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.tsp.RouteCodec;
import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.engine.spec.InvalidFieldException;
import io.pplsd.model.CorrelatedRandom;
import io.pplsd.model.CostKind;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.Notes;
import io.pplsd.model.Outline;
import io.pplsd.model.ProblemDefinition;
import io.pplsd.model.SharedFields;
import io.pplsd.model.SolutionKind;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.stored.StoredForm;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The multiobjective travelling salesman problem. */
public final class TspDefinition implements ProblemDefinition {

    private static final int MAP_SIDE = 4000;

    @Override
    public CostKind costKind() {
        return CostKind.ROADS;
    }

    @Override
    public SolutionKind solutionKind() {
        return SolutionKind.ROUTE;
    }

    @Override
    public List<UploadField<?>> uploadFields() {
        return List.of(SharedFields.CLOSED, RouteFields.START, RouteFields.END);
    }

    @Override
    public Set<Class<? extends FileContent>> contents() {
        return Set.of(FileContent.TourSettings.class);
    }

    @Override
    public Instance build(Draft draft) {
        return new TspInstance(
                draft.name(), draft.labels(), draft.notes(), RouteFields.of(draft), draft.costs(), draft.display());
    }

    @Override
    public Instance read(StoredForm.Header header, DataInputStream in) throws IOException {
        return TspInstance.read(header, in);
    }

    @Override
    public Outline readOutline(StoredForm.Header header, List<Objective> objectives, DataInputStream in)
            throws IOException {
        return header.outline(objectives, new RouteCodec(header.size(), TspInstance.readRoute(in)));
    }

    /** Generates cities at random integer coordinates in a square, with one EUC_2D map for each objective. */
    @Override
    public Instance generate(GeneratorSpec spec) {
        if (spec.density() != null) {
            throw new InvalidFieldException("density", "a tsp instance has no density. Leave it out.");
        }
        CorrelatedRandom random = new CorrelatedRandom(spec);
        double[][] maps = new double[spec.objectives()][2 * spec.size()];
        double[] draw = new double[spec.objectives()];
        for (int i = 0; i < 2 * spec.size(); i++) {
            random.nextVector(draw);
            for (int k = 0; k < draw.length; k++) {
                maps[k][i] = Math.rint(MAP_SIDE * draw[k]);
            }
        }
        List<Coordinates> tables = Arrays.stream(maps)
                .map(map -> Coordinates.of(Metric.EUC_2D, map, 2))
                .toList();
        return new TspInstance(
                spec.name(),
                Names.numbers(0, spec.size()),
                Notes.NONE,
                RouteEnds.CLOSED,
                NamedCosts.numbered(costKind(), tables),
                null);
    }

    @Override
    public long generatedBytes(GeneratorSpec spec) {
        return 2L * Double.BYTES * spec.size() * spec.objectives();
    }

    @Override
    public Instance sample() {
        return generate(new GeneratorSpec("Sample: 100 cities on two maps", 100, 2, 1));
    }
}
