package io.pplsd.format.qubo;

import static io.pplsd.format.Uploads.allCosts;
import static io.pplsd.format.Uploads.costs;
import static io.pplsd.format.Uploads.file;
import static io.pplsd.format.Uploads.lines;
import static io.pplsd.format.Uploads.read;
import static io.pplsd.format.Uploads.refusal;
import static io.pplsd.format.Uploads.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.problem.Sense;
import io.pplsd.format.ReadResult;
import io.pplsd.model.ProblemType;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuboTest {

    private static final String TWO_PROBLEMS = "2~2 2~1 1 7~1 2 -3~3 3~1 1 1~3 1 -2~2 3 5";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
         c hello~p qubo 0 3 2 1~c nodes~0 0 -3~2 2 1.5~0 2 4 | MIN | -3 0 4 / 0 0 0 / 0 0 1.5
         `# vartype=BINARY~0 0 -3~2 0 1~0 2 3~2 2 1.5`       | MIN | -3 0 4 / 0 0 0 / 0 0 1.5
         0 0 -3.000000~0 2 4.000000~2 2 1.500000             | MIN | -3 0 4 / 0 0 0 / 0 0 1.5
         1~3 3~1 1 -3~1 3 4~3 3 1.5                          | MAX | -3 0 4 / 0 0 0 / 4 0 1.5
         3 3~1 1 -3~1 3 4~3 3 1.5                            | MAX | -3 0 4 / 0 0 0 / 4 0 1.5
         """, quoteCharacter = '`')
    void readsEachProgramsConvention(String text, Sense sense, String costs) {
        ReadResult result = read(lines(text));

        assertThat(costs(result)).isEqualTo(costs);
        assertThat(result.instance().costs().get(0).sense()).isEqualTo(sense);
        assertThat(result.instance().type()).isEqualTo(ProblemType.UBQP);
    }

    @Test
    void theSheetFieldChoosesAmongProblems() {
        assertThat(costs(read(lines(TWO_PROBLEMS)))).isEqualTo("7 -3 / -3 0");
        assertThat(warnings(read(lines(TWO_PROBLEMS)))).containsExactly("skipped-fields");
        assertThat(costs(read(lines(TWO_PROBLEMS), Map.of("sheet", "2")))).isEqualTo("1 0 -2 / 0 0 5 / -2 5 0");
    }

    @Test
    void filesOfTermsAreJoinedOverAllTheirVariables() {
        ReadResult result = read(
                Map.of("problem", "ubqp"), file("a", lines("i,j,q~0,0,2")), file("b", lines("# vartype=BINARY~0 1 3")));

        assertThat(allCosts(result)).isEqualTo("a: 2 0 / 0 0; b: 0 3 / 0 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
         p qubo 0 2 1 1~0 0 1             | the file ends after 1 terms, but declares 2
         p qubo 0 2 1 0~2 2 1             | line 2, column 1: the index 2 is outside 0 to 1
         `# vartype=SPIN~0 1 1`           | an Ising model
         1~2 3~1 2 -3~2 1 -4~1 1 2        | line 4: this pair was given already
         """)
    void refusesWithTheLocationAndTheCause(String text, String message) {
        refusal(lines(text)).contains(message);
    }
}
