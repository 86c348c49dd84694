package io.pplsd.format.read.join;

import static io.pplsd.model.input.Fault.FILES_DISAGREE;
import static io.pplsd.model.input.Fault.UNKNOWN_NAME;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.understand.Items;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Warnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds which item of a file is which item of the instance: by name, else by location, else by position. */
final class ItemMatcher {

    /** @param order for each index of the instance, its index among these items */
    private record Matched(Items items, int[] order) {}

    private final List<Matched> earlier = new ArrayList<>();
    private final Warnings warnings;

    ItemMatcher(Warnings warnings) {
        this.warnings = warnings;
    }

    /** Matches a file to the earlier ones, one to one. Returns for each index of the first file its index in this one. */
    int[] add(Items items) {
        int[] order = earlier.isEmpty() ? IntStream.range(0, items.size()).toArray() : match(items);
        earlier.add(new Matched(items, order));
        return order;
    }

    /**
     * For each row of a list, its index in the first file. Rows may share a place, and places may have no row. It is
     * empty if nothing relates the list to those files.
     */
    Optional<int[]> lookUp(Items list) {
        NavigableMap<Integer, InputException> nearMisses = new TreeMap<>();
        for (Matched other : earlier) {
            Optional<int[]> found = lookUpNames(list, other.items, nearMisses)
                    .or(() -> LocationMatcher.lookUp(list, other.items, warnings))
                    .or(() -> beforeFiltering(list, other.items));
            if (found.isPresent()) {
                int[] first = new int[other.order.length];
                IntStream.range(0, first.length).forEach(index -> first[other.order[index]] = index);
                return found.map(indices ->
                        Arrays.stream(indices).map(index -> first[index]).toArray());
            }
        }
        if (!nearMisses.isEmpty()) {
            throw nearMisses.firstEntry().getValue();
        }
        return Optional.empty();
    }

    private int[] match(Items items) {
        Items first = earlier.get(0).items;
        if (items.size() != first.size()) {
            throw items.source()
                    .invalid(
                            FILES_DISAGREE,
                            "this has {size} places, variables or items, but {other} has {otherSize}. Only a list of stops may differ from its costs, where names, ids or locations relate them.",
                            items.size(),
                            first.source(),
                            first.size());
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
        return earlier.stream()
                .flatMap(other ->
                        matcher
                                .apply(other.items)
                                .map(indices -> Arrays.stream(other.order)
                                        .map(i -> indices[i])
                                        .toArray())
                                .stream())
                .findFirst();
    }

    /** The labels, and then the other names, with mere row numbers last. A file that names nothing has none. */
    private static List<Items.Alias> names(Items items) {
        Stream<Items.Alias> labels = items.kind() == Items.Kind.UNNAMED
                ? Stream.of()
                : Stream.of(new Items.Alias(items.labels(), () -> {}, false));
        return Stream.concat(labels, items.aliases().stream())
                .sorted(Comparator.comparing(alias -> Names.areNumbering(alias.names())))
                .toList();
    }

    private static Optional<int[]> byName(Items wanted, Items given) {
        for (Items.Alias ours : names(wanted)) {
            for (Items.Alias theirs : names(given)) {
                // Two lists that each number their rows say nothing by that.
                boolean bothAliases =
                        !ours.names().equals(wanted.labels()) && !theirs.names().equals(given.labels());
                Optional<int[]> order = bothAliases && Names.areNumbering(ours.names())
                        ? Optional.empty()
                        : Names.match(ours.names(), theirs.names());
                if (order.isPresent()) {
                    ours.claim().run();
                    theirs.claim().run();
                    return order;
                }
            }
        }
        return Optional.empty();
    }

    /** @param nearMisses gets the error for each pair of columns that nearly match, by how many rows do not */
    private static Optional<int[]> lookUpNames(Items list, Items places, Map<Integer, InputException> nearMisses) {
        // A depot may have been added under another name than the one by which the stops refer to their places.
        Map<String, Integer> byAnyName = new HashMap<>();
        for (int index = 0; index < places.size() && list.refersToPlaces(); index++) {
            for (String name : places.names(index)) {
                byAnyName.putIfAbsent(Names.key(name), index);
            }
        }
        byAnyName.keySet().removeIf(name -> name.matches("\\d+"));
        List<Items.Alias> references = list.aliases().stream()
                .filter(alias -> alias.ofPlaces() || !list.refersToPlaces())
                .toList();
        for (Items.Alias theirs : names(places)) {
            Map<String, Integer> exact = new HashMap<>();
            Map<String, Integer> loose = new HashMap<>(byAnyName);
            for (int index = theirs.names().size() - 1; index >= 0; index--) {
                exact.put(theirs.names().get(index), index);
                loose.put(Names.key(theirs.names().get(index)), index);
            }
            // The labels of two orders at one place differ by a number, so the list's own cells are compared.
            for (Items.Alias ours : exact.size() < places.size() ? List.<Items.Alias>of() : references) {
                int[] found = ours.names().stream()
                        .mapToInt(name -> requireNonNullElse(exact.get(name), loose.getOrDefault(Names.key(name), -1)))
                        .toArray();
                int[] unknown = IntStream.range(0, found.length)
                        .filter(row -> found[row] < 0)
                        .toArray();
                if (unknown.length == 0
                        && (places.aliases().isEmpty() || ours.ofPlaces() || !Names.areNumbering(ours.names()))) {
                    ours.claim().run();
                    theirs.claim().run();
                    return Optional.of(found);
                }
                if (unknown.length > 0
                        && (2 * unknown.length <= found.length
                                || (ours.ofPlaces() && places.kind() == Items.Kind.NAMES))) {
                    nearMisses.putIfAbsent(
                            unknown.length,
                            list.source()
                                    .invalid(
                                            UNKNOWN_NAME,
                                            "{names} cannot be found among the places in {other}. Files are matched by name or id, so spell them alike.",
                                            Arrays.stream(unknown)
                                                    .mapToObj(ours.names()::get)
                                                    .distinct()
                                                    .toList(),
                                            places.source()));
                }
            }
        }
        return Optional.empty();
    }

    /** Matches by position a list from which {@code where} has taken rows. */
    private static Optional<int[]> beforeFiltering(Items list, Items places) {
        return Optional.of(IntStream.range(0, list.kept().size())
                        .filter(list.kept()::get)
                        .toArray())
                .filter(rows -> list.kept().size() == places.size()
                        && rows.length < places.size()
                        && places.kind() != Items.Kind.NAMES);
    }

    private static InputException differentNames(Items wanted, Items given) {
        return given.source()
                .invalid(
                        UNKNOWN_NAME,
                        "{name} is not among the names in {other}, which has {otherName}. Files are matched by name, so spell the names alike.",
                        given.labels().get(Names.firstUnmatched(given.labels(), wanted.labels())),
                        wanted.source(),
                        wanted.labels().get(Names.firstUnmatched(wanted.labels(), given.labels())));
    }

    private int[] byPosition(Items wanted, Items given) {
        Items list = wanted.isList() ? wanted : given;
        Items other = wanted.isList() ? given : wanted;
        if (other.kind() == Items.Kind.NAMES
                && !other.isList()
                && lookUpNames(list, other, new HashMap<>()).isPresent()) {
            throw list.source().invalid(FILES_DISAGREE, "several rows name the same place of {other}.", other.source());
        }
        int[] wantedAt = indicesByPosition(wanted);
        int[] givenAt = indicesByPosition(given);
        int[] order = new int[wantedAt.length];
        for (int position = 0; position < order.length; position++) {
            order[wantedAt[position]] = givenAt[position];
        }
        if (list.aliases().stream()
                .anyMatch(
                        alias -> Names.numberOrder(alias.names()).isPresent() && !Names.areNumbering(alias.names()))) {
            warnings.warn(
                    "order-guessed",
                    list.source(),
                    "the rows were matched to {other} by their positions, and not by their ids. To match by id, give that file's places the same ids.",
                    other.source());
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
