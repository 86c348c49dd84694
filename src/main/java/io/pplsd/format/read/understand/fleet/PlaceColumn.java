package io.pplsd.format.read.understand.fleet;

import io.pplsd.format.read.Reading;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the column by which a list of stops refers to the places of another file. */
public final class PlaceColumn {
    private PlaceColumn() {}

    /** The one that the user names, or else the one that refers to the upload's list of places. */
    public static Optional<ListColumn> of(ListTable stops, Source.Hints hints) {
        return stops.roles().given(ColumnRole.PLACE).stream()
                .findFirst()
                .or(() -> hints.lists(Reading.Kind.PLACES)
                        .flatMap(places -> referringTo(places, stops).stream())
                        .findFirst())
                .filter(any -> stops.kind() == Reading.Kind.STOPS);
    }

    /** In a list with no coordinates, a column most of whose cells are names or ids of another list's rows. */
    static Optional<ListColumn> referringTo(ListTable places, ListTable stops) {
        ColumnRoles roles = stops.roles();
        List<ListColumn> keys = places.roles().columns().stream()
                .filter(column -> !column.isBlank()
                        && !column.hasRepeats()
                        && (column.isText() || column.mayIdentify() || column.index() == 0))
                .toList();
        Stream<ListColumn> candidates = roles.isGiven(ColumnRole.PLACE) || roles.hasCoordinates()
                ? roles.given(ColumnRole.PLACE).stream()
                : roles.columns().stream()
                        .filter(column -> !column.isBlank()
                                && (column.isText() || column.mayIdentify())
                                && !column.words().has(Word.VEHICLE));
        return candidates
                .filter(column -> keys.stream()
                        .anyMatch(key -> refersTo(column, key) || (roles.isGiven(column) && sharesCells(column, key))))
                .min(Comparator.comparing(column -> !column.words().has(Word.PLACE)));
    }

    /** Numbers may agree by chance, so their headers must say that they are a place's. */
    private static boolean refersTo(ListColumn column, ListColumn key) {
        return (column.isText()
                        || column.words().has(Word.PLACE, Word.ADDRESS, Word.DETAIL)
                        || Names.key(column.header()).equals(Names.key(key.header())))
                && sharesCells(column, key);
    }

    private static boolean sharesCells(ListColumn column, ListColumn key) {
        Set<String> known = key.filled().map(Names::key).collect(Collectors.toSet());
        return 2 * column.filled().map(Names::key).filter(known::contains).count()
                >= column.filled().count();
    }
}
