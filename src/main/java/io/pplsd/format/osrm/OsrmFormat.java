package io.pplsd.format.osrm;

import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.InstanceFormat;
import io.pplsd.format.read.OpenFile;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.json.JsonCursor;
import java.io.IOException;
import java.util.regex.Pattern;

/** The reply of OSRM's table service. */
public final class OsrmFormat implements InstanceFormat {

    /** An OSRM reply starts with one of these fields. An instance in this API's JSON form never does. */
    private static final Pattern SIGNATURE = Pattern.compile(
            "\\s*+\\{\\s*+\"(code|message|distances|durations|sources|destinations|data_version|fallback_speed_cells|metadata|routes|waypoints)\"");

    @Override
    public boolean recognises(OpenFile file) throws IOException {
        return SIGNATURE.matcher(file.head()).lookingAt();
    }

    @Override
    public FileContent read(OpenFile file, ReadContext context) throws IOException {
        return JsonCursor.read(file.text(), context, json -> new OsrmReader(json, context).read());
    }
}
