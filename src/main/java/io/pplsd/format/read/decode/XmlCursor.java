package io.pplsd.format.read.decode;

import static io.pplsd.model.input.Fault.BAD_SYNTAX;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static io.pplsd.model.input.Fault.PAST_LIMIT;

import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A streaming XML reader. It reads no DTD or external entity, and its memory is bounded whatever the document holds. */
public final class XmlCursor {

    private static final int MAX_DEPTH = 100;
    private static final int MAX_DISTINCT_NAMES = 5000;

    /** The parser holds a whole tag or comment in memory. It passes text on in small pieces. */
    private static final int MAX_CHARS_PER_EVENT = 1 << 20;

    private final Location file;
    private final XMLStreamReader xml;
    private final Set<String> names = new HashSet<>();
    private int depth;
    private long charsInEvent;

    public XmlCursor(Reader text, Location file) {
        this.file = file;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Some programs use prefixes that they do not declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            xml = factory.createXMLStreamReader(new BoundedReader(text));
        } catch (XMLStreamException failure) {
            throw malformed(failure);
        }
    }

    /** Reads a document in UTF-8 or UTF-16. */
    public static XmlCursor of(InputStream bytes, Location file) throws IOException {
        return new XmlCursor(new TextDecoder(new BufferedInputStream(bytes), null, file), file);
    }

    /** The depth of the element at the cursor, which is 1 for the root. */
    public int depth() {
        return depth;
    }

    /** Moves to the next child of the open element at a depth, and returns false at that element's end. */
    public boolean nextChild(int parentDepth) {
        while (depth >= parentDepth && xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            if (next() == XMLStreamConstants.START_ELEMENT && depth == parentDepth + 1) {
                return true;
            }
        }
        return false;
    }

    /** Calls back with the name of each child of the element at the cursor, or of the document at its start. */
    public void children(Consumer<String> action) {
        for (int parent = depth; nextChild(parent); ) {
            action.accept(name());
        }
    }

    /** The element's name, without a prefix. */
    public String name() {
        return withoutPrefix(xml.getLocalName());
    }

    /** The value of the attribute with this name after any prefix, or an empty string. */
    public String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (withoutPrefix(xml.getAttributeLocalName(i)).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Reads the element's text, cut to the length of a cell. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (int element = depth; depth >= element; ) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(
                        xml.getTextCharacters(),
                        xml.getTextStart(),
                        Math.min(xml.getTextLength(), SheetLine.MAX_CELL_CHARS - text.length()));
            }
        }
        return text.toString();
    }

    public Location location() {
        return locate(xml.getLocation());
    }

    private int next() {
        try {
            charsInEvent = 0;
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                names.add(xml.getLocalName());
                for (int i = 0; i < xml.getAttributeCount(); i++) {
                    names.add(xml.getAttributePrefix(i) + xml.getAttributeLocalName(i));
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                names.add(xml.getPITarget());
            } else if (event == XMLStreamConstants.DTD) {
                throw location().invalid(NOT_SUPPORTED, "the XML has a DOCTYPE, which is not read. Remove it.");
            }
            if (depth > MAX_DEPTH || names.size() > MAX_DISTINCT_NAMES) {
                throw location()
                        .invalid(
                                PAST_LIMIT,
                                "the XML is past a limit: {levels} levels, or {names} different names.",
                                MAX_DEPTH,
                                MAX_DISTINCT_NAMES);
            }
            return event;
        } catch (XMLStreamException failure) {
            throw malformed(failure);
        }
    }

    private RuntimeException malformed(XMLStreamException failure) {
        if (failure.getNestedException() instanceof IOException io && !(io instanceof EOFException)) {
            return new UncheckedIOException(io);
        }
        String cause = String.valueOf(failure.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
        return locate(failure.getLocation())
                .invalid(BAD_SYNTAX, "the XML is malformed. {=cause}", Names.tidy(cause, Names.MAX_LENGTH));
    }

    private Location locate(javax.xml.stream.@Nullable Location position) {
        return position == null
                ? file
                : file.at(Math.max(1, position.getLineNumber()), Math.max(1, position.getColumnNumber()));
    }

    private static String withoutPrefix(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    private final class BoundedReader extends FilterReader {

        BoundedReader(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            charsInEvent += Math.max(count, 0);
            if (charsInEvent > MAX_CHARS_PER_EVENT) {
                throw file.invalid(
                        PAST_LIMIT,
                        "the XML has a tag or comment of more than {limit} characters.",
                        MAX_CHARS_PER_EVENT);
            }
            return count;
        }
    }
}
