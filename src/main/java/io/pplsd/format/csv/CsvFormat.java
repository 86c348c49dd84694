package io.pplsd.format.csv;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.OpenFile;
import io.pplsd.format.read.understand.InstanceFormat;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.sheet.SheetReader;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.UploadField;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** A sheet in CSV. The format has no signature, so it takes every text that no other format recognises. */
public final class CsvFormat implements InstanceFormat {

    static final UploadField<Character> SEPARATOR = UploadField.of(
                    "separator", "What separates CSV cells.", CsvFormat::separator)
            .withChoices("comma", "semicolon", "tab", "pipe", "space");

    @Override
    public boolean recognises(OpenFile file, ReadContext context) {
        return true;
    }

    @Override
    public List<Source> read(OpenFile file, ReadContext context) throws IOException {
        if (file.isBlank()) {
            throw context.location().invalid(MISSING_VALUE, "the file is empty.");
        }
        Character given = context.options().get(SEPARATOR);
        char separator = given != null ? given : SeparatorDetector.detect(file.head());
        return List.of(new SheetReader(new CsvLines(file.text(), separator, context), separator, context).read());
    }

    @Override
    public List<UploadField<?>> uploadFields() {
        return List.of(SEPARATOR);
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
                        BAD_VALUE, "{text} is unknown. Choose from: comma, semicolon, tab, pipe, space.", text);
        };
    }
}
