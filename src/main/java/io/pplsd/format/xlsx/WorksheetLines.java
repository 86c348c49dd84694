package io.pplsd.format.xlsx;

import static io.pplsd.model.input.Fault.BAD_SYNTAX;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.LineSource;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.decode.XmlCursor;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a worksheet as lines of cells. A formula gives the value that was saved with it, or else its own text. */
final class WorksheetLines implements LineSource {

    private static final int MAX_ADDRESS_LETTERS = 3;
    private static final int LETTERS = 26;
    private static final Pattern RANGE = Pattern.compile("[A-Z]+(\\d{1,7}):[A-Z]+(\\d{1,7})");

    /** The depth of {@code sheetData}, inside {@code worksheet}. */
    private static final int DATA_DEPTH = 2;

    private final XmlCursor xml;
    private final List<String> strings;
    private final NumberFormats formats;
    private final ReadContext context;
    private final List<Merge> merges = new ArrayList<>();
    private boolean inData;
    private int row;
    private boolean hasFormulas;
    private boolean anyComputed;

    WorksheetLines(XmlCursor xml, List<String> strings, NumberFormats formats, ReadContext context) {
        this.xml = xml;
        this.strings = strings;
        this.formats = formats;
        this.context = context;
        while (!inData && xml.nextChild(DATA_DEPTH - 1)) {
            inData = xml.name().equals("sheetData");
        }
    }

    @Override
    public @Nullable SheetLine next() {
        while (inData && xml.nextChild(DATA_DEPTH)) {
            row = Math.max(1, wholeNumber(xml.attribute("r"), row + 1));
            boolean hidden = xml.attribute("hidden").matches("1|true");
            SheetLine line = readRow();
            if (line.width() > 0) {
                if (hidden) {
                    context.count(
                            "hidden-rows",
                            context.location().atLine(row),
                            line.firstText(),
                            "row",
                            Message.of("read, though hidden or filtered out"),
                            " To leave rows out, delete them or give {@where}.");
                }
                return line;
            }
        }
        if (inData) {
            inData = false;
            finish();
        }
        return null;
    }

    @Override
    public List<Merge> merges() {
        return merges;
    }

    private void finish() {
        // Programs that write formulas without computing them save each as 0, or with no value.
        if (hasFormulas && !anyComputed) {
            context.warn(
                    "uncomputed-formulas",
                    context.location(),
                    "no formula here has a value other than 0, so they may never have been computed. Open the workbook in a spreadsheet program, and save it again.");
        }
        while (xml.nextChild(DATA_DEPTH - 1)) {
            xml.children(child -> {
                Matcher range = RANGE.matcher(xml.attribute("ref"));
                if (child.equals("mergeCell")
                        && range.matches()
                        && Integer.parseInt(range.group(1)) < Integer.parseInt(range.group(2))) {
                    context.reserve(range.group());
                    merges.add(new Merge(
                            column(range.group(), 0),
                            Integer.parseInt(range.group(1)),
                            Integer.parseInt(range.group(2))));
                }
            });
        }
    }

    private SheetLine readRow() {
        List<String> texts = new ArrayList<>();
        BitSet typed = new BitSet();
        Map<Integer, String> units = new HashMap<>();
        for (int column = -1; xml.nextChild(DATA_DEPTH + 1); ) {
            column = column(xml.attribute("r"), column + 1);
            String type = xml.attribute("t");
            int style = wholeNumber(xml.attribute("s"), 0);
            String text = SheetLine.trim(readCell(type, style, column));
            if (!text.isEmpty()) {
                if (column >= context.limits().maxSize() + SheetLine.SPARE_COLUMNS) {
                    context.limits().checkSize(column, location(column));
                }
                if (column < texts.size()) {
                    throw location(column)
                            .invalid(BAD_SYNTAX, "the row's cells are out of order. Save the workbook again.");
                }
                texts.addAll(Collections.nCopies(column - texts.size(), ""));
                texts.add(text);
                typed.set(column, type.isEmpty() || type.equals("n"));
                if (typed.get(column) && !formats.unit(style).isEmpty()) {
                    units.put(column, formats.unit(style));
                }
            }
        }
        return new SheetLine(row, texts, typed, units, null, 0);
    }

    private String readCell(String type, int style, int column) {
        String value = "";
        String formula = null;
        for (int cell = xml.depth(); xml.nextChild(cell); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> value = Workbook.richText(xml);
                case "f" -> formula = xml.text();
                default -> {}
            }
        }
        if (formula != null) {
            hasFormulas = true;
            anyComputed |= value.isEmpty() ? type.equals("str") : !value.equals("0");
        }
        if (value.isEmpty()) {
            return formula == null || type.equals("str") ? "" : "=" + formula;
        }
        return switch (type) {
            case "", "n" -> formats.text(value.strip(), style);
            case "d" -> formats.isoText(value.strip(), style);
            case "s" -> sharedString(wholeNumber(value.strip(), -1), column);
            case "b" -> value.equals("1") ? "TRUE" : "FALSE";
            default -> Workbook.unescape(value);
        };
    }

    private String sharedString(int index, int column) {
        if (index < 0 || index >= strings.size()) {
            throw location(column).invalid(BAD_SYNTAX, "the cell's text is missing from the workbook. Save it again.");
        }
        return strings.get(index);
    }

    private Location location(int column) {
        return context.location().at(row, column + 1);
    }

    /** The column, from 0, of an address such as AB12. */
    private static int column(String address, int absent) {
        int column = 0;
        for (int i = 0;
                i < Math.min(address.length(), MAX_ADDRESS_LETTERS)
                        && address.charAt(i) >= 'A'
                        && address.charAt(i) <= 'Z';
                i++) {
            column = LETTERS * column + address.charAt(i) - 'A' + 1;
        }
        return column == 0 ? absent : column - 1;
    }

    private static int wholeNumber(String text, int absent) {
        try {
            return text.isEmpty() ? absent : Integer.parseInt(text);
        } catch (NumberFormatException notANumber) {
            return absent;
        }
    }
}
