package io.pplsd.format.xlsx;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.XmlCursor;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a workbook's cell styles show numbers: as a time or a date, which is stored as a number of days, or with a unit. */
final class NumberFormats {

    /** The built-in formats that are more than a number, in codes of the same meaning. Those from 27 to 36 and 50 to 58 are East Asian. */
    private static final Map<String, String> BUILT_IN = Map.of(
            "9|10",
            "%",
            "1[89]|2[01]|3[23]|45|47",
            "h:mm",
            "46",
            "[h]:mm",
            "1[4-7]|2[7-9]|3[01456]|5[0-8]",
            "d",
            "22",
            "d h:mm");

    /** The parts of a format that are shown as they stand, or choose a colour or a language. */
    private static final Pattern LITERALS = Pattern.compile("(?i)\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|general");

    /** A currency, as in {@code [$€-407]} or alone, or a word in quotes. */
    private static final Pattern UNIT = Pattern.compile(
            "\\[\\$([^-\\]]+)[^]]*+]|\\[[^]]*+]|[_*].|\"\\h*+([^\"]*?[\\p{L}\\p{Sc}])\\.?\\h*+\"|(\\p{Sc})");

    /** Shows 830 as 08:30. */
    private static final Pattern COLON_BETWEEN_DIGITS = Pattern.compile("[0#]{1,2}(\\\\:|\":\"|:)00");

    /** Excel shows this many digits, and stores two more, which are an artefact of binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final double MAX_DAYS = 1e7;
    private static final long MILLIS_PER_DAY = Duration.ofDays(1).toMillis();

    private enum Kind {
        NUMBER,
        /** Drops whole days. */
        TIME_OF_DAY,
        DURATION,
        DATE,
        DATE_AND_TIME,
        HHMM
    }

    /** @param digits the least that it shows, as for a postcode */
    private record Style(Kind kind, String unit, int digits) {}

    private static final Style GENERAL = new Style(Kind.NUMBER, "", 0);

    private final List<Style> styles = new ArrayList<>();
    private final LocalDate dayZero;

    /** @param from1904 whether the workbook counts its days as old Macs did */
    NumberFormats(boolean from1904) {
        dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    void read(XmlCursor xml, ReadContext context) {
        Map<String, Style> byId = new HashMap<>();
        xml.children(section -> xml.children(child -> {
            String id = xml.attribute("numFmtId");
            if (section.equals("numFmts")) {
                context.reserve(id + xml.attribute("formatCode"));
                byId.put(id, style(Names.tidy(xml.attribute("formatCode"), Names.MAX_LENGTH)));
            } else if (section.equals("cellXfs")) {
                context.reserve(id + " ");
                styles.add(byId.computeIfAbsent(
                        id,
                        absent -> BUILT_IN.entrySet().stream()
                                .filter(code -> id.matches(code.getKey()))
                                .map(code -> style(code.getValue()))
                                .findFirst()
                                .orElse(GENERAL)));
            }
        }));
    }

    /** The per cent sign, currency or unit that a style shows, or an empty string. */
    String unit(int style) {
        return style(style).unit;
    }

    /** A stored number as a CSV file would have it: in decimal, as h:mm:ss, or as a date, which is no cost. */
    String text(String stored, int index) {
        Style style = style(index);
        if ((style.kind == Kind.NUMBER && style.digits < 2 && stored.length() <= SHOWN_DIGITS.getPrecision())
                || !Cell.isNumber(Cell.parseNumber(stored, '.'))) {
            return stored;
        }
        double value = Double.parseDouble(stored.replace('−', '-'));
        if (style.kind == Kind.NUMBER || value < 0 || value > MAX_DAYS) {
            String number = new BigDecimal(value)
                    .round(SHOWN_DIGITS)
                    .stripTrailingZeros()
                    .toPlainString();
            return number.matches("\\d+") ? "0".repeat(Math.max(0, style.digits - number.length())) + number : number;
        }
        return style.kind == Kind.HHMM
                ? String.format(Locale.ROOT, "%d:%02d", Math.round(value) / 100, Math.round(value) % 100)
                : shown(value, style.kind);
    }

    /** The same for a cell of a Strict workbook, which stores a date or a time in ISO 8601. */
    String isoText(String stored, int index) {
        try {
            String local = stored.replaceFirst("Z$", "").replaceFirst("(\\.\\d{9})\\d+", "$1");
            LocalDateTime moment = !local.contains(":")
                    ? LocalDate.parse(local).atStartOfDay()
                    : local.indexOf('T') > 0
                            ? LocalDateTime.parse(local)
                            : LocalTime.parse(local.replace("T", "")).atDate(dayZero);
            Duration since = Duration.between(dayZero.atStartOfDay(), moment);
            double days = since.toSeconds() / 86_400.0 + since.toNanosPart() / 86_400e9;
            Kind kind = style(index).kind;
            return days < 0 || days > MAX_DAYS
                    ? stored
                    : shown(
                            days,
                            kind != Kind.NUMBER && kind != Kind.HHMM ? kind : days < 1 ? Kind.TIME_OF_DAY : Kind.DATE);
        } catch (DateTimeException notIso) {
            return stored;
        }
    }

    private String shown(double days, Kind kind) {
        long millis = Math.round(days * MILLIS_PER_DAY);
        // A day's end is often typed as 24:00, which the format shows as 0:00.
        boolean keepsDays = kind == Kind.DURATION || (kind == Kind.TIME_OF_DAY && millis == MILLIS_PER_DAY);
        Duration time = Duration.ofMillis(keepsDays ? millis : millis % MILLIS_PER_DAY);
        String clock = String.format(
                        Locale.ROOT,
                        "%d:%02d:%02d.%03d",
                        time.toHours(),
                        time.toMinutesPart(),
                        time.toSecondsPart(),
                        time.toMillisPart())
                .replaceFirst("(:00)?\\.000$", "");
        if (kind == Kind.TIME_OF_DAY || kind == Kind.DURATION) {
            return clock;
        }
        return dayZero.plusDays(millis / MILLIS_PER_DAY) + (kind == Kind.DATE && time.isZero() ? "" : " " + clock);
    }

    private Style style(int index) {
        return index >= 0 && index < styles.size() ? styles.get(index) : GENERAL;
    }

    private static Style style(String code) {
        String letters = LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
        boolean hasTime = letters.contains("h") || letters.contains("s") || letters.contains("[m");
        if (letters.contains("%")) {
            return new Style(Kind.NUMBER, "%", 0);
        }
        if (letters.contains("y") || letters.contains("d")) {
            return new Style(hasTime ? Kind.DATE_AND_TIME : Kind.DATE, "", 0);
        }
        if (hasTime || COLON_BETWEEN_DIGITS.matcher(code).matches()) {
            return new Style(!hasTime ? Kind.HHMM : letters.contains("[") ? Kind.DURATION : Kind.TIME_OF_DAY, "", 0);
        }
        String unit = UNIT.matcher(code)
                .results()
                .flatMap(found -> Stream.of(found.group(1), found.group(2), found.group(3)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        return new Style(Kind.NUMBER, unit, code.matches("0+") ? code.length() : 0);
    }
}
