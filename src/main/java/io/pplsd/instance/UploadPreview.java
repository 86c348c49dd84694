package io.pplsd.instance;

import io.pplsd.format.read.SheetPreview;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "What an upload would give. It has either `instance` or `refusal`.")
record UploadPreview(
        @Schema(description = "The sheets and lists that were reached, also if one was refused.")
        List<SheetView> sheets,

        @Schema(description = "The instance, with an empty id.") @Nullable
        InstanceSummary instance,

        @Schema(description = "Why the upload would be refused.") @Nullable
        String refusal) {

    @Schema(name = "SheetPreview", description = "The first rows of a sheet, as they were understood.")
    record SheetView(
            @Schema(description = "The file, and the sheet if it is a workbook's.")
            String source,

            @Schema(description = "What it was taken for. `unknown` is a list whose columns were not recognised.")
            SheetPreview.Kind kind,

            @Schema(description = "A list's columns. A matrix has none.")
            List<ColumnView> columns,

            @Schema(description = "The first rows' cells, as text.")
            List<List<String>> rows) {

        static SheetView of(SheetPreview sheet) {
            return new SheetView(
                    sheet.source(),
                    sheet.kind(),
                    sheet.columns().stream()
                            .map(column -> new ColumnView(column.number(), column.header(), column.role()))
                            .toList(),
                    sheet.rows());
        }
    }

    @Schema(name = "ColumnPreview", description = "A list's column.")
    record ColumnView(
            @Schema(description = "Its position in the sheet, from 1.")
            int number,

            @Schema(description = "Its header, which may be empty.")
            String header,

            @Schema(description = "Its role, as the upload field `column` names it, if it has one.") @Nullable
            String role) {}
}
