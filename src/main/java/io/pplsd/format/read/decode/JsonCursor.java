package io.pplsd.format.read.decode;

import static io.pplsd.model.input.Fault.BAD_SYNTAX;
import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.PAST_LIMIT;

import io.pplsd.format.read.ReadContext;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;

/** A streaming JSON reader. Each method reads the value at the cursor. */
public final class JsonCursor {

    private static final int MAX_STRING_LENGTH = 10_000;
    private static final int MAX_NUMBER_LENGTH = 400;
    private static final int MAX_FIELDS = 1000;

    /** The approximate heap size of a {@link JsonValue} with its location. */
    private static final int FIELD_BYTES = 200;

    private final JsonParser parser;
    private final ReadContext context;

    /** Whether the parser has moved on from the start of an array to its first item. */
    private boolean peeked;

    private JsonCursor(JsonParser parser, ReadContext context) {
        this.parser = parser;
        this.context = context;
    }

    /** Passes the top-level value to {@code reader}, and turns parse errors into errors with a location. */
    public static <T> T read(Reader text, ReadContext context, Function<JsonCursor, T> reader) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(context.limits().maxNesting())
                        .maxStringLength(MAX_STRING_LENGTH)
                        .maxNameLength(MAX_STRING_LENGTH)
                        .maxNumberLength(MAX_NUMBER_LENGTH)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), text)) {
            JsonCursor cursor = new JsonCursor(parser, context);
            try {
                parser.nextToken();
                T value = reader.apply(cursor);
                if (parser.nextToken() != null) {
                    throw cursor.location().malformed(BAD_SYNTAX, "there is more text after the end of the JSON.");
                }
                return value;
            } catch (JacksonIOException failure) {
                throw failure.getCause();
            } catch (JacksonException failure) {
                throw cursor.toInputException(failure);
            }
        }
    }

    private InputException toInputException(JacksonException failure) {
        Location location = location(failure.getLocation() == null ? parser.currentLocation() : failure.getLocation());
        if (failure instanceof StreamConstraintsException) {
            return location.invalid(
                    PAST_LIMIT,
                    "the JSON is past a limit: {levels} levels of nesting, {characters} characters in a string, or {digits} in a number.",
                    context.limits().maxNesting(),
                    MAX_STRING_LENGTH,
                    MAX_NUMBER_LENGTH);
        }
        if (failure instanceof UnexpectedEndOfInputException) {
            return location.malformed(BAD_SYNTAX, "the JSON ends before it is complete.");
        }
        // The rest of the parser's message is advice for programmers.
        String cause = failure.getOriginalMessage()
                .replaceFirst("(?s)(: enable `| \\(for | \\(not recognized| \\(consider).*", "");
        String advice = cause.startsWith("Non-standard") ? " Write null where there is no road." : "";
        return location.malformed(
                BAD_SYNTAX, "the JSON is malformed. {=cause}.{=advice}", Names.tidy(cause, Names.MAX_LENGTH), advice);
    }

    public Location location() {
        return location(parser.currentTokenLocation());
    }

    private Location location(TokenStreamLocation token) {
        Location location = context.location().at(Math.max(token.getLineNr(), 1), Math.max(token.getColumnNr(), 1));
        Deque<String> path = new ArrayDeque<>();
        for (TokenStreamContext level = parser.streamReadContext(); level != null; level = level.getParent()) {
            if (level.inArray() && level.hasCurrentIndex()) {
                path.push("[" + level.getCurrentIndex() + "]");
            } else if (level.inObject() && level.hasCurrentName()) {
                path.push("." + Names.tidy(level.currentName(), 40));
            }
        }
        return path.isEmpty()
                ? location
                : location.inField(String.join("", path).replaceFirst("^\\.", ""));
    }

    /** Calls back with the cursor on each field's value, null ones included. */
    public void fields(Consumer<String> action) {
        expect(JsonToken.START_OBJECT, "an object");
        Set<String> seen = new HashSet<>();
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            String name = parser.currentName();
            if (!seen.add(name) || seen.size() > MAX_FIELDS) {
                throw location()
                        .malformed(
                                BAD_SYNTAX,
                                "{=cause}",
                                seen.size() > MAX_FIELDS
                                        ? "the object has too many fields."
                                        : "the field is given twice.");
            }
            parser.nextToken();
            action.accept(name);
        }
    }

    /** Whether the current field is not null. Throws if its name is not among {@code known}. */
    public boolean isGiven(String name, List<String> known) {
        if (!known.contains(name)) {
            throw location().unknownField(name, known);
        }
        return !isNull();
    }

    /** Calls back with the cursor on each item of an array, and returns the number of items. */
    public int items(IntConsumer action) {
        if (!peeked) {
            expect(JsonToken.START_ARRAY, "an array");
            parser.nextToken();
        }
        peeked = false;
        int count = 0;
        for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
            action.accept(count++);
        }
        return count;
    }

    /** Reads a value of any type as a tree, which is charged to the heap budget. */
    public JsonValue field() {
        Location location = location();
        context.heap().reserve(FIELD_BYTES, location);
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, JsonValue> members = new LinkedHashMap<>();
            fields(name -> members.put(name, field()));
            members.values().removeIf(member -> member.value() == null);
            return new JsonValue(location, members);
        }
        if (token == JsonToken.START_ARRAY) {
            List<JsonValue> items = new ArrayList<>();
            items(index -> items.add(field()));
            return new JsonValue(location, items);
        }
        return new JsonValue(
                location,
                isNull()
                        ? null
                        : token.isBoolean() ? parser.getBooleanValue() : isNumber() ? decimal() : text(location));
    }

    private BigDecimal decimal() {
        try {
            return parser.getDecimalValue();
        } catch (NumberFormatException hugeExponent) {
            throw location().malformed(BAD_VALUE, "{=found} is out of range.", describeToken());
        }
    }

    private String text(Location location) {
        context.heap().reserve(2L * parser.getStringLength(), location);
        return string();
    }

    public boolean isNull() {
        return parser.currentToken() == JsonToken.VALUE_NULL;
    }

    public boolean isArray() {
        return parser.currentToken() == JsonToken.START_ARRAY;
    }

    public boolean isObject() {
        return parser.currentToken() == JsonToken.START_OBJECT;
    }

    /** A string, number or boolean as it is written. An array or object is skipped, and gives an empty string, as null does. */
    public String scalar() {
        if (isNull() || isArray() || isObject()) {
            skip();
            return "";
        }
        return parser.getString();
    }

    /** Whether this is an array whose first item is an object. After an array, only {@link #items} or {@link #skip} may follow. */
    public boolean isArrayOfObjects() {
        if (isArray() && !peeked) {
            parser.nextToken();
            peeked = true;
        }
        return peeked && isObject();
    }

    public void skip() {
        if (peeked) {
            items(index -> skip());
            return;
        }
        parser.skipChildren();
    }

    public String string() {
        expect(JsonToken.VALUE_STRING, "a string");
        return parser.getString();
    }

    /** Reads a name. An integer is accepted too, because places are often identified only by a number. */
    public String name() {
        return Names.check(
                parser.currentToken() == JsonToken.VALUE_NUMBER_INT ? parser.getString() : string(), location());
    }

    public <T extends Enum<T>> T choice(T[] constants) {
        return Names.choose(constants, string(), location());
    }

    public long wholeNumber() {
        long cell = isNumber() ? cell() : Cell.TEXT;
        if (!Cell.isWhole(cell) || Cell.magnitude(cell) > 1e18) {
            throw location().malformed(BAD_VALUE, "this must be a whole number, not {=found}.", describeToken());
        }
        return Cell.scaled(cell, 0);
    }

    public double coordinate() {
        if (!isNumber()) {
            throw location().invalid(BAD_VALUE, "a coordinate must be a number, not {=found}.", describeToken());
        }
        return Tokenizer.parseCoordinate(parser.getString(), this::location);
    }

    /** Reads a number or null as a {@link Cell}. */
    public long cell() {
        if (isNull()
                || (parser.currentToken() == JsonToken.VALUE_STRING
                        && MissingCells.of(context).contains(parser.getString()))) {
            return Cell.MISSING;
        }
        if (!isNumber()) {
            throw location()
                    .invalid(
                            BAD_VALUE,
                            "a cost must be a number, or null where there is no road, not {=found}.",
                            describeToken());
        }
        return Cell.parseNumber(
                CharBuffer.wrap(parser.getStringCharacters(), parser.getStringOffset(), parser.getStringLength()), '.');
    }

    private boolean isNumber() {
        return parser.currentToken().isNumeric();
    }

    private void expect(JsonToken token, String description) {
        if (parser.currentToken() != token) {
            throw location()
                    .malformed(BAD_VALUE, "this must be {=expected}, not {=found}.", description, describeToken());
        }
    }

    private String describeToken() {
        JsonToken token = parser.currentToken();
        if (token == null) {
            return "empty";
        }
        return switch (token) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "an array";
            case VALUE_STRING -> "the string " + Names.quote(parser.getString());
            default -> Names.tidy(parser.getString(), 40);
        };
    }
}
