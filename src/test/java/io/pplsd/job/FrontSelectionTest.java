package io.pplsd.job;

import static io.pplsd.support.JobClient.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.support.Api;
import io.pplsd.support.JobClient;
import io.pplsd.support.ServiceTest;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

@ServiceTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FrontSelectionTest {

    private final Api api;
    private final JobClient jobs;

    /** Its front is (3, -1), (2, 2), (-1, 3), with the second objective in ten-millionths. */
    private String small;

    private String large;

    FrontSelectionTest(@Autowired Api api) {
        this.api = api;
        this.jobs = new JobClient(api);
    }

    @BeforeAll
    void solve() {
        small = jobs.run(jobs.create("""
                {'problem': 'ubqp', 'labels': ['=north', 'south'], 'objectives': [
                  {'name': '=1+1', 'matrix': [[3, 0], [0, -1]]},
                  {'name': 'tiny, really', 'matrix': [[-0.0000001, 0], [0, 0.0000003]]}]}"""), "");
        large = jobs.run("sample-tsp", "'seed': 1, 'stop': {'evaluations': 3000000}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weights=             | 1
            weights=7,2          | 1
            weights=10,1         | 0
            weights=0,1          | 2
            min=,0.0000003       | 2
            weights=10,1&max=2.5,| 1
            """)
    void theRecommendationFollowsWeightsAndBounds(String query, int index) {
        assertThat(jobs.get(small + "/recommendation?" + query)).isEqualTo(jobs.get(small + "/front/" + index));
    }

    @Test
    void valuesAreExactAndPlain() {
        assertThat(api.get("jobs/" + small + "/front").body())
                .contains("[3,-0.0000001]")
                .doesNotContain("solution");
        assertThat(jobs.points(small)).containsExactly("3 -0.0000001", "2 0.0000002", "-1 0.0000003");
    }

    @Test
    void theSpreadsheetNamesSolutionsByLabelsAndHoldsNoFormula() {
        assertThat(api.get("jobs/" + small + "/front.csv?min=2,")
                        .expect(200)
                        .body()
                        .substring(1)
                        .lines())
                .containsExactly(
                        "index,'=1+1,\"tiny, really\",solution",
                        "0,3,-0.0000001,'=north",
                        "1,2,0.0000002,'=north | south");
    }

    @Test
    void aPointsLabelsFollowItsTour() {
        JsonNode labels = api.get("instances/sample-tsp").json().path("labels");
        JsonNode point = jobs.get(large + "/front/3");

        assertThat(point.path("labels"))
                .containsExactlyElementsOf(point.path("solution")
                        .valueStream()
                        .map(city -> labels.get(city.asInt()))
                        .toList());
    }

    @Test
    void boundsAreInclusiveAndKeepEachPointsIndex() {
        List<JsonNode> all = jobs.items(large + "/front");
        String query = "?min=%s,&max=%s,"
                .formatted(all.get(2).at("/objectives/0"), all.get(6).at("/objectives/0"));

        assertThat(jobs.items(large + "/front" + query)).isEqualTo(all.subList(2, 7));
        assertThat(jobs.get(large + "/front" + query + "&offset=3&limit=1").path("items"))
                .containsExactly(all.get(5));
        assertThat(api.get("jobs/" + large + "/front.txt" + query).body().lines())
                .isEqualTo(jobs.points(large).subList(2, 7));
        assertThat(jobs.items(large + "/front?max=1e-200,1e200")).isEmpty();
    }

    @Test
    void aSampleHasBothEndsAndTrueSolutions() {
        List<JsonNode> sample = jobs.items(large + "/front?sample=7&solutions=true");

        assertThat(numbers(sample, "index"))
                .hasSize(7)
                .isSorted()
                .doesNotHaveDuplicates()
                .contains(0.0, jobs.points(large).size() - 1.0);
        jobs.assertTrueValues("sample-tsp", sample);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            front?min=1                 | 400 | 2 objectives
            front?max=1,x               | 400 | "x"
            front.txt?max=1e-999999999, | 400 | digits
            front.csv?sample=0          | 400 | sample
            front?version=-1            | 400 | version
            front/3                     | 404 | 3 points
            recommendation?weights=0,0  | 400 | weights
            recommendation?weights=1,-1 | 400 | weights
            recommendation?min=4,       | 422 | from -1 to 3
            """)
    void aBadQueryIsRefusedWithItsCause(String query, int status, String cause) {
        api.get("jobs/" + small + "/" + query).expectProblem(status, cause);
    }
}
