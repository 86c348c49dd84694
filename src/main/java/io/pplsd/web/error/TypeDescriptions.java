package io.pplsd.web.error;

import io.pplsd.web.ApiNames;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Describes the expected type of a field for error messages, without the names of Java types. */
final class TypeDescriptions {

    private TypeDescriptions() {}

    /** Returns the message for a field whose text cannot be converted to the expected type. */
    static String mismatchMessage(String field, String text, @Nullable Class<?> type) {
        String given = field + " is " + ApiNames.quote(text);
        return type != null && type.isEnum()
                ? given + ", which is unknown. " + ApiNames.suggest(text, ApiNames.valuesOf(type))
                : given + ", but must be " + describe(type) + ".";
    }

    static String describe(@Nullable Class<?> declared) {
        if (declared == null) {
            return "of another type";
        }
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(declared);
        if (type.isEnum()) {
            return "one of " + String.join(", ", ApiNames.valuesOf(type));
        }
        if (type == Integer.class) {
            return "a whole number up to " + Integer.MAX_VALUE;
        }
        if (type == Long.class) {
            return "a whole number below 2^63";
        }
        if (Number.class.isAssignableFrom(type)) {
            return "a finite number";
        }
        if (type == Boolean.class) {
            return "true or false";
        }
        if (type == String.class) {
            return "a string with no NUL character";
        }
        return type.isArray() || Collection.class.isAssignableFrom(type) ? "a list" : "an object";
    }
}
