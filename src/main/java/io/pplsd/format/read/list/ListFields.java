package io.pplsd.format.read.list;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.SheetLine;
import io.pplsd.model.ColumnLimit;
import io.pplsd.model.SharedFields;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.UploadOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The upload fields that say what a list's columns mean. A column is named by its header, or by its number from 1. */
public final class ListFields {

    static final UploadField<List<Assignment>> COLUMN = UploadField.repeated(
            "column",
            "`ROLE=HEADER`, where a list's column is not detected. The roles are "
                    + Arrays.stream(ColumnRole.values())
                            .map(role -> "`" + Names.of(role) + "`")
                            .collect(Collectors.joining(", "))
                    + ".",
            ListFields::assignment);

    static final UploadField<List<String>> MAXIMIZE = UploadField.repeated(
            "maximize", "A list's column that is an objective to maximise.", (text, location) -> text);

    static final UploadField<List<String>> MINIMIZE = UploadField.repeated(
            "minimize",
            "A list's column that is an objective to minimise. In a list of roads, all columns of numbers are by default.",
            (text, location) -> text);

    public static final List<UploadField<?>> ALL = List.of(COLUMN, MAXIMIZE, MINIMIZE);

    record Assignment(ColumnRole role, String header) {}

    private ListFields() {}

    /** Call this after all files are read, since a field may be meant for any one of them. */
    public static void checkColumnsExist(ReadContext context) {
        UploadOptions options = context.options();
        check(COLUMN, options.all(COLUMN).stream().map(Assignment::header).toList(), context);
        check(MAXIMIZE, options.all(MAXIMIZE), context);
        check(MINIMIZE, options.all(MINIMIZE), context);
        check(
                SharedFields.LIMIT,
                options.all(SharedFields.LIMIT).stream()
                        .map(ColumnLimit::header)
                        .toList(),
                context);
    }

    private static void check(UploadField<?> field, List<String> names, ReadContext context) {
        for (String name : names) {
            if (!context.usedColumns().contains(field.name() + "=" + name)) {
                throw field.location()
                        .malformed(Names.quote(name) + " is not a column of "
                                + (field.equals(COLUMN) ? "a list" : "a list of roads or items")
                                + " in these files. Give its header, or its number from 1."
                                + (name.matches(".*[,;<>=≤≥].*") ? " Repeat the field for each column or bound." : "")
                                + (field.equals(MAXIMIZE)
                                                && context.options()
                                                        .all(SharedFields.LIMIT)
                                                        .isEmpty()
                                        ? " A list of items needs the upload field \"limit\" too."
                                        : ""));
            }
        }
    }

    /** Whether the user has named a header of this sheet, which is then a list whatever its shape. */
    public static boolean namesColumnsIn(List<SheetLine> top, ReadContext context) {
        return context.options().all(COLUMN).stream()
                .anyMatch(assignment -> top.stream()
                        .anyMatch(line -> line.values() == 0 && line.texts().contains(assignment.header())));
    }

    /** The column that a field's value names, if this list has it. */
    static Optional<ListColumn> find(UploadField<?> field, String name, List<ListColumn> columns, ReadContext context) {
        Optional<ListColumn> found = match(name, columns);
        List<ListColumn> alike =
                columns.stream().filter(column -> column.header().equals(name)).toList();
        if (alike.size() > 1) {
            throw field.location()
                    .malformed("the columns %s and %s are both headed %s. Give one's number."
                            .formatted(alike.get(0).index() + 1, alike.get(1).index() + 1, Names.quote(name)));
        }
        found.ifPresent(column -> context.usedColumns().add(field.name() + "=" + name));
        return found;
    }

    static Optional<ListColumn> match(String name, List<ListColumn> columns) {
        return Stream.<Predicate<ListColumn>>of(
                        column -> column.header().equals(name),
                        column -> !Names.normalised(name).isEmpty()
                                && Names.normalised(column.header()).equals(Names.normalised(name)),
                        column -> name.equals(Integer.toString(column.index() + 1)))
                .flatMap(matches -> columns.stream().filter(matches))
                .findFirst();
    }

    private static Assignment assignment(String text, Location location) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2 || parts[1].isBlank()) {
            throw location.malformed(Names.quote(text) + " is not of the form ROLE=HEADER, such as latitude=North.");
        }
        return new Assignment(Names.choose(ColumnRole.values(), parts[0], location), parts[1].strip());
    }
}
