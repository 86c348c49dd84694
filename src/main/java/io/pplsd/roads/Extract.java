package io.pplsd.roads;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An OpenStreetMap extract on disk. */
record Extract(Path file) {
    private static final int HEAD_BYTES = 32;

    /** Its SHA-256, in hexadecimal. */
    String digest() throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Whether it begins as a PBF file does, or as OSM's XML with no document type. GraphHopper's parser would expand the entities of one. */
    boolean hasKnownFormat() throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(HEAD_BYTES);
            String head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
            in.reset();
            return head.startsWith("\n\tOSMHeader", Integer.BYTES)
                    || isPlainXml(head.startsWith("\u001f\u008b") ? new GZIPInputStream(in) : in);
        }
    }

    private static boolean isPlainXml(InputStream in) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            // Given bytes that are no text, the JDK's parser would print an error.
            XMLStreamReader xml = factory.createXMLStreamReader(withoutMark(new InputStreamReader(in, UTF_8)));
            while (xml.hasNext() && xml.next() != XMLStreamConstants.DTD) {
                if (xml.isStartElement()) {
                    return xml.getLocalName().equals("osm");
                }
            }
            return false;
        } catch (XMLStreamException | IOException noXml) {
            return false;
        }
    }

    private static Reader withoutMark(Reader text) throws IOException {
        PushbackReader reader = new PushbackReader(text);
        int first = reader.read();
        if (first >= 0 && first != '\uFEFF') {
            reader.unread(first);
        }
        return reader;
    }
}
