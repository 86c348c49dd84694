package io.pplsd.format.csv;

import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.InstanceFormat;
import io.pplsd.format.read.OpenFile;
import io.pplsd.format.read.ReadContext;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** A matrix in CSV. The format has no signature, so it takes every text that no other format recognises. */
public final class CsvFormat implements InstanceFormat {

    static final UploadField<Character> SEPARATOR = UploadField.of(
                    "separator", "What separates CSV cells.", CsvFormat::separator)
            .withChoices("comma", "semicolon", "tab", "pipe", "space");
    static final UploadField<Header> HEADER = UploadField.choice(
                    "header", "Where a CSV matrix has names.", Header.values())
            .withChoices("none", "row", "column", "both");
    static final UploadField<Character> DECIMAL = UploadField.of(
                    "decimal", "The decimal mark of CSV numbers.", CsvFormat::decimalMark)
            .withChoices("point", "comma");
    static final UploadField<Boolean> MIRROR =
            UploadField.flag("mirror", "Whether the one triangle of a CSV matrix stands for both.");

    /** Where a matrix has names. */
    enum Header {
        NONE,
        ROW,
        COLUMN,
        BOTH,
        /** The first row has names. Whether the first column has is detected. */
        TRUE,
        /** There is no header row. The first column has names only if it holds text. */
        FALSE
    }

    @Override
    public boolean recognises(OpenFile file) {
        return true;
    }

    @Override
    public FileContent read(OpenFile file, ReadContext context) throws IOException {
        if (file.isBlank()) {
            throw context.location().invalid("the file is empty.");
        }
        return CsvReader.read(file.text(), file.head(), context);
    }

    @Override
    public List<UploadField<?>> uploadFields() {
        return List.of(SEPARATOR, HEADER, DECIMAL, MIRROR);
    }

    private static char separator(String text, Location location) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case ",", "comma" -> ',';
            case ";", "semicolon" -> ';';
            case "\t", "\\t", "tab" -> '\t';
            case "|", "pipe" -> '|';
            case " ", "space" -> ' ';
            default ->
                throw location.malformed(
                        Names.quote(text) + " is unknown. Choose from: comma, semicolon, tab, pipe, space.");
        };
    }

    private static char decimalMark(String text, Location location) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case ".", "point" -> '.';
            case ",", "comma" -> ',';
            default -> throw location.malformed(Names.quote(text) + " is unknown. Choose from: point, comma.");
        };
    }
}
