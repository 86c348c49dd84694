package io.pplsd.model;

import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.UploadOptions;
import io.pplsd.model.knapsack.KnapsackDefinition;
import io.pplsd.model.tsp.TspDefinition;
import io.pplsd.model.ubqp.UbqpDefinition;
import io.pplsd.model.vrp.VrpDefinition;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The registry of problems, and the only class that refers to one from outside its packages. The constants' names are
 * stored in the database, so they cannot change.
 */
@SuppressWarnings("ImmutableEnumChecker") // Definitions have no state.
public enum ProblemType {
    TSP(new TspDefinition()),
    UBQP(new UbqpDefinition()),
    VRP(new VrpDefinition()),
    KNAPSACK(new KnapsackDefinition());

    /** The upload field that names the problem. */
    public static final UploadField<ProblemType> FIELD =
            UploadField.choice("problem", "The problem, where the files leave it open.", values());

    private final ProblemDefinition definition;

    ProblemType(ProblemDefinition definition) {
        this.definition = definition;
    }

    /** The first problem that has this kind of costs. */
    public static ProblemType defaultFor(CostKind kind) {
        return Arrays.stream(values())
                .filter(type -> type.definition.costKind() == kind)
                .findFirst()
                .orElseThrow();
    }

    /** The problem that uses this kind of content. */
    public static ProblemType using(Class<? extends FileContent> kind) {
        return Arrays.stream(values())
                .filter(type -> type.uses(kind))
                .findFirst()
                .orElseThrow();
    }

    /** The problem for a file that could hold any: the one that the user named, or else one that the upload fields imply, or else the first. */
    public static ProblemType chosenBy(UploadOptions options) {
        return candidates(options).findFirst().orElse(values()[0]);
    }

    /** The same among the problems that have this kind of costs. */
    public static ProblemType chosenFor(CostKind kind, UploadOptions options) {
        return candidates(options)
                .filter(type -> type.definition.costKind() == kind)
                .findFirst()
                .orElseGet(() -> defaultFor(kind));
    }

    private static Stream<ProblemType> candidates(UploadOptions options) {
        return Stream.concat(
                Stream.ofNullable(options.get(FIELD)),
                Arrays.stream(values()).filter(type -> type.definition.isImpliedBy(options)));
    }

    public boolean uses(Class<? extends FileContent> kind) {
        return definition.contents().contains(kind);
    }

    /** A given upload field that only other problems have. Default values do not count, since forms and generated clients always send them. */
    public Optional<UploadField<?>> foreignField(UploadOptions options) {
        return definitions().stream()
                .flatMap(other -> other.uploadFields().stream())
                .filter(field ->
                        options.has(field) && !definition.uploadFields().contains(field))
                .findFirst();
    }

    /** Whether a file of the other problem can be part of an instance of this one. A file of the default problem holds only costs. */
    public boolean canUse(ProblemType other) {
        return other == this || other == defaultFor(definition.costKind());
    }

    public static List<ProblemDefinition> definitions() {
        return Arrays.stream(values()).map(ProblemType::definition).toList();
    }

    /** The name in the API. */
    public String id() {
        return Names.of(this);
    }

    public ProblemDefinition definition() {
        return definition;
    }

    /**
     * Builds an instance of this problem from the content of files and upload fields.
     *
     * @throws InputException if the draft is not a valid instance
     */
    public Instance build(Draft draft) {
        Stream.concat(
                        foreignField(draft.options()).map(UploadField::location).stream(),
                        draft.contents().stream()
                                .filter(content -> !uses(content.getClass())
                                        && Arrays.stream(values()).anyMatch(other -> other.uses(content.getClass())))
                                .map(FileContent::location))
                .findFirst()
                .ifPresent(location -> {
                    throw location.malformed(
                            NOT_SUPPORTED,
                            "a {problem} instance has no use for {=field}. Leave it out, or name another problem.",
                            this,
                            requireNonNullElse(location.field(), "this"));
                });
        return definition.build(draft);
    }
}
