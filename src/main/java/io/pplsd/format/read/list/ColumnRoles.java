package io.pplsd.format.read.list;

import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.SheetLine;
import io.pplsd.format.read.SheetPreview;
import io.pplsd.model.SharedFields;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which of a list's columns has each role: as the user says, or else by the headers. */
final class ColumnRoles {

    private final List<ListColumn> all;

    /** Those that are not ignored. */
    private final List<ListColumn> columns;

    private final Map<ColumnRole, ListColumn> given = new EnumMap<>(ColumnRole.class);
    private final Map<ColumnRole, List<ListColumn>> candidates = new EnumMap<>(ColumnRole.class);

    ColumnRoles(List<ListColumn> columns, ReadContext context) {
        all = columns;
        List<ListColumn> used = new ArrayList<>(columns);
        for (ListFields.Assignment assignment : context.options().all(ListFields.COLUMN)) {
            Optional<ListColumn> column = ListFields.find(ListFields.COLUMN, assignment.header(), columns, context);
            if (assignment.role() != ColumnRole.IGNORE) {
                column.ifPresent(found -> given.put(assignment.role(), found));
            } else if (used.size() > 1) {
                column.ifPresent(used::remove);
            }
        }
        this.columns = List.copyOf(used);
        for (ColumnRole role : ColumnRole.values()) {
            candidates.put(role, given.containsKey(role) ? List.of(given.get(role)) : bestFitting(role));
        }
        List<ListColumn> cargo = used.stream()
                .filter(column ->
                        !given.containsValue(column) && column.isNumeric() && HeaderWords.isCargo(column.header()))
                .toList();
        if (candidates(ColumnRole.DEMAND).isEmpty()
                && cargo.size() == 1
                && !context.options().isDefault(SharedFields.CAPACITY)) {
            candidates.put(ColumnRole.DEMAND, cargo);
        }
        // Opening hours may be headed "from" and "to", as the ends of roads are.
        Map.of(ColumnRole.FROM, ColumnRole.EARLIEST, ColumnRole.TO, ColumnRole.LATEST)
                .forEach((end, time) -> {
                    if (!isGiven(end)
                            && candidates(end).size() == 1
                            && candidates(end).get(0).holdsClockTimes()
                            && candidates(time).isEmpty()) {
                        candidates.put(time, candidates(end));
                        candidates.put(end, List.of());
                    }
                });
    }

    List<ListColumn> columns() {
        return columns;
    }

    /** The width of the header, or {@code Integer.MAX_VALUE} if there is none. */
    int headerWidth() {
        return all.stream()
                .filter(column -> !column.header().isEmpty())
                .mapToInt(column -> column.index() + 1)
                .max()
                .orElse(Integer.MAX_VALUE);
    }

    SheetPreview preview(SheetPreview.Kind kind, List<SheetLine> rows, Location source) {
        Predicate<ColumnRole> applies = role -> kind != SheetPreview.Kind.ITEMS
                && (kind == SheetPreview.Kind.ROADS) == (role == ColumnRole.FROM || role == ColumnRole.TO);
        List<SheetPreview.Column> shown = all.stream()
                .map(column -> new SheetPreview.Column(
                        column.index() + 1,
                        Names.tidy(column.header(), Names.MAX_LENGTH),
                        Arrays.stream(ColumnRole.values())
                                .filter(applies)
                                .filter(role -> candidates(role).contains(column))
                                .map(Names::of)
                                .findFirst()
                                .orElse(null)))
                .toList();
        return SheetPreview.ofList(source, kind, shown, rows);
    }

    /** The columns that fit a role equally well. */
    List<ListColumn> candidates(ColumnRole role) {
        return requireNonNull(candidates.get(role));
    }

    boolean has(ColumnRole first, ColumnRole second) {
        return !candidates(first).isEmpty() && !candidates(second).isEmpty();
    }

    boolean isGiven(ColumnRole... roles) {
        return Arrays.stream(roles).anyMatch(given::containsKey);
    }

    boolean isAxis(ListColumn column) {
        return has(ColumnRole.X, ColumnRole.Y)
                && (candidates(ColumnRole.X).contains(column)
                        || candidates(ColumnRole.Y).contains(column));
    }

    boolean anyGiven() {
        return !given.isEmpty();
    }

    /** Gives a role to a column that was recognised by its cells. */
    void assign(ColumnRole role, ListColumn column) {
        candidates.put(role, List.of(column));
    }

    /** The one column with a role. */
    ListColumn only(ColumnRole role, Location header) {
        List<ListColumn> fitting = candidates(role);
        if (fitting.size() > 1) {
            throw header.invalid("the columns " + Names.quoteAll(ListColumn.titles(fitting)) + " could each be the "
                    + Names.of(role) + ". Choose one in the upload field \"column\", as " + Names.of(role) + "="
                    + Names.tidy(fitting.get(0).title(), 40)
                    + ". If each row is a road, give its two ends a name or an id.");
        }
        return fitting.get(0);
    }

    /** The column whose cells each hold both coordinates, if the list has one. */
    Optional<ListColumn> pairs() {
        List<ListColumn> holding =
                columns.stream().filter(ListColumn::holdsPoints).toList();
        return holding.size() == 1
                ? Optional.of(holding.get(0))
                : holding.stream()
                        .filter(column -> column.equals(given.get(ColumnRole.LATITUDE)))
                        .findFirst();
    }

    private List<ListColumn> bestFitting(ColumnRole role) {
        return Stream.of(HeaderWords.Fit.EXACT, HeaderWords.Fit.CONTAINS_WORD)
                .map(fit -> columns.stream()
                        .filter(column -> !given.containsValue(column)
                                && !column.isBlank()
                                && HeaderWords.fit(column.header(), role) == fit)
                        .toList())
                .filter(fitting -> !fitting.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
