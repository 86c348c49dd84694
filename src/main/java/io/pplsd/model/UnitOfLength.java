package io.pplsd.model;

import io.pplsd.model.input.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The unit of a distance. The constants' names are stored with instances. */
public enum UnitOfLength {
    M("metres", "1", "m|met(er|re|ro)s?"),
    KM("km", "1000", "kms?|kilomet(er|re|ro)s?"),
    MI("miles", "1609.344", "mi|miles?|meilen?|millas?");

    private final String title;
    private final BigDecimal metres;
    private final String words;

    UnitOfLength(String title, String metres, String words) {
        this.title = title;
        this.metres = new BigDecimal(metres);
        this.words = words;
    }

    /** The unit that some word of a header or a name stands for. A lone "m" counts only as the last of several words. */
    public static Optional<UnitOfLength> namedIn(String text) {
        List<String> words = Words.split(text);
        return IntStream.range(0, words.size())
                .filter(at -> words.get(at).length() > 1 || (at > 0 && at == words.size() - 1))
                .mapToObj(words::get)
                .flatMap(word -> Arrays.stream(values()).filter(unit -> word.matches(unit.words)))
                .findFirst();
    }

    /** As {@link Quantity#unit}. */
    public String title() {
        return title;
    }

    /** How many of another unit make one of this. */
    public BigDecimal in(UnitOfLength other) {
        return metres.divide(other.metres, MathContext.DECIMAL128);
    }
}
