package io.pplsd.model;

import io.pplsd.engine.problem.SolutionCodec;
import io.pplsd.engine.spec.InvalidFieldException;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.UploadOptions;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Says how the instances of one problem are built from input, read from storage, generated and labelled. */
public interface ProblemDefinition {

    CostKind costKind();

    SolutionKind solutionKind();

    /** The problem's own upload fields. The HTTP API, its description, the command line and the library all offer them. */
    default List<UploadField<?>> uploadFields() {
        return List.of();
    }

    /** The problem's own fields in the JSON form, each with the value that means the same as leaving it out. */
    default Map<String, Object> jsonDefaults() {
        return Map.of();
    }

    /**
     * The fields of an item of {@code objectives} in the JSON form, besides its name and sense. There are none if each
     * objective is a table of costs. Otherwise any tables are under {@code costs}.
     */
    default List<String> objectiveFields() {
        return List.of();
    }

    /** Whether upload fields, or the JSON fields that a file could give, ask for this problem where none is named. */
    default boolean isImpliedBy(UploadOptions options, Set<String> jsonFields) {
        return false;
    }

    /** Whether an instance has more to say about a solution than its labels, as in {@link Instance#routes}. */
    default boolean reportsDetails() {
        return true;
    }

    /** See {@link ProblemType#build}. */
    Instance build(Draft draft);

    /** Reads what {@link Instance#write} wrote. */
    Instance read(String name, List<String> labels, DataInputStream in) throws IOException;

    /** Reads only as much of the same data as the codec of its solutions needs, and none of the costs. */
    SolutionCodec readCodec(int size, DataInputStream in) throws IOException;

    /**
     * Makes a random instance. The same spec gives the same instance on every machine and in every release.
     *
     * @throws InvalidFieldException if the spec has a field that the problem does not use
     */
    Instance generate(GeneratorSpec spec);

    /** The approximate heap size of the instance that {@link #generate} would make. */
    long generatedBytes(GeneratorSpec spec);

    /** The sample instance that the service stores when it first starts. */
    Instance sample();
}
