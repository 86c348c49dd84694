package io.pplsd.format.refused;

import static io.pplsd.model.input.Fault.UNKNOWN_FORMAT;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.OpenFile;
import io.pplsd.format.read.understand.InstanceFormat;
import io.pplsd.format.read.understand.Source;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** A text format that is recognised only to say why it is not read. As a sheet, it would get advice that does not apply. */
public record RefusedFormat(Pattern signature, String reason) implements InstanceFormat {

    public static final RefusedFormat VRPLIB_SOLUTION = new RefusedFormat(
            Pattern.compile("(?i)\\A\\s*+Route\\h*+#1\\h*+:[\\h\\d]*+\\R"),
            "this is a VRPLIB solution, not an instance. Upload the .vrp file alone.");

    @Override
    public boolean recognises(OpenFile file, ReadContext context) throws IOException {
        return signature.matcher(file.head()).find();
    }

    @Override
    public List<Source> read(OpenFile file, ReadContext context) {
        throw context.location().invalid(UNKNOWN_FORMAT, "{=cause}", reason);
    }
}
