package io.pplsd.format.xlsx;

import io.pplsd.format.read.LineSource;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.SheetLine;
import io.pplsd.format.read.XmlCursor;
import io.pplsd.model.input.Location;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a worksheet as lines of cells. A formula gives the value that was saved with it. */
final class WorksheetLines implements LineSource {

    private static final int MAX_ADDRESS_LETTERS = 3;
    private static final int LETTERS = 26;

    /** The depth of {@code sheetData}, inside {@code worksheet}. */
    private static final int DATA_DEPTH = 2;

    private final XmlCursor xml;
    private final List<String> strings;
    private final NumberFormats formats;
    private final ReadContext context;
    private boolean inData;
    private int row;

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
            SheetLine line = readRow();
            if (line.width() > 0) {
                return line;
            }
        }
        inData = false;
        return null;
    }

    private SheetLine readRow() {
        List<String> texts = new ArrayList<>();
        BitSet typed = new BitSet();
        BitSet percents = new BitSet();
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
                    throw location(column).invalid("the row's cells are out of order. Save the workbook again.");
                }
                texts.addAll(Collections.nCopies(column - texts.size(), ""));
                texts.add(text);
                typed.set(column, type.isEmpty() || type.equals("n"));
                percents.set(column, typed.get(column) && formats.isPercent(style));
            }
        }
        return new SheetLine(row, texts, typed, percents, null);
    }

    private String readCell(String type, int style, int column) {
        String value = "";
        boolean formula = false;
        for (int cell = xml.depth(); xml.nextChild(cell); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> value = Workbook.richText(xml);
                default -> formula |= xml.name().equals("f");
            }
        }
        if (value.isEmpty() && formula && !type.equals("str")) {
            throw location(column)
                    .invalid(
                            "the formula has no saved value. Open the workbook in a spreadsheet program, and save it again.");
        }
        return value.isEmpty()
                ? ""
                : switch (type) {
                    case "", "n" -> formats.text(value.strip(), style);
                    case "s" -> sharedString(wholeNumber(value.strip(), -1), column);
                    case "b" -> value.equals("1") ? "TRUE" : "FALSE";
                    default -> value;
                };
    }

    private String sharedString(int index, int column) {
        if (index < 0 || index >= strings.size()) {
            throw location(column).invalid("the cell's text is missing from the workbook. Save it again.");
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
