package io.pplsd.model;

import io.pplsd.model.input.Field;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.UploadOptions;
import io.pplsd.model.table.Coordinates;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an instance's files and upload fields gave, joined, but not yet interpreted as any problem.
 *
 * @param files each file's fields that belong to a problem
 */
public record Draft(
        String name,
        List<String> labels,
        List<NamedCosts> costs,
        @Nullable Coordinates display,
        List<FileFields> files,
        UploadOptions options) {

    /**
     * The fields of one file that belong to a problem.
     *
     * @param order for each index of the instance, the same place's index in this file
     */
    public record FileFields(Map<String, Field> byName, int[] order) {

        /** Converts an index in this file to the instance's index. */
        public int toInstanceIndex(int index) {
            return IntStream.range(0, order.length)
                    .filter(i -> order[i] == index)
                    .findFirst()
                    .orElseThrow();
        }
    }

    public int size() {
        return labels.size();
    }

    /** The index that an upload field gives, as a number or as a label. A number is an index even if labels are numbers. */
    public @Nullable Long index(UploadField<String> field) {
        String text = options.get(field);
        if (text == null) {
            return null;
        }
        if (text.matches("-?\\d{1,18}")) {
            return Long.valueOf(text);
        }
        if (!labels.contains(text)) {
            throw field.location()
                    .malformed(Names.quote(text) + " is neither an index, counted from 0, nor one of the labels.");
        }
        return (long) labels.indexOf(text);
    }

    /** A field of another problem is accepted only with its default value, which forms and generated clients send. */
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
                        Field field = file.byName.get(name);
                        if (field != null && !own.jsonDefaults().containsKey(name) && !field.isDefault(defaultValue)) {
                            throw unused(type, name, field.location());
                        }
                    }));
        }
    }

    private static InputException unused(ProblemType type, String name, Location location) {
        return location.malformed("a " + type.id() + " instance has no use for " + name + ". Leave it out.");
    }
}
