package io.pplsd.format.read.join;

import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Warnings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which row of each file is at each index of the instance. The first file sets the order, if all have the same places.
 * Otherwise a list of stops does, and takes from the costs what it needs.
 *
 * @param orders for each file, its row at each index
 * @param places for each index, a number that it shares with those at the same place
 */
record Alignment(List<String> labels, List<int[]> orders, int[] places) {

    static Alignment of(List<ParsedFile> files, Warnings warnings) {
        Optional<Alignment> referred = files.stream()
                .filter(file -> files.size() > 1 && file.items().refersToPlaces())
                .findFirst()
                .flatMap(list -> selectedBy(list, files, warnings));
        if (referred.isPresent()) {
            return referred.get();
        }
        try {
            ItemMatcher matcher = new ItemMatcher(warnings);
            List<int[]> orders =
                    files.stream().map(file -> matcher.add(file.items())).toList();
            return new Alignment(labels(files, orders, files.get(0)), orders, orders.get(0));
        } catch (InputException notOneToOne) {
            boolean hasCosts = files.stream().anyMatch(file -> !file.costs().isEmpty());
            List<ParsedFile> lists = files.stream()
                    .filter(file -> hasCosts && file.items().isList())
                    .toList();
            // Of two lists, the one that is as long as the costs names their places, and the other has the stops.
            int size = files.stream()
                    .filter(file -> !file.items().isList())
                    .mapToInt(file -> file.items().size())
                    .findFirst()
                    .orElse(0);
            return lists.stream()
                    .min(Comparator.comparing((ParsedFile list) -> list.items().size() == size)
                            .thenComparing(list ->
                                    list.all(FileContent.MapPoints.class).count()))
                    .flatMap(list -> selectedBy(list, files, warnings))
                    .orElseThrow(() -> notOneToOne);
        }
    }

    @SuppressWarnings("ReferenceEquality") // The same file may be uploaded twice.
    private static Optional<Alignment> selectedBy(ParsedFile list, List<ParsedFile> files, Warnings warnings) {
        ItemMatcher matcher = new ItemMatcher(warnings);
        List<ParsedFile> others = files.stream().filter(file -> file != list).toList();
        List<int[]> amongOthers =
                others.stream().map(file -> matcher.add(file.items())).toList();
        return matcher.lookUp(list.items()).map(places -> {
            Iterator<int[]> next = amongOthers.iterator();
            List<int[]> orders = files.stream()
                    .map(file ->
                            file == list ? IntStream.range(0, places.length).toArray() : pick(next.next(), places))
                    .toList();
            Set<Integer> listed = Arrays.stream(places).boxed().collect(Collectors.toSet());
            List<String> all = labels(others, amongOthers, others.get(0));
            List<String> unlisted = IntStream.range(0, all.size())
                    .filter(place -> !listed.contains(place))
                    .mapToObj(all::get)
                    .toList();
            if (!unlisted.isEmpty()) {
                warnings.warn(
                        "unlisted-places",
                        others.get(0).items().source(),
                        "{count} of the {size} places are not in {list}, and were left out: {places}.",
                        unlisted.size(),
                        all.size(),
                        list.items().source(),
                        unlisted);
            }
            return new Alignment(
                    list.items().kind() == Items.Kind.NAMES
                            ? list.items().labels()
                            : Names.distinguished(labels(files, orders, list)),
                    orders,
                    places);
        });
    }

    /** The labels of the first file that has names, or else of the first that has any of its own. */
    private static List<String> labels(List<ParsedFile> files, List<int[]> orders, ParsedFile byDefault) {
        int source = Stream.<Predicate<Items>>of(
                        items -> items.kind() == Items.Kind.NAMES,
                        items -> !items.labels().equals(Names.numbers(0, items.size())))
                .flatMap(suits -> IntStream.range(0, files.size())
                        .filter(file -> suits.test(files.get(file).items()))
                        .boxed())
                .findFirst()
                .orElse(files.indexOf(byDefault));
        return Arrays.stream(orders.get(source))
                .mapToObj(files.get(source).items().labels()::get)
                .toList();
    }

    private static int[] pick(int[] order, int[] places) {
        return Arrays.stream(places).map(place -> order[place]).toArray();
    }
}
