package io.pplsd.format.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTest {

    @Test
    void writesTextQuotedAndNumbersPlain() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Spreadsheet sheet = new Spreadsheet(out)) {
            sheet.row(List.of("Zürich", "a,b", "say \"hi\"", "north-east"));
            sheet.number(-3).number(2.24e10).number(-0.5).number(Double.NaN).endRow();
        }
        assertThat(out.toString(UTF_8))
                .isEqualTo("\uFEFFZürich,\"a,b\",\"say \"\"hi\"\"\",north-east\r\n-3,22400000000,-0.5,\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1+2", "@SUM(A1)", " =1", "\t=1", "\r=1", "a;=1", "a\n=1", "a;\"=1\""})
    void noCellStartsAFormulaHoweverTheLineIsSplit(String text) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Spreadsheet sheet = new Spreadsheet(out)) {
            sheet.row(List.of("first", text));
        }
        assertThat(out.toString(UTF_8).split("[,;\t\r\n]", -1)).noneMatch(cell -> cell.matches("[ \"]*[=+@-].*"));
    }
}
