package io.pplsd.model.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A header or a name as the meanings of its words. "package_weight_kg" has three, and so has "Lieferzeitfenster".
 *
 * @param meanings an empty set for each unknown word; numbers are left out
 * @param unit what stands in brackets, or a last word that is a unit, or else an empty string
 * @param plain whether it is one of the headers that can mean one thing only
 */
public record Words(List<Set<Word>> meanings, String unit, boolean plain) {

    private static final Pattern BRACKETS = Pattern.compile("(?<=[\\p{L}\\d])\\h*[(\\[]([^()\\[\\],]*)[)\\]]");
    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern WORD = Pattern.compile("m[23]|ft3|(?:k?g)?co2e?|\\p{L}+");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final int MAX_PHRASE_WORDS = 3;
    private static final int MAX_COMPOUND_PARTS = 3;
    private static final int MAX_COMPOUND_LENGTH = 32;

    public static Words of(String text) {
        Matcher brackets = BRACKETS.matcher(Names.tidy(text, Names.MAX_LENGTH));
        String unit = brackets.find() ? brackets.group(1).strip() : "";
        // "Window (from)" has no unit.
        boolean isEnd = Word.START.is(unit) || Word.END.is(unit);
        List<String> words = split(brackets.replaceAll(isEnd ? " $1 " : " "));
        boolean endsInUnit = words.size() > 1 && Word.UNIT.is(words.get(words.size() - 1));
        return new Words(
                meanings(words),
                isEnd ? "" : unit.isEmpty() && endsInUnit ? words.get(words.size() - 1) : unit,
                Word.PLAIN.is(BRACKETS.matcher(Names.tidy(text, Names.MAX_LENGTH))
                                .replaceAll(""))
                        && !isEnd);
    }

    /** The words of a text, in lower case and without accents. */
    public static List<String> split(String text) {
        return WORD.matcher(withoutAccents(CAMEL_CASE.matcher(text).replaceAll(" ")))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** These words, with another meaning for each that has one of some meanings. */
    public Words replacing(Word by, Word... replaced) {
        return new Words(
                meanings.stream()
                        .map(word -> Arrays.stream(replaced).anyMatch(word::contains) ? Set.of(by) : word)
                        .toList(),
                unit,
                plain);
    }

    /** Whether some word is not in the table. */
    public boolean hasUnknown() {
        return meanings.contains(Set.<Word>of());
    }

    /** Whether some word has one of these meanings. */
    public boolean has(Word... wanted) {
        return meanings.stream().anyMatch(word -> Arrays.stream(wanted).anyMatch(word::contains));
    }

    /** Whether some word has the key meaning, and every other has that or one of the others, or is a unit or an article. */
    public boolean areOnly(Word key, Word... others) {
        return has(key)
                && meanings.stream()
                        .allMatch(word -> word.contains(key)
                                || word.contains(Word.UNIT)
                                || word.contains(Word.FILLER)
                                || Arrays.stream(others).anyMatch(word::contains));
    }

    static String withoutAccents(String text) {
        return ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replace('ł', 'l');
    }

    private static List<Set<Word>> meanings(List<String> words) {
        List<Set<Word>> meanings = new ArrayList<>();
        for (int at = 0; at < words.size(); ) {
            int end = Math.min(words.size(), at + MAX_PHRASE_WORDS);
            while (end > at + 1
                    && known(String.join("", words.subList(at, end))).isEmpty()) {
                end--;
            }
            String word = String.join("", words.subList(at, end));
            // Between two words, "de" is an article and not the start of something.
            boolean article = at > 0 && end < words.size() && known(word).contains(Word.FILLER);
            meanings.addAll(
                    article
                            ? List.of(Set.of(Word.FILLER))
                            : parts(word, MAX_COMPOUND_PARTS).orElse(List.of(Set.of())));
            at = end;
        }
        return meanings;
    }

    /** The meanings of a word, or of the known words that it is made of. */
    private static Optional<List<Set<Word>>> parts(String word, int most) {
        if (!known(word).isEmpty()) {
            return Optional.of(List.of(known(word)));
        }
        for (int cut = word.length() - 1; cut > 0 && most > 1 && word.length() <= MAX_COMPOUND_LENGTH; cut--) {
            String head = word.substring(0, cut);
            // A linking n, as in Kundenname, belongs to neither part.
            Set<Word> first =
                    known(cut > 4 && known(head).isEmpty() && head.endsWith("n") ? head.substring(0, cut - 1) : head);
            if (!first.isEmpty() && canBePart(head) && canBePart(word.substring(cut))) {
                Optional<List<Set<Word>>> rest = parts(word.substring(cut), most - 1);
                if (rest.isPresent()) {
                    return Optional.of(
                            Stream.concat(Stream.of(first), rest.get().stream()).toList());
                }
            }
        }
        return Optional.empty();
    }

    /** Most short words occur in other words by chance. */
    private static boolean canBePart(String word) {
        return word.length() > 2 || Set.of("x", "y", "id", "nr", "to", "tw").contains(word);
    }

    private static Set<Word> known(String word) {
        Set<Word> meanings = Word.meanings(word);
        return meanings.equals(Set.of(Word.PLAIN)) ? Set.of() : meanings;
    }
}
