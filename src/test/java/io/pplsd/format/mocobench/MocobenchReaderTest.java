package io.pplsd.format.mocobench;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.format.Uploads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MocobenchReaderTest {

    private static final String FILE = "c a comment\nc\np MUBQP 0 2 2 0.8\np matrices\n1 5\n2 6\n3 7\n4 -8\n";

    @Test
    void readsTheMatricesColumnByColumn() {
        assertThat(Uploads.read(FILE).instance().costs())
                .extracting(namedCosts -> Uploads.costs(namedCosts.table()))
                .containsExactly("1 3 / 2 4", "5 7 / 6 -8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        4 -8       | ''          | ends after 3 lines of numbers, but 2 variables need 4
        4 -8       | 4 -8 9      | line 8, column 6: "9" comes after the last cell
        2 6        | 2           | line 7, column 1: the line before this one has too few
        2 6        | 2 null      | line 6, column 3: "null" is not a number
        0 2 2 0.8  | 0 9 2 0.8   | 9 objectives
        0 2 2 0.8  | 0 8 9000 1  | line 3, column 1: the instance needs at least
        p matrices | ''          | expected the line "p matrices"
        """)
    void refusesWithTheLocationAndTheCause(String good, String bad, String message) {
        Uploads.refusal(FILE.replace(good, bad)).contains(message);
    }
}
