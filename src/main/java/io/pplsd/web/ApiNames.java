package io.pplsd.web;

import io.pplsd.model.input.Names;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How the API spells names, and how it answers a name that is misspelt. */
public final class ApiNames {

    private static final int LONGEST_QUOTE = 80;
    private static final int MAX_TYPOS = 2;

    private ApiNames() {}

    /** {@code PPLS_D} is {@code ppls-d}. */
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
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
        String shown = fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
        return shown.replaceAll("\\p{Cntrl}", " ");
    }

    /** The sentences that follow "that name is unknown": the nearest known name, if one is near, and all of them. */
    public static String suggest(String unknown, Collection<String> known) {
        if (known.isEmpty()) {
            return "None is taken here.";
        }
        String nearest = known.stream()
                .filter(name -> typos(unknown, name) >= 0)
                .min(Comparator.comparingInt(name -> typos(unknown, name)))
                .map(name -> "Did you mean " + quote(name) + "? ")
                .orElse("");
        return nearest + "Choose from: " + String.join(", ", known) + ".";
    }

    /** The edit distance, or -1 if it is too large for a slip of the hand. */
    private static int typos(String given, String known) {
        return new LevenshteinDistance(MAX_TYPOS).apply(given.toLowerCase(Locale.ROOT), known.toLowerCase(Locale.ROOT));
    }
}
