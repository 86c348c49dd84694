package io.pplsd.format;

import io.pplsd.format.read.ReadFields;
import io.pplsd.format.read.list.ListFields;
import io.pplsd.model.ProblemType;
import io.pplsd.model.SharedFields;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.UploadOptions;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** All settings that can accompany an instance's files. */
public final class UploadFields {

    static final UploadField<String> NAME =
            UploadField.of("name", "The instance's name.", (text, location) -> Names.check(text.strip(), location));
    static final UploadField<BigDecimal> SPEED =
            UploadField.positive("speed", "Kilometres an hour. It gives stops on the globe a further cost, `minutes`.");
    static final UploadField<Charset> ENCODING =
            UploadField.of("encoding", "The files' encoding, such as `windows-1250`.", UploadFields::charset);

    /** The general fields, then those of the problems, then those of the formats. */
    public static final List<UploadField<?>> ALL = Stream.<Stream<UploadField<?>>>of(
                    Stream.of(NAME, ProblemType.FIELD, SharedFields.OBJECTIVE_NAMES, ENCODING, SPEED),
                    ProblemType.definitions().stream().flatMap(problem -> problem.uploadFields().stream()),
                    ReadFields.ALL.stream(),
                    ListFields.ALL.stream(),
                    Formats.all().stream().flatMap(format -> format.uploadFields().stream()))
            .flatMap(fields -> fields)
            .distinct()
            .toList();

    private UploadFields() {}

    public static UploadOptions parse(Map<String, String> given) {
        return UploadOptions.parse(given, ALL);
    }

    /**
     * Parses an encoding's name. Python's spellings, such as {@code utf-8-sig} and {@code latin-1}, are accepted too.
     */
    private static Charset charset(String text, Location location) {
        try {
            return Charset.forName(text.strip().replaceFirst("(?i)-sig$", "").replaceFirst("(?i)^latin-", "latin"));
        } catch (IllegalArgumentException unknown) {
            throw location.malformed(
                    Names.quote(text) + " is not a known encoding. Give one such as utf-8, utf-16 or windows-1250.");
        }
    }
}
