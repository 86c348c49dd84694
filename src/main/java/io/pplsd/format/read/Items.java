package io.pplsd.format.read;

import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The places or variables of one file, with all by which they can be matched to another file's.
 *
 * @param aliases other names for all of them, such as the ids in a list of stops
 * @param positions where they are on the globe, if the file is a routing service's reply or a list of stops
 */
public record Items(
        Location source,
        List<String> labels,
        Kind kind,
        List<List<String>> aliases,
        @Nullable Positions positions) {

    /** What the labels are. Two files with the same kind of real names must have the same names. */
    public enum Kind {
        /** A numbering, or labels that identify nothing, such as the nearest streets. */
        NUMBERS,
        /** A numbering up to the last variable that has a term. Another file may have more. */
        OPEN_NUMBERS,
        /** Addresses as a routing service spells them. */
        ADDRESSES,
        NAMES
    }

    /**
     * Latitudes and longitudes.
     *
     * @param snapMetres how far a routing service may have moved each point to reach a road; empty for a list of stops
     */
    public record Positions(Coordinates points, double[] snapMetres) {}

    public static Items of(Location source, List<String> labels, Kind kind) {
        return new Items(source, labels, kind, List.of(), null);
    }

    /** Items whose labels are names unless they only count up. */
    public static Items of(Location source, List<String> labels) {
        return of(source, labels, Names.areNumbering(labels) ? Kind.NUMBERS : Kind.NAMES);
    }

    public Items withPositions(@Nullable Positions known) {
        return new Items(source, labels, kind, aliases, known);
    }

    public int size() {
        return labels.size();
    }
}
