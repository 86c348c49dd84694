package io.pplsd.model.ubqp;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.BitCodec;
import io.pplsd.engine.problem.Objective;
import io.pplsd.model.CorrelatedRandom;
import io.pplsd.model.CostKind;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.Notes;
import io.pplsd.model.Outline;
import io.pplsd.model.ProblemDefinition;
import io.pplsd.model.SolutionKind;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.input.Names;
import io.pplsd.model.stored.StoredForm;
import io.pplsd.model.table.Matrix;
import io.pplsd.model.table.Row;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The multiobjective unconstrained binary quadratic problem. */
public final class UbqpDefinition implements ProblemDefinition {

    /** The density of the paper's instances. */
    private static final double DEFAULT_DENSITY = 0.8;

    private static final int MAX_COEFFICIENT = 100;

    @Override
    public CostKind costKind() {
        return CostKind.COEFFICIENTS;
    }

    @Override
    public SolutionKind solutionKind() {
        return SolutionKind.SELECTION;
    }

    @Override
    public boolean reportsDetails() {
        return false;
    }

    @Override
    public Instance build(Draft draft) {
        return new UbqpInstance(draft.name(), draft.labels(), draft.notes(), draft.costs(), draft.display());
    }

    @Override
    public Instance read(StoredForm.Header header, DataInputStream in) throws IOException {
        return UbqpInstance.read(header, in);
    }

    @Override
    public Outline readOutline(StoredForm.Header header, List<Objective> objectives, DataInputStream in) {
        return header.outline(objectives, new BitCodec(header.size()));
    }

    /** Generates matrices as mocobench does: a cell is zero in all objectives or drawn in all. */
    @Override
    public Instance generate(GeneratorSpec spec) {
        CorrelatedRandom random = new CorrelatedRandom(spec);
        Row[][] rows = new Row[spec.objectives()][spec.size()];
        for (int i = 0; i < spec.size(); i++) {
            long[][] cells = drawRows(spec, random);
            for (int k = 0; k < cells.length; k++) {
                long[] row = cells[k];
                rows[k][i] = Row.of(row.length, j -> row[j]);
            }
        }
        List<Matrix> tables =
                Arrays.stream(rows).map(matrix -> new Matrix(matrix, 0)).toList();
        return new UbqpInstance(
                spec.name(), Names.numbers(0, spec.size()), Notes.NONE, NamedCosts.numbered(costKind(), tables), null);
    }

    @Override
    public long generatedBytes(GeneratorSpec spec) {
        return (long) Integer.BYTES * spec.size() * spec.size() * spec.objectives();
    }

    @Override
    public Instance sample() {
        return generate(new GeneratorSpec("Sample: 100 binary variables", 100, 2, 1));
    }

    /** One row of each objective's matrix. */
    private static long[][] drawRows(GeneratorSpec spec, CorrelatedRandom random) {
        double density = requireNonNullElse(spec.density(), DEFAULT_DENSITY);
        long[][] cells = new long[spec.objectives()][spec.size()];
        double[] draw = new double[spec.objectives()];
        for (int j = 0; j < spec.size(); j++) {
            if (random.nextDouble() < density) {
                random.nextVector(draw);
                for (int k = 0; k < draw.length; k++) {
                    cells[k][j] = Math.round(MAX_COEFFICIENT * (2 * draw[k] - 1));
                }
            }
        }
        return cells;
    }
}
