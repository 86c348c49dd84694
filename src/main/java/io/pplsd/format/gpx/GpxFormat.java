package io.pplsd.format.gpx;

import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.InstanceFormat;
import io.pplsd.format.read.OpenFile;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.XmlCursor;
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
    public List<FileContent> read(OpenFile file, ReadContext context) throws IOException {
        if (!GPX.matcher(file.head()).find()) {
            String head = file.head().toLowerCase(Locale.ROOT);
            String kind = head.contains("<kml") ? "KML" : head.contains("<html") ? "a web page" : "XML";
            throw context.location()
                    .invalid("this is " + kind
                            + ", which is not read. Export stops as GPX, GeoJSON or CSV, and a sheet as .xlsx or CSV.");
        }
        return List.of(new GpxReader(new XmlCursor(file.text(), context.location()), context).read());
    }
}
