package io.pplsd.format.read.understand;

import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The places, variables or items of one file, with all by which they can be matched to another file's.
 *
 * @param aliases the columns of a list that could name its rows, as they were written
 * @param positions where they are on the globe, if the file is a routing service's reply or a list of stops
 * @param kept for each row of a list, whether the upload field {@code where} kept it; empty for any other file
 */
public record Items(
        Location source,
        List<String> labels,
        Kind kind,
        List<Alias> aliases,
        @Nullable Positions positions,
        List<Boolean> kept) {

    /** What the labels are. Two files with the same kind of real names must have the same names. */
    public enum Kind {
        /** Positions, because the file names nothing. */
        UNNAMED,
        /** Positions up to the last variable that has a term. Another file may have more. */
        OPEN_NUMBERS,
        /** A numbering in the file, or labels that identify nothing, such as the nearest streets. */
        NUMBERS,
        /** Addresses as a routing service spells them. */
        ADDRESSES,
        NAMES
    }

    /**
     * A column that could name a list's rows.
     *
     * @param claim notes that the column was used, once another file is matched by it
     * @param ofPlaces whether it has each row's place in another file, and not the row's own name
     */
    public record Alias(List<String> names, Runnable claim, boolean ofPlaces) {}

    /**
     * Latitudes and longitudes.
     *
     * @param snapMetres how far a routing service moved each point to reach a road, or NaN if it does not say; empty for a list of stops
     */
    public record Positions(Coordinates points, double[] snapMetres) {}

    public static Items of(Location source, List<String> labels, Kind kind) {
        return new Items(source, labels, kind, List.of(), null, List.of());
    }

    /** Items whose labels are names unless they only count up. */
    public static Items of(Location source, List<String> labels) {
        return of(source, labels, Names.areNumbering(labels) ? Kind.NUMBERS : Kind.NAMES);
    }

    public static Items unnamed(Location source, int size) {
        return of(source, Names.numbers(0, size), Kind.UNNAMED);
    }

    public Items withPositions(@Nullable Positions known) {
        return new Items(source, labels, kind, aliases, known, kept);
    }

    /** Whether its rows name their places in another file. */
    public boolean refersToPlaces() {
        return aliases.stream().anyMatch(Alias::ofPlaces);
    }

    public boolean isList() {
        return !kept.isEmpty();
    }

    /** A row's label, and then its other names. */
    public List<String> names(int row) {
        return Stream.concat(Stream.of(labels.get(row)), aliases.stream().map(alias -> alias.names.get(row)))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    public int size() {
        return labels.size();
    }
}
