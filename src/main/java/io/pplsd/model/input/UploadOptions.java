package io.pplsd.model.input;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values of the upload fields that a user gave. They overrule what the files say and what is detected. */
public final class UploadOptions {

    private final Map<String, Object> values;
    private final Set<String> used = new HashSet<>();

    private UploadOptions(Map<String, Object> values) {
        this.values = values;
    }

    /**
     * Parses the fields as a form sends them. An empty one counts as absent.
     *
     * @throws InputException if a field is unknown or its value is invalid
     */
    public static UploadOptions parse(Map<String, String> given, List<UploadField<?>> known) {
        Map<String, Object> values = new HashMap<>();
        given.forEach((name, text) -> {
            UploadField<?> field = known.stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> Location.NOWHERE.unknownField(
                            name, known.stream().map(UploadField::name).toList()));
            if (!text.isEmpty()) {
                values.put(name, field.parser().parse(text, field.location()));
            }
        });
        return new UploadOptions(values);
    }

    /** The field's value, or null if it was not given. Asking for it counts as using it. */
    @SuppressWarnings("unchecked") // The value came from the same field's parser.
    public <T> @Nullable T get(UploadField<T> field) {
        used.add(field.name());
        return (T) values.get(field.name());
    }

    /** Whether the field was given, and nothing has asked for its value. */
    public boolean isUnused(UploadField<?> field) {
        return has(field) && !used.contains(field.name());
    }

    /** The values of a field that is a list, which are none if it was not given. */
    public <T> List<T> all(UploadField<List<T>> field) {
        return requireNonNullElse(get(field), List.of());
    }

    /** The values of a field that has one for each objective, which are those of the files if it was not given. */
    public <T> List<T> perObjective(UploadField<List<T>> field, List<T> fromFiles) {
        List<T> given = get(field);
        if (given != null && given.size() != fromFiles.size()) {
            throw field.location()
                    .malformed(
                            BAD_SHAPE,
                            "the list has {count} items, but the files hold {needed} objectives.",
                            given.size(),
                            fromFiles.size());
        }
        return given == null ? fromFiles : given;
    }

    /** Whether the field was given, with another value than its default. */
    public boolean has(UploadField<?> field) {
        Object value = values.get(field.name());
        return value != null && !value.equals(field.defaultValue()) && !value.equals(List.of());
    }
}
