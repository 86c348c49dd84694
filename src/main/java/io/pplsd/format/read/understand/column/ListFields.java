package io.pplsd.format.read.understand.column;

import static io.pplsd.model.input.Fault.AMBIGUOUS;
import static io.pplsd.model.input.Fault.UNKNOWN_NAME;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadFields;
import io.pplsd.model.ColumnLimit;
import io.pplsd.model.SharedFields;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.UploadOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The upload fields that say what a list's columns mean. A column is named by its header, or by its number from 1. */
public final class ListFields {

    public static final UploadField<List<Map.Entry<ColumnRole, String>>> COLUMN = UploadField.pairs(
            "column",
            "ROLE=HEADER",
            Arrays.stream(ColumnRole.values())
                    .map(role -> "`" + role.id() + "`")
                    .collect(Collectors.joining(", ", ", where a list's column is not detected. The roles are ", ".")),
            ColumnRole::parse);

    public static final UploadField<List<Map.Entry<String, String>>> WHERE = UploadField.pairs(
            "where",
            "HEADER=VALUE",
            " keeps a list's rows with that value, such as one day of several. A row whose cell is empty is kept.",
            (text, location) -> text);

    public static final UploadField<ClockUnit> CLOCK_UNIT = UploadField.choice(
            "clockUnit", "What plain numbers in a list's windows and in `shift` are.", ClockUnit.values());

    public static final UploadField<List<String>> MAXIMIZE = UploadField.repeated(
            "maximize", "A list's column that is an objective to maximise.", (text, location) -> text);

    public static final UploadField<List<String>> MINIMIZE = UploadField.repeated(
            "minimize",
            "A list's column that is an objective to minimise. In a list of roads, all columns of numbers are by default.",
            (text, location) -> text);

    public static final List<UploadField<?>> ALL = List.of(COLUMN, WHERE, CLOCK_UNIT, MAXIMIZE, MINIMIZE);

    private ListFields() {}

    /** Refuses a field that names a column or a sheet that no file has. */
    public static void checkAllFound(ReadContext context) {
        UploadOptions options = context.options();
        check(
                ReadFields.LIST,
                options.all(ReadFields.LIST).stream().map(Map.Entry::getValue),
                "the name of a sheet or of a file that holds one",
                context);
        check(
                COLUMN,
                options.all(COLUMN).stream().map(Map.Entry::getValue),
                "a column of a list in these files",
                context);
        check(WHERE, options.all(WHERE).stream().map(Map.Entry::getKey), "a column of a list in these files", context);
        check(MAXIMIZE, options.all(MAXIMIZE).stream(), "a column of a list of roads or items in these files", context);
        check(MINIMIZE, options.all(MINIMIZE).stream(), "a column of a list of roads or items in these files", context);
        check(
                SharedFields.LIMIT,
                options.all(SharedFields.LIMIT).stream().map(ColumnLimit::header),
                "a column of a list of items in these files",
                context);
    }

    private static void check(UploadField<?> field, Stream<String> names, String expected, ReadContext context) {
        names.filter(name -> !context.report().wasFound(field, name))
                .findFirst()
                .ifPresent(name -> {
                    throw field.location()
                            .malformed(UNKNOWN_NAME, "{name} is not {=expected}.", name, expected)
                            .withAdvice(field.equals(ReadFields.LIST) ? "" : " Give its header, or its number from 1.")
                            .withAdvice(
                                    name.matches(".*[,;<>=≤≥].*") ? " Repeat the field for each column or bound." : "")
                            .withAdvice(
                                    field.equals(MAXIMIZE) && !context.options().has(SharedFields.LIMIT)
                                            ? " A list of items needs {@limit} too."
                                            : "");
                });
    }

    /** The columns that the objectives and limits name. */
    public static Stream<String> namesOfAmounts(UploadOptions options) {
        return Stream.of(
                        options.all(MAXIMIZE).stream(),
                        options.all(MINIMIZE).stream(),
                        options.all(SharedFields.LIMIT).stream().map(ColumnLimit::header))
                .flatMap(names -> names);
    }

    /** The column that a field's value names, if this list has it. */
    public static Optional<ListColumn> find(
            UploadField<?> field, String name, List<ListColumn> columns, ReadContext context) {
        List<ListColumn> alike =
                columns.stream().filter(column -> column.header().equals(name)).toList();
        if (alike.size() > 1) {
            throw field.location()
                    .malformed(
                            AMBIGUOUS,
                            "the columns {first} and {second} are both headed {header}. Give one's number.",
                            alike.get(0).index() + 1,
                            alike.get(1).index() + 1,
                            name);
        }
        Optional<ListColumn> found = Stream.<Predicate<ListColumn>>of(
                        alike::contains,
                        column -> !Names.normalised(name).isEmpty()
                                && Names.normalised(column.header()).equals(Names.normalised(name)),
                        column -> name.equals(Integer.toString(column.index() + 1)))
                .flatMap(matches -> columns.stream().filter(matches))
                .findFirst();
        found.ifPresent(column -> context.report().noteFound(field, name));
        return found;
    }
}
