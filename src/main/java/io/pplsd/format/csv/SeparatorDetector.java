package io.pplsd.format.csv;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Detects the separator of a CSV file. */
final class SeparatorDetector {

    /** Excel's declaration of the separator on the first line, such as {@code sep=;}. */
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\\t])");

    private static final String BEFORE_A_NUMBER = " *+\"?[-+.−]?\\d";
    private static final Pattern TAB = Pattern.compile("(?<![,;|])\\t" + BEFORE_A_NUMBER);
    private static final Pattern SEMICOLON = Pattern.compile(";\\t?" + BEFORE_A_NUMBER);
    private static final Pattern PIPE = Pattern.compile("\\|" + BEFORE_A_NUMBER);
    private static final Pattern COMMA = Pattern.compile(",\\t?" + BEFORE_A_NUMBER);
    private static final Pattern SPACE = Pattern.compile("[\\w\"] " + BEFORE_A_NUMBER);

    /**
     * About the most commas or spaces inside one number, as in 1,234,567. They must outnumber another candidate by this
     * factor to be the separator.
     */
    private static final int MAX_MARKS_PER_CELL = 3;

    private static final int LONG_LINE = 100_000;

    private SeparatorDetector() {}

    /** Counts only candidates that are followed by a number, because titles and names may contain any character. */
    static char detect(String head) {
        Matcher declared = DECLARED.matcher(head);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        String lastLine = head.substring(head.lastIndexOf('\n') + 1);
        if (lastLine.length() > LONG_LINE) {
            // The header row of a large matrix can be longer than the sample, which then has no numbers.
            return mostFrequent(lastLine);
        }
        long tabs = count(TAB, head);
        long semicolons = count(SEMICOLON, head);
        long pipes = count(PIPE, head);
        long commas = count(COMMA, head);
        long unambiguous = Math.max(tabs, Math.max(semicolons, pipes));
        if (unambiguous > 0 && MAX_MARKS_PER_CELL * unambiguous >= commas) {
            return unambiguous == tabs ? '\t' : unambiguous == semicolons ? ';' : '|';
        }
        return MAX_MARKS_PER_CELL * commas >= count(SPACE, head) ? ',' : ' ';
    }

    private static char mostFrequent(String line) {
        long commas = line.chars().filter(c -> c == ',').count();
        for (char candidate : new char[] {'\t', ';', '|'}) {
            if (MAX_MARKS_PER_CELL * line.chars().filter(c -> c == candidate).count() > commas) {
                return candidate;
            }
        }
        return commas > 0 ? ',' : ' ';
    }

    static boolean isDeclaration(String firstCell) {
        return firstCell.regionMatches(true, 0, "sep=", 0, 4);
    }

    private static long count(Pattern pattern, String head) {
        return pattern.matcher(head).results().count();
    }
}
