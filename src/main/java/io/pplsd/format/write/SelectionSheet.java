package io.pplsd.format.write;

import io.pplsd.model.Notes;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A selection as a sheet, with a row for each variable or item. */
public record SelectionSheet(List<String> labels, int[] solution, Map<String, List<BigDecimal>> columns, Notes notes)
        implements FileBody {

    @Override
    public void writeTo(OutputStream out) throws IOException {
        try (Spreadsheet sheet = new Spreadsheet(out)) {
            sheet.row(Names.distinguished(Stream.of(
                            List.of("index", "label", "chosen"),
                            columns.keySet(),
                            notes.columns().keySet())
                    .flatMap(Collection::stream)
                    .toList()));
            for (int index = 0; index < solution.length; index++) {
                sheet.number(index).text(labels.get(index)).number(solution[index]);
                for (List<BigDecimal> column : columns.values()) {
                    sheet.number(column.get(index));
                }
                sheet.row(notes.of(index));
            }
        }
    }

    /** The same for a workbook. */
    SheetTable table() {
        SheetTable.Columns<Integer> table =
                new SheetTable.Columns<Integer>().add("Item", labels::get).add("Chosen", index -> solution[index]);
        columns.forEach((header, values) -> table.add(header, values::get));
        return table.addNotes(notes, (index, texts) -> texts.get(index))
                .of(IntStream.range(0, solution.length).boxed().toList(), 0);
    }
}
