package io.pplsd.format.read;

import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The number format of a sheet: 1,234.5 or 1.234,5. A file has one format, and a number in the other is rejected.
 */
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
                "[-+−]?[1-9]\\d{0,2}([" + groupMark + "\\h'’])\\d{3}(\\1\\d{3})*(" + decimalMark + "\\d+)?");
    }

    /**
     * Detects the decimal mark, unless it is already known, by a majority vote of the cells that are valid in only one
     * format.
     */
    public void detect(List<String> cells, Location location) {
        if (isDecided()) {
            return;
        }
        int points = 0;
        int commas = 0;
        String ambiguous = "";
        for (String text : cells) {
            if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
                continue;
            }
            long withPoint = number(text, '.');
            long withComma = number(text, ',');
            if (withPoint == withComma) {
                continue;
            }
            if (withComma == Cell.TEXT) {
                points++;
            } else if (withPoint == Cell.TEXT) {
                commas++;
            } else if (ambiguous.isEmpty()) {
                ambiguous = text;
            }
        }
        // Vote, because a single 12.03 may be a date in the title of a file with decimal commas.
        if (points + commas > 0) {
            mark = points >= commas ? '.' : ',';
        } else if (!ambiguous.isEmpty()) {
            guess(ambiguous, cells, location);
        }
    }

    /**
     * Guesses the decimal mark when every mark is followed by three digits, as in 1.234. If the file also has plain
     * three-digit numbers, such as 850, the mark most likely separates thousands.
     */
    private void guess(String ambiguous, List<String> cells, Location location) {
        boolean hasPoint = ambiguous.contains(".");
        if (hasPoint && (separator == ',' || separator == ' ')) {
            mark = '.';
            return;
        }
        boolean thousands = separator == ','
                || cells.stream().anyMatch(text -> HUNDREDS.matcher(text).matches());
        mark = hasPoint != thousands ? '.' : ',';
        context.warn(
                "decimal-guessed",
                location,
                Names.quote(ambiguous) + " can be read in two ways, and was taken as "
                        + Cell.format(number(ambiguous, mark))
                        + ". If that is wrong, set the upload field \"decimal\" to "
                        + (mark == '.' ? "comma." : "point."));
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
                        && context.missing().contains(text)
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

    /** A hint for the error message if the text would be a number with the other decimal mark, and otherwise empty. */
    public String hint(String text) {
        if (number(text, mark == ',' ? '.' : ',') == Cell.TEXT) {
            return "";
        }
        return " The file's decimal mark is taken to be a " + (mark == ',' ? "comma" : "point")
                + "; the upload field \"decimal\" overrules that.";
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
