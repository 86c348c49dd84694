package io.pplsd.format.write;

import io.pplsd.model.RouteReport;
import io.pplsd.model.input.Names;
import io.pplsd.model.road.RoadMap;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes routes as GPX 1.1, for navigation devices. With a map, each also has a track along its roads. */
record GpxWriter(RoutedSolution solution, Optional<RoadMap> map) implements FileBody {

    private static final String NAMESPACE = "http://www.topografix.com/GPX/1/1";
    private static final BigDecimal HALF_TURN = BigDecimal.valueOf(180);

    @Override
    public void writeTo(OutputStream out) throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("gpx");
            xml.writeDefaultNamespace(NAMESPACE);
            xml.writeAttribute("version", "1.1");
            xml.writeAttribute("creator", "pplsd");
            xml.writeStartElement("metadata");
            writeText("name", solution.name(), xml);
            if (solution.credit().isPresent()) {
                xml.writeStartElement("copyright");
                xml.writeAttribute("author", RoadMap.OWNERS);
                writeText("license", RoadMap.LICENCE, xml);
                xml.writeEndElement();
            }
            xml.writeEndElement();
            List<RoutedSolution.Round> driven = solution.rounds().stream()
                    .filter(each -> each.route() != null)
                    .toList();
            for (RoutedSolution.Round round : driven) {
                xml.writeStartElement("rte");
                writeText("name", solution.title(round), xml);
                for (RouteReport.Stop stop : round.stops()) {
                    writeStop(stop, xml);
                }
                xml.writeEndElement();
            }
            for (RoutedSolution.Round round : driven) {
                if (map.isPresent() && round.roads().profile() != null) {
                    writeTrack(round, xml);
                }
            }
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException failure) {
            throw new IOException(failure);
        }
    }

    private void writeTrack(RoutedSolution.Round round, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement("trk");
        writeText("name", solution.title(round), xml);
        xml.writeStartElement("trkseg");
        for (List<BigDecimal> position : solution.track(round, map)) {
            startPoint("trkpt", position, xml);
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private static void startPoint(String element, List<BigDecimal> position, XMLStreamWriter xml)
            throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("lat", position.get(0).toPlainString());
        // GPX has the longitude -180, but not 180.
        xml.writeAttribute(
                "lon",
                (position.get(1).compareTo(HALF_TURN) == 0 ? HALF_TURN.negate() : position.get(1)).toPlainString());
    }

    private void writeStop(RouteReport.Stop stop, XMLStreamWriter xml) throws XMLStreamException {
        startPoint("rtept", solution.position(stop.index()), xml);
        writeText("name", stop.name(solution.places().labels()), xml);
        RouteReport.Times times = stop.times();
        if (times != null) {
            writeText(
                    "desc",
                    "Arrival "
                            + solution.clock(times.arrival())
                                    .orElse(times.arrival().toPlainString()),
                    xml);
        }
        xml.writeEndElement();
    }

    /** XML cannot hold control characters, or the last two of Unicode's first plane. */
    private static void writeText(String element, String text, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement(element);
        xml.writeCharacters(Names.tidy(text, text.length()).replaceAll("[\\uFFFE\\uFFFF]", " "));
        xml.writeEndElement();
    }
}
