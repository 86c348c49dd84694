package io.pplsd.format.xlsx;

import static io.pplsd.model.input.Fault.PAST_LIMIT;
import static io.pplsd.model.input.Fault.UNKNOWN_FORMAT;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.LineSource;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.decode.XmlCursor;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A workbook's list of sheets, and the strings and number formats that they share. */
final class Workbook {

    private static final int MAX_SHEETS = 1000;

    /** The archives that are taken for workbooks, by a part that only they have. */
    private static final Map<String, String> OTHER_ARCHIVES = Map.of(
            "content.xml",
            "an OpenDocument file (.ods)",
            "xl/workbook.bin",
            "a binary workbook (.xlsb)",
            "Index/Document.iwa",
            "a Numbers file",
            "word/document.xml",
            "a Word document",
            "doc.kml",
            "a KMZ file");

    /** How XML stores a character that it cannot hold, and the underscore of a text that looks like that. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final WorkbookZip archive;
    private final ReadContext context;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final NumberFormats formats;
    private boolean from1904;

    record Sheet(String name, String part, boolean hidden) {}

    private record Relationship(String type, String part) {}

    Workbook(WorkbookZip archive, ReadContext context) throws IOException {
        this.archive = archive;
        this.context = context;
        String main = mainPart();
        Map<String, Relationship> relationships = relationships(main);
        readSheets(archive.xml(main, context.location()), relationships);
        formats = new NumberFormats(from1904);
        for (Relationship each : relationships.values()) {
            if (each.type.equals("sharedStrings") && strings.isEmpty() && archive.has(each.part)) {
                readStrings(archive.xml(each.part, context.location()));
            } else if (each.type.equals("styles") && archive.has(each.part)) {
                formats.read(archive.xml(each.part, context.location()), context);
            }
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    LineSource lines(Sheet sheet, ReadContext inSheet) throws IOException {
        return new WorksheetLines(archive.xml(sheet.part, inSheet.location()), strings, formats, inSheet);
    }

    /** Reads a string that may have runs in several fonts, without its phonetic hints. */
    static String richText(XmlCursor xml) {
        StringBuilder text = new StringBuilder();
        xml.children(child -> {
            if (text.length() < SheetLine.MAX_CELL_CHARS && (child.equals("t") || child.equals("r"))) {
                text.append(child.equals("t") ? xml.text() : richText(xml));
            }
        });
        return text.toString();
    }

    static String unescape(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text).replaceAll(escape -> {
                    char escaped = (char) Integer.parseInt(escape.group(1), 16);
                    return escaped == '\r' || escaped == 0 ? "" : Matcher.quoteReplacement(String.valueOf(escaped));
                });
    }

    private String mainPart() throws IOException {
        OTHER_ARCHIVES.forEach((part, kind) -> {
            if (archive.has(part)) {
                throw context.location()
                        .invalid(
                                UNKNOWN_FORMAT,
                                "this is {=kind}, which is not read. Save the sheet as .xlsx or CSV.",
                                kind);
            }
        });
        return relationships("").values().stream()
                .filter(each -> each.type.equals("officeDocument"))
                .map(Relationship::part)
                .findFirst()
                .or(() -> Optional.of("xl/workbook.xml").filter(archive::has))
                .orElseThrow(
                        () -> context.location()
                                .invalid(
                                        UNKNOWN_FORMAT,
                                        "this is a zip archive, not a workbook. Unpack it first; of packed files, only gzip is read."));
    }

    /** The parts that a part refers to, by their ids. */
    private Map<String, Relationship> relationships(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Relationship> relationships = new LinkedHashMap<>();
        if (archive.has(list)) {
            XmlCursor xml = archive.xml(list, context.location());
            xml.children(child -> {
                String type = xml.attribute("Type");
                String target = xml.attribute("Target");
                context.reserve(type + target + xml.attribute("Id"));
                relationships.put(
                        xml.attribute("Id"),
                        new Relationship(
                                type.substring(type.lastIndexOf('/') + 1),
                                resolve(target.startsWith("/") ? target : folder + target)));
            });
        }
        return relationships;
    }

    /** A part's path without empty steps, "." and "..". */
    private static String resolve(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private void readSheets(XmlCursor xml, Map<String, Relationship> relationships) {
        Set<String> parts = new HashSet<>();
        xml.children(section -> {
            from1904 |= xml.attribute("date1904").matches("1|true");
            xml.children(child -> {
                Relationship target = child.equals("sheet") ? relationships.get(xml.attribute("id")) : null;
                if (target != null
                        && !target.type.equals("chartsheet")
                        && parts.add(target.part.toLowerCase(Locale.ROOT))) {
                    if (sheets.size() == MAX_SHEETS) {
                        throw context.location()
                                .invalid(PAST_LIMIT, "the workbook has more than {limit} sheets.", MAX_SHEETS);
                    }
                    String name = Names.tidy(unescape(xml.attribute("name")), Names.MAX_LENGTH);
                    sheets.add(new Sheet(
                            name.isBlank() ? "Sheet" + (sheets.size() + 1) : name,
                            target.part,
                            xml.attribute("state").toLowerCase(Locale.ROOT).contains("hidden")));
                }
            });
        });
    }

    private void readStrings(XmlCursor xml) {
        xml.children(child -> {
            String text = unescape(richText(xml));
            context.reserve(text);
            strings.add(text);
        });
    }
}
