package io.pplsd.format.gpx;

import static io.pplsd.model.input.Fault.MISSING_VALUE;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.XmlCursor;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.list.RecordList;
import io.pplsd.model.input.Location;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a GPX file's waypoints as a list of stops, or the points of its first route if it has fewer than two. */
final class GpxReader {

    private final XmlCursor xml;
    private final ReadContext context;
    private final RecordList waypoints;
    private final RecordList route;
    private final Set<String> skipped = new LinkedHashSet<>();

    GpxReader(XmlCursor xml, ReadContext context) {
        this.xml = xml;
        this.context = context;
        waypoints = new RecordList(context);
        route = new RecordList(context);
    }

    Source read() {
        xml.children(root -> xml.children(this::readPart));
        if (waypoints.isEmpty() && route.isEmpty()) {
            throw context.location()
                    .invalid(
                            MISSING_VALUE,
                            "this GPX file has no waypoints and no route{=track}. Export the stops as waypoints.",
                            skipped.contains("trk") ? ", only a track, which is a line and not a list of stops" : "");
        }
        boolean useRoute = waypoints.size() < 2 && route.size() > waypoints.size();
        if (!(useRoute ? waypoints : route).isEmpty()) {
            skipped.add(useRoute ? "wpt" : "rte");
        }
        context.warnOfSkipped(
                "element",
                List.copyOf(skipped),
                useRoute ? " The stops are the points of the first route." : " The stops are the waypoints.");
        return (useRoute ? route : waypoints).read(null);
    }

    private void readPart(String element) {
        if (element.equals("wpt")) {
            readPoint(waypoints);
        } else if (element.equals("rte") && route.isEmpty()) {
            xml.children(child -> {
                if (child.equals("rtept")) {
                    readPoint(route);
                }
            });
        } else if (element.equals("rte") || element.equals("trk")) {
            skipped.add(element);
        }
    }

    private void readPoint(RecordList stops) {
        Location location = xml.location();
        String latitude = xml.attribute("lat");
        String longitude = xml.attribute("lon");
        Map<String, String> fields = new LinkedHashMap<>();
        xml.children(child -> fields.put(child, xml.text()));
        stops.addStop(latitude, longitude, fields, location);
    }
}
