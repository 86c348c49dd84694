package io.pplsd.format.read.understand.fleet;

import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what stops need and vehicles have: from a column of names, or from columns of yes and no that both lists share. */
final class Skills {
    private Skills() {}

    /**
     * Each row's skills. Their columns are claimed.
     *
     * @param named the columns whose headers say that they hold skills
     * @param others the lists with which columns of yes and no may be shared
     */
    static List<List<String>> read(ListTable table, List<ListColumn> named, List<ListTable> others) {
        Set<String> elsewhere = others.stream()
                .flatMap(list -> list.roles().columns().stream())
                .flatMap(Skills::mentioned)
                .collect(Collectors.toSet());
        List<ListColumn> columns = Stream.concat(
                        named.stream(),
                        table.free()
                                .filter(column -> column.holdsFlags()
                                        && !column.isIndex()
                                        && !column.words().has(Word.AVAILABLE, Word.DEPOT, Word.ID, Word.UNMODELLED)
                                        && !table.roles().hasRole(column)
                                        && elsewhere.contains(skill(column.header()))))
                .distinct()
                .toList();
        columns.forEach(column -> table.usage().claim(column, ColumnRole.SKILLS, ""));
        Map<ListColumn, Boolean> flags = columns.stream().collect(Collectors.toMap(column -> column, Skills::isFlag));
        return table.rows().stream()
                .map(row -> columns.stream()
                        .filter(column -> !table.isEmpty(row, column) || Word.YES.is(row.text(column.index())))
                        .flatMap(column -> requireNonNull(flags.get(column))
                                ? Stream.of(skill(column.header())).filter(any -> Word.YES.is(row.text(column.index())))
                                : listed(row.text(column.index())))
                        .distinct()
                        .toList())
                .toList();
    }

    /** Skills that go by numbers may be all ones and zeros by chance. */
    private static boolean isFlag(ListColumn column) {
        return column.holdsFlags() && !column.words().areOnly(Word.SKILL, Word.NEED, Word.VEHICLE, Word.ID);
    }

    /** The skills that a column could stand for or hold. */
    private static Stream<String> mentioned(ListColumn column) {
        return isFlag(column)
                ? Stream.of(skill(column.header()))
                : column.words().has(Word.SKILL) ? column.filled().distinct().flatMap(Skills::listed) : Stream.empty();
    }

    private static Stream<String> listed(String cell) {
        return Arrays.stream(cell.split("[,;|/+&\\n]", -1))
                .filter(name ->
                        !Names.normalised(name).isEmpty() && !name.strip().equalsIgnoreCase("no"))
                .map(Skills::skill);
    }

    /** One spelling for "Tail lift", "tail_lift" and "needs_tail_lift", and for all words for chilled goods. */
    private static String skill(String text) {
        List<String> words = Arrays.stream(text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                        .toLowerCase(Locale.ROOT)
                        .split("[^\\p{L}\\p{M}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty() && !Word.NEED.is(word) && !word.equals("is"))
                .toList();
        String name = words.isEmpty() ? Names.normalised(text) : String.join("", words);
        return Word.COLD.is(name) ? "cold" : Names.tidy(name, Names.MAX_LENGTH);
    }
}
