package io.pplsd.format.json;

import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.InstanceFormat;
import io.pplsd.format.read.OpenFile;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.json.JsonCursor;
import java.io.IOException;
import java.util.regex.Pattern;

/** The API's own JSON form of an instance. */
public final class JsonFormat implements InstanceFormat {

    private static final Pattern SIGNATURE = Pattern.compile("\\s*+(\\{\\s*+[\"'}]|\\{\\h*+(\\n|$)|\\[\\s*+[\\[{])");

    /**
     * Recognises JSON that is preceded by other text, such as a comment, so that the user gets a JSON error and not a
     * CSV error.
     */
    private static final Pattern KNOWN_FIELD = Pattern.compile("\"(objectives|distances|durations)\"\\h*+:\\s*+\\[");

    @Override
    public boolean recognises(OpenFile file) throws IOException {
        return SIGNATURE.matcher(file.head()).lookingAt()
                || KNOWN_FIELD.matcher(file.head()).find();
    }

    @Override
    public FileContent read(OpenFile file, ReadContext context) throws IOException {
        return JsonCursor.read(file.text(), context, json -> new JsonReader(json, context).read());
    }
}
