package io.pplsd.format.read.understand.fleet;

import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.model.input.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The role of each column of a list of vehicles: as the user says, or else by its header and its cells. */
final class VehicleColumns {
    private final Map<ColumnRole, List<ListColumn>> byRole = new EnumMap<>(ColumnRole.class);

    VehicleColumns(ColumnRoles roles) {
        for (ListColumn column : roles.columns()) {
            List<ColumnRole> given = Arrays.stream(ColumnRole.values())
                    .filter(role -> roles.given(role).contains(column))
                    .toList();
            List<ColumnRole> found = !given.isEmpty()
                    ? given
                    : column.isBlank()
                            ? List.of()
                            : new VehicleHeader(column)
                                    .roles().stream()
                                            .filter(role -> !roles.isGiven(role) || isRepeated(role))
                                            .toList();
            found.forEach(role ->
                    byRole.computeIfAbsent(role, absent -> new ArrayList<>()).add(column));
        }
        // A lone row with nothing but a number to name it, as in Solomon's files, says how many there are.
        List<ListColumn> naming = naming();
        if (!hasAny(ColumnRole.COUNT)
                && !roles.isGiven(ColumnRole.ID, ColumnRole.LABEL)
                && naming.size() == 1
                && naming.get(0).header().equalsIgnoreCase("number")
                && naming.get(0).cells().size() == 1
                && naming.get(0).isWhole()) {
            byRole.remove(ColumnRole.ID);
            byRole.put(ColumnRole.COUNT, naming);
        }
    }

    List<ListColumn> all(ColumnRole role) {
        return byRole.getOrDefault(role, List.of());
    }

    Optional<ListColumn> first(ColumnRole role) {
        return all(role).stream().findFirst();
    }

    boolean hasAny(ColumnRole... roles) {
        return Arrays.stream(roles).anyMatch(byRole::containsKey);
    }

    boolean hasRole(ListColumn column) {
        return byRole.values().stream().anyMatch(columns -> columns.contains(column));
    }

    /** The columns that could name the vehicles, the best first. */
    List<ListColumn> naming() {
        return Stream.of(ColumnRole.LABEL, ColumnRole.ID, ColumnRole.TYPE)
                .flatMap(role -> all(role).stream())
                .sorted(Comparator.comparing(ListColumn::hasRepeats)
                        .thenComparing(column -> column.words().has(Word.DRIVER))
                        .thenComparing(column -> all(ColumnRole.TYPE).contains(column) && !hasAny(ColumnRole.COUNT)))
                .toList();
    }

    private static boolean isRepeated(ColumnRole role) {
        return role == ColumnRole.CAPACITY || role == ColumnRole.SKILLS;
    }
}
