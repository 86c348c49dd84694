package io.pplsd.format.read.decode;

import static io.pplsd.model.input.Fault.BAD_VALUE;

import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A small JSON object with its nested values flattened, so that {@code {"a": {"b": [1]}}} has the field {@code a.b.0}.
 * Nulls, and the items of an array after the third, are left out.
 */
public record JsonRecord(Location location, Map<String, String> fields) {

    private static final int MAX_ITEMS = 3;
    private static final int MAX_FIELDS = 1000;

    /** Reads the object at the cursor. Null gives a record with no fields. */
    public static JsonRecord read(JsonCursor json) {
        JsonRecord record = new JsonRecord(json.location(), new LinkedHashMap<>());
        if (!json.isNull()) {
            json.fields(name -> record.flatten(name, json));
        }
        return record;
    }

    /** The same for an object that has been parsed. */
    public static JsonRecord of(JsonValue object) {
        JsonRecord record = new JsonRecord(object.location(), new LinkedHashMap<>());
        if (!object.isNull()) {
            object.members().forEach(record::flatten);
        }
        return record;
    }

    /** The first of these fields that the record has, or an empty string. */
    public String text(String... names) {
        return Arrays.stream(names)
                .filter(fields::containsKey)
                .findFirst()
                .map(fields::get)
                .orElse("");
    }

    public boolean has(String... names) {
        return Arrays.stream(names).anyMatch(fields::containsKey);
    }

    /** The first of these fields as a {@link Cell}, or {@code absent} if it has none of them. */
    public long number(long absent, String... names) {
        return has(names) ? parse(text(names), names[0]) : absent;
    }

    /** Parses a field's text as a number. */
    public long parse(String text, String name) {
        long cell = Cell.parseNumber(text, '.');
        if (!Cell.isNumber(cell)) {
            throw location.invalid(BAD_VALUE, "{=field} is {text}, but must be a number.", name, text);
        }
        return cell;
    }

    public long index(long absent, String... names) {
        return has(names) ? Tokenizer.parseCount(text(names), names[0], location) : absent;
    }

    private static String key(String name) {
        return name.length() > Names.MAX_LENGTH ? name.substring(0, Names.MAX_LENGTH) : name;
    }

    private void flatten(String name, JsonValue value) {
        String key = key(name);
        if (value.value() instanceof Map) {
            value.members().forEach((member, inner) -> flatten(key + "." + member, inner));
        } else if (value.value() instanceof List<?> items) {
            IntStream.range(0, Math.min(MAX_ITEMS, items.size()))
                    .forEach(item -> flatten(key + "." + item, value.items().get(item)));
        } else if (!value.isNull() && fields.size() < MAX_FIELDS) {
            fields.put(key, String.valueOf(value.value()));
        }
    }

    private void flatten(String name, JsonCursor json) {
        String key = key(name);
        if (json.isObject()) {
            json.fields(member -> flatten(key + "." + member, json));
        } else if (json.isArray()) {
            json.items(item -> {
                if (item < MAX_ITEMS) {
                    flatten(key + "." + item, json);
                } else {
                    json.skip();
                }
            });
        } else if (!json.isNull() && fields.size() < MAX_FIELDS) {
            fields.put(key, json.scalar());
        }
    }
}
