package io.pplsd.format.write;

import io.pplsd.model.Decimals;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A workbook's sheet of one or more tables, which prints on one page's width.   */
final class PrintedSheet {
    private static final int MAX_NAME_LENGTH = 31;

    /** Longer text is wrapped. */
    private static final int MAX_WIDTH = 45;

    /** A column whose numbers need more decimal places shows two, or all if its numbers are below 1. */
    private static final int MAX_DECIMALS = 3;

    /** What XML cannot hold, and the underscore of text that a spreadsheet would take for such a character's code. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]|_(?=x\\p{XDigit}{4}_)");

    private static final float MARGIN_INCHES = 0.3f;

    private final Worksheet sheet;
    private final Map<Integer, Integer> widths = new HashMap<>();
    private int row;

    /** @param taken the names of the earlier sheets, in lower case, to which this one's is added */
    PrintedSheet(Workbook book, String name, Set<String> taken) {
        sheet = book.newWorksheet(validName(name, taken));
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        sheet.pageOrientation("landscape");
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.leftMargin(MARGIN_INCHES);
        sheet.rightMargin(MARGIN_INCHES);
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
    }

    /** Begins with a line whose second cell may run on over the empty ones beside it. */
    void title(String first, String second) {
        write(row, 0, first, 0).bold().set();
        write(row++, 1, second, 0).bold().wrapText(false).set();
        widths.remove(1);
    }

    /** Adds a table, with an empty row before it unless it is the first. */
    void add(SheetTable table) {
        List<String> headers = table.headers();
        List<? extends List<? extends @Nullable Object>> rows = table.rows();
        row += row == 0 ? 0 : 1;
        for (int column = 0; column < headers.size(); column++) {
            int at = column;
            List<BigDecimal> numbers = rows.stream()
                    .<BigDecimal>mapMulti((cells, found) -> {
                        if (cells.get(at) instanceof Number number) {
                            found.accept(new BigDecimal(number.toString()));
                        }
                    })
                    .toList();
            int needed = Decimals.needed(numbers.stream());
            int decimals = needed <= MAX_DECIMALS
                    ? needed
                    : numbers.stream().allMatch(number -> number.abs().compareTo(BigDecimal.ONE) < 0)
                            ? Math.min(needed, 9)
                            : 2;
            boolean figures = !numbers.isEmpty() || rows.stream().anyMatch(cells -> cells.get(at) instanceof Duration);
            write(row, column, headers.get(column), 0)
                    .bold()
                    .fillColor("DDE3EA")
                    .horizontalAlignment(figures ? "right" : "left")
                    .indent(figures || column == 0 ? 0 : 1)
                    .set();
            for (int line = 0; line < rows.size(); line++) {
                StyleSetter style = write(row + 1 + line, column, rows.get(line).get(column), decimals)
                        .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                        .borderColor(BorderSide.BOTTOM, "C5CBD3");
                (line < table.past() ? style.fontColor("6B7280").italic() : style).set();
            }
        }
        if (table.printed() < headers.size()) {
            sheet.addNamedRange(sheet.range(0, 0, row + rows.size(), table.printed() - 1), "_xlnm.Print_Area");
        }
        row += 1 + rows.size();
    }

    void finish() throws IOException {
        widths.forEach((column, width) -> sheet.width(column, Math.min(MAX_WIDTH, width) * 1.1 + 2));
        sheet.finish();
    }

    /** Text is stored as text, with a format that keeps it so when it is edited. */
    private StyleSetter write(int line, int column, @Nullable Object cell, int decimals) {
        StyleSetter style = sheet.style(line, column).verticalAlignment("top");
        int width = 0;
        if (cell instanceof Number number) {
            BigDecimal value = new BigDecimal(number.toString());
            sheet.value(line, column, value.doubleValue());
            int own = Decimals.needed(Stream.of(value));
            int shown = cell instanceof Double ? own : own == 0 ? 0 : decimals;
            style.format(shown == 0 ? "0" : "0." + "0".repeat(shown));
            width = value.setScale(shown, RoundingMode.HALF_UP).toPlainString().length();
        } else if (cell instanceof Duration time) {
            sheet.value(
                    line, column, (double) time.toMinutes() / Duration.ofDays(1).toMinutes());
            style.format("[h]:mm");
            width = (time.toHours() + ":00").length();
        } else if (cell instanceof String text && !text.isEmpty()) {
            sheet.value(
                    line,
                    column,
                    ESCAPED.matcher(text)
                            .replaceAll(found ->
                                    "_x%04X_".formatted((int) found.group().charAt(0))));
            width = text.lines().mapToInt(PrintedSheet::width).max().orElse(0);
            // Excel shows a cell of this format as ### if it has more than 255 characters.
            style.format(text.length() > 255 ? "General" : "@").wrapText(width > MAX_WIDTH || text.contains("\n"));
            if (column > 0) {
                style.horizontalAlignment("left").indent(1);
            }
        }
        widths.merge(column, width, Math::max);
        return style;
    }

    /** East Asian characters are twice as wide as others. */
    private static int width(String text) {
        return text.codePoints().map(c -> c >= 0x2E80 ? 2 : 1).sum();
    }

    /** A name has at most 31 characters and none of a few signs, differs from the others in more than case, and is not "History". */
    private static String validName(String wanted, Set<String> taken) {
        String plain = Names.tidy(wanted, Names.MAX_LENGTH)
                .replaceAll("[\\[\\]:*?/\\\\'\"<>&\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)", " ")
                .replaceAll(" +", " ")
                .strip();
        String base = plain.isEmpty() ? "Vehicle" : plain;
        for (int copy = 1; ; copy++) {
            String suffix = copy == 1 ? "" : " (" + copy + ")";
            String name = Names.tidy(base, MAX_NAME_LENGTH - suffix.length()) + suffix;
            if (!name.equalsIgnoreCase("History") && taken.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }
}
