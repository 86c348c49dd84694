package io.pplsd.format.csv;

import static io.pplsd.format.Uploads.costs;
import static io.pplsd.format.Uploads.file;
import static io.pplsd.format.Uploads.lines;
import static io.pplsd.format.Uploads.read;
import static io.pplsd.format.Uploads.refusal;
import static io.pplsd.format.Uploads.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pplsd.format.InputFile;
import io.pplsd.format.ReadResult;
import io.pplsd.format.Uploads;
import io.pplsd.model.input.Warning;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of cases, a tilde ends a line. */
class CsvReaderTest {

    private static final String COSTS = "0 1.5 4 / 2.5 0 3 / 7 3.25 0";
    private static final String MIRRORED = "0 5 6 / 5 0 7 / 6 7 0";
    private static final String NAMED = ",Köln,Zürich,Ås\nKöln,0,1.5,4\nZürich,2.5,0,3\nÅs,7,3.25,0\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,1.5,4~2.5,0,3~7,3.25,0",
                "0, 1.5, 4,~~2.5, 0, 3,~7, 3.25, 0,~,,,~",
                "0;1,5;4~2,5;0;3~7;3,25;0",
                "0|1.5|4~2.5|0|3~7|3.25|0",
                "0,\t1.5,\t4~2.5,\t0,\t3~7,\t3.25,\t0",
                "0,\"1,5\",4~\"2,5\",0,3~7,\"3,25\",0",
                "sep=;~0;1.5;4~2.5;0;3~7;3.25;0",
                "  0   1.5  4~2.5   0    3~  7  3.25  0",
                "0.000000000000000000e+00 1.500000000000000000e+00 4e0~2.5 0 3~7 325E-2 0",
                ",1.5,4~2.5,,3~7,3.25,",
                "-,1.5,4~2.5,X,3~7,3.25,NA",
                "1e300,1.5,4~2.5,inf,3~7,3.25,null",
                "9999,1.5,4~2.5,9999,3~7,3.25,9999",
                "Distances, km~~0,1.5,4~2.5,0,3~7,3.25,0~Source: our drivers",
                "Distances, km~0,1.5,4~2.5,0,3~7,3.25,0",
                ",,,,~,,0,1.5,4~,,2.5,0,3~,,7,3.25,0"
            })
    void readsASpellingWithoutNamesAndWithoutAWarning(String text) {
        ReadResult result = read(lines(text));

        assertThat(costs(result)).isEqualTo(COSTS);
        assertThat(result.instance().labels()).containsExactly("0", "1", "2");
        assertThat(Uploads.warningsOfCells(result)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",A,New York,X~A,0,1.5,4~New York,2.5,0,3~X,7,3.25,0",
                "from/to,A,New York,X~A,0,1.5,4~New York,2.5,0,3~X,7,3.25,0",
                "A,New York,X~0,1.5,4~2.5,0,3~7,3.25,0",
                "# A,New York,X~0,1.5,4~2.5,0,3~7,3.25,0",
                "A, \"New York\", X~0,1.5,4~2.5,0,3~7,3.25,0",
                "A,0,1.5,4~New York,2.5,0,3~X,7,3.25,0",
                "A,0,1.5,4~\"New~York\",2.5,0,3~X,7,3.25,0",
                "\"A\" \"New.York\" \"X\"~\"A\" 0 1.5 4~\"New York\" 2.5 0 3~\"X\" 7 3.25 0",
                ",X,A,New York~A,4,0,1.5~New York,3,2.5,0~X,0,7,3.25",
                ",A,New York,X~0,0,1.5,4~1,2.5,0,3~2,7,3.25,0",
                ",V1,V2,V3~A,0,1.5,4~New York,2.5,0,3~X,7,3.25,0",
                "Round 7~Exported 2024-01-02~,To~,A,New York,X~A,0,1.5,4~New York,2.5,0,3~X,7,3.25,0~,,,"
            })
    void readsASpellingWithNamesAndWithoutAWarning(String text) {
        ReadResult result = read(lines(text));

        assertThat(costs(result)).isEqualTo(COSTS);
        assertThat(result.instance().labels()).containsExactly("A", "New York", "X");
        assertThat(Uploads.warningsOfCells(result)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0,1,2~0,1.5,4~2.5,0,3~7,3.25,0                          | 0 1 2
        1,0,1.5,4~2,2.5,0,3~3,7,3.25,0                          | 1 2 3
        ,50667,8001,42~50667,0,1.5,4~8001,2.5,0,3~42,7,3.25,0   | 50667 8001 42
        id,1,2,3~1,,1.5,4~2,2.5,,3~3,7,3.25,                    | 1 2 3
        ,0,1,2~0,,1.5,4~1,2.5,,3~2,7,3.25,                      | 0 1 2
        ,Depot,1,2~Depot,0,1.5,4~1,2.5,0,3~2,7,3.25,0           | Depot 1 2
        ,0,1,2~A,0,1.5,4~B,2.5,0,3~C,7,3.25,0                   | A B C
        """)
    void warnsWhenItTakesNumbersAsNames(String text, String labels) {
        ReadResult result = read(lines(text));

        assertThat(costs(result)).isEqualTo(COSTS);
        assertThat(String.join(" ", result.instance().labels())).isEqualTo(labels);
        assertThat(warnings(result)).containsOnly("header-guessed");
    }

    @Test
    void theHeaderFieldSettlesWhatIsAmbiguous() {
        String text = lines("0,1,2,3~1,0,5,6~2,5,0,7~3,6,7,0");

        assertThat(read(text).instance().size()).isEqualTo(4);
        assertThat(warnings(read(text))).containsExactly("header-guessed");
        assertThat(read(text, Map.of("header", "none")).warnings()).isEmpty();
        assertThat(costs(read(text, Map.of("header", "both")))).isEqualTo(MIRRORED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0~5,0~6,7,0",
                "5~6,7",
                ",,~5,,~6,7,",
                "0,5,6~,0,7~,,0",
                ",5,6~,,7~,,",
                "-,5,6~-,-,7~-,-,-",
                "0,5,6~0,7~0",
                "5,6~7",
                "0,5,6~0,0,7~0,0,0",
                "A~B,5~C,6,7",
                "Title~A,0~B,5,0~C,6,7,0",
                "A,,5,6~B,,,7~C~Source: a map",
                "A,B,C~5~6,7",
                ",A,B,C~A~B,5~C,6,7",
                ",A,B,C~A,,5,6~B,,,7~C,,,",
                ",A,B,C~B,5~C,6,7"
            })
    void mirrorsOneTriangleAndSaysSo(String text) {
        ReadResult result = read(lines(text));

        assertThat(costs(result)).isEqualTo(MIRRORED);
        assertThat(Uploads.warningsOfCells(result)).containsExactly("triangle");
    }

    @Test
    void titlesAndNotesAreNamed() {
        assertThat(read(lines("Costs in thousands~0,1~1,0~Source: drivers")).warnings())
                .map(Warning::message)
                .containsExactly(
                        "test, line 1: 1 row was skipped as a title: \"Costs in thousands\".",
                        "test, line 4: 1 row was skipped as a note: \"Source: drivers\".");
    }

    @Test
    void theFirstRowOfASymmetricMatrixIsNoHeader() {
        assertThat(read(lines("A,,5,6~B,5,,7~C,6,7,")).instance().labels()).containsExactly("A", "B", "C");
        assertThat(costs(read(lines("x,y,z~0~5,0~6,7,0")))).isEqualTo(MIRRORED);
    }

    @Test
    void theMirrorFieldDecidesWhatTheOtherTriangleIs() {
        assertThat(costs(read(lines("0,5,6~0,0,7~0,0,0"), Map.of("mirror", "false"))))
                .isEqualTo("0 5 6 / 0 0 7 / 0 0 0");
        assertThat(costs(read(lines("1,-2~,3"), Map.of("problem", "ubqp")))).isEqualTo("1 -2 / 0 3");
        assertThat(costs(read(lines("1,-2~,3"), Map.of("problem", "ubqp", "mirror", "true"))))
                .isEqualTo("1 -2 / -2 3");
        assertThat(costs(read(lines("0,5,0~0,0,0~0,0,0")))).as("a single toll").isEqualTo("0 5 0 / 0 0 0 / 0 0 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0;1.234,5~2.000;0        | 0 1234.5 / 2000 0   |
        0,"1,234.5"~"2,000",0    | 0 1234.5 / 2000 0   |
        0;1 234,5~−2;0           | 0 1234.5 / -2 0     | negative-costs
        0,1.234~5.678,0          | 0 1.234 / 5.678 0   |
        0;1,234~5,678;0          | 0 1.234 / 5.678 0   | decimal-guessed
        0;1.234~850;0            | 0 1234 / 850 0      | decimal-guessed
        0,"1,234"~5,0            | 0 1234 / 5 0        | decimal-guessed
        0,null~Inf,0             | 0 null / null 0     | unreachable-places
        3,1~2,4                  | 0 1 / 2 0           | diagonal-ignored
        2~0,1~2,0                | 0 1 / 2 0           | skipped-lines
        0                        | 0                   |
        ,A~A,0                   | 0                   | skipped-lines
        """)
    void readsNumbersInTheFilesOwnStyle(String text, String costs, String warning) {
        ReadResult result = read(lines(text));

        assertThat(costs(result)).isEqualTo(costs);
        assertThat(warnings(result)).isEqualTo(warning == null ? List.of() : List.of(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ,stop,A,B,C~0,A,0,1.5,4~1,B,2.5,0,3~2,C,7,3.25,0                           | A B C    |
        Name,Address,A,B,C~A,1 Quay,0,1.5,4~B,2 Quay,2.5,0,3~C,Mill,7,3.25,0       | A B C    | skipped-fields
        Code,Name,A,B,C~k1,A,0,1.5,4~k2,B,2.5,0,3~k3,C,7,3.25,0                    | A B C    | skipped-fields
        Name,Lat,Lon,A,B,C~A,5.1,6.2,0,1.5,4~B,5.2,6.1,2.5,0,3~C,5.3,6,7,3.25,0    | A B C    | skipped-fields
        Name,id,7,8,9~A,7,0,1.5,4~B,8,2.5,0,3~C,9,7,3.25,0                         | 7 8 9    | skipped-fields header-guessed
        1,A,0,1.5,4~2,B,2.5,0,3~3,C,7,3.25,0                                       | A B C    |
        ,A,B,C,Remarks~A,0,1.5,4,toll~B,2.5,0,3,~C,7,3.25,0,                       | A B C    | skipped-fields
        ,A,B,C,Notes~A,0,1.5,4~B,2.5,0,3~C,7,3.25,0                                | A B C    | skipped-fields
        Km~No,Name,A,B,C,Why~1,A,0,1.5,4,a~2,B,2.5,0,3,b~3,C,7,3.25,0,c~By the map | A B C    | skipped-fields skipped-lines skipped-lines
        ,"A~1","B~2",C~"A~1",0,1.5,4~"B~2",2.5,0,3~C,7,3.25,0                      | A 1 B 2 C |
        ,A,B,C~A,0:00,0:01:30,0:04~B,00:02:30,0,0:03~C,0:07,0:03:15,0              | A B C    |
        x,y,z~0,1.5,4~2.5,0,3~7,3.25,0                                             | x y z    |
        From, to~x,y,z~9999,1.5,4~2.5,9999,3~7,3.25,9999                           | x y z    | skipped-lines
        from,to,B,C~to,0,1.5,4~B,2.5,0,3~C,7,3.25,0                                | to B C   |
        """)
    void readsAMatrixAmongOtherColumns(String text, String labels, String warnings) {
        ReadResult result = read(lines(text));

        assertThat(costs(result)).isEqualTo(COSTS);
        assertThat(String.join(" ", result.instance().labels())).isEqualTo(labels);
        assertThat(String.join(" ", warnings(result))).isEqualTo(Objects.toString(warnings, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        -1      | -1.0   | 0
        0       | 0      | 0
        NA      | na     | NA
        empty   |        | 0
        9,closed | Closed | 9
        1e308   | 1e308  | 0
        """)
    void theMissingFieldSaysWhichCellsAreNoRoad(String missing, String cell, String diagonal) {
        String text = ",A,B,C~A,%2$s,1,%1$s~B,2,%2$s,3~C,4,%1$s,%2$s".formatted(Objects.toString(cell, ""), diagonal);

        assertThat(costs(read(lines(text), Map.of("missing", missing)))).isEqualTo("0 1 null / 2 0 3 / 4 null 0");
    }

    @Test
    void negativeAndZeroCostsDrawAWarningUnlessTheyAreMaximised() {
        String text = lines(",A,B,C~A,0,-1,0~B,2,0,-1~C,4,5,0");

        assertThat(read(text).warnings())
                .extracting(Warning::message)
                .satisfiesExactly(
                        negative -> assertThat(negative)
                                .contains("2 of the costs", "-1 from \"A\" to \"B\"", "\"missing\" to -1"),
                        zero -> assertThat(zero).contains("1 of the costs", "0 from \"A\" to \"C\""));
        assertThat(read(text, Map.of("senses", "max")).warnings()).isEmpty();
    }

    @Test
    void theDecimalFieldOverrulesTheGuess() {
        ReadResult result = read(lines("0;1.234~850;0"), Map.of("decimal", "point"));

        assertThat(costs(result)).isEqualTo("0 1.234 / 850 0");
        assertThat(result.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void readsNamesInAnyEncodingAndWarnsOfAGuess(String encoding) {
        byte[] content = NAMED.replace("\n", "\r\n").getBytes(Charset.forName(encoding));

        for (ReadResult result : List.of(read(file("a", content)), read(file("a.gz", Uploads.gzip(content))))) {
            assertThat(result.instance().labels()).containsExactly("Köln", "Zürich", "Ås");
            assertThat(costs(result)).isEqualTo(COSTS);
            assertThat(warnings(result).contains("encoding-guessed")).isEqualTo(encoding.startsWith("windows"));
        }
    }

    @Test
    void theEncodingFieldNamesAnotherCodePage() {
        InputFile polish = file("a", "Łódź,0,1\rPoznań,2,0\r".getBytes(Charset.forName("windows-1250")));

        assertThat(read(Map.of("encoding", "cp1250"), polish).instance().labels())
                .containsExactly("Łódź", "Poznań");
        assertThatThrownBy(() -> read(Map.of("encoding", "utf-8"), polish))
                .hasMessageStartingWith("a, line 1, column 1: the bytes here are not UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0,1,2~3,0,~5,6,0                      | line 2, column 3: the cell is empty
        0,1,2~3,0,-~5,6,0                     | line 2, column 3: "-" is not a number
        0,1,2~~x3,0,4~5,6,0                   | line 3, column 1: "x3" is not a number
        0,1o,2~3,0,4~5,6,0                    | line 1, column 2: "1o" is not a number
        0,1 km,2 km~3 km,0,4 km~5 km,6 km,0   | line 1, column 2: "1 km" is not a number
        0,1e99~1,0                            | line 1, column 2: the number is past the limit
        0;1,5;2,5~3.5;0;4~5;6;0               | line 2, column 1: "3.5" is not a number
        0,1,2~3,0,4,9~5,6,0                   | line 2, column 4: the row goes on with "9"
        0,1,2~3,0,4~5,0                       | line 3, column 3: the row is a cell shorter
        0,1,2,3~1,0,4,5~2,4,0,6               | 3 rows of 4 costs
        0,1,2~1,0,4~2,4,0~3,5,6               | 4 rows of 3 costs
        A,B,C~0,1,2~3,0,4                     | 2 rows of 3 costs
        ,A,B,C~A,0,1,2~B,3,0,4~D,5,6,0        | line 4, column 1: the row "D" has no column
        ,A,B,A~A,0,1,2~B,3,0,4~A,5,6,0        | line 1, column 4: the name "A" is given twice
        ,A,B,C~A,0,1,2~,3,0,4~C,5,6,0         | line 3, column 1: the name is blank
        ,A,B,Total~A,0,1,1~B,3,0,3~Total,3,1,4 | "Total" looks like a summary
        B,5~C,6,7                             | costs for 3 places, but there are 2 names
        0,1 min~1 hour 2 mins,0               | in one unit
        0,1,2~3,0,NA~5,6,0                    | set the upload field "missing" to "NA"
        0,"1,2~3,0,4~5,6,0                    | line 1
        just some words                       | not in a known format
        ,,~,,                                 | only empty cells
        """)
    void refusesWithTheLocationAndTheCause(String text, String message) {
        refusal(lines(text)).startsWith("test").contains(message);
    }
}
