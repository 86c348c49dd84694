package io.pplsd.format.read.understand.list;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.Reading;
import io.pplsd.format.read.decode.LineSource;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ListFields;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.format.read.understand.column.PointParser;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a list, without its comments, repeated headers and notes, which are named in warnings. */
final class ListRows implements LineSource {

    /** The approximate heap size of a line without its cells. */
    private static final int LINE_BYTES = 200;

    private final ListLayout layout;
    private final LineSource lines;
    private final ReadContext context;
    private final Predicate<SheetLine> isWholeWithOneCell;

    /** The first note since the last row. */
    private @Nullable SheetLine note;

    ListRows(ListLayout layout, ListTable sample, LineSource lines) {
        this.layout = layout;
        this.lines = lines;
        context = sample.context();
        ColumnRoles roles = sample.roles();
        boolean stops = layout.kind() != Reading.Kind.ROADS && layout.kind() != Reading.Kind.ITEMS;
        boolean any = stops
                ? !roles.hasCoordinates() && roles.pairs().isEmpty()
                : roles.columns().size() == 1;
        isWholeWithOneCell = line -> any || (stops && PointParser.isPair(line.firstText()));
    }

    /** Takes all of a sheet's lines into memory, and gives the value of cells that are merged downwards to each of their rows. */
    static LineSource load(List<SheetLine> first, LineSource rest, ReadContext context) {
        NavigableMap<Integer, SheetLine> byPosition = new TreeMap<>();
        List<SheetLine> all = new ArrayList<>(first);
        for (SheetLine line = rest.next(); line != null; line = rest.next()) {
            // The limit is on the rows that are used. This only ends a list early that cannot be within it.
            if (all.size() > 2 * context.limits().maxSize() + SheetLine.SAMPLE_SIZE
                    && !context.options().has(ListFields.WHERE)) {
                context.limits().checkSize(all.size(), context.location().atLine(line.number()));
            }
            context.heap().reserve(LINE_BYTES, context.location());
            line.texts().forEach(context::reserve);
            all.add(line);
        }
        if (rest.merges().isEmpty()) {
            return LineSource.of(all);
        }
        all.forEach(line -> byPosition.put(line.number(), line));
        rest.merges().forEach(merge -> fill(merge, byPosition, context));
        return LineSource.of(List.copyOf(byPosition.values()));
    }

    private static void fill(Merge merge, NavigableMap<Integer, SheetLine> lines, ReadContext context) {
        SheetLine first = lines.get(merge.firstLine());
        String text = first == null ? "" : first.text(merge.column());
        for (Map.Entry<Integer, SheetLine> row :
                lines.subMap(merge.firstLine(), false, merge.lastLine(), true).entrySet()) {
            if (text.isEmpty() || !row.getValue().text(merge.column()).isEmpty()) {
                return;
            }
            row.setValue(row.getValue().withCellOf(requireNonNull(first), merge.column()));
            context.count(
                    "merged-cells",
                    context.location().at(row.getKey(), merge.column() + 1),
                    text,
                    "cell",
                    Message.of("given the value of the merged cell above"),
                    "");
        }
    }

    List<SheetLine> all() {
        return Stream.iterate(next(), Objects::nonNull, row -> next())
                .map(Objects::requireNonNull)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Override
    public @Nullable SheetLine next() {
        for (SheetLine line = lines.next(); line != null; line = lines.next()) {
            String first = line.firstText();
            boolean lone = line.filled() == 1 && !isWholeWithOneCell.test(line);
            if (layout.header().exists()
                    && line.texts()
                            .equals(layout.top().get(layout.header().line()).texts())) {
                continue;
            }
            if (first.startsWith("#") && line.values() == 0 && !isWholeWithOneCell.test(line)) {
                context.skipRow(line.number(), first, "a comment");
            } else if (lone || (first.equals("END") && line.values() == 0)) {
                // Among stops or roads, a lone name is as likely to be a row that lacks its cells as a heading.
                note = note != null || layout.kind() == Reading.Kind.ITEMS || Word.TOTAL.is(first) ? note : line;
                context.skipRow(line.number(), first, "a note");
            } else {
                return checked(line);
            }
        }
        return null;
    }

    private SheetLine checked(SheetLine row) {
        if (note != null) {
            throw context.location()
                    .atLine(note.number())
                    .invalid(
                            BAD_SHAPE,
                            "the row that starts with {text} is in the middle of the list, but is not a whole row of it. Complete it, or remove it.",
                            note.firstText());
        }
        // Only in text can a cell slip into another column.
        int width = layout.header().texts().size();
        if (row.separated() > 0 && width > 0 && row.width() > width) {
            throw row.location(context.location(), width)
                    .invalid(
                            BAD_SHAPE,
                            "the row has more cells than the header. Put quotes around any cell that holds the separator, and give each column a header.");
        }
        if (row.separated() > 0 && row.separated() < width) {
            context.count(
                    "short-rows",
                    context.location().atLine(row.number()),
                    row.firstText(),
                    "row",
                    Message.of("read with fewer cells than the header has"),
                    " The cells that are missing were taken to be the last ones.");
        }
        return row;
    }
}
