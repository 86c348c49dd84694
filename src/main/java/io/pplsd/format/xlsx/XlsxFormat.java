package io.pplsd.format.xlsx;

import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.InstanceFormat;
import io.pplsd.format.read.OpenFile;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadFields;
import io.pplsd.format.read.sheet.SheetReader;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A workbook, in which each visible sheet that holds a table counts as a file. */
public final class XlsxFormat implements InstanceFormat {

    /** Numbers that a workbook stores as text may have either decimal mark, as in a file with this separator. */
    private static final char SEPARATOR = ';';

    @Override
    public boolean recognises(OpenFile file, ReadContext context) throws IOException {
        return file.startsWith("PK\003\004");
    }

    @Override
    public List<FileContent> read(OpenFile file, ReadContext context) throws IOException {
        try (WorkbookZip archive = WorkbookZip.open(file, context)) {
            Workbook workbook = new Workbook(archive, context);
            String chosen = context.options().get(ReadFields.SHEET);
            if (chosen == null) {
                return readTables(workbook, context);
            }
            boolean oneName =
                    workbook.sheets().stream().anyMatch(sheet -> sheet.name().equalsIgnoreCase(chosen));
            Map<Workbook.Sheet, FileContent> tables = new LinkedHashMap<>();
            for (String name :
                    oneName ? List.of(chosen) : new LinkedHashSet<>(List.of(chosen.split("\\h*,\\h*", -1)))) {
                Workbook.Sheet sheet = find(name, workbook, context);
                tables.put(sheet, reader(workbook, sheet, context).read());
            }
            return named(tables, context);
        }
    }

    private static Workbook.Sheet find(String chosen, Workbook workbook, ReadContext context) {
        List<Workbook.Sheet> sheets = workbook.sheets();
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(chosen))
                .findFirst()
                .or(() -> IntStream.range(0, sheets.size())
                        .filter(i -> chosen.equals(Integer.toString(i + 1)))
                        .mapToObj(sheets::get)
                        .findFirst())
                .orElseThrow(() -> context.location()
                        .invalid("the upload field \"sheet\" says " + Names.quote(chosen) + ", but the sheets are "
                                + Names.quoteAll(sheets.stream()
                                        .map(Workbook.Sheet::name)
                                        .toList()) + "."));
    }

    private static List<FileContent> readTables(Workbook workbook, ReadContext context) throws IOException {
        Map<Workbook.Sheet, FileContent> tables = new LinkedHashMap<>();
        List<Workbook.Sheet> skipped = new ArrayList<>();
        for (Workbook.Sheet sheet : workbook.sheets()) {
            if (sheet.hidden()) {
                skipped.add(sheet);
                continue;
            }
            SheetReader reader = reader(workbook, sheet, context);
            if (reader.holdsTable()) {
                context.limits().checkObjectives(Math.max(1, tables.size()), context.location());
                tables.put(sheet, readOneOf(workbook, reader));
            } else if (!reader.isEmpty()) {
                skipped.add(sheet);
            }
        }
        if (tables.isEmpty()) {
            // The reader's own error says best what is wrong, and a very small table is read after all.
            Workbook.Sheet first = skipped.stream()
                    .filter(sheet -> !sheet.hidden())
                    .findFirst()
                    .orElseThrow(() -> context.location().invalid("the workbook has no visible sheet with any cells."));
            skipped.remove(first);
            tables.put(first, readOneOf(workbook, reader(workbook, first, context)));
        }
        context.warnOfSkipped(
                "sheet",
                skipped.stream().map(Workbook.Sheet::name).toList(),
                " Only visible sheets with a table are read, unless the upload field \"sheet\" names one.");
        return named(tables, context);
    }

    private static List<FileContent> named(Map<Workbook.Sheet, FileContent> tables, ReadContext context) {
        return tables.entrySet().stream()
                .map(table ->
                        tables.size() == 1 ? table.getValue() : namedAfter(table.getKey(), table.getValue(), context))
                .toList();
    }

    private static FileContent readOneOf(Workbook workbook, SheetReader reader) {
        try {
            return reader.read();
        } catch (InputException refusal) {
            throw workbook.sheets().size() == 1
                    ? refusal
                    : refusal.withAdvice(" To read only some sheets, name them in the upload field \"sheet\".");
        }
    }

    /** Gives the sheet's name to the objectives that have only the file's. */
    private static FileContent namedAfter(Workbook.Sheet sheet, FileContent content, ReadContext context) {
        return content.with(
                content.items(),
                content.costs().stream()
                        .map(costs -> costs.name().equals(context.stem())
                                ? new NamedCosts(sheet.name(), costs.sense(), costs.table())
                                : costs)
                        .toList());
    }

    private static SheetReader reader(Workbook workbook, Workbook.Sheet sheet, ReadContext context) throws IOException {
        ReadContext inSheet = context.at(context.location().inField("sheet " + Names.quote(sheet.name())));
        return new SheetReader(workbook.lines(sheet, inSheet), SEPARATOR, inSheet);
    }
}
