package io.pplsd.format.write;

import io.pplsd.model.Notes;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table of a workbook. A cell is text, a number, a time as a {@link java.time.Duration}, or null. A {@code Double} is shown with all its digits, and other numbers are rounded.
 *
 * @param past how many of the first rows are shown in grey, as what is done
 * @param printed how many of the first columns are printed
 */
record SheetTable(List<String> headers, List<? extends List<? extends @Nullable Object>> rows, int past, int printed) {
    SheetTable(List<String> headers, List<? extends List<? extends @Nullable Object>> rows) {
        this(headers, rows, 0, headers.size());
    }

    /** Collects the columns of a table whose rows are made from some items. */
    static final class Columns<T> {
        private final List<String> headers = new ArrayList<>();
        private final List<Function<T, @Nullable Object>> cells = new ArrayList<>();

        /** The columns that are left out of a table in which they are empty. */
        private final BitSet optional = new BitSet();

        private int printed = Integer.MAX_VALUE;

        /** Leaves the columns that are added from now on out of the print. */
        Columns<T> endOfPrint() {
            printed = headers.size();
            return this;
        }

        Columns<T> addUnlessEmpty(String header, Function<T, @Nullable Object> cell) {
            optional.set(headers.size());
            return add(header, cell);
        }

        Columns<T> add(String header, Function<T, @Nullable Object> cell) {
            headers.add(header);
            cells.add(cell);
            return this;
        }

        /** Adds the user's own columns. One that has only plain numbers is written as numbers. */
        Columns<T> addNotes(Notes notes, BiFunction<T, List<String>, String> text) {
            notes.columns().forEach((header, texts) -> {
                boolean numbers =
                        texts.stream().allMatch(each -> each.matches("|-?(0|[1-9]\\d{0,8})(\\.\\d{0,5}[1-9])?"));
                addUnlessEmpty(
                        header,
                        item -> Optional.of(text.apply(item, texts))
                                .filter(cell -> !cell.isEmpty())
                                .<Object>map(cell -> numbers ? new BigDecimal(cell) : cell)
                                .orElse(null));
            });
            return this;
        }

        SheetTable of(List<T> items, int past) {
            List<Integer> kept = IntStream.range(0, headers.size())
                    .filter(column -> !optional.get(column)
                            || items.stream().anyMatch(item -> cells.get(column).apply(item) != null))
                    .boxed()
                    .toList();
            return new SheetTable(
                    kept.stream().map(Names.distinguished(headers)::get).toList(),
                    items.stream()
                            .map(item -> kept.stream()
                                    .<@Nullable Object>map(
                                            column -> cells.get(column).apply(item))
                                    .toList())
                            .toList(),
                    past,
                    (int) kept.stream().filter(column -> column < printed).count());
        }
    }
}
