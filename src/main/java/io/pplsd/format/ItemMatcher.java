package io.pplsd.format;

import io.pplsd.format.read.Items;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds which item of a file is which item of the instance: by name, else by location, else by position. */
final class ItemMatcher {

    /** @param order for each index of the instance, its index among these items */
    private record Matched(Items items, int[] order) {}

    private final List<Matched> earlier = new ArrayList<>();

    /** For each index of the instance, its index in this file. The first file sets the instance's order. */
    int[] order(Items items) {
        int[] order = earlier.isEmpty() ? IntStream.range(0, items.size()).toArray() : match(items);
        earlier.add(new Matched(items, order));
        return order;
    }

    private int[] match(Items items) {
        Items first = earlier.get(0).items;
        if (items.size() != first.size()) {
            throw items.source()
                    .invalid("this has " + items.size() + " places, variables or items, but " + first.source() + " has "
                            + first.size() + ". Files are joined as objectives over the same ones.");
        }
        boolean named = items.kind() == Items.Kind.NAMES || items.kind() == Items.Kind.ADDRESSES;
        return firstMatch(other -> named && other.kind() == items.kind()
                        ? Optional.of(byName(other, items).orElseThrow(() -> differentNames(other, items)))
                        : Optional.empty())
                .or(() -> firstMatch(other -> LocationMatcher.match(other, items)))
                .or(() -> firstMatch(other -> byName(other, items)))
                .orElseGet(() -> byPosition(first, items));
    }

    private Optional<int[]> firstMatch(Function<Items, Optional<int[]>> matcher) {
        for (Matched other : earlier) {
            Optional<int[]> match = matcher.apply(other.items);
            if (match.isPresent()) {
                return match.map(indices ->
                        Arrays.stream(other.order).map(i -> indices[i]).toArray());
            }
        }
        return Optional.empty();
    }

    /** Matches the labels of one file to the labels or to any aliases of the other. */
    private static Optional<int[]> byName(Items wanted, Items given) {
        return Stream.concat(
                        Stream.concat(Stream.of(given.labels()), given.aliases().stream())
                                .map(names -> Names.match(wanted.labels(), names)),
                        wanted.aliases().stream().map(names -> Names.match(names, given.labels())))
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(match -> match);
    }

    private static InputException differentNames(Items wanted, Items given) {
        return given.source()
                .invalid(Names.quote(given.labels().get(Names.firstUnmatched(given.labels(), wanted.labels())))
                        + " is not among the names in " + wanted.source() + ", which has "
                        + Names.quote(wanted.labels().get(Names.firstUnmatched(wanted.labels(), given.labels())))
                        + ". Files are matched by name, so spell the names alike.");
    }

    private static int[] byPosition(Items wanted, Items given) {
        int[] wantedAt = indicesByPosition(wanted);
        int[] givenAt = indicesByPosition(given);
        int[] order = new int[wantedAt.length];
        for (int position = 0; position < order.length; position++) {
            order[wantedAt[position]] = givenAt[position];
        }
        return order;
    }

    /** A list of roads has numbered places in order of appearance, so their numbers are their positions. */
    private static int[] indicesByPosition(Items items) {
        return Optional.of(items)
                .filter(each -> each.kind() == Items.Kind.NUMBERS)
                .flatMap(each -> Names.numberOrder(each.labels()))
                .orElseGet(() -> IntStream.range(0, items.size()).toArray());
    }
}
