package io.pplsd.format;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.ReadContext;
import io.pplsd.model.Draft;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.UploadOptions;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Combines the objectives of several files into one instance. Upload fields override what the files say. */
final class FileJoiner {

    private final UploadOptions options;
    private final List<String> instanceNames = new ArrayList<>();
    private final List<NamedCosts> costs = new ArrayList<>();
    private @Nullable ProblemType type;
    private List<String> labels = List.of();
    private boolean named;
    private String labelSource = "";
    private final List<Draft.FileFields> fileFields = new ArrayList<>();
    private @Nullable Coordinates display;

    FileJoiner(UploadOptions options) {
        this.options = options;
    }

    void add(FileContent content, ReadContext context) {

        Location file = context.location();
        context.limits().checkObjectives((long) costs.size() + content.costs().size(), file);
        checkCompatible(content, file);
        int[] order = order(content, file);
        if (costs.isEmpty()
                || (!named
                        && (content.named()
                                || labels.equals(
                                        Names.numbers(0, content.labels().size()))))) {
            labels = content.labels();
            named = content.named();
            labelSource = String.valueOf(file.file());
        }
        type = content.problem();
        instanceNames.add(content.name());
        boolean reordered = IntStream.range(0, order.length).anyMatch(i -> order[i] != i);
        for (NamedCosts namedCosts : content.costs()) {
            Table table = namedCosts.table();
            if (reordered) {
                context.heap().reserve(table.bytes(), file);
                table = table.reordered(order);
            }
            costs.add(new NamedCosts(namedCosts.name(), namedCosts.sense(), table));
        }
        if (display == null && content.display() != null) {
            display = content.display().reordered(order);
        }
        fileFields.add(new Draft.FileFields(content.fields(), order));
    }

    private void checkCompatible(FileContent content, Location file) {
        ProblemType wanted = options.get(ProblemType.FIELD);
        if (wanted != null && content.problem() != wanted) {
            throw file.invalid("this is a " + content.problem().id() + " instance, but the field problem says "
                    + wanted.id() + ".");
        }
        if (type != null && content.problem() != type) {
            throw file.invalid(
                    "this is a " + content.problem().id() + " instance, but " + labelSource + " is " + type.id()
                            + ". Files are joined as the objectives of one problem; the field problem says which a CSV file holds.");
        }
        if (!costs.isEmpty() && content.labels().size() != labels.size()) {
            throw file.invalid("this has " + content.labels().size() + " cities or variables, but " + labelSource
                    + " has " + labels.size() + ". Files are joined as objectives over the same ones.");
        }
    }

    /**
     * Maps each index of the instance to its index in this file: by name if both have names, and otherwise by position.
     */
    private int[] order(FileContent content, Location file) {
        List<String> given = content.labels();
        if (named && content.named()) {
            return Names.match(labels, given)
                    .orElseThrow(() -> file.invalid(Names.quote(given.get(Names.firstUnmatched(given, labels)))
                            + " is not among the names in " + labelSource
                            + ", which has " + Names.quote(labels.get(Names.firstUnmatched(labels, given)))
                            + ". Files are matched by name, so spell the names alike."));
        }
        // Node numbers are matched like names if both files list the same ones, in any order.
        return Names.match(labels, given)
                .orElseGet(() -> IntStream.range(0, given.size()).toArray());
    }

    Instance finish() {
        String joined = instanceNames.size() == 1
                ? instanceNames.get(0)
                : Names.tidy(String.join(" + ", instanceNames), Names.MAX_LENGTH);
        String name = requireNonNullElse(options.get(UploadFields.NAME), joined);
        return requireNonNull(type)
                .build(new Draft(name, List.copyOf(labels), renamedCosts(), display, fileFields, options));
    }

    private List<NamedCosts> renamedCosts() {
        List<String> objectiveNames = perObjective(
                UploadFields.OBJECTIVE_NAMES,
                costs.stream().map(NamedCosts::name).toList());
        List<Sense> senses = perObjective(
                UploadFields.SENSES, costs.stream().map(NamedCosts::sense).toList());
        Set<String> taken = new HashSet<>();
        List<NamedCosts> result = new ArrayList<>();
        for (int k = 0; k < costs.size(); k++) {
            // Names head the columns of downloads and the axes of plots, so a repeated one gets a number.
            String uniqueName = objectiveNames.get(k);
            for (int copy = 2; !taken.add(uniqueName); copy++) {
                uniqueName = Names.tidy(objectiveNames.get(k), Names.MAX_LENGTH - 10) + " (" + copy + ")";
            }
            result.add(new NamedCosts(uniqueName, senses.get(k), costs.get(k).table()));
        }
        return result;
    }

    private <T> List<T> perObjective(UploadField<List<T>> field, List<T> fromFiles) {
        List<T> given = options.get(field);
        if (given != null && given.size() != fromFiles.size()) {
            throw field.location()
                    .malformed("the list has " + given.size() + " items, but the files hold " + fromFiles.size()
                            + " objectives.");
        }
        return given == null ? fromFiles : given;
    }
}
