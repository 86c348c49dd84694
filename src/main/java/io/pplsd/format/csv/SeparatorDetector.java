package io.pplsd.format.csv;

import io.pplsd.format.read.decode.SheetLine;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern WORDS = Pattern.compile("\\D++");

    private static final int LONG_LINE = 100_000;

    private SeparatorDetector() {}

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
        return underHeader(head).orElseGet(() -> beforeNumbers(head));
    }

    /**
     * The candidate that splits a first line of words and the lines after it into equally many cells. The cells of a list
     * may hold few numbers, and other candidates before those.
     */
    private static Optional<Character> underHeader(String head) {
        List<String> lines = QUOTED.matcher(head)
                .replaceAll("")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(SheetLine.SAMPLE_SIZE)
                .toList();
        if (lines.size() < 2 || !WORDS.matcher(lines.get(0)).matches()) {
            return Optional.empty();
        }
        return Stream.of('\t', ';', '|', ',')
                .filter(candidate -> lines.get(0).indexOf(candidate) >= 0
                        && !lines.get(1).contains(",\t")
                        && !lines.get(1).contains(";\t")
                        && lines.stream()
                                        .map(line -> line.chars()
                                                .filter(c -> c == candidate)
                                                .count())
                                        .distinct()
                                        .count()
                                == 1)
                .findFirst();
    }

    /** Counts only candidates that are followed by a number, because titles and names may contain any character. */
    private static char beforeNumbers(String head) {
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
