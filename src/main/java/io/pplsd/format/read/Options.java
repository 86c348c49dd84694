package io.pplsd.format.read;

import io.pplsd.engine.problem.Sense;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of an upload, which overrule what its files say or what is detected. Null leaves a choice open. */
public record Options(
        @Nullable String name,
        @Nullable ProblemType problem,
        @Nullable List<String> objectiveNames,
        @Nullable List<Sense> senses,
        @Nullable Boolean closed,
        @Nullable String start,
        @Nullable String end,
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable Header header,
        @Nullable Character decimal,
        @Nullable Boolean mirror) {

    public static final List<String> FIELDS = List.of(
            "name",
            "problem",
            "objectiveNames",
            "senses",
            "closed",
            "start",
            "end",
            "encoding",
            "separator",
            "header",
            "decimal",
            "mirror");

    public static final Options NONE = parse(Map.of());

    /** Where a spreadsheet has names. */
    public enum Header {
        NONE,
        ROW,
        COLUMN,
        BOTH,
        /** In a first row, and in a first column if it looks so. */
        TRUE,
        /** In no row, and in a first column only if that holds text. */
        FALSE
    }

    /** Reads the fields as a form sends them. An empty one counts as absent. */
    public static Options parse(Map<String, String> fields) {
        return new Options(
                field(fields, "name", text -> Names.check(text.strip(), Location.ofField("name"))),
                field(fields, "problem", text -> Names.choose(ProblemType.values(), text, Location.ofField("problem"))),
                field(
                        fields,
                        "objectiveNames",
                        text -> list(text, name -> Names.check(name, Location.ofField("objectiveNames")))),
                field(
                        fields,
                        "senses",
                        text -> list(text, sense -> Names.choose(Sense.values(), sense, Location.ofField("senses")))),
                field(fields, "closed", text -> flag("closed", text)),
                field(fields, "start", String::strip),
                field(fields, "end", String::strip),
                field(fields, "encoding", Options::charset),
                field(fields, "separator", Options::separator),
                field(fields, "header", text -> Names.choose(Header.values(), text, Location.ofField("header"))),
                field(fields, "decimal", Options::decimalMark),
                field(fields, "mirror", text -> flag("mirror", text)));
    }

    private static <T> @Nullable T field(Map<String, String> fields, String name, Function<String, T> parser) {
        String text = fields.getOrDefault(name, "");
        return text.isEmpty() ? null : parser.apply(text);
    }

    private static <T> List<T> list(String text, Function<String, T> parser) {
        return Arrays.stream(text.split(",", -1)).map(String::strip).map(parser).toList();
    }

    private static boolean flag(String field, String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw Location.ofField(field).malformed(Names.quote(text) + " is neither true nor false.");
        };
    }

    private static Charset charset(String text) {
        try {
            return Charset.forName(text.strip().replaceFirst("(?i)-sig$", "").replaceFirst("(?i)^latin-", "latin"));
        } catch (IllegalArgumentException unknown) {
            throw Location.ofField("encoding")
                    .malformed(Names.quote(text)
                            + " is not a known encoding. Give one such as utf-8, utf-16 or windows-1250.");
        }
    }

    private static char separator(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case ",", "comma" -> ',';
            case ";", "semicolon" -> ';';
            case "\t", "\\t", "tab" -> '\t';
            case "|", "pipe" -> '|';
            case " ", "space" -> ' ';
            default ->
                throw Location.ofField("separator")
                        .malformed(Names.quote(text) + " is unknown. Choose from: comma, semicolon, tab, pipe, space.");
        };
    }

    private static char decimalMark(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case ".", "point" -> '.';
            case ",", "comma" -> ',';
            default ->
                throw Location.ofField("decimal")
                        .malformed(Names.quote(text) + " is unknown. Choose from: point, comma.");
        };
    }
}
