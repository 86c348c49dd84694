package io.pplsd.web;

import io.pplsd.model.input.Names;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Formats enum constants and user input for the API, and suggests corrections for misspelt names. */
public final class ApiNames {

    private static final int MAX_QUOTE_LENGTH = 80;
    private static final int MAX_EDIT_DISTANCE = 2;

    private ApiNames() {}

    /** Returns a constant's name in the API: {@code PPLS_D} becomes {@code ppls-d}. */
    public static String of(Enum<?> constant) {
        return Names.of(constant);
    }

    /** As {@link #of}, from the constant's Java name. */
    public static String ofConstant(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Every value of an enumeration, in its declared order. */
    public static List<String> valuesOf(Class<?> enumeration) {
        return Arrays.stream(enumeration.getEnumConstants())
                .map(constant -> of((Enum<?>) constant))
                .toList();
    }

    /** A user's text for use in a message: in quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        return '"' + shorten(text) + '"';
    }

    /** As {@link #quote}, without the quotes. */
    public static String shorten(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= MAX_QUOTE_LENGTH;
        String shown = fits ? text : text.substring(0, text.offsetByCodePoints(0, MAX_QUOTE_LENGTH)) + "…";
        return shown.replaceAll("\\p{Cntrl}", " ");
    }

    /**
     * Returns the hint for an unknown name: the closest known name, if one is close, and the list of all known names.
     */
    public static String suggest(String unknown, Collection<String> known) {
        if (known.isEmpty()) {
            return "None is taken here.";
        }
        String nearest = known.stream()
                .filter(name -> editDistance(unknown, name) >= 0)
                .min(Comparator.comparingInt(name -> editDistance(unknown, name)))
                .map(name -> "Did you mean " + quote(name) + "? ")
                .orElse("");
        return nearest + "Choose from: " + String.join(", ", known) + ".";
    }

    /** Returns the Levenshtein distance, ignoring case, or -1 if it is too large for a typo. */
    private static int editDistance(String given, String known) {
        return new LevenshteinDistance(MAX_EDIT_DISTANCE)
                .apply(given.toLowerCase(Locale.ROOT), known.toLowerCase(Locale.ROOT));
    }
}
