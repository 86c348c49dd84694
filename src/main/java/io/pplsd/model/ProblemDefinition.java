package io.pplsd.model;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.spec.InvalidFieldException;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.UploadOptions;
import io.pplsd.model.stored.StoredForm;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Says how the instances of one problem are built from input, read from storage, generated and labelled. */
public interface ProblemDefinition {

    CostKind costKind();

    SolutionKind solutionKind();

    /** The problem's own upload fields. The HTTP API, its description, the command line and the library all offer them. */
    default List<UploadField<?>> uploadFields() {
        return List.of();
    }

    /** The kinds of content that it uses, besides costs, map points and notes. */
    default Set<Class<? extends FileContent>> contents() {
        return Set.of();
    }

    /** Whether its objectives are its tables of costs, and so are written as those in the JSON form. */
    default boolean objectivesAreCosts() {
        return true;
    }

    /** Whether the upload fields ask for this problem where none is named. */
    default boolean isImpliedBy(UploadOptions options) {
        return false;
    }

    /** Whether an instance has more to say about a solution than its labels, as in {@link Instance#routes}. */
    default boolean reportsDetails() {
        return true;
    }

    /** See {@link ProblemType#build}. */
    Instance build(Draft draft);

    /** Reads what {@link Instance#write} wrote. */
    Instance read(StoredForm.Header header, DataInputStream in) throws IOException;

    /** Reads only as much of the same data as showing its solutions needs, and none of the costs. */
    Outline readOutline(StoredForm.Header header, List<Objective> objectives, DataInputStream in) throws IOException;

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
