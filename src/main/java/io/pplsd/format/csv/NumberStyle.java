package io.pplsd.format.csv;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.ReadContext;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.List;
import java.util.regex.Pattern;

/** Whether a spreadsheet writes 1,234.5 or 1.234,5. One file has one style, and a number in the other is refused. */
final class NumberStyle {

    private static final char UNDECIDED = 0;
    private static final Pattern GROUPED_WITH_POINT = grouped(",", "\\.");
    private static final Pattern GROUPED_WITH_COMMA = grouped("\\.", ",");
    private static final Pattern HUNDREDS = Pattern.compile("-?[1-9]\\d\\d");
    private static final int LONGEST_GROUPED = 60;

    private final ReadContext context;
    private final char separator;
    private char mark;

    NumberStyle(char separator, ReadContext context) {
        this.context = context;
        this.separator = separator;
        Character given = context.options().get(CsvFormat.DECIMAL);
        mark = given == null ? UNDECIDED : given;
    }

    private static Pattern grouped(String groupMark, String decimalMark) {
        return Pattern.compile(
                "[-+−]?[1-9]\\d{0,2}([" + groupMark + "\\h'’])\\d{3}(\\1\\d{3})*(" + decimalMark + "\\d+)?");
    }

    /** Takes the style that most of these cells can only be read in, if it is not known yet. */
    void learn(List<String> cells, Location location) {
        if (mark != UNDECIDED) {
            return;
        }
        int points = 0;
        int commas = 0;
        String doubtful = "";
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
            } else if (doubtful.isEmpty()) {
                doubtful = text;
            }
        }
        // A lone 12.03 may be a date in a title, but then the numbers in the other style outvote it.
        if (points + commas > 0) {
            mark = points >= commas ? '.' : ',';
        } else if (!doubtful.isEmpty()) {
            guess(doubtful, cells, location);
        }
    }

    /** Every mark has three digits after it, as in 1.234. Beside a plain 850, that is most likely thousands. */
    private void guess(String doubtful, List<String> cells, Location location) {
        boolean hasPoint = doubtful.contains(".");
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
                Names.quote(doubtful) + " can be read in two ways, and was taken as "
                        + Cell.show(number(doubtful, mark)) + ". If that is wrong, set the upload field \"decimal\" to "
                        + (mark == '.' ? "comma." : "point."));
    }

    long cell(String text) {
        long cell = number(text, mark == ',' ? ',' : '.');
        return cell == Cell.TEXT ? Cell.parseWord(text) : cell;
    }

    /** What to add to the complaint about a text that is no number. */
    String hint(String text) {
        if (number(text, mark == ',' ? '.' : ',') == Cell.TEXT) {
            return "";
        }
        return " The file's decimal mark is taken to be a " + (mark == ',' ? "comma" : "point")
                + "; the upload field \"decimal\" overrules that.";
    }

    private static long number(String text, char decimalMark) {
        long cell = Cell.parseNumber(text, decimalMark);
        if (cell != Cell.TEXT || text.isEmpty() || text.length() > LONGEST_GROUPED) {
            return cell;
        }
        var grouped = (decimalMark == '.' ? GROUPED_WITH_POINT : GROUPED_WITH_COMMA).matcher(text);
        return grouped.matches() ? Cell.parseNumber(text.replace(grouped.group(1), ""), decimalMark) : Cell.TEXT;
    }
}
