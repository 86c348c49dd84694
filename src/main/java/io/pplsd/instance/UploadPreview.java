package io.pplsd.instance;

import io.pplsd.format.read.Reading;
import io.pplsd.model.input.InputException;
import io.pplsd.web.ErrorDetail;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "What an upload would give. It has either `instance` or `refusal`.")
record UploadPreview(
        @Schema(description = "The sheets and lists that were reached, also if one was refused.")
        List<SheetView> sheets,

        @Schema(description = "What each of them was taken for.")
        List<SheetReading> reading,

        @Schema(description = "The instance, with an empty id.") @Nullable
        InstanceSummary instance,

        @Schema(description = "Why the upload would be refused.") @Nullable
        String refusal,

        @Schema(description = "The refusal's place, code and values.") @Nullable
        ErrorDetail error) {

    private static final int MAX_COLUMNS = 80;

    static UploadPreview of(
            List<Reading> sheets, @Nullable InstanceSummary instance, @Nullable InputException refusal) {
        return new UploadPreview(
                sheets.stream().map(SheetView::of).toList(),
                sheets.stream().map(SheetReading::of).toList(),
                instance,
                refusal == null ? null : refusal.getMessage(),
                refusal == null ? null : ErrorDetail.of(refusal));
    }

    @Schema(name = "SheetPreview", description = "The first rows of a sheet, as they were understood.")
    record SheetView(
            @Schema(description = "The file, and the sheet if it is a workbook's.")
            String source,

            @Schema(description = "What it was taken for. `unknown` is a list whose columns were not recognised.")
            Reading.Kind kind,

            @Schema(description = "A list's columns. A matrix has none.")
            List<ColumnView> columns,

            @Schema(description = "The first rows' cells, as text.")
            List<List<String>> rows) {

        static SheetView of(Reading sheet) {
            return new SheetView(
                    sheet.source().toString(),
                    sheet.kind(),
                    sheet.columns().stream()
                            .limit(MAX_COLUMNS)
                            .map(column -> new ColumnView(column.number(), column.header(), column.role()))
                            .toList(),
                    sheet.firstRows().stream()
                            .map(row -> row.stream().limit(MAX_COLUMNS).toList())
                            .toList());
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
