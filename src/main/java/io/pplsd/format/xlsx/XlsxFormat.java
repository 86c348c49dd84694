package io.pplsd.format.xlsx;

import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.UNKNOWN_NAME;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadFields;
import io.pplsd.format.read.decode.OpenFile;
import io.pplsd.format.read.understand.InstanceFormat;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.sheet.SheetReader;
import io.pplsd.model.draft.PlanRow;
import io.pplsd.model.input.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    public List<Source> read(OpenFile file, ReadContext context) throws IOException {
        try (WorkbookZip archive = WorkbookZip.open(file, context)) {
            Workbook workbook = new Workbook(archive, context);
            String chosen = context.options().get(ReadFields.SHEET);
            Map<Workbook.Sheet, Source> tables = chosen == null || isOwnPlan(workbook, context)
                    ? readTables(workbook, context)
                    : readChosen(chosen, workbook, context);
            return tables.entrySet().stream()
                    .map(table -> tables.size() > 1 && table.getValue() instanceof ParsedFile parsed
                            ? parsed.withEachCost(costs -> costs.name().equals(context.stem())
                                    ? costs.named(table.getKey().name())
                                    : costs)
                            : table.getValue())
                    .toList();
        }
    }

    /** The upload field that chooses sheets is meant for the workbook of orders beside it. */
    private static boolean isOwnPlan(Workbook workbook, ReadContext context) throws IOException {
        return !workbook.sheets().isEmpty()
                && workbook.sheets().get(0).name().equals(PlanRow.SUMMARY_SHEET)
                && reader(workbook, workbook.sheets().get(0), context).isPlanSummary();
    }

    private static Map<Workbook.Sheet, Source> readChosen(String chosen, Workbook workbook, ReadContext context)
            throws IOException {
        List<String> names =
                workbook.sheets().stream().map(sheet -> sheet.name().strip()).toList();
        Map<Workbook.Sheet, Source> tables = new LinkedHashMap<>();
        for (String name : names.stream().anyMatch(chosen::equalsIgnoreCase)
                ? List.of(chosen)
                : List.of(chosen.split("\\h*,\\h*", -1))) {
            Workbook.Sheet sheet = IntStream.concat(
                            IntStream.range(0, names.size())
                                    .filter(i -> names.get(i).equalsIgnoreCase(name)),
                            IntStream.range(0, names.size()).filter(i -> name.equals(Integer.toString(i + 1))))
                    .mapToObj(workbook.sheets()::get)
                    .findFirst()
                    .orElseThrow(() -> context.location()
                            .invalid(UNKNOWN_NAME, "{@sheet} says {name}, but the sheets are {sheets}.", name, names));
            if (!tables.containsKey(sheet)) {
                tables.put(sheet, reader(workbook, sheet, context).read());
            }
        }
        return tables;
    }

    private static Map<Workbook.Sheet, Source> readTables(Workbook workbook, ReadContext context) throws IOException {
        Map<Workbook.Sheet, Source> tables = new LinkedHashMap<>();
        Map<Workbook.Sheet, SheetReader> others = new LinkedHashMap<>();
        List<String> skipped = new ArrayList<>();
        for (Workbook.Sheet sheet : workbook.sheets()) {
            SheetReader reader =
                    sheet.hidden() && context.inSheet(sheet.name()).listedKind().isEmpty()
                            ? null
                            : reader(workbook, sheet, context);
            if (reader != null && reader.isPlanSummary()) {
                continue;
            }
            if (reader != null && reader.holdsTable()) {
                context.limits()
                        .checkObjectives(
                                Math.max(
                                        1,
                                        tables.values().stream()
                                                .filter(table -> table.list().isEmpty())
                                                .count()),
                                context.location());
                tables.put(sheet, readOneOf(workbook, reader));
            } else if (reader == null || !reader.isEmpty()) {
                skipped.add(sheet.name());
                Optional.ofNullable(reader)
                        .filter(first -> others.isEmpty())
                        .ifPresent(first -> others.put(sheet, first));
            }
        }
        if (tables.isEmpty()) {
            // The reader's own error says best what is wrong, and a very small table is read after all.
            Map.Entry<Workbook.Sheet, SheetReader> first = others.entrySet().stream()
                    .findFirst()
                    .orElseThrow(() -> context.location()
                            .invalid(MISSING_VALUE, "the workbook has no visible sheet with any cells."));
            skipped.remove(first.getKey().name());
            tables.put(first.getKey(), readOneOf(workbook, first.getValue()));
        }
        context.warnOfSkipped(
                "sheet",
                skipped,
                " Only visible sheets with a known table are read, unless {@sheet} or {@list} names one.");
        return tables;
    }

    private static Source readOneOf(Workbook workbook, SheetReader reader) {
        try {
            return reader.read();
        } catch (InputException refusal) {
            throw refusal.withAdvice(
                    workbook.sheets().size() == 1 ? "" : " To read only some sheets, name them in {@sheet}.");
        }
    }

    private static SheetReader reader(Workbook workbook, Workbook.Sheet sheet, ReadContext context) throws IOException {
        ReadContext inSheet = context.inSheet(sheet.name());
        return new SheetReader(workbook.lines(sheet, inSheet), SEPARATOR, inSheet);
    }
}
