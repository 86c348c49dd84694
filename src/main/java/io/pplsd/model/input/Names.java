package io.pplsd.model.input;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.PAST_LIMIT;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks, compares and quotes the names that users give. */
public final class Names {

    public static final int MAX_LENGTH = 200;

    static final int QUOTED_LENGTH = 40;
    public static final int MAX_QUOTED_NAMES = 10;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]");
    private static final Pattern NUMBERING = Pattern.compile("(?:V|X|Var|Column ?)?0*(\\d{1,9})(?:\\.0)?");

    private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(\\d+)(?:\\.0)?");

    private Names() {}

    /** Returns the name if it can be stored and written out again, and otherwise throws. */
    public static String check(String name, Location location) {
        if (name.isBlank()) {
            throw location.malformed(MISSING_VALUE, "the name is blank.");
        }
        if (name.length() > MAX_LENGTH) {
            throw location.malformed(
                    PAST_LIMIT, "the name {name} is longer than {limit} characters.", name, MAX_LENGTH);
        }
        if (name.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
            throw location.malformed(BAD_VALUE, "the name {name} holds a NUL or half of a surrogate pair.", name);
        }
        return name;
    }

    /**
     * Replaces control characters and unpaired surrogates with spaces, and truncates to {@code length} with an
     * ellipsis.
     */
    public static String tidy(String text, int length) {
        if (text.length() <= length) {
            return UNPRINTABLE.matcher(text).replaceAll(" ");
        }
        return tidy(text.substring(0, length - 1), length) + "…";
    }

    public static String quote(String text) {
        return '"' + tidy(text, QUOTED_LENGTH) + '"';
    }

    /** The first few names, quoted, for a message. */
    public static String quoteAll(List<String> names) {
        return names.stream().limit(MAX_QUOTED_NAMES).map(Names::quote).collect(Collectors.joining(", "))
                + (names.size() > MAX_QUOTED_NAMES ? " and " + (names.size() - MAX_QUOTED_NAMES) + " more" : "");
    }

    /** The name with each line break and the spaces around it as one space. */
    public static String onOneLine(String name) {
        return name.indexOf('\n') < 0
                ? name
                : name.lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining(" "));
    }

    /** The names, with a number added to each that repeats an earlier one. */
    public static List<String> distinguished(List<String> names) {
        Set<String> taken = new HashSet<>();
        Map<String, Integer> copies = new HashMap<>();
        List<String> unique = new ArrayList<>();
        for (String name : names) {
            String candidate = name;
            while (!taken.add(candidate)) {
                candidate = tidy(name, MAX_LENGTH - 10) + " (" + (copies.merge(name, 1, Integer::sum) + 1) + ")";
            }
            unique.add(candidate);
        }
        return unique;
    }

    /** The enum constant that the text names, ignoring case and treating dashes as underscores. */
    public static <T extends Enum<T>> T choose(T[] constants, String text, Location location) {
        String wanted = text.strip().replace('-', '_');
        return Arrays.stream(constants)
                .filter(constant -> constant.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> location.malformed(
                        BAD_VALUE,
                        "{text} is unknown. Choose from: {=choices}.",
                        text,
                        Arrays.stream(constants).map(Names::of).collect(Collectors.joining(", "))));
    }

    /** Labels that count up from a first number. */
    public static List<String> numbers(int first, int size) {
        return IntStream.range(first, first + size).mapToObj(Integer::toString).toList();
    }

    /** A constant as the API spells it: {@code EUC_2D} is {@code euc-2d}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The index of the first name that repeats an earlier one, or -1. */
    public static int firstRepeat(List<String> names) {
        HashSet<String> seen = new HashSet<>();
        return IntStream.range(0, names.size())
                .filter(i -> !seen.add(names.get(i)))
                .findFirst()
                .orElse(-1);
    }

    /**
     * Whether the names just count up from 0 or 1, like the default labels "0, 1, 2" or "V1, V2, V3" that programs
     * write.
     */
    public static boolean areNumbering(List<String> names) {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, names.size()).allMatch(i -> {
                    var number = NUMBERING.matcher(names.get(i));
                    return number.matches() && Integer.parseInt(number.group(1)) == first + i;
                }));
    }

    /** If the names are the numbers from 0 or from 1 in any order, the index of each number in turn. */
    public static Optional<int[]> numberOrder(List<String> names) {
        return match(numbers(0, names.size()), names, name -> name)
                .or(() -> match(numbers(1, names.size()), names, name -> name));
    }

    /**
     * For each wanted name, its index among the given ones, if both lists name the same things once each. Case and
     * punctuation may differ, since R turns "New York" into "New.York" and people retype headers.
     */
    public static Optional<int[]> match(List<String> wanted, List<String> given) {
        return match(wanted, given, name -> name).or(() -> match(wanted, given, Names::normalised));
    }

    /**
     * The index of the first name with no match in {@code others}, ignoring case and punctuation, or the last index if
     * all match.
     */
    public static int firstUnmatched(List<String> names, List<String> others) {
        var known = others.stream().map(Names::normalised).collect(Collectors.toSet());
        return IntStream.range(0, names.size())
                .filter(i -> !known.remove(normalised(names.get(i))))
                .findFirst()
                .orElse(names.size() - 1);
    }

    private static Optional<int[]> match(List<String> wanted, List<String> given, UnaryOperator<String> key) {
        Map<String, Integer> indices = new HashMap<>();
        for (int i = 0; i < given.size(); i++) {
            indices.put(key.apply(given.get(i)), i);
        }
        if (wanted.size() != given.size() || indices.size() != given.size()) {
            return Optional.empty();
        }
        int[] order = new int[wanted.size()];
        for (int i = 0; i < order.length; i++) {
            Integer index = indices.remove(key.apply(wanted.get(i)));
            if (index == null) {
                return Optional.empty();
            }
            order[i] = index;
        }
        return Optional.of(order);
    }

    /** The index of a name, which may differ in case and punctuation if none is the same, or -1. */
    public static int indexOf(String name, List<String> names) {
        int exact = names.indexOf(name);
        return exact >= 0 || normalised(name).isEmpty() || name.matches("[-+.,\\d\\h]*")
                ? exact
                : names.stream().map(Names::normalised).toList().indexOf(normalised(name));
    }

    /** A name as lists are matched by it: without case and punctuation, or a number's leading zeros. One of signs alone stays as it is. */
    public static String key(String name) {
        var number = WHOLE_NUMBER.matcher(name);
        String key = number.matches() ? number.group(1) : normalised(name);
        return key.isEmpty() ? name : key;
    }

    /** A name without the number that {@link #distinguished} may have added. */
    public static String undistinguished(String name) {
        return name.replaceFirst(" \\(\\d+\\)$", "");
    }

    /** The name without differences of case, spacing and punctuation. */
    public static String normalised(String name) {
        String composed = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return PUNCTUATION.matcher(composed).replaceAll("");
    }
}
