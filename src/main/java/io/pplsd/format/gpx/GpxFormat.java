package io.pplsd.format.gpx;

import static io.pplsd.model.input.Fault.UNKNOWN_FORMAT;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.OpenFile;
import io.pplsd.format.read.decode.XmlCursor;
import io.pplsd.format.read.understand.InstanceFormat;
import io.pplsd.format.read.understand.Source;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** GPX. It also recognises other XML, to say that that is not read. */
public final class GpxFormat implements InstanceFormat {

    private static final Pattern SIGNATURE =
            Pattern.compile("(?i)\\s*+<(\\?xml|!--|!doctype|(\\w+:)?(gpx|kml|html)\\b)");
    private static final Pattern GPX = Pattern.compile("<(\\w+:)?gpx\\b");

    @Override
    public boolean recognises(OpenFile file, ReadContext context) throws IOException {
        return SIGNATURE.matcher(file.head()).lookingAt();
    }

    @Override
    public List<Source> read(OpenFile file, ReadContext context) throws IOException {
        if (!GPX.matcher(file.head()).find()) {
            String head = file.head().toLowerCase(Locale.ROOT);
            String kind = head.contains("<kml") ? "KML" : head.contains("<html") ? "a web page" : "XML";
            throw context.location()
                    .invalid(
                            UNKNOWN_FORMAT,
                            "this is {=kind}, which is not read. Export stops as GPX, GeoJSON or CSV, and a sheet as .xlsx or CSV.",
                            kind);
        }
        return List.of(new GpxReader(new XmlCursor(file.text(), context.location()), context).read());
    }
}
