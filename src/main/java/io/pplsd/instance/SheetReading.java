package io.pplsd.instance;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.pplsd.format.read.Reading;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "What a sheet or a list was taken for.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SheetReading(
        @Schema(description = "The file's name.") @Nullable String file,

        @Schema(description = "The sheet's name, if the file is a workbook.") @Nullable
        String sheet,

        @Schema(description = "What it is. Only a refused upload has an `unknown` list.")
        Reading.Kind kind,

        @Schema(description = "How many of its rows were used.")
        int rows,

        @Schema(description = "Every column of a list that holds anything. A matrix has none.")
        List<ColumnReading> columns) {

    @Schema(description = "What a list's column was used for.")
    public record ColumnReading(
            @Schema(description = "Its position in the sheet, from 1.")
            int number,

            @Schema(description = "Its header, which may be empty.")
            String header,

            @Schema(
                    description =
                            "Its role in the upload field `column`, or the upload field that uses it, such as `limit`. Null if it was not used.")
            @Nullable
            String role,

            @Schema(description = "The unit that its cells were read in, if that is known. `clock` is a time of day.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            String unit) {}

    static SheetReading of(Reading reading) {
        return new SheetReading(
                reading.source().file(),
                reading.sheet(),
                reading.kind(),
                reading.rows(),
                reading.columns().stream()
                        .filter(Reading.Column::filled)
                        .map(column ->
                                new ColumnReading(column.number(), column.header(), column.role(), column.unit()))
                        .toList());
    }
}
