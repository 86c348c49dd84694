package io.pplsd.model.input;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of the upload fields that a user gave. They overrule what the files say and what is detected. */
public final class UploadOptions {

    public static final UploadOptions NONE = new UploadOptions(Map.of());

    private final Map<String, Object> values;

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
                    .orElseThrow(() -> Location.ofFile(null)
                            .unknownField(
                                    name, known.stream().map(UploadField::name).toList()));
            if (!text.isEmpty()) {
                values.put(name, field.parser().parse(text, field.location()));
            }
        });
        return new UploadOptions(values);
    }

    public <T> UploadOptions with(UploadField<T> field, T value) {
        Map<String, Object> changed = new HashMap<>(values);
        changed.put(field.name(), value);
        return new UploadOptions(changed);
    }

    /** The field's value, or null if it was not given. */
    @SuppressWarnings("unchecked") // The value came from the same field's parser.
    public <T> @Nullable T get(UploadField<T> field) {
        return (T) values.get(field.name());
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
                    .malformed("the list has " + given.size() + " items, but the files hold " + fromFiles.size()
                            + " objectives.");
        }
        return given == null ? fromFiles : given;
    }

    /** Whether the field was left out, or given its default value. */
    public boolean isDefault(UploadField<?> field) {
        Object value = get(field);
        return value == null || value.equals(field.defaultValue());
    }
}
