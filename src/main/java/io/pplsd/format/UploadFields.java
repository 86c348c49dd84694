package io.pplsd.format;

import static io.pplsd.model.input.Fault.BAD_VALUE;

import io.pplsd.format.read.ReadFields;
import io.pplsd.format.read.decode.MissingCells;
import io.pplsd.format.read.understand.column.ListFields;
import io.pplsd.model.ProblemType;
import io.pplsd.model.SharedFields;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;

/** All settings that can accompany an instance's files. */
public final class UploadFields {

    static final UploadField<String> NAME =
            UploadField.of("name", "The instance's name.", (text, location) -> Names.check(text.strip(), location));

    static final UploadField<Charset> ENCODING =
            UploadField.of("encoding", "The files' encoding, such as `windows-1250`.", UploadFields::charset);

    /** The general fields, then those of the problems, then those of the formats. */
    public static final List<UploadField<?>> ALL = Stream.<Stream<UploadField<?>>>of(
                    Stream.of(
                            NAME,
                            ProblemType.FIELD,
                            SharedFields.OBJECTIVE_NAMES,
                            ENCODING,
                            SharedFields.SPEED,
                            SharedFields.ROADS,
                            MissingCells.FIELD),
                    ProblemType.definitions().stream().flatMap(problem -> problem.uploadFields().stream()),
                    ReadFields.ALL.stream(),
                    ListFields.ALL.stream(),
                    Formats.all().stream().flatMap(format -> format.uploadFields().stream()))
            .flatMap(fields -> fields)
            .distinct()
            .toList();

    private UploadFields() {}

    /**
     * Parses an encoding's name. Python's spellings, such as {@code utf-8-sig} and {@code latin-1}, are accepted too.
     */
    private static Charset charset(String text, Location location) {
        try {
            return Charset.forName(text.strip().replaceFirst("(?i)-sig$", "").replaceFirst("(?i)^latin-", "latin"));
        } catch (IllegalArgumentException unknown) {
            throw location.malformed(
                    BAD_VALUE, "{text} is not a known encoding. Give one such as utf-8, utf-16 or windows-1250.", text);
        }
    }
}
