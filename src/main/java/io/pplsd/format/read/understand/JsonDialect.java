package io.pplsd.format.read.understand;

import io.pplsd.format.read.decode.JsonCursor;
import io.pplsd.format.read.decode.JsonRecord;
import io.pplsd.model.input.Location;
import java.util.Optional;

/**
 * Reads one file in a JSON form other than the API's own. Each dialect is offered every top-level field, so that
 * detection does not depend on the order of keys.
 */
public interface JsonDialect {

    /** Reads a top-level field's value, which is not null. Returns false, having read nothing, if the field is not this dialect's. */
    default boolean readField(String name, JsonCursor json) {
        return false;
    }

    /** Whether this dialect reads a top-level array that starts with this object. */
    default boolean readsArrayOf(JsonRecord first) {
        return false;
    }

    /** Reads each object of such an array, the first included. */
    default void readItem(JsonRecord item) {}

    /** What was read, or empty if the file is not in this dialect. */
    Optional<Source> content(Location start);
}
