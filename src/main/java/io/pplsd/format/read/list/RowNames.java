package io.pplsd.format.read.list;

import io.pplsd.format.read.Items;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.SheetLine;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects the cells that could name a list's rows, and chooses the labels from them. */
final class RowNames {

    final List<ListColumn> naming;

    private final List<List<String>> columns;
    private final boolean given;
    private final ReadContext context;
    private int size;

    /** Takes the candidate columns, the best first. */
    RowNames(List<ListColumn> naming, ColumnRoles roles, ReadContext context) {
        this.naming = naming;
        this.context = context;
        columns = naming.stream().<List<String>>map(column -> new ArrayList<>()).toList();
        given = roles.isGiven(ColumnRole.LABEL);
    }

    void add(SheetLine line) {
        context.limits().checkSize(++size, context.location().atLine(line.number()));
        for (int i = 0; i < naming.size(); i++) {
            String name = Names.tidy(Names.onOneLine(line.text(naming.get(i).index())), Names.MAX_LENGTH)
                    .strip();
            context.reserve(name);
            columns.get(i).add(name);
        }
    }

    /** Throws at {@code header} if the list has no rows. */
    Items items(Location header) {
        context.limits().checkSize(size, header);
        List<String> labels = labels();
        return new Items(
                context.location(),
                labels,
                Names.areNumbering(labels) ? Items.Kind.NUMBERS : Items.Kind.NAMES,
                columns.stream().filter(column -> Names.firstRepeat(column) < 0).toList(),
                null);
    }

    /** The first column of names without a repeat, or else the first column that mostly tells the rows apart. A row with no name in it gets its index. */
    private List<String> labels() {
        return Stream.concat(
                        IntStream.range(0, naming.size())
                                .filter(i -> !given
                                        && naming.get(i).isText()
                                        && HeaderWords.isName(naming.get(i).header()))
                                .mapToObj(columns::get)
                                .filter(names -> Names.firstRepeat(names) < 0),
                        columns.stream()
                                .filter(names -> given
                                        || 2
                                                        * names.stream()
                                                                .filter(name -> !name.isEmpty())
                                                                .distinct()
                                                                .count()
                                                > size))
                .findFirst()
                .map(names -> Names.distinguished(IntStream.range(0, size)
                        .mapToObj(i -> names.get(i).isEmpty() ? Integer.toString(i) : names.get(i))
                        .toList()))
                .orElseGet(() -> Names.numbers(0, size));
    }
}
