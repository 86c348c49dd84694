package io.pplsd.model.input;

import java.io.Serializable;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A position in the input. Each component is null if it is unknown or does not apply. */
public record Location(
        @Nullable String file,
        @Nullable String field,
        @Nullable Integer line,
        @Nullable Integer column) implements Serializable {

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

    /** The error for content that is invalid here. */
    public InputException invalid(String reason) {
        return new InputException(InputException.Kind.CONTENT, this, reason);
    }

    /**
     * The error for a malformed request. Inside an uploaded file it is the same as {@link #invalid}, because the
     * request itself is well formed.
     */
    public InputException malformed(String reason) {
        return file == null ? new InputException(InputException.Kind.REQUEST, this, reason) : invalid(reason);
    }

    public InputException unknownField(String name, List<String> known) {
        return malformed(Names.quote(name) + " is not a field here. Choose from: " + String.join(", ", known) + ".");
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
