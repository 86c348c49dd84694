package io.pplsd.model.input;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text for a user, with its values apart, so that the command line and the web page can word it in their own terms.
 *
 * @param template English in which {@code {name}} stands for a value, and {@code {@name}} for an upload field
 */
public record Message(String template, Map<String, String> values) implements Serializable {

    public static final Message NONE = new Message("", Map.of());

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([=@]?)(\\w+)}");

    /**
     * Fills the placeholders in order. A string is a user's text, and is quoted unless its placeholder is written
     * {@code {=name}}. A list holds such texts, and a message is inserted whole.
     */
    public static Message of(String template, Object... arguments) {
        Map<String, String> values = new LinkedHashMap<>();
        Iterator<Object> next = List.of(arguments).iterator();
        return new Message(
                replace(
                        template,
                        field -> "{@" + field + "}",
                        slot -> bind(slot.group(2), next.next(), slot.group(1).isEmpty(), values)),
                values);
    }

    public Message then(Message more) {
        return of("{first}{more}", this, more);
    }

    /** The message after the place that it is about, if that is known. */
    public Message at(Location place) {
        return place.isUnknown() ? this : of("{place}: {message}", place, this);
    }

    public String english() {
        return fill(field -> "the upload field \"" + field + "\"");
    }

    /** The text, with each upload field as {@code fieldName} calls it. */
    public String fill(UnaryOperator<String> fieldName) {
        return replace(template, fieldName, slot -> requireNonNull(values.get(slot.group(2))));
    }

    private static String replace(String template, UnaryOperator<String> field, Function<MatchResult, String> value) {
        return PLACEHOLDER
                .matcher(template)
                .replaceAll(slot -> Matcher.quoteReplacement(
                        slot.group(1).equals("@") ? field.apply(slot.group(2)) : value.apply(slot)));
    }

    /** Adds an argument to the values, and returns what stands for it in the template. */
    private static String bind(String name, Object argument, boolean quoted, Map<String, String> values) {
        if (argument instanceof Message inner) {
            return replace(
                    inner.template,
                    field -> "{@" + field + "}",
                    slot -> bind(slot.group(2), requireNonNull(inner.values.get(slot.group(2))), false, values));
        }
        if (quoted && argument instanceof String text) {
            return '"' + bind(name, Names.tidy(text, Names.QUOTED_LENGTH), false, values) + '"';
        }
        String text = text(argument);
        String earlier = values.putIfAbsent(name, text);
        return earlier == null || earlier.equals(text)
                ? "{" + name + "}"
                : bind(name + values.size(), text, false, values);
    }

    private static String text(Object argument) {
        if (argument instanceof List<?> names) {
            return Names.quoteAll(names.stream().map(String::valueOf).toList());
        }
        if (argument instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        return argument instanceof Enum<?> constant ? Names.of(constant) : argument.toString();
    }
}
