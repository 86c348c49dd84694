package io.pplsd.format.read.decode;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.ReadContext;
import io.pplsd.model.input.UploadField;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The cells that the user says mean "no road". */
public final class MissingCells {

    public static final UploadField<MissingCells> FIELD = UploadField.of(
            "missing",
            "A comma list of the cells that mean no road, such as `-1`, `0`, `NA` or the word `empty`.",
            (text, location) -> parse(text));

    private static final MissingCells NONE = new MissingCells(List.of());

    private final long[] numbers;
    private final Set<String> words;

    private MissingCells(List<String> texts) {
        numbers = texts.stream()
                .mapToLong(text -> Cell.parseNumber(text, '.'))
                .filter(Cell::isNumber)
                .sorted()
                .toArray();
        words = texts.stream().map(text -> text.equals("empty") ? "" : text).collect(Collectors.toSet());
    }

    public static MissingCells of(ReadContext context) {
        return requireNonNullElse(context.options().get(FIELD), NONE);
    }

    private static MissingCells parse(String list) {
        return new MissingCells(Arrays.stream(list.toLowerCase(Locale.ROOT).split(",", -1))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .toList());
    }

    /** Returns {@link Cell#MISSING} if the number or placeholder is one of them, and otherwise the cell. */
    public long replace(long cell) {
        boolean missing =
                Cell.isPlaceholder(cell) ? words.contains(Cell.format(cell)) : Arrays.binarySearch(numbers, cell) >= 0;
        return missing ? Cell.MISSING : cell;
    }

    public boolean contains(String text) {
        return words.contains(text.toLowerCase(Locale.ROOT));
    }
}
