package io.pplsd.format.read.decode;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadFields;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The number format of a matrix or a column: 1,234.5 or 1.234,5. Once it is known, a number in the other is rejected. */
public final class NumberParser {

    private static final char UNDECIDED = 0;
    private static final Pattern GROUPED_WITH_POINT = grouped(",", "\\.");
    private static final Pattern GROUPED_WITH_COMMA = grouped("\\.", ",");
    private static final Pattern HUNDREDS = Pattern.compile("-?[1-9]\\d\\d");
    private static final int MAX_GROUPED_LENGTH = 60;

    private final ReadContext context;
    private final char separator;
    private char mark;

    public NumberParser(char separator, ReadContext context) {
        this.context = context;
        this.separator = separator;
        Character given = context.options().get(ReadFields.DECIMAL);
        mark = given == null ? UNDECIDED : given;
    }

    private static Pattern grouped(String groupMark, String decimalMark) {
        return Pattern.compile(
                // Indian numbers have groups of two before the last three digits.
                "[-+−]?[1-9]\\d{0,2}([" + groupMark + "\\h'’])((\\d{3}\\1)*|(?<!\\d{3}.)(\\d\\d\\1)+)\\d{3}("
                        + decimalMark + "\\d+)?");
    }

    /** Detects the decimal mark from some cells, unless it is already known. */
    public void detect(List<String> cells, Location location) {
        detect(cells, List::of, false, location);
    }

    /**
     * The same for one column, whose own cells decide if they can, and otherwise those of the other columns.
     *
     * @param money whether the cells have a currency sign, and so hardly three decimals
     */
    public void detect(List<String> cells, Supplier<List<String>> otherColumns, boolean money, Location location) {
        mark = isDecided() ? mark : vote(cells);
        Optional<String> ambiguous = isDecided()
                ? Optional.empty()
                : cells.stream()
                        .filter(text -> hasMark(text) && number(text, '.') != number(text, ','))
                        .findFirst();
        if (ambiguous.isEmpty()) {
            return;
        }
        List<String> others = otherColumns.get();
        char written = ambiguous.get().contains(".") ? '.' : ',';
        mark = vote(others);
        if (!isDecided() && written == '.' && (separator == ',' || separator == ' ')) {
            mark = '.';
        } else if (!isDecided() || (money && mark == written && written == ',')) {
            // Beside plain three-digit numbers, such as 850, the mark of 1.234 most likely separates thousands.
            boolean thousands = money
                    || separator == ','
                    || Stream.concat(cells.stream(), others.stream()).anyMatch(HUNDREDS.asMatchPredicate());
            mark = (written == '.') != thousands ? '.' : ',';
            context.warn(
                    "decimal-guessed",
                    location,
                    "{text} can be read in two ways, and was taken as {number}. If that is wrong, set {@decimal} to {=mark}.",
                    ambiguous.get(),
                    Cell.decimal(number(ambiguous.get(), mark)),
                    mark == '.' ? "comma" : "point");
        }
    }

    /** The mark of most cells that are valid in only one format. A single 12.03 may be a date in the title of a file with decimal commas. */
    private static char vote(List<String> cells) {
        int points = 0;
        int commas = 0;
        for (String text : cells) {
            boolean withPoint = hasMark(text) && number(text, '.') != Cell.TEXT;
            boolean withComma = hasMark(text) && number(text, ',') != Cell.TEXT;
            points += withPoint && !withComma ? 1 : 0;
            commas += withComma && !withPoint ? 1 : 0;
        }
        return points + commas == 0 ? UNDECIDED : points >= commas ? '.' : ',';
    }

    private static boolean hasMark(String text) {
        return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
    }

    public long cell(SheetLine line, int column) {
        return cell(line.text(column), line.typed().get(column));
    }

    /**
     * Parses a cell.
     *
     * @param typed whether the file marks the cell as a number, which then has a decimal point
     */
    public long cell(String text, boolean typed) {
        long cell = number(text, mark == ',' && !typed ? ',' : '.');
        if (cell == Cell.TEXT) {
            cell = timeOrWord(text);
        }
        return (cell == Cell.TEXT || cell == Cell.TOO_LARGE)
                        && MissingCells.of(context).contains(text)
                ? Cell.MISSING
                : cell;
    }

    public boolean hasDecimalComma() {
        return mark == ',';
    }

    public boolean isDecided() {
        return mark != UNDECIDED;
    }

    /** The cell under whichever decimal mark makes it a number. That is enough to detect a layout. */
    public static long roughCell(String text) {
        long cell = number(text, '.');
        if (cell == Cell.TEXT) {
            cell = number(text, ',');
        }
        return cell == Cell.TEXT ? timeOrWord(text) : cell;
    }

    private static long timeOrWord(String text) {
        return text.indexOf(':') > 0 ? ClockTime.parse(text) : Cell.parseWord(text);
    }

    /** The error for a cell that is no number, with advice if it is a formula, or a number with the other decimal mark. */
    public InputException explain(InputException error, String text) {
        if (Cell.isFormula(text)) {
            return error.withAdvice(
                    " The formula has no saved value. Open the workbook in a spreadsheet program, and save it again.");
        }
        return number(text, mark == ',' ? '.' : ',') == Cell.TEXT
                ? error
                : error.withAdvice(
                        " The decimal mark is taken to be a {=mark}; {@decimal} overrules that.",
                        mark == ',' ? "comma" : "point");
    }

    private static long number(String text, char decimalMark) {
        long cell = Cell.parseNumber(text, decimalMark);
        if (cell != Cell.TEXT || text.isEmpty() || text.length() > MAX_GROUPED_LENGTH) {
            return cell;
        }
        var grouped = (decimalMark == '.' ? GROUPED_WITH_POINT : GROUPED_WITH_COMMA).matcher(text);
        return grouped.matches() ? Cell.parseNumber(text.replace(grouped.group(1), ""), decimalMark) : Cell.TEXT;
    }
}
