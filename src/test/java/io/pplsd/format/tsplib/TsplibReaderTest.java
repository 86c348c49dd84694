package io.pplsd.format.tsplib;

import static io.pplsd.format.Uploads.costs;
import static io.pplsd.format.Uploads.read;
import static io.pplsd.format.Uploads.refusal;
import static io.pplsd.format.Uploads.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.format.ReadResult;
import io.pplsd.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of cases, a tilde ends a line. */
class TsplibReaderTest {

    private static final String TRIANGLE =
            "NAME: t~TYPE: TSP~DIMENSION: 3~EDGE_WEIGHT_TYPE: EUC_2D~NODE_COORD_SECTION~1 0 0~2 300 0~3 0 400~EOF~";

    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0",
        "UPPER_ROW, 1 2 3 4 5 6",
        "LOWER_ROW, 1 2 4 3 5 6",
        "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0",
        "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
        "UPPER_COL, 1 2 4 3 5 6",
        "LOWER_COL, 1 2 3 4 5 6",
        "UPPER_DIAG_COL, 9999 1 9999 2 4 9999 3 5 6 9999",
        "LOWER_DIAG_COL, 1e8 1 2 3 1e8 4 5 1e8 6 1e8"
    })
    void readsEveryLayout(String layout, String numbers) {
        ReadResult result = read("DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout
                + "\nEDGE_WEIGHT_SECTION\n" + numbers);

        assertThat(costs(result)).isEqualTo("0 1 2 3 / 1 0 4 5 / 2 4 0 6 / 3 5 6 0");
        assertThat(result.instance().costs().get(0).table().magnitude()).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({
        "EUC_2D, 100.2 100, 142", "CEIL_2D, 100 100, 142", "MAN_2D, 100.3 -100.3, 201", "MAX_2D, 100.6 -7, 101",
        "ATT, 300 400, 159", "EUC_3D, 100 200 200, 300", "MAN_3D, 100 200 -200, 500", "MAX_3D, 100 200 -250, 250",
        "GEO, 0 1.30, 167", "GEOM, 0 1.5, 166986", "XRAY1, 350 4 2, 1000", "XRAY2, 350 4 2, 800"
    })
    void readsEveryWeightType(String type, String point, String distance) {
        String origin = point.replaceAll("\\S+", "0");
        ReadResult result =
                read("DIMENSION: 2\nEDGE_WEIGHT_TYPE: " + type + "\nNODE_COORD_SECTION\n1 " + origin + "\n2 " + point);

        assertThat(costs(result)).isEqualTo("0 " + distance + " / " + distance + " 0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TRIANGLE,
                "type : TSP (a note)~COMMENT: a: b~COMMENT : c~DIMENSION 3~EDGE_WEIGHT_TYPE:EUC_2D~NODE_COORD_SECTION :~ 001\t0 0~2 3.0e+02 0~3 0 4E2",
                "DIMENSION: 3~EDGE_WEIGHT_TYPE: EUC_2D~EDGE_WEIGHT_FORMAT: FUNCTION~NODE_COORD_SECTION 1 0 0 2~300 0 3 0~400~-1~EOF~EOF",
                "DIMENSION: 3~EDGE_WEIGHT_TYPE: EUC_2D~NODE_COORD_SECTION~2 0 400~0 0 0~1 300 0~",
                "DIMENSION: 3~EDGE_WEIGHT_TYPE: EUC_2D~NODE_COORD_SECTION~70 0 0~12 300 0~95 0 400~"
            })
    void readsNonStandardVariants(String text) {
        ReadResult result = read(text.replace("~", "\r\n"));

        assertThat(costs(result)).isEqualTo("0 300 400 / 300 0 500 / 400 500 0");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void keepsTheNameTheNodeNumbersAndTheDisplayData() {
        Instance instance = read("""
                NAME : one way
                TYPE : ATSP
                DIMENSION : 2
                EDGE_WEIGHT_TYPE : EXPLICIT
                EDGE_WEIGHT_FORMAT : FULL_MATRIX
                DISPLAY_DATA_TYPE : TWOD_DISPLAY
                EDGE_WEIGHT_SECTION
                9999 1.5 2 9999
                DISPLAY_DATA_SECTION
                2 7 8
                1 5 6
                """).instance();

        assertThat(instance.name()).isEqualTo("one way");
        assertThat(instance.labels()).containsExactly("1", "2");
        assertThat(costs(instance.costs().get(0).table())).isEqualTo("0 1.5 / 2 0");
        assertThat(instance.display().point(1)).containsExactly(7, 8);
    }

    @Test
    void warnsThatAUnitSquareIsRoundedAway() {
        assertThat(warnings(
                        read(TRIANGLE.replace('~', '\n').replace("300", "0.3").replace("400", "0.4"))))
                .containsExactly("rounded");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        EOF           | FIXED_EDGES_SECTION~1 2~-1 | line 9, column 1: "FIXED_EDGES_SECTION" is not supported
        NAME: t       | CAPACITY: 5                | line 1, column 1: "CAPACITY" is not supported
        TYPE: TSP     | TYPE: SOP                  | TYPE "SOP" is not supported
        TYPE: TSP     | TYPE: mTSP                 | OBJECTIVE_NUM is missing
        EUC_2D        | SPECIAL                    | EDGE_WEIGHT_TYPE "SPECIAL" is not supported
        EUC_2D        | EXPLICIT                   | ends without an EDGE_WEIGHT_SECTION
        DIMENSION: 3~ | ''                         | DIMENSION is missing
        DIMENSION: 3  | DIMENSION: 4               | ends after 3 nodes, but DIMENSION is 4
        DIMENSION: 3  | DIMENSION: 2               | line 8, column 1: "3" stands where a keyword
        DIMENSION: 3  | DIMENSION: three           | DIMENSION is "three"
        DIMENSION: 3  | DIMENSION: 2000000000      | line 3, column 1: a size of 2000000000 is past the limit of 10000
        2 300 0       | 2 3x0 0                    | line 7, column 3: "3x0" is not a number
        2 300 0       | 2 300,5 0                  | "300,5" is not a number
        2 300 0       | 2 1e400 0                  | "1e400" is past the limit
        2 300 0       | 1 300 0                    | node 1 is listed twice
        1 0 0         | 1 0                        | line 7, column 3: 300 is not a node number
        EOF           | DIMENSION: 3               | DIMENSION is given twice
        """)
    void refusesWithTheLocationAndTheCause(String good, String bad, String message) {
        refusal(TRIANGLE.replace(good, bad).replace('~', '\n')).contains(message);
    }
}
