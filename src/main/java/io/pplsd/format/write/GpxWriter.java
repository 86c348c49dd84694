package io.pplsd.format.write;

import io.pplsd.model.RouteReport;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes routes as GPX 1.1, for navigation devices. */
record GpxWriter(RoutedSolution solution) implements FileBody {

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
            xml.writeEndElement();
            for (RoutedSolution.Round round : solution.rounds().stream()
                    .filter(each -> each.route() != null)
                    .toList()) {
                xml.writeStartElement("rte");
                writeText("name", solution.title(round), xml);
                for (RouteReport.Stop stop : round.stops()) {
                    writeStop(stop, xml);
                }
                xml.writeEndElement();
            }
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException failure) {
            throw new IOException(failure);
        }
    }

    private void writeStop(RouteReport.Stop stop, XMLStreamWriter xml) throws XMLStreamException {
        List<BigDecimal> position = solution.position(stop.index());
        xml.writeCharacters("\n");
        xml.writeStartElement("rtept");
        xml.writeAttribute("lat", position.get(0).toPlainString());
        // GPX has the longitude -180, but not 180.
        xml.writeAttribute(
                "lon",
                (position.get(1).compareTo(HALF_TURN) == 0 ? HALF_TURN.negate() : position.get(1)).toPlainString());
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
