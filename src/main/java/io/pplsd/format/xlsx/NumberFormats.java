package io.pplsd.format.xlsx;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.XmlCursor;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Which of a workbook's cell styles show a number as per cent, or as a time or a date, which is stored as a number of days. */
final class NumberFormats {

    private static final Pattern BUILT_IN_TIME = Pattern.compile("18|19|20|21|45|46|47");
    private static final Pattern BUILT_IN_PERCENT = Pattern.compile("9|10");
    private static final Pattern BUILT_IN_DATE = Pattern.compile("14|15|16|17|22");

    /** The parts of a format that are shown as they stand, or choose a colour or a language. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|general");

    /** Excel shows this many digits, and stores two more, which are an artefact of binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final double MAX_DAYS = 40_000;
    private static final long MILLIS_PER_DAY = Duration.ofDays(1).toMillis();

    private enum Kind {
        NUMBER,
        PERCENT,
        TIME,
        DATE
    }

    private final List<Kind> styles = new ArrayList<>();

    static NumberFormats read(XmlCursor xml, ReadContext context) {
        NumberFormats formats = new NumberFormats();
        Map<String, Kind> custom = new HashMap<>();
        xml.children(section -> xml.children(child -> {
            String id = xml.attribute("numFmtId");
            if (section.equals("numFmts")) {
                context.reserve(id);
                custom.put(id, kindOfCode(xml.attribute("formatCode")));
            } else if (section.equals("cellXfs")) {
                context.reserve(id);
                formats.styles.add(custom.getOrDefault(
                        id,
                        BUILT_IN_TIME.matcher(id).matches()
                                ? Kind.TIME
                                : BUILT_IN_DATE.matcher(id).matches()
                                        ? Kind.DATE
                                        : BUILT_IN_PERCENT.matcher(id).matches() ? Kind.PERCENT : Kind.NUMBER));
            }
        }));
        return formats;
    }

    boolean isPercent(int style) {
        return kind(style) == Kind.PERCENT;
    }

    private Kind kind(int style) {
        return style >= 0 && style < styles.size() ? styles.get(style) : Kind.NUMBER;
    }

    /** A stored number as a CSV file would have it: in decimal, as h:mm:ss, or as a date, which is no cost. */
    String text(String stored, int style) {
        Kind kind = isPercent(style) ? Kind.NUMBER : kind(style);
        if ((kind == Kind.NUMBER && stored.length() <= SHOWN_DIGITS.getPrecision())
                || !Cell.isNumber(Cell.parseNumber(stored, '.'))) {
            return stored;
        }
        double value = Double.parseDouble(stored.replace('−', '-'));
        if (kind == Kind.NUMBER || value < 0) {
            return new BigDecimal(value)
                    .round(SHOWN_DIGITS)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        if (kind == Kind.DATE || value > MAX_DAYS) {
            return DAY_ZERO.plusDays((long) Math.min(value, Integer.MAX_VALUE))
                    + (value % 1 == 0 ? "" : " " + clockTime(value % 1));
        }
        return clockTime(value);
    }

    private static String clockTime(double days) {
        Duration time = Duration.ofMillis(Math.round(days * MILLIS_PER_DAY));
        return String.format(
                        Locale.ROOT,
                        "%d:%02d:%02d.%03d",
                        time.toHours(),
                        time.toMinutesPart(),
                        time.toSecondsPart(),
                        time.toMillisPart())
                .replace(".000", "");
    }

    private static Kind kindOfCode(String code) {
        String letters = LITERALS.matcher(Names.tidy(code, Names.MAX_LENGTH).toLowerCase(Locale.ROOT))
                .replaceAll("");
        if (letters.contains("%")) {
            return Kind.PERCENT;
        }
        if (letters.contains("y") || letters.contains("d")) {
            return Kind.DATE;
        }
        return letters.contains("h") || letters.contains("s") || letters.contains("[m") ? Kind.TIME : Kind.NUMBER;
    }
}
