package io.pplsd.model;

import io.pplsd.model.input.Location;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The unit of an instance's times. The constants' names are stored with instances. */
public enum UnitOfTime {
    SECONDS(1, "s|secs?|seconde?s?|sek(unden)?|seg(undos)?"),
    MINUTES(60, "mins?|minut(es?|en|os|i|y)"),
    HOURS(3600, "h|hrs?|hours?|std|stunden|heures?|horas?|uur");

    /** The last word of a name, perhaps in brackets, after "in", or in camel case. */
    private static final Pattern LAST_WORD = Pattern.compile(
            "(?:^|[\\h_,/(\\[-]++(?i:in[\\h_])?|(?<=\\p{Ll})(?=\\p{Lu}))(\\p{Lu}\\p{Ll}++|\\p{Ll}++|\\p{Lu}++)\\.?[)\\]]?$");

    private final int seconds;

    @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
    private final Pattern words;

    UnitOfTime(int seconds, String words) {
        this.seconds = seconds;
        this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
    }

    /** The unit that a word stands for, such as "min". */
    public static Optional<UnitOfTime> spelt(String word) {
        return Arrays.stream(values())
                .filter(unit -> unit.words.matcher(word).matches())
                .findFirst();
    }

    /** The unit with which a header or a name ends, as "Duration (s)" and "service_min" do. A lone letter is no unit. */
    public static Optional<UnitOfTime> endingOf(String name) {
        Matcher last = LAST_WORD.matcher(name);
        return name.length() > 1 && last.find() ? spelt(last.group(1)) : Optional.empty();
    }

    /** The name without the unit that it ends with, if any. */
    public static String withoutEnding(String name) {
        return endingOf(name).isPresent() ? LAST_WORD.matcher(name).replaceFirst("") : name;
    }

    public int seconds() {
        return seconds;
    }

    /** Some minutes in this unit. */
    public BigDecimal ofMinutes(BigDecimal minutes) {
        return Decimals.checked(
                minutes.multiply(BigDecimal.valueOf(MINUTES.seconds))
                        .divide(BigDecimal.valueOf(seconds), MathContext.DECIMAL128),
                Location.NOWHERE);
    }
}
