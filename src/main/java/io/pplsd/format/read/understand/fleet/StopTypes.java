package io.pplsd.format.read.understand.fleet;

import io.pplsd.format.read.Reading;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.StopRow.DepotHint;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads which rows of a list of stops are depots, and which are pickups. */
final class StopTypes {
    final List<DepotHint> depots;

    /** The rows whose demand is fetched, and not brought. */
    final BitSet pickups = new BitSet();

    /** The column, if it marks pickups or several depots. */
    Optional<ListColumn> beyondShortForm = Optional.empty();

    private final ListTable table;
    private final ColumnRoles roles;

    StopTypes(ListTable table) {
        this.table = table;
        roles = table.roles();
        depots = new ArrayList<>(Collections.nCopies(table.rows().size(), DepotHint.NONE));
        depots.set(0, table.kind() == Reading.Kind.STOPS ? DepotHint.FIRST_ROW : DepotHint.NONE);
        Optional<ListColumn> ofDepots = Stream.concat(
                        roles.candidates(ColumnRole.TYPE).stream(), table.usage().unclaimed().stream())
                .filter(column -> !marks(column).isEmpty())
                .findFirst();
        Optional<ListColumn> ofPickups = roles.candidates(ColumnRole.TYPE).stream()
                .filter(column -> column.filled().anyMatch(StopTypes::isPickup))
                .findFirst();
        ofDepots.ifPresent(this::markDepots);
        ofPickups.ifPresent(column -> {
            List<String> cells = column.cells();
            IntStream.range(0, cells.size())
                    .filter(row -> isPickup(cells.get(row)))
                    .forEach(pickups::set);
            table.usage().claim(column, ColumnRole.TYPE, "");
            beyondShortForm = ofPickups;
        });
        Stream.concat(ofDepots.stream(), ofPickups.stream()).distinct().forEach(this::warnOfOtherTypes);
    }

    private static boolean isPickup(String cell) {
        return Words.of(cell).areOnly(Word.PICKUP);
    }

    private void markDepots(ListColumn column) {
        List<Integer> marked = marks(column);
        String mark = column.cells().get(marked.get(0));
        boolean stated = roles.isGiven(ColumnRole.TYPE)
                || column.words().has(Word.DEPOT)
                || Words.of(mark).has(Word.DEPOT);
        marked.forEach(row -> depots.set(row, stated ? DepotHint.STATED : DepotHint.LIKELY));
        table.usage().claim(column, ColumnRole.TYPE, "");
        boolean given = table.context().options().has(SharedFields.DEPOT);
        beyondShortForm = Optional.of(column).filter(any -> marked.size() > 1 && !given);
        if (!stated && !given) {
            table.context()
                    .warn(
                            "depot-guessed",
                            table.header(),
                            "the one row with {text} under {column} was taken as the depot. If that is wrong, name it in {@depot}.",
                            mark,
                            column.title());
        }
    }

    /** The rows that a column marks as depots. A word such as "office" or "yes" does so only if no other row has one. */
    private List<Integer> marks(ListColumn column) {
        boolean isType = roles.candidates(ColumnRole.TYPE).contains(column);
        boolean isFlag = (isType
                        ? roles.isGiven(ColumnRole.TYPE)
                        : Stream.of(Word.DEPOT, Word.BASE, Word.FROM, Word.TO)
                                .anyMatch(word -> column.words().areOnly(word, Word.PLACE)))
                && column.filled().allMatch(text -> Word.YES.is(text) || Word.NO.is(text));
        List<String> cells = isType || isFlag ? column.cells() : List.of();
        Function<Word, List<Integer>> rowsWith = word -> IntStream.range(0, cells.size())
                .filter(row -> isFlag
                        ? word.is(cells.get(row))
                        : Words.of(cells.get(row)).areOnly(word, Word.MAIN))
                .boxed()
                .toList();
        List<Integer> depots = rowsWith.apply(Word.DEPOT);
        List<Integer> others = rowsWith.apply(isFlag ? Word.YES : Word.BASE);
        return !depots.isEmpty() ? depots : others.size() == 1 ? others : List.of();
    }

    private void warnOfOtherTypes(ListColumn column) {
        List<String> cells = column.cells();
        List<String> types = IntStream.range(0, cells.size())
                .filter(row -> depots.get(row).compareTo(DepotHint.FIRST_ROW) <= 0 && !pickups.get(row))
                .mapToObj(cells::get)
                .distinct()
                .filter(cell ->
                        !cell.isEmpty() && !Word.NO.is(cell) && !Words.of(cell).has(Word.DEPOT))
                .toList();
        if (types.size() > 1 || types.stream().anyMatch(type -> Words.of(type).has(Word.PICKUP))) {
            table.context()
                    .warn(
                            "skipped-fields",
                            table.header(),
                            "only depots and pickups were taken from {column}. Stops of the types {types} are all planned alike, as deliveries.",
                            column.title(),
                            types);
        }
    }
}
