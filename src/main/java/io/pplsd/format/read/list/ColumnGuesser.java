package io.pplsd.format.read.list;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.NumberParser;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.SheetLine;
import io.pplsd.format.read.SheetPreview;
import io.pplsd.model.input.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises a list by its cells, where it has no header or an unknown one. */
final class ColumnGuesser {

    private final ColumnRoles roles;
    private final List<SheetLine> top;
    private final int firstRow;
    private final List<ListColumn> columns;
    private final int height;
    private final boolean hasHeader;

    ColumnGuesser(ColumnRoles roles, List<SheetLine> top, int firstRow) {
        this.roles = roles;
        this.top = top;
        this.firstRow = firstRow;
        columns = roles.columns();
        height = columns.get(0).sample().size();
        hasHeader = columns.stream().anyMatch(column -> column.header().chars().anyMatch(Character::isLetter));
    }

    Optional<ListLayout> guess(ReadContext context) {
        if (roles.anyGiven()) {
            return Optional.empty();
        }
        return roads(0).or(() -> columns.get(0).isIndex() ? roads(1) : Optional.empty())
                .or(() -> points(context));
    }

    /** Roads have two adjacent columns of places, with costs after them. */
    private Optional<ListLayout> roads(int first) {
        if (columns.size() < first + 3) {
            return Optional.empty();
        }
        ListColumn from = columns.get(first);
        ListColumn to = columns.get(first + 1);
        List<ListColumn> costs = columns.subList(first + 2, columns.size()).stream()
                .filter(ListColumn::isNumeric)
                .toList();
        boolean numbered = from.isWhole() && to.isWhole();
        if (costs.isEmpty()
                || from.sample().contains("")
                || to.sample().contains("")
                || !(numbered ? areNumberedEnds(from, to) : areNamedEnds(from, to, costs))) {
            return Optional.empty();
        }
        roles.assign(ColumnRole.FROM, from);
        roles.assign(ColumnRole.TO, to);
        ListLayout list = new ListLayout(SheetPreview.Kind.ROADS, roles, top, firstRow);
        return Optional.of(
                numbered
                        ? list.guessed("the columns " + Names.quoteAll(ListColumn.titles(List.of(from, to)))
                                + " were taken as the two ends of roads")
                        : list);
    }

    private boolean areNamedEnds(ListColumn from, ListColumn to, List<ListColumn> costs) {
        if (from.isWhole()
                || to.isWhole()
                || !Stream.of(from, to)
                        .allMatch(column -> column.sample().stream()
                                .anyMatch(text -> text.chars().anyMatch(Character::isLetter)))) {
            return false;
        }
        // The names of a matrix are beside cells such as NA or inf.
        boolean places = (from.isText() && to.isText()) || (from.sharesCellsWith(to) && !to.isNumeric());
        boolean degrees = costs.size() > 1
                && costs.get(0).looksLikeDegrees(180)
                && costs.get(1).looksLikeDegrees(180);
        boolean sameNames = from.sample().equals(to.sample());
        return places
                && !sameNames
                && (from.sharesCellsWith(to)
                        ? !degrees || from.hasRepeats()
                        : !degrees && (from.hasRepeats() || to.hasRepeats()) && height > costs.size() + 1);
    }

    /** Whether the numbers recur as the ends of roads do, and not as the ids and coordinates of points. */
    private boolean areNumberedEnds(ListColumn from, ListColumn to) {
        List<String> places = Stream.concat(from.sample().stream(), to.sample().stream())
                .distinct()
                .toList();
        boolean loops = IntStream.range(0, height)
                .anyMatch(row -> from.sample().get(row).equals(to.sample().get(row)));
        boolean connected =
                places.size() <= height + 1 && Names.numberOrder(places).isPresent();
        if (height <= columns.size() + 1) {
            return connected && !loops && height > 2 && columns.size() <= height + 1;
        }
        return (connected && (from.hasRepeats() || !loops))
                || isGrouped(from)
                || isGrouped(to)
                || 2 * places.size() <= height;
    }

    /** Whether equal cells are adjacent, with at least three rows to two groups. */
    private boolean isGrouped(ListColumn column) {
        List<String> cells = column.sample();
        long groups = 1
                + IntStream.range(1, height)
                        .filter(row -> !cells.get(row).equals(cells.get(row - 1)))
                        .count();
        return groups == cells.stream().distinct().count() && 3 * groups <= 2L * height;
    }

    /** Points without a header have two columns of numbers after any names or ids. */
    private Optional<ListLayout> points(ReadContext context) {
        List<ListColumn> numbers = columns.stream()
                .filter(column -> column.isNumeric()
                        && !(column.index() == columns.get(0).index() && columns.size() > 2 && column.isIndex()))
                .toList();
        if (hasHeader
                || numbers.size() != 2
                || height < 3
                || numbers.stream()
                        .anyMatch(column -> column.sample().stream()
                                .anyMatch(text -> !Cell.isNumber(NumberParser.roughCell(text))))) {
            return Optional.empty();
        }
        if (numbers.stream().allMatch(column -> column.looksLikeDegrees(180))) {
            int first = numbers.get(0).index() + 1;
            int second = numbers.get(1).index() + 1;
            throw context.location()
                    .atLine(top.get(firstRow).number())
                    .invalid("this seems to be a list of stops with no header. Its columns " + first + " and " + second
                            + " could be latitude and longitude in either order, or x and y."
                            + " Add a header, or give the upload field \"column\" twice, as latitude=" + first
                            + " and longitude=" + second + ".");
        }
        if (height <= columns.size() && !columns.get(0).isText()) {
            return Optional.empty();
        }
        roles.assign(ColumnRole.X, numbers.get(0));
        roles.assign(ColumnRole.Y, numbers.get(1));
        return Optional.of(new ListLayout(SheetPreview.Kind.STOPS, roles, top, firstRow)
                .guessed("the columns " + Names.quoteAll(ListColumn.titles(numbers))
                        + " were taken as x and y on a plane"));
    }
}
