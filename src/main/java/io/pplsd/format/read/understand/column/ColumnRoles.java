package io.pplsd.format.read.understand.column;

import static io.pplsd.model.input.Fault.AMBIGUOUS;

import io.pplsd.format.read.ReadContext;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which of a list's columns could have each role: as the user says, or else by their headers and cells. */
public final class ColumnRoles {

    /** The roles of a list of stops that a single tour has no use for. */
    public static final List<ColumnRole> FLEET_ROLES =
            List.of(ColumnRole.DEMAND, ColumnRole.SERVICE, ColumnRole.EARLIEST, ColumnRole.LATEST, ColumnRole.PRIZE);

    private final List<ListColumn> columns;
    private final Map<ColumnRole, List<ListColumn>> given = new EnumMap<>(ColumnRole.class);
    private final Map<ColumnRole, List<ListColumn>> candidates = new EnumMap<>(ColumnRole.class);
    private final List<ListColumn> free;

    /** @param assumed the roles that the format or a guess gives to columns, by their indices */
    public ColumnRoles(List<ListColumn> all, Map<ColumnRole, Integer> assumed, ReadContext context) {
        for (Map.Entry<ColumnRole, String> entry : context.options().all(ListFields.COLUMN)) {
            ListFields.find(ListFields.COLUMN, entry.getValue(), all, context)
                    .filter(column -> !given(entry.getKey()).contains(column))
                    .ifPresent(column -> given.computeIfAbsent(entry.getKey(), absent -> new ArrayList<>())
                            .add(column));
        }
        List<ListColumn> wanted = all.stream()
                .filter(column -> !given(ColumnRole.IGNORE).contains(column))
                .toList();
        columns = wanted.isEmpty() ? all : wanted;
        free = columns.stream().filter(column -> !isGiven(column)).toList();
        assumed.forEach((role, index) -> candidates.put(
                role, columns.stream().filter(column -> column.index() == index).toList()));
        findCandidates(assumed.keySet());
    }

    /** The roles of some of another's columns, with the roles that the user gave them. */
    ColumnRoles(ColumnRoles whole, List<ListColumn> part, Map<ColumnRole, List<ListColumn>> fixed) {
        columns = part;
        whole.given.forEach((role, named) -> Optional.of(
                        named.stream().filter(part::contains).toList())
                .filter(kept -> !kept.isEmpty())
                .ifPresent(kept -> given.put(role, kept)));
        free = columns.stream().filter(column -> !isGiven(column)).toList();
        candidates.putAll(fixed);
        findCandidates(fixed.keySet());
    }

    private void findCandidates(Set<ColumnRole> assumed) {
        candidates.putAll(given);
        Arrays.stream(ColumnRole.values()).forEach(role -> candidates.computeIfAbsent(role, this::bestFitting));
        settleCoordinates(assumed.contains(ColumnRole.LATITUDE));
        if (!assumed.contains(ColumnRole.FROM)) {
            settleWindows();
        }
    }

    /** Those that are not ignored. */
    public List<ListColumn> columns() {
        return columns;
    }

    /** The columns that fit a role equally well. */
    public List<ListColumn> candidates(ColumnRole role) {
        return candidates.getOrDefault(role, List.of());
    }

    public boolean has(ColumnRole... roles) {
        return Arrays.stream(roles).noneMatch(role -> candidates(role).isEmpty());
    }

    public boolean hasCoordinates() {
        return has(ColumnRole.LATITUDE, ColumnRole.LONGITUDE) || has(ColumnRole.X, ColumnRole.Y);
    }

    /** Whether some column has a demand, a time or a prize, by a header that says just that. */
    public boolean hasFleetColumns() {
        return FLEET_ROLES.stream()
                .anyMatch(role -> candidates(role).stream()
                        .anyMatch(column -> !isGuess(column, role)
                                || (role == ColumnRole.LATEST && column.words().has(Word.TIME))));
    }

    public boolean hasRole(ListColumn column) {
        return candidates.values().stream().anyMatch(fitting -> fitting.contains(column));
    }

    /** Whether the user gave any of these roles. */
    public boolean isGiven(ColumnRole... roles) {
        return Arrays.stream(roles).anyMatch(given::containsKey);
    }

    public boolean anyGiven() {
        return given.keySet().stream().anyMatch(role -> role != ColumnRole.IGNORE);
    }

    /** Whether a column's role is beyond doubt, so that a cell that does not suit it is an error. */
    public boolean isCertain(ListColumn column) {
        return isGiven(column) || column.words().plain();
    }

    /** Whether a column has a role by its cells, or by a header with words that are not known. */
    public boolean isGuess(ListColumn column, ColumnRole role) {
        return !isGiven(column) && role.fit(column.words()) != ColumnRole.Fit.FULL;
    }

    /** The one column with a role. */
    public ListColumn only(ColumnRole role, Location header) {
        List<ListColumn> fitting = candidates(role);
        if (fitting.size() > 1) {
            throw header.invalid(
                            AMBIGUOUS,
                            "the columns {columns} could each be the {role}. Choose one in {@column}, as {role}={=example}.",
                            ListColumn.titles(fitting),
                            role,
                            role,
                            Names.tidy(fitting.get(0).title(), 40))
                    .withAdvice(
                            role == ColumnRole.LATITUDE || role == ColumnRole.X
                                    ? " If each row is a road, give its two ends a name or an id."
                                    : "");
        }
        return fitting.get(0);
    }

    /** The column whose cells each hold both coordinates, if the list has one. */
    public Optional<ListColumn> pairs() {
        List<ListColumn> holding =
                columns.stream().filter(ListColumn::holdsPoints).toList();
        return holding.stream()
                .filter(column ->
                        holding.size() == 1 || given(ColumnRole.LATITUDE).contains(column))
                .findFirst();
    }

    /** The columns to which the user gave a role. */
    public List<ListColumn> given(ColumnRole role) {
        return given.getOrDefault(role, List.of());
    }

    /** A role of vehicles is for another list, whose header may be the same. */
    public boolean isGiven(ListColumn column) {
        return given.entrySet().stream()
                .anyMatch(
                        role -> !role.getKey().isOfVehicles() && role.getValue().contains(column));
    }

    private List<ListColumn> bestFitting(ColumnRole role) {
        List<ListColumn> fitting = free.stream()
                .filter(column ->
                        role.fit(column.words()) != ColumnRole.Fit.NONE && !column.isBlank() && suits(column, role))
                .toList();
        return Stream.<Predicate<ListColumn>>of(this::isCertain, column -> !isGuess(column, role), column -> true)
                .map(rank -> fitting.stream().filter(rank).toList())
                .filter(best -> !best.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static boolean suits(ListColumn column, ColumnRole role) {
        // Under a plain header, figures that cannot be read are an error. Words, as in "Open: yes", mean something
        // else.
        boolean plain =
                column.words().plain() && !column.mostly(text -> text.chars().allMatch(Character::isLetter));
        return switch (role) {
            case DEMAND, PRIZE -> plain || column.holdsAmounts();
            case SERVICE ->
                plain
                        || column.mostly(text -> WrittenTime.parse(text)
                                .filter(time -> time.date().isEmpty())
                                .isPresent());
            case EARLIEST, LATEST ->
                !column.mostly(WrittenTime::isDate)
                        && (plain
                                || column.mostly(
                                        text -> WrittenTime.window(text).isPresent()));
            default -> true;
        };
    }

    private void settleCoordinates(boolean fixed) {
        ColumnRole[] degrees = {ColumnRole.LATITUDE, ColumnRole.LONGITUDE};
        // "Länge" and "Breite" are also a parcel's length and width.
        boolean sizes = !fixed
                && !isGiven(degrees)
                && Arrays.stream(degrees)
                        .flatMap(role -> candidates(role).stream())
                        .noneMatch(
                                column -> column.header().matches("(?i).*(lat|lon).*") || column.looksLikeDegrees(360));
        if (isGiven(ColumnRole.X, ColumnRole.Y) || (sizes && has(ColumnRole.X, ColumnRole.Y))) {
            Arrays.stream(degrees).forEach(candidates::remove);
        } else if (has(ColumnRole.LATITUDE) != has(ColumnRole.LONGITUDE) && !has(ColumnRole.X, ColumnRole.Y)) {
            // If only one of the two is empty, the cells have slipped, and the error should name a row.
            ColumnRole empty = degrees[has(ColumnRole.LATITUDE) ? 1 : 0];
            candidates.put(
                    empty,
                    free.stream()
                            .filter(column -> column.isBlank() && empty.fit(column.words()) == ColumnRole.Fit.FULL)
                            .toList());
        }
    }

    /** Finds the windows that only their cells show: those headed "from" and "to", as roads are, and any column of spans such as 9:00-12:00. */
    private void settleWindows() {
        // Plain numbers are times only as a pair beside one point. Otherwise they may number the ends of roads.
        boolean mayBePlain = hasCoordinates()
                && candidates(ColumnRole.LATITUDE).size() < 2
                && Stream.of(Word.START, Word.END)
                        .allMatch(end ->
                                free.stream().anyMatch(column -> column.words().areOnly(end) && column.isNumeric()));
        Map.of(ColumnRole.EARLIEST, Word.START, ColumnRole.LATEST, Word.END).forEach((role, end) -> {
            if (!has(role)) {
                candidates.put(
                        role,
                        free.stream()
                                .filter(column -> column.words().areOnly(end)
                                        && (column.mostly(WrittenTime::isClockTime)
                                                || (mayBePlain && column.isNumeric())))
                                .toList());
            }
        });
        List<ListColumn> ends = Stream.concat(
                        candidates(ColumnRole.EARLIEST).stream(), candidates(ColumnRole.LATEST).stream())
                .toList();
        List<ListColumn> spans = (ends.isEmpty() ? free : ends)
                .stream()
                        .filter(column -> !column.words().has(Word.UNRELATED)
                                && column.mostly(text -> WrittenTime.isSpan(
                                        text, !ends.isEmpty() || column.words().has(Word.TIME))))
                        .toList();
        Stream.of(ColumnRole.EARLIEST, ColumnRole.LATEST)
                .filter(role -> !has(role))
                .forEach(role -> candidates.put(role, spans));
        for (ColumnRole end : List.of(ColumnRole.FROM, ColumnRole.TO)) {
            candidates.put(
                    end,
                    candidates(end).stream()
                            .filter(column -> isGiven(column) || !ends.contains(column))
                            .toList());
        }
    }
}
