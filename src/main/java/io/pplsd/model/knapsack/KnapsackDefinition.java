package io.pplsd.model.knapsack;

import io.pplsd.engine.problem.BitCodec;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.spec.InvalidFieldException;
import io.pplsd.model.CorrelatedRandom;
import io.pplsd.model.CostKind;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.Instance;
import io.pplsd.model.Notes;
import io.pplsd.model.Outline;
import io.pplsd.model.ProblemDefinition;
import io.pplsd.model.SharedFields;
import io.pplsd.model.SolutionKind;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.UploadOptions;
import io.pplsd.model.stored.StoredForm;
import java.io.DataInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The multiobjective knapsack problem. */
public final class KnapsackDefinition implements ProblemDefinition {

    /** Generated values and weights are whole numbers in this range, as Zitzler and Thiele's are. */
    private static final int MIN_VALUE = 10;

    private static final int MAX_VALUE = 100;

    @Override
    public CostKind costKind() {
        return CostKind.ITEM_VALUES;
    }

    @Override
    public SolutionKind solutionKind() {
        return SolutionKind.SELECTION;
    }

    @Override
    public List<UploadField<?>> uploadFields() {
        return List.of(SharedFields.LIMIT);
    }

    @Override
    public Set<Class<? extends FileContent>> contents() {
        return Set.of(FileContent.ItemObjective.class, FileContent.ItemLimit.class);
    }

    @Override
    public boolean objectivesAreCosts() {
        return false;
    }

    @Override
    public boolean isImpliedBy(UploadOptions options) {
        return options.has(SharedFields.LIMIT);
    }

    @Override
    public Instance build(Draft draft) {
        return KnapsackBuilder.build(draft);
    }

    @Override
    public Instance read(StoredForm.Header header, DataInputStream in) throws IOException {
        return KnapsackInstance.read(header, in);
    }

    @Override
    public Outline readOutline(StoredForm.Header header, List<Objective> objectives, DataInputStream in) {
        return header.outline(objectives, new BitCodec(header.size()));
    }

    /** Generates values to maximise, and one weight, of which half may be used. */
    @Override
    public Instance generate(GeneratorSpec spec) {
        if (spec.density() != null) {
            throw new InvalidFieldException("density", "a knapsack instance has no density. Leave it out.");
        }
        CorrelatedRandom random = new CorrelatedRandom(spec);
        long[][] values = new long[spec.objectives()][spec.size()];
        long[] weights = new long[spec.size()];
        double[] draw = new double[spec.objectives()];
        for (int item = 0; item < spec.size(); item++) {
            weights[item] = inRange(random.nextDouble());
            random.nextVector(draw);
            for (int k = 0; k < draw.length; k++) {
                values[k][item] = inRange(draw[k]);
            }
        }
        return new KnapsackInstance(
                spec.name(),
                Names.numbers(0, spec.size()),
                Notes.NONE,
                IntStream.range(0, values.length)
                        .mapToObj(
                                k -> new KnapsackInstance.Goal(new ItemValues("f" + (k + 1), values[k], 0), Sense.MAX))
                        .toList(),
                List.of(new KnapsackInstance.Constraint(
                        new ItemValues("weight", weights, 0),
                        null,
                        BigDecimal.valueOf(Arrays.stream(weights).sum() / 2))));
    }

    @Override
    public long generatedBytes(GeneratorSpec spec) {
        return (long) Long.BYTES * spec.size() * (spec.objectives() + 1);
    }

    @Override
    public Instance sample() {
        return SamplePortfolio.instance();
    }

    private static long inRange(double draw) {
        return Math.min(MAX_VALUE, MIN_VALUE + (long) (draw * (MAX_VALUE - MIN_VALUE + 1)));
    }
}
