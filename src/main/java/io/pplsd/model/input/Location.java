package io.pplsd.model.input;

import static io.pplsd.model.input.Fault.UNKNOWN_NAME;

import java.io.Serializable;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A position in the input. Each component is null if it is unknown or does not apply.
 *
 * @param line counted from 1
 * @param column counted from 1: in cells for a sheet, and in characters for any other file
 */
public record Location(
        @Nullable String file,
        @Nullable String field,
        @Nullable Integer line,
        @Nullable Integer column) implements Serializable {

    public static final Location NOWHERE = ofFile(null);

    public static Location ofFile(@Nullable String file) {
        return new Location(file, null, null, null);
    }

    public static Location ofField(String field) {
        return new Location(null, field, null, null);
    }

    public Location atLine(int line) {
        return new Location(file, field, line, null);
    }

    public Location at(int line, int column) {
        return new Location(file, field, line, column);
    }

    public Location inField(String field) {
        return new Location(file, field, line, column);
    }

    /** The error for content that is invalid here. The arguments after the fault are those of {@link Message#of}. */
    public InputException invalid(Fault fault, String template, Object... values) {
        return new InputException(false, fault, this, Message.of(template, values));
    }

    /**
     * The error for a malformed request. Inside an uploaded file it is the same as {@link #invalid}, because the
     * request itself is well formed.
     */
    public InputException malformed(Fault fault, String template, Object... values) {
        return new InputException(file == null, fault, this, Message.of(template, values));
    }

    public InputException unknownField(String name, List<String> known) {
        return malformed(
                UNKNOWN_NAME, "{name} is not a field here. Choose from: {=choices}.", name, String.join(", ", known));
    }

    boolean isUnknown() {
        return file == null && field == null && line == null;
    }

    @Override
    public String toString() {
        StringJoiner parts = new StringJoiner(", ");
        if (file != null) {
            parts.add(file);
        }
        if (field != null) {
            parts.add(field);
        }
        if (line != null) {
            parts.add("line " + line);
        }
        if (column != null) {
            parts.add("column " + column);
        }
        return parts.toString();
    }
}
