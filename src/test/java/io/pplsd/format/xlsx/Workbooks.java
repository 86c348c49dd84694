package io.pplsd.format.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks. */
public final class Workbooks {

    private static final String STYLES =
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[h]:mm'/><numFmt numFmtId='165' formatCode='0 &quot;hours&quot;'/>"
                    + "<numFmt numFmtId='166' formatCode='00\\:00'/><numFmt numFmtId='167' formatCode='[$€-407]#,##0'/><numFmt numFmtId='168' formatCode='&quot;$&quot;0.00'/><numFmt numFmtId='169' formatCode='00000'/></numFmts>"
                    + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='21'/><xf numFmtId='165'/><xf numFmtId='14'/><xf numFmtId='9'/>"
                    + "<xf numFmtId='166'/><xf numFmtId='167'/><xf numFmtId='168'/><xf numFmtId='169'/><xf numFmtId='32'/></cellXfs></styleSheet>";

    private Workbooks() {}

    /** A workbook with one sheet, from comma-separated lines. Clock times and per cents are stored as Excel stores them. */
    public static byte[] of(String csv) throws IOException {
        return zip(parts(
                "Sheet1",
                csv.lines()
                        .map(line -> row(Arrays.stream(line.split(",", -1))
                                .map(Workbooks::cell)
                                .toArray(String[]::new)))
                        .collect(Collectors.joining())));
    }

    private static String cell(String shown) {
        if (shown.matches("\\d+:\\d\\d")) {
            String[] time = shown.split(":", -1);
            return styled(1, Double.toString((60 * Integer.parseInt(time[0]) + Integer.parseInt(time[1])) / 1440.0));
        }
        if (shown.endsWith("%")) {
            return styled(5, Double.toString(Double.parseDouble(shown.replace("%", "")) / 100));
        }
        return shown.isEmpty() ? "" : shown.matches("-?[\\d.]+") ? number(shown) : text(shown);
    }

    static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    static String number(String value) {
        return "<c><v>" + value + "</v></c>";
    }

    static String styled(int style, String value) {
        return "<c s='" + style + "'><v>" + value + "</v></c>";
    }

    static String row(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell.isEmpty() ? "<c/>" : cell)
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    /** The arguments are each sheet's name and rows in turn. A sheet named Hidden is hidden. */
    static Map<String, String> parts(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder(
                "<Relationship Id='s' Type='x/styles' Target='styles.xml'/><Relationship Id='t' Type='x/sharedStrings' Target='/xl/strings.xml'/>");
        for (int i = 0; i < sheets.length; i += 2) {
            list.append("<sheet name='%s' r:id='r%d' state='%s'/>"
                    .formatted(sheets[i], i, sheets[i].equals("Hidden") ? "hidden" : "visible"));
            links.append("<Relationship Id='r%1$d' Type='x/worksheet' Target='./sheet%1$d.xml'/>".formatted(i));
            parts.put(
                    "xl/sheet" + i + ".xml",
                    "<worksheet><cols/><sheetData>" + sheets[i + 1] + "</sheetData></worksheet>");
        }
        parts.put("xl/workbook.xml", "<workbook><sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/styles.xml", STYLES);
        parts.put("xl/strings.xml", "<sst><si><r><t>Qu</t></r><r><t>ay</t></r><rPh><t>key</t></rPh></si></sst>");
        return parts;
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
