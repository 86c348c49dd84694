package io.pplsd.format.read.list;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.SheetLine;
import io.pplsd.format.read.SheetPreview;
import io.pplsd.model.ColumnLimit;
import io.pplsd.model.SharedFields;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadOptions;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the header of a list of items: the line with most of the columns that the upload fields name. */
public final class ItemListDetector {

    private ItemListDetector() {}

    /** Whether one of the lines has a header that is an objective or a limit. */
    public static boolean namesColumnsIn(List<SheetLine> top, ReadContext context) {
        return top.stream().anyMatch(line -> namedHeaders(line, context) > 0);
    }

    /** If no header is named, the list begins at the first line with several cells, which is its header if it has no number. */
    public static ListLayout detect(List<SheetLine> top, ReadContext context) {
        int start = IntStream.range(0, top.size())
                .boxed()
                .max(Comparator.comparingLong((Integer line) -> namedHeaders(top.get(line), context))
                        .thenComparing(line -> top.get(line).filled() > 1)
                        .thenComparing(Comparator.reverseOrder()))
                .orElseThrow(() -> context.location().invalid("the sheet is empty."));
        SheetLine line = top.get(start);
        boolean hasHeader = namedHeaders(line, context) > 0 || line.values() == 0;
        int first = hasHeader ? start + 1 : start;
        List<SheetLine> rows = top.subList(first, top.size());
        return new ListLayout(
                SheetPreview.Kind.ITEMS,
                new ColumnRoles(ListColumn.of(hasHeader ? ListDetector.headers(line, rows) : List.of(), rows), context),
                top,
                first);
    }

    static Stream<String> names(UploadOptions options) {
        return Stream.of(
                        options.all(ListFields.MAXIMIZE).stream(),
                        options.all(ListFields.MINIMIZE).stream(),
                        options.all(SharedFields.LIMIT).stream().map(ColumnLimit::header))
                .flatMap(names -> names);
    }

    private static long namedHeaders(SheetLine line, ReadContext context) {
        Set<String> headers = line.texts().stream().map(Names::normalised).collect(Collectors.toSet());
        return names(context.options())
                .map(Names::normalised)
                .filter(name -> !name.matches("\\d{0,3}") && headers.contains(name))
                .count();
    }
}
