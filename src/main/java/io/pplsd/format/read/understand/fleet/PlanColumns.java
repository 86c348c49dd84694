package io.pplsd.format.read.understand.fleet;

import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.model.draft.PlanRow;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The columns of a drivers' sheet, whether this program wrote it or a planner did. */
final class PlanColumns {
    final Optional<ListColumn> vehicle;
    final Optional<ListColumn> sequence;
    final Optional<ListColumn> activity;
    final Optional<ListColumn> begin;
    final Optional<ListColumn> departure;

    /** The stop's label, and then its ids. */
    final List<ListColumn> naming;

    /** Whether it has the columns that this program writes. */
    final boolean own;

    private final ColumnRoles roles;

    PlanColumns(ColumnRoles roles) {
        this.roles = roles;
        sequence = first(column -> column.words().areOnly(Word.SEQUENCE, Word.PLACE, Word.ID)
                        && !column.isText()
                        && !column.holdsPoints())
                .or(() -> first(column -> column.header().matches("(?i)stop\\W?_?(#|no\\.?|nr\\.?|number)")
                        && column.isWhole()
                        && column.hasRepeats()));
        activity = headed("activity")
                .filter(column -> column.mostly(text -> Arrays.stream(PlanRow.Activity.values())
                                .anyMatch(kind -> kind.name().equalsIgnoreCase(text))
                        || text.equals("unserved")));
        boolean ownShortForm = activity.isEmpty()
                && Stream.of("route", "position", "index", "label")
                        .allMatch(header -> headed(header).isPresent());
        own = ownShortForm || (activity.isPresent() && headed("position").isPresent());
        vehicle = ownShortForm
                ? headed("route")
                : given(ColumnRole.VEHICLE)
                        .or(() -> Stream.of(Word.VEHICLE, Word.ROUTE, Word.DRIVER)
                                .flatMap(word -> first(column -> column.words().areOnly(word, Word.ID, Word.NAME)
                                                && !column.holdsClockTimes()
                                                && !column.isBlank())
                                        .stream())
                                .findFirst());
        begin = given(ColumnRole.BEGIN)
                .or(() -> headed("begin"))
                .or(() -> time(words -> words.has(Word.START) && !words.has(Word.TO)))
                .or(() -> time(words -> words.has(Word.START, Word.ARRIVING)
                        || (words.areOnly(Word.UNRELATED, Word.TIME) && !words.has(Word.LEAVING))
                        || words.areOnly(Word.TIME)));
        departure = given(ColumnRole.DEPARTURE)
                .or(() -> headed("departure"))
                .or(() -> time(words -> words.has(Word.END, Word.LEAVING)));
        List<ListColumn> others = roles.columns().stream()
                .filter(column -> !column.isBlank()
                        && !sequence.equals(Optional.of(column))
                        && !column.words().has(Word.VEHICLE, Word.ROUTE, Word.DRIVER, Word.SEQUENCE, Word.DEPOT)
                        && !column.holdsClockTimes())
                .toList();
        Optional<ListColumn> label = headed("label")
                .or(() -> given(ColumnRole.LABEL))
                .or(() -> others.stream()
                        .filter(column ->
                                (column.words().has(Word.NAME) || column.words().areOnly(Word.PLACE))
                                        && (own || column.isText()))
                        .findFirst());
        naming = Stream.concat(
                        label.stream(),
                        others.stream()
                                .filter(column -> !(own && column.header().equals("index"))
                                        && (roles.given(ColumnRole.ID).contains(column)
                                                || column.words().areOnly(Word.ID, Word.PLACE, Word.ORDER, Word.ITEM)
                                                || column.words().areOnly(Word.ORDER)
                                                || (label.isEmpty()
                                                        && (column.words().areOnly(Word.PLACE)
                                                                || column.words()
                                                                        .has(Word.ADDRESS))))))
                .distinct()
                .toList();
    }

    boolean isComplete() {
        return vehicle.isPresent() && !naming.isEmpty();
    }

    /** Whether it says when the vehicles leave each stop, which no window does. */
    boolean hasDepartures() {
        return begin.isPresent()
                && departure.filter(column -> column.words().has(Word.LEAVING)).isPresent();
    }

    Optional<ListColumn> headed(String header) {
        return first(column -> column.header().equalsIgnoreCase(header));
    }

    private Optional<ListColumn> time(Predicate<Words> fits) {
        return first(column -> fits.test(column.words())
                && !column.words().has(Word.WINDOW, Word.OPENING, Word.CLOSING, Word.SHIFT, Word.BREAK)
                && (column.holdsClockTimes()
                        || (column.words().has(Word.ARRIVING, Word.LEAVING) && column.holdsTimes())));
    }

    private Optional<ListColumn> given(ColumnRole role) {
        return roles.given(role).stream().findFirst();
    }

    private Optional<ListColumn> first(Predicate<ListColumn> fits) {
        return roles.columns().stream().filter(fits).findFirst();
    }
}
