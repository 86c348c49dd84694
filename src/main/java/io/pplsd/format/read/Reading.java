package io.pplsd.format.read;

import static java.util.Objects.requireNonNull;

import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one sheet or list was taken for, and what each of its columns was used for.
 *
 * @param rows how many of its rows were used
 * @param columns none for a matrix
 * @param firstRows the first cells of those columns, for a user to check
 */
public record Reading(
        Location source,
        @Nullable String sheet,
        Kind kind,
        int rows,
        List<Column> columns,
        List<List<String>> firstRows) {

    public enum Kind {
        MATRIX,
        STOPS,
        ROADS,
        ITEMS,
        PLACES,
        DEPOTS,
        VEHICLES,
        /** A drivers' sheet. */
        PLAN,
        /** A list whose columns are not known. */
        UNKNOWN
    }

    /**
     * A list's column.
     *
     * @param number its position in the sheet, from 1
     * @param role null if it was not used
     * @param filled whether it holds anything
     */
    public record Column(
            int number,
            String header,
            @Nullable String role,
            @Nullable String unit,
            boolean filled) {

        /** What to call it in a message. */
        public String title() {
            return header.isEmpty() ? "no. " + number : header;
        }
    }

    /** The reading in one line, such as {@code orders.csv: 18 stops; "Kunde" as label; not used: "Fahrer"}. */
    public String describe() {
        Map<Boolean, List<Column>> byUse = columns.stream()
                .filter(Column::filled)
                .collect(Collectors.partitioningBy(column -> column.role != null));
        StringJoiner line = new StringJoiner("; ", source + ": ", ".");
        line.add(
                kind == Kind.MATRIX
                        ? "a matrix of " + rows + " rows"
                        : kind == Kind.PLAN
                                ? "an earlier plan of " + rows + " rows"
                                : rows + " " + Names.of(kind).replaceFirst(rows == 1 ? "s$" : "$", ""));
        String used = requireNonNull(byUse.get(true)).stream()
                .map(column -> Names.quote(column.title()) + " as " + column.role
                        + (column.unit == null ? "" : " (" + column.unit + ")"))
                .collect(Collectors.joining(", "));
        List<String> unused =
                requireNonNull(byUse.get(false)).stream().map(Column::title).toList();
        Stream.of(used, unused.isEmpty() ? "" : "not used: " + Names.quoteAll(unused))
                .filter(part -> !part.isEmpty())
                .forEach(line::add);
        return line.toString();
    }
}
