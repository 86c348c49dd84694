package io.pplsd.format.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A selection as a sheet, with a row for each variable. */
public record SelectionSheet(List<String> labels, int[] solution) implements FileBody {

    @Override
    public void writeTo(OutputStream out) throws IOException {
        try (Spreadsheet sheet = new Spreadsheet(out)) {
            sheet.row(List.of("index", "label", "chosen"));
            for (int index = 0; index < solution.length; index++) {
                sheet.number(index)
                        .text(labels.get(index))
                        .number(solution[index])
                        .endRow();
            }
        }
    }
}
