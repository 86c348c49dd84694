package io.pplsd.model;

import static io.pplsd.model.input.Fault.BAD_VALUE;

import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One value of the upload field {@code limit}.
 *
 * @param upper whether the sum may be at most the bound; with {@code lower} too it is an equality
 * @param percent whether the bound was written with a per cent sign
 * @param mayBeGrouped whether it has a point before three digits, which separates thousands where decimals follow a comma
 */
public record ColumnLimit(
        String header, boolean lower, boolean upper, BigDecimal bound, boolean percent, boolean mayBeGrouped) {

    private static final Pattern FORM = Pattern.compile("(.*?)\\h*+(<=|=<|≤|>=|=>|≥|==?|<|>)([^<>=≤≥]*+)");

    /** A comma before three digits could mark thousands or decimals, so it is not accepted. */
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,19}(\\.\\d{0,30}|,\\d{1,2})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

    static ColumnLimit parse(String text, Location location) {
        Matcher parts = FORM.matcher(Names.tidy(text, 2 * Names.MAX_LENGTH));
        if (!parts.matches() || parts.group(1).isEmpty() || parts.group(2).matches("[<>]")) {
            throw location.malformed(
                    BAD_VALUE, "{text} is not of the form HEADER<=NUMBER, HEADER>=NUMBER or HEADER=NUMBER.", text);
        }
        String number = parts.group(3).replaceAll("[\\p{Sc}%\\h_]", "").replace('−', '-');
        if (!NUMBER.matcher(number).matches()) {
            throw location.malformed(
                    BAD_VALUE,
                    "{text} is not a plain number. Write it with no thousands separator, as in 250000 or 12.5.",
                    parts.group(3).strip());
        }
        return new ColumnLimit(
                parts.group(1),
                !parts.group(2).matches(".*[<≤].*"),
                !parts.group(2).matches(".*[>≥].*"),
                Decimals.checked(new BigDecimal(number.replace(',', '.')), location),
                parts.group(3).contains("%"),
                number.matches("[-+]?[1-9]\\d{0,2}\\.\\d{3}"));
    }
}
