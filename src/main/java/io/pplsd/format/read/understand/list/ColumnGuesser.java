package io.pplsd.format.read.understand.list;

import static io.pplsd.model.input.Fault.AMBIGUOUS;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.Reading;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.NumberParser;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises a list by its cells, where it has no header or an unknown one. */
final class ColumnGuesser {

    private final List<SheetLine> top;
    private final ListHeader header;
    private final List<ListColumn> columns;
    private final int height;

    ColumnGuesser(List<ListColumn> columns, List<SheetLine> top, ListHeader header) {
        this.top = top;
        this.header = header;
        this.columns = columns;
        height = columns.get(0).cells().size();
    }

    Optional<ListLayout> guess(ReadContext context) {
        return roads(0).or(() -> columns.get(0).isIndex() ? roads(1) : Optional.empty())
                .or(() -> points(context));
    }

    /** The first two columns as the ends of roads, for a sheet that the user says is a list of them. */
    ListLayout asRoads() {
        return roads(columns.get(0), columns.get(Math.min(1, columns.size() - 1)), true);
    }

    /** Roads have two adjacent columns of places, with costs after them. */
    private Optional<ListLayout> roads(int first) {
        if (columns.size() < first + 3) {
            return Optional.empty();
        }
        ListColumn from = columns.get(first);
        ListColumn to = columns.get(first + 1);
        List<ListColumn> costs =
                columns.stream().skip(first + 2L).filter(ListColumn::isNumeric).toList();
        boolean numbered = from.isWhole() && to.isWhole();
        if (costs.isEmpty()
                || from.cells().contains("")
                || to.cells().contains("")
                || !(numbered ? areNumberedEnds(from, to) : areNamedEnds(from, to, costs))) {
            return Optional.empty();
        }
        return Optional.of(roads(from, to, numbered || !shareCells(from, to)));
    }

    private ListLayout roads(ListColumn from, ListColumn to, boolean doubtful) {
        return new ListLayout(
                Reading.Kind.ROADS,
                top,
                header,
                Map.of(ColumnRole.FROM, from.index(), ColumnRole.TO, to.index()),
                doubtful
                        ? Message.of(
                                "the columns {columns} were taken as the two ends of roads.",
                                ListColumn.titles(List.of(from, to)))
                        : Message.NONE);
    }

    private boolean areNamedEnds(ListColumn from, ListColumn to, List<ListColumn> costs) {
        if (from.isWhole()
                || to.isWhole()
                || !Stream.of(from, to)
                        .allMatch(column ->
                                column.filled().anyMatch(text -> text.chars().anyMatch(Character::isLetter)))) {
            return false;
        }
        // The names of a matrix are beside cells such as NA or inf.
        boolean places = (from.isText() && to.isText()) || (shareCells(from, to) && !to.isNumeric());
        boolean degrees = costs.size() > 1
                && costs.get(0).looksLikeDegrees(180)
                && costs.get(1).looksLikeDegrees(180);
        return places
                && !from.cells().equals(to.cells())
                && (shareCells(from, to)
                        ? !degrees || from.hasRepeats()
                        : !degrees && (from.hasRepeats() || to.hasRepeats()) && height > costs.size() + 1);
    }

    /** Whether the numbers recur as the ends of roads do, and not as the ids and coordinates of points. */
    private boolean areNumberedEnds(ListColumn from, ListColumn to) {
        List<String> places =
                Stream.concat(from.filled(), to.filled()).distinct().toList();
        boolean loops = IntStream.range(0, height)
                .anyMatch(row -> from.cells().get(row).equals(to.cells().get(row)));
        boolean connected =
                places.size() <= height + 1 && Names.numberOrder(places).isPresent();
        if (height <= columns.size() + 1) {
            return connected && !loops && height > 2 && columns.size() <= height + 1;
        }
        return (connected && (from.hasRepeats() || !loops))
                || isGrouped(from.cells())
                || isGrouped(to.cells())
                || 2 * places.size() <= height;
    }

    /** Whether equal cells are adjacent, with at least three rows to two groups. */
    private boolean isGrouped(List<String> cells) {
        long groups = 1
                + IntStream.range(1, height)
                        .filter(row -> !cells.get(row).equals(cells.get(row - 1)))
                        .count();
        return groups == cells.stream().distinct().count() && 3 * groups <= 2L * height;
    }

    private static boolean shareCells(ListColumn first, ListColumn second) {
        return first.filled().anyMatch(second.cells()::contains);
    }

    /** Points without a header have two columns of numbers after any names or ids. */
    private Optional<ListLayout> points(ReadContext context) {
        List<ListColumn> numbers = columns.stream()
                .filter(column -> column.isNumeric()
                        && !(column.equals(columns.get(0)) && columns.size() > 2 && column.isIndex()))
                .toList();
        if (columns.stream().anyMatch(column -> column.header().chars().anyMatch(Character::isLetter))
                || numbers.size() != 2
                || height < 3
                || numbers.stream()
                        .flatMap(column -> column.cells().stream())
                        .anyMatch(text -> !Cell.isNumber(NumberParser.roughCell(text)))) {
            return Optional.empty();
        }
        int first = numbers.get(0).index();
        int second = numbers.get(1).index();
        if (numbers.stream().allMatch(column -> column.looksLikeDegrees(180))) {
            throw context.location()
                    .atLine(top.get(header.firstRow()).number())
                    .invalid(
                            AMBIGUOUS,
                            "this seems to be a list of stops with no header. Its coordinates could be latitude and longitude in either order, or x and y. Add a header, or give {@column} twice, as latitude={first} and longitude={second}.",
                            first + 1,
                            second + 1);
        }
        return height <= columns.size() && !columns.get(0).isText()
                ? Optional.empty()
                : Optional.of(new ListLayout(
                        Reading.Kind.STOPS,
                        top,
                        header,
                        Map.of(ColumnRole.X, first, ColumnRole.Y, second),
                        Message.of(
                                "the columns {columns} were taken as x and y on a plane.",
                                ListColumn.titles(numbers))));
    }
}
