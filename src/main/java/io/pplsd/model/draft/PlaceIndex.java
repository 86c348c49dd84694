package io.pplsd.model.draft;

import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the rows of a list or an instance by any of their names, or by their coordinates. */
public final class PlaceIndex {
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Optional<Coordinates> points;

    /** @param names columns with a name for each row, the best first */
    public PlaceIndex(Stream<List<String>> names, Optional<Coordinates> points) {
        this.points = points;
        names.forEach(column -> IntStream.range(0, column.size())
                .filter(row -> !column.get(row).isEmpty())
                .forEach(row -> byName.computeIfAbsent(Names.key(column.get(row)), absent -> new ArrayList<>())
                        .add(row)));
    }

    public static PlaceIndex of(Draft draft) {
        return new PlaceIndex(
                Stream.concat(
                        Stream.of(draft.labels()),
                        draft.all(FileContent.NameColumn.class).stream().map(FileContent.NameColumn::names)),
                draft.points());
    }

    public Stream<Integer> named(String name) {
        return byName.getOrDefault(Names.key(name), List.of()).stream();
    }

    public Stream<Integer> at(double @Nullable [] point) {
        return point == null
                ? Stream.empty()
                : points.stream()
                        .flatMap(all -> IntStream.range(0, all.size())
                                .filter(row -> all.isAt(row, point))
                                .boxed());
    }

    /** The rows that have a reference's name and its point, and then those that have either. */
    public List<Integer> find(PlaceReference reference) {
        List<Integer> named = named(reference.name()).toList();
        List<Integer> at = at(reference.point()).toList();
        return Stream.of(named.stream().filter(at::contains), at.stream(), named.stream())
                .flatMap(rows -> rows)
                .distinct()
                .toList();
    }
}
