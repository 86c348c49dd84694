package io.pplsd.model.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What a word of a header or a cell can mean. The resource {@code words.txt} lists the words of each, in the main European languages. */
public enum Word {
    NAME,
    PLACE,
    ID,
    ADDRESS,
    REMARK,
    DETAIL,
    REGION,
    HEIGHT,
    ORDER,
    ITEM,
    VEHICLE,
    DRIVER,
    ROUTE,
    SEQUENCE,
    PLAN,
    USUAL,
    SKILL,
    NEED,
    EXCLUDED,
    COLD,
    LATITUDE,
    LONGITUDE,
    X,
    Y,
    AXIS,
    FROM,
    TO,
    DEMAND,
    CARGO,
    CAPACITY,
    WEIGHT,
    VOLUME,
    PALLET,
    SEAT,
    PRIZE,
    SERVICE,
    DURATION,
    TIME,
    WINDOW,
    OPENING,
    CLOSING,
    START,
    END,
    DELIVERY,
    PICKUP,
    LEAVING,
    ARRIVING,
    UNRELATED,
    SHIFT,
    WORK,
    BREAK,
    TRIP,
    RELOAD,
    COUNT,
    AVAILABLE,
    MAX,
    COST,
    FIXED,
    VARIABLE,
    CARBON,
    DISTANCE,
    RANGE,
    SPEED,
    PROFILE,
    CAR,
    TRUCK,
    BIKE,
    HOURLY,
    FUEL,
    UNMODELLED,
    DATE,
    ANY,
    TYPE,
    DEPOT,
    BASE,
    MAIN,
    YES,
    NO,
    TOTAL,
    MEAN,
    BOUND,
    UNIT,
    FILLER,
    PLAIN;

    private static final Map<String, Set<Word>> MEANINGS = load();

    /** What a word in lower case and without accents can mean. */
    static Set<Word> meanings(String word) {
        Set<Word> exact = MEANINGS.get(word);
        boolean plural = exact == null && word.length() > 2 && word.endsWith("s");
        return requireNonNullElse(plural ? MEANINGS.get(word.substring(0, word.length() - 1)) : exact, Set.of());
    }

    /** Whether a whole text is one of this meaning's words. */
    public boolean is(String text) {
        return meanings(Names.normalised(Words.withoutAccents(text))).contains(this);
    }

    private static Map<String, Set<Word>> load() {
        Map<String, Set<Word>> meanings = new HashMap<>();
        try (InputStream table = requireNonNull(Word.class.getResourceAsStream("words.txt"))) {
            Word meaning = NAME;
            for (String word : new String(table.readAllBytes(), UTF_8)
                    .replaceAll("#.*", "")
                    .strip()
                    .split("\\s+", -1)) {
                if (Character.isUpperCase(word.charAt(0))) {
                    meaning = valueOf(word);
                } else {
                    meanings.computeIfAbsent(word, absent -> new HashSet<>()).add(meaning);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return meanings;
    }
}
