package io.pplsd.format.csv;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what separates the cells of a spreadsheet's text. */
final class SeparatorDetector {

    /** Excel's way to say so, in a line of its own at the top. */
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\\t])");

    private static final String BEFORE_A_NUMBER = " *+\"?[-+.−]?\\d";
    private static final Pattern TAB = Pattern.compile("(?<![,;|])\\t" + BEFORE_A_NUMBER);
    private static final Pattern SEMICOLON = Pattern.compile(";\\t?" + BEFORE_A_NUMBER);
    private static final Pattern PIPE = Pattern.compile("\\|" + BEFORE_A_NUMBER);
    private static final Pattern COMMA = Pattern.compile(",\\t?" + BEFORE_A_NUMBER);
    private static final Pattern SPACE = Pattern.compile("[\\w\"] " + BEFORE_A_NUMBER);

    /** A cell holds at most about so many commas or spaces of its own, as decimal marks or between digits. */
    private static final int MARKS_IN_A_CELL = 3;

    private static final int LONG_LINE = 100_000;

    private SeparatorDetector() {}

    /** Only what stands before a number counts, since titles and names may hold anything. */
    static char detect(String head) {
        Matcher declared = DECLARED.matcher(head);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        String lastLine = head.substring(head.lastIndexOf('\n') + 1);
        if (lastLine.length() > LONG_LINE) {
            // The header of a large matrix can fill the head before any number comes.
            return commonest(lastLine);
        }
        long tabs = count(TAB, head);
        long semicolons = count(SEMICOLON, head);
        long pipes = count(PIPE, head);
        long commas = count(COMMA, head);
        long unmistakable = Math.max(tabs, Math.max(semicolons, pipes));
        if (unmistakable > 0 && MARKS_IN_A_CELL * unmistakable >= commas) {
            return unmistakable == tabs ? '\t' : unmistakable == semicolons ? ';' : '|';
        }
        return MARKS_IN_A_CELL * commas >= count(SPACE, head) ? ',' : ' ';
    }

    private static char commonest(String line) {
        long commas = line.chars().filter(c -> c == ',').count();
        for (char candidate : new char[] {'\t', ';', '|'}) {
            if (MARKS_IN_A_CELL * line.chars().filter(c -> c == candidate).count() > commas) {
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
