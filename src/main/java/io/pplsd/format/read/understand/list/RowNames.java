package io.pplsd.format.read.understand.list;

import io.pplsd.format.read.Reading;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the columns that name a list's rows, and claims them. */
final class RowNames {

    private static final int MAX_ALIASES = 4;

    /** The headers of columns that can name a stop, the best first. */
    private static final List<Predicate<Words>> STOP_RANKS = List.of(
            header -> header.has(Word.NAME),
            header -> header.areOnly(Word.PLACE),
            header -> header.has(Word.ADDRESS),
            header -> header.has(Word.PLACE),
            header -> header.has(Word.ID),
            header -> header.areOnly(Word.ORDER));

    private RowNames() {}

    static boolean canNameStops(Words header) {
        return rank(header) < STOP_RANKS.size();
    }

    /** Of some columns, those that could name stops: text before numbers, and then by header. */
    static List<ListColumn> ofStops(List<ListColumn> columns, ListTable table) {
        List<ListColumn> ranked = columns.stream()
                .filter(column -> !column.isBlank() && !column.words().has(Word.REMARK))
                .filter(column -> (column.isText() && !column.mostly(ListColumn::isFigure))
                        || column.numbersRows()
                        || column.words().has(Word.NAME)
                        || (canNameStops(column.words())
                                && (column.mayIdentify() || column.words().has(Word.ORDER))
                                && column.filled().allMatch(text -> text.matches("\\d+(\\.0)?"))))
                .sorted(Comparator.comparing(ListColumn::isNumeric).thenComparingInt(column -> rank(column.words())))
                .toList();
        return withGiven(
                Stream.concat(
                        ranked.stream().limit(MAX_ALIASES),
                        ranked.stream().filter(ListColumn::isNumeric).limit(MAX_ALIASES)),
                table);
    }

    /** Of some columns, those that could name items: text from left to right, and then ids. */
    static List<ListColumn> ofItems(List<ListColumn> columns, ListTable table) {
        return withGiven(
                columns.stream()
                        .filter(column -> !column.isBlank()
                                && (!column.holdsAmounts()
                                        || column.numbersRows()
                                        || column.words().has(Word.ID)))
                        .sorted(Comparator.comparing(ListColumn::holdsAmounts)
                                .thenComparing(column -> column.words().has(Word.ID))
                                .thenComparing(column -> !column.words().areOnly(Word.ITEM))
                                .thenComparing(column -> column.words().has(Word.REMARK)))
                        .limit(MAX_ALIASES),
                table);
    }

    /**
     * The rows' labels, and their other names.
     *
     * @param naming the candidate columns, the best first
     */
    static Items items(List<ListColumn> naming, List<Boolean> kept, ListTable table) {
        return items(naming, Optional.empty(), kept, table);
    }

    /** The same for a list with a column that refers to the places of another file. */
    static Items items(List<ListColumn> naming, Optional<ListColumn> place, List<Boolean> kept, ListTable table) {
        int size = table.rows().size();
        Optional<ListColumn> label = label(naming, table);
        label.ifPresent(column -> table.usage().claim(column, ColumnRole.LABEL, ""));
        place.ifPresent(column -> table.usage().claim(column, ColumnRole.PLACE, ""));
        naming.stream()
                .filter(column -> table.roles().candidates(ColumnRole.ID).contains(column)
                        || column.numbersRows()
                        || ((column.words().areOnly(Word.ID, Word.PLACE, Word.ORDER, Word.ITEM, Word.DEPOT)
                                        || column.words().areOnly(Word.ORDER))
                                && (!column.words().has(Word.DEPOT) || table.kind() == Reading.Kind.DEPOTS)
                                && !column.hasRepeats()))
                .forEach(column -> table.usage().claim(column, ColumnRole.ID, ""));
        List<String> names = label.map(ListColumn::names).orElse(Collections.nCopies(size, ""));
        List<String> labels = Names.distinguished(IntStream.range(0, size)
                .mapToObj(row -> names.get(row).isEmpty() ? Integer.toString(row) : names.get(row))
                .toList());
        Items.Kind kind = label.isEmpty()
                ? Items.Kind.UNNAMED
                : Names.areNumbering(labels) || !tellsRowsApart(label.get(), table)
                        ? Items.Kind.NUMBERS
                        : Items.Kind.NAMES;
        List<Items.Alias> aliases = Stream.concat(
                        place.stream().map(column -> new Items.Alias(column.names(), () -> {}, true)),
                        naming.stream()
                                .map(column -> new Items.Alias(
                                        column.names(), () -> table.usage().claimUnlessUsed(column, "place"), false)))
                .toList();
        return new Items(table.context().location(), labels, kind, aliases, null, kept);
    }

    /** The first column of names without a repeat, or else the first that mostly tells the rows apart, or else the best if its header says that it names them. */
    private static Optional<ListColumn> label(List<ListColumn> naming, ListTable table) {
        return Stream.<Predicate<ListColumn>>of(
                        table.roles().candidates(ColumnRole.LABEL)::contains,
                        column -> column.isText() && column.words().has(Word.NAME) && !column.hasRepeats(),
                        column -> tellsRowsApart(column, table),
                        column -> column.equals(naming.get(0))
                                && column.filled().count() == table.rows().size()
                                && (column.index() == 0 || column.words().has(Word.NAME, Word.ITEM)))
                .flatMap(fits -> naming.stream().filter(fits))
                .findFirst();
    }

    private static boolean tellsRowsApart(ListColumn column, ListTable table) {
        return 2 * column.filled().distinct().count() > table.rows().size();
    }

    private static List<ListColumn> withGiven(Stream<ListColumn> found, ListTable table) {
        ColumnRoles roles = table.roles();
        Stream<ListColumn> label =
                roles.has(ColumnRole.LABEL) ? Stream.of(roles.only(ColumnRole.LABEL, table.header())) : Stream.empty();
        return Stream.of(label, found, roles.candidates(ColumnRole.ID).stream())
                .flatMap(columns -> columns)
                .distinct()
                .toList();
    }

    private static int rank(Words header) {
        return (int) STOP_RANKS.stream().takeWhile(fits -> !fits.test(header)).count();
    }
}
