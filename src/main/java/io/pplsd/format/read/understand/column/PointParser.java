package io.pplsd.format.read.understand.column;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.table.Coordinates;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parses degrees, and cells that hold both coordinates of a point. */
public final class PointParser {

    private static final int MAX_LENGTH = 100;
    private static final String NUMBER = "(\\d*+[.,]\\d++|\\d++)";

    /** Such as 51.101, 51,101 N, W1.204 or 51°06'03.6"N. */
    private static final Pattern DEGREES = Pattern.compile("(?<before>[NSEW]?)\\h?(?<sign>[-+−]?)(?<degrees>" + NUMBER
            + "([eE][-+]?\\d{1,3})?)\\h?" + "([°º]\\h?((?<minutes>" + NUMBER + ")\\h?['′’]\\h?((?<seconds>" + NUMBER
            + ")\\h?([\"″”]|''))?)?)?\\h?(?<after>[NSEW]?)");

    private static final Pattern BRACKETS =
            Pattern.compile("(?i)(?<wkt>point\\h?(?<height>z\\h?)?)?[(\\[]\\h*(?<inside>.*?)\\h*[)\\]]");

    /** What may stand between two coordinates, the least ambiguous first. */
    private static final List<Pattern> SEPARATORS = Stream.of(
                    "\\h*[;/]\\h*", "\\h*,\\h+", "\\h+,|,", "(?<=[NS])\\h+", "\\h+")
            .map(Pattern::compile)
            .toList();

    private static final Pattern FRACTION = Pattern.compile("[.,°º]");

    /** @param longitudeFirst whether the notation says so, as WKT's does */
    record Pair(String first, String second, boolean longitudeFirst) {}

    private PointParser() {}

    /**
     * Returns NaN if the text is no angle. Either decimal mark is taken, since degrees have no thousands.
     *
     * @param hemispheres the letters that it may carry
     */
    static double degrees(String text, String hemispheres) {
        Matcher angle = DEGREES.matcher(text);
        if (text.length() > MAX_LENGTH || !angle.matches()) {
            return Double.NaN;
        }
        String letter = angle.group("before") + angle.group("after");
        if (letter.length() > 1 || !hemispheres.contains(letter)) {
            return Double.NaN;
        }
        double value = part(angle, "degrees") + part(angle, "minutes") / 60 + part(angle, "seconds") / 3600;
        return angle.group("sign").matches("[-−]") || letter.matches("[SW]") ? -value : value;
    }

    /** Splits "51.1, -1.2", "(51.1 -1.2)" or "POINT (-1.2 51.1)". Without brackets both must have a fraction, or "51,1" would be a pair. */
    static Optional<Pair> pair(String text) {
        if (text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        Matcher brackets = BRACKETS.matcher(text);
        boolean bracketed = brackets.matches();
        String inside = !bracketed
                ? text
                : brackets.group("height") == null
                        ? brackets.group("inside")
                        : brackets.group("inside").replaceFirst("\\h+\\S+$", "");
        return SEPARATORS.stream()
                .map(separator -> separator.split(inside, -1))
                .filter(parts -> parts.length == 2
                        && Arrays.stream(parts).allMatch(part -> !Double.isNaN(degrees(part, "NSEW"))))
                .filter(parts -> bracketed
                        || text.contains(", ")
                        || Arrays.stream(parts)
                                .allMatch(part -> FRACTION.matcher(part).find()))
                .findFirst()
                .map(parts -> new Pair(
                        parts[0],
                        parts[1],
                        (bracketed && brackets.group("wkt") != null) || parts[1].matches(".*[NS].*")));
    }

    public static boolean isPair(String text) {
        return text.chars().anyMatch(Character::isDigit) && pair(text).isPresent();
    }

    /** The two numbers of an upload field's "51.1,-1.2" or "40,50", in that order. */
    public static Optional<double[]> point(String text) {
        return pair(text)
                .or(() -> pair("(" + text + ")"))
                .map(pair -> new double[] {degrees(pair.first(), "NS"), degrees(pair.second(), "EW")})
                .filter(point -> Arrays.stream(point).allMatch(value -> Math.abs(value) <= Coordinates.MAX_VALUE));
    }

    private static double part(Matcher angle, String group) {
        return Double.parseDouble(requireNonNullElse(angle.group(group), "0").replace(',', '.'));
    }
}
