package io.pplsd.model;

import static java.util.Objects.requireNonNull;

import io.pplsd.model.input.InputException;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.UploadOptions;
import io.pplsd.model.table.Coordinates;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The combined content of an instance's files and upload fields, before a problem validates and interprets it.
 *
 * @param files the problem-specific fields of each file
 */
public record Draft(
        String name,
        List<String> labels,
        List<NamedCosts> costs,
        @Nullable Coordinates display,
        List<FileFields> files,
        UploadOptions options,
        Warnings warnings) {

    /** Receives what the user should know about how the input was interpreted. */
    @FunctionalInterface
    public interface Warnings {
        void warn(String code, Location where, String message);
    }

    /**
     * The problem-specific fields of one file.
     *
     * @param order for each index of the instance, the index of the same place, variable or item in this file
     */
    public record FileFields(Map<String, JsonValue> byName, int[] order) {

        public JsonValue get(String field) {
            return requireNonNull(byName.get(field));
        }

        /** The items of a list that has one for each index, in the instance's order. */
        public List<JsonValue> inInstanceOrder(JsonValue list) {
            List<JsonValue> items = list.items(order.length);
            return Arrays.stream(order).mapToObj(items::get).toList();
        }

        /** Converts an index in this file to the instance's index. */
        public int toInstanceIndex(int index) {
            return IntStream.range(0, order.length)
                    .filter(i -> order[i] == index)
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** The one file that gives a JSON field, if any does. An empty list or string counts as not given. */
    public Optional<FileFields> fileWith(String field) {
        List<FileFields> giving = files.stream()
                .filter(file -> file.byName.containsKey(field)
                        && !file.get(field).isDefault(List.of())
                        && !file.get(field).isDefault(""))
                .toList();
        if (giving.size() > 1) {
            throw giving.get(1)
                    .get(field)
                    .location()
                    .invalid("an earlier file gives " + field + " too. Give them once.");
        }
        return giving.stream().findFirst();
    }

    public Optional<JsonValue> field(String field) {
        return fileWith(field).map(file -> file.get(field));
    }

    /** The names of objectives that are not the costs: those of the upload field if it does not name the costs, with repeats numbered. */
    public List<String> objectiveNames(List<String> fromFiles) {

        return Names.distinguished(
                namesCosts(options, files, costs)
                        ? fromFiles
                        : options.perObjective(SharedFields.OBJECTIVE_NAMES, fromFiles));
    }

    /**
     * Whether the upload field {@code objectiveNames} names the costs of a problem whose objectives are not its costs.
     * Costs keep their names if a file refers to them by name, or if a speed made one of them.
     */
    public static boolean namesCosts(UploadOptions options, List<FileFields> files, List<NamedCosts> costs) {
        return options.all(SharedFields.OBJECTIVE_NAMES).size() == costs.size()
                && costs.stream().noneMatch(each -> each.table() instanceof Coordinates points && points.speed() != 0)
                && files.stream()
                        .noneMatch(file -> file.byName.containsKey(JsonFields.OBJECTIVES)
                                || file.byName.containsKey(JsonFields.TRAVEL_TIME));
    }

    public int size() {
        return labels.size();
    }

    /**
     * Resolves an upload field that holds an index or a label, or returns null if it is absent. A number is an
     * index, even if the labels are numbers, unless no place has that index.
     */
    public @Nullable Long index(UploadField<String> field) {
        String text = options.get(field);
        if (text == null) {
            return null;
        }
        if (text.matches("-?\\d{1,18}")) {
            long number = Long.parseLong(text);
            return (number < 0 || number >= size()) && labels.contains(text) ? labels.indexOf(text) : number;
        }
        if (!labels.contains(text)) {
            throw field.location()
                    .malformed(Names.quote(text) + " is neither an index, counted from 0, nor one of the labels.");
        }
        return (long) labels.indexOf(text);
    }

    /**
     * Rejects the fields of other problems, unless they have their default values, which forms and generated clients
     * always send.
     */
    void refuseFieldsOfOtherProblems(ProblemType type) {
        ProblemDefinition own = type.definition();
        for (ProblemDefinition other : ProblemType.definitions()) {
            for (UploadField<?> field : other.uploadFields()) {
                if (!own.uploadFields().contains(field) && !options.isDefault(field)) {
                    throw unused(type, field.name(), field.location());
                }
            }
            other.jsonDefaults()
                    .forEach((name, defaultValue) -> files.forEach(file -> {
                        JsonValue field = file.byName.get(name);
                        if (field != null && !own.jsonDefaults().containsKey(name) && !field.isDefault(defaultValue)) {
                            throw unused(type, name, field.location());
                        }
                    }));
        }
    }

    private static InputException unused(ProblemType type, String name, Location location) {
        return location.malformed(
                "a " + type.id() + " instance has no use for " + name + ". Leave it out, or name another problem.");
    }
}
