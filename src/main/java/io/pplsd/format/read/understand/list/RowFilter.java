package io.pplsd.format.read.understand.list;

import static io.pplsd.model.input.Fault.UNKNOWN_NAME;

import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.NumberParser;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListFields;
import io.pplsd.format.read.understand.column.ListTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Applies the upload field {@code where} to a list. Values of one column are alternatives, and all columns must agree. */
final class RowFilter {
    /** What follows the day in a cell that has a time too. */
    static final String TIME_AFTER_DATE = "[T ]\\d\\d?:.*";

    private final ListTable table;
    private final Map<ListColumn, List<String>> wanted = new LinkedHashMap<>();
    private final Set<String> matched = new HashSet<>();

    RowFilter(ListTable table) {
        this.table = table;
        for (Map.Entry<String, String> condition : table.context().options().all(ListFields.WHERE)) {
            ListFields.find(ListFields.WHERE, condition.getKey(), table.usage().columns(), table.context())
                    .ifPresent(column -> wanted.computeIfAbsent(column, absent -> new ArrayList<>())
                            .add(condition.getValue()));
        }
    }

    /** Drops the conditions that no row meets, for a list beside the stops, whose column may only share its header with theirs. */
    RowFilter whereItMatches() {
        wanted.entrySet()
                .removeIf(condition -> condition
                        .getKey()
                        .filled()
                        .noneMatch(cell -> condition.getValue().stream().anyMatch(value -> matches(cell, value))));
        return this;
    }

    /** Filters a list that is in memory, and returns for each row whether it was kept. */
    List<Boolean> apply() {
        List<SheetLine> all = List.copyOf(table.rows());
        List<Boolean> kept = all.stream().map(this::keeps).toList();
        finish();
        table.rows().clear();
        IntStream.range(0, all.size()).filter(kept::get).mapToObj(all::get).forEach(table.rows()::add);
        table.context().limits().checkSize(table.rows().size(), table.header());
        return kept;
    }

    /** Whether a row is kept, in which case it is counted as used. */
    boolean keeps(SheetLine row) {
        boolean kept = true;
        for (Map.Entry<ListColumn, List<String>> condition : wanted.entrySet()) {
            String cell = row.text(condition.getKey().index());
            List<String> equal = condition.getValue().stream()
                    .filter(value -> matches(cell, value))
                    .toList();
            matched.addAll(equal);
            kept &= cell.isEmpty() || !equal.isEmpty();
        }
        if (kept) {
            table.usage().add(row);
        }
        return kept;
    }

    /** Refuses a column in which no row has any of the values, which are then misspelt. */
    void finish() {
        wanted.forEach((column, values) -> {
            List<String> absent =
                    values.stream().filter(value -> !matched.contains(value)).toList();
            if (absent.size() == values.size()) {
                throw table.header()
                        .invalid(
                                UNKNOWN_NAME,
                                "no row has {values} under {column}, as {@where} asks. Its cells are {cells}.",
                                values,
                                column.title(),
                                column.filled().distinct().toList());
            }
            if (!absent.isEmpty()) {
                table.context()
                        .warn(
                                "skipped-fields",
                                table.header(),
                                "no row has {values} under {column}, as {@where} asks.",
                                absent,
                                column.title());
            }
            table.usage().claimUnlessUsed(column, "where");
        });
    }

    /** A date also matches each time on it. */
    private static boolean matches(String cell, String value) {
        long number = Cell.parseNumber(value, '.');
        return cell.equalsIgnoreCase(value)
                || (Cell.isNumber(number) && NumberParser.roughCell(cell) == number)
                || (cell.startsWith(value) && cell.substring(value.length()).matches(TIME_AFTER_DATE));
    }
}
