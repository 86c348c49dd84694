package io.pplsd.format.read.understand.fleet;

import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.understand.column.AmountColumn;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a column of capacities or demands measures.
 *
 * @param name empty if its header does not say, as "Capacity" and "Demand" do not
 * @param unit what to call its unit, or an empty string
 * @param size its unit in kilograms or litres, if it is one of weight or volume
 */
record LoadKind(String name, String unit, @Nullable BigDecimal size) {
    /** By patterns of whole words. The first that fits is taken. */
    private static final List<Map.Entry<Pattern, LoadKind>> UNITS = List.of(
            unit("(short|us) tons?", Word.WEIGHT, "short ton", "907.18474"),
            unit("(long|imperial) tons?", Word.WEIGHT, "long ton", "1016.0469088"),
            unit("kgs?|kilos?|kilogramm?s?", Word.WEIGHT, "kg", "1"),
            unit("g|gramm?s?", Word.WEIGHT, "g", "0.001"),
            unit("t|tons?|tonne[sn]?|toneladas?", Word.WEIGHT, "t", "1000"),
            unit("lbs?|pounds?", Word.WEIGHT, "lb", "0.45359237"),
            unit("(?<!fl )(oz|ounces?)", Word.WEIGHT, "oz", "0.028349523125"),
            unit("l|lit(re|er|ro)s?|cubic dm", Word.VOLUME, "l", "1"),
            unit("ml|cubic cm", Word.VOLUME, "cm³", "0.001"),
            unit("hl", Word.VOLUME, "hl", "100"),
            unit("(uk|imp|imperial) gal(lon)?s?", Word.VOLUME, "imp gal", "4.54609"),
            unit("gal(lon)?s?", Word.VOLUME, "US gal", "3.785411784"),
            unit("cbm|cu(bic)? (m|met(re|er)s?)", Word.VOLUME, "m³", "1000"),
            unit("cuft|cft|cu(bic)? (ft|feet|foot)", Word.VOLUME, "ft³", "28.316846592"),
            unit("cu(bic)? (yd|yard)s?", Word.VOLUME, "yd³", "764.554857984"));

    private static final Pattern CUBED = Pattern.compile("(?i)(?<!\\p{L})([cd]?m|ft|yd)\\^?[3³]");

    /** The words that say whose load it is, or how it is counted, and not what it is. */
    private static final Word[] GENERAL = {
        Word.CAPACITY,
        Word.DEMAND,
        Word.MAX,
        Word.VEHICLE,
        Word.ORDER,
        Word.PLACE,
        Word.DELIVERY,
        Word.PICKUP,
        Word.TOTAL,
        Word.ID,
        Word.COUNT,
        Word.FILLER,
        Word.NEED
    };

    /** Takes the words of a header, and of the unit of its cells. */
    static LoadKind of(String text) {
        List<String> words = Words.split(CUBED.matcher(text).replaceAll(" cubic $1 "));
        String spaced = String.join(" ", words);
        Words meanings = Words.of(text);
        return UNITS.stream()
                .filter(unit -> unit.getKey().matcher(spaced).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> Stream.of(Word.WEIGHT, Word.VOLUME, Word.PALLET, Word.SEAT)
                        .filter(meanings::has)
                        .findFirst()
                        .map(kind -> new LoadKind(
                                Names.of(kind),
                                Arrays.stream(text.toLowerCase(Locale.ROOT).split("\\P{L}+", -1))
                                        .filter(word -> Words.of(word).areOnly(kind))
                                        .findFirst()
                                        .orElse(""),
                                null)))
                .orElseGet(() -> {
                    List<String> own = words.stream()
                            .filter(word -> !Words.of(word).has(GENERAL))
                            .toList();
                    return new LoadKind(
                            own.stream()
                                            .map(word -> word.replaceFirst("e?s?$", ""))
                                            .collect(Collectors.joining(" "))
                                    + text.replaceAll("\\D", ""),
                            String.join(" ", own),
                            null);
                });
    }

    /** Takes the unit of the cells too, so they must be amounts. */
    static LoadKind of(ListColumn column, ListTable table) {
        return of(column.fullHeader() + " " + AmountColumn.firstSign(column, table));
    }

    /** Whether a text has a unit such as the cubic foot, which is no length. */
    static boolean isCubic(String text) {
        return of(text).unit.endsWith("³");
    }

    private static Map.Entry<Pattern, LoadKind> unit(String words, Word kind, String unit, String size) {
        return Map.entry(
                Pattern.compile("\\b(" + words + ")\\b"), new LoadKind(Names.of(kind), unit, new BigDecimal(size)));
    }

    String unitIfWeight() {
        return size != null && name.equals(Names.of(Word.WEIGHT)) ? unit : "";
    }

    boolean isGeneral() {
        return name.isEmpty();
    }

    /** An amount of this kind in another's unit, if both have one. */
    BigDecimal convert(BigDecimal amount, LoadKind to) {
        return convertsTo(to)
                ? amount.multiply(requireNonNull(size)).divide(requireNonNull(to.size), MathContext.DECIMAL128)
                : amount;
    }

    boolean convertsTo(LoadKind other) {
        return size != null && other.size != null && name.equals(other.name);
    }
}
