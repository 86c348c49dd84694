package io.pplsd.format.json;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.JsonCursor;
import io.pplsd.format.read.decode.OpenFile;
import io.pplsd.format.read.understand.InstanceFormat;
import io.pplsd.format.read.understand.JsonDialect;
import io.pplsd.format.read.understand.Source;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** JSON, in the API's own form or in another program's dialect. */
public final class JsonFormat implements InstanceFormat {

    private static final Pattern SIGNATURE = Pattern.compile("\\s*+(\\{\\s*+[\"'}]|\\{\\h*+(\\n|$)|\\[\\s*+[\\[{])");

    /**
     * Recognises JSON that is preceded by other text, such as a comment, so that the user gets a JSON error and not a
     * CSV error.
     */
    private static final Pattern KNOWN_FIELD =
            Pattern.compile("\"(objectives|distances|durations|features)\"\\h*+:\\s*+\\[");

    private final List<Function<ReadContext, JsonDialect>> dialects;

    public JsonFormat(List<Function<ReadContext, JsonDialect>> dialects) {
        this.dialects = dialects;
    }

    @Override
    public boolean recognises(OpenFile file, ReadContext context) throws IOException {
        return SIGNATURE.matcher(file.head()).lookingAt()
                || KNOWN_FIELD.matcher(file.head()).find();
    }

    @Override
    public List<Source> read(OpenFile file, ReadContext context) throws IOException {
        List<JsonDialect> readers =
                dialects.stream().map(dialect -> dialect.apply(context)).toList();
        return JsonCursor.read(
                file.text(), context, json -> List.of(new JsonDispatcher(json, readers, context).read()));
    }
}
