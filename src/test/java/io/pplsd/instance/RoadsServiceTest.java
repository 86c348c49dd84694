package io.pplsd.instance;

import static io.pplsd.roads.Town.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pplsd.format.Uploads;
import io.pplsd.roads.Town;
import io.pplsd.support.Api;
import io.pplsd.support.JobClient;
import io.pplsd.support.TestNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class RoadsServiceTest {
    static final Api.File STOPS = new Api.File(
            "s.csv",
            Uploads.lines("name,lat,lon,demand" + row("Depot", 11, 0) + row("Hill", 13.4, 0) + row("Mill", 6, 6)));
    private static final Map<String, String> BY_CAR = Map.of("roads", "car");

    @TempDir
    Path folder;

    private static String health(Api api, String group) {
        return api.get("/actuator/health" + group)
                .expect(200)
                .json()
                .path("status")
                .asString();
    }

    @Test
    void theServiceIsReadyBeforeItsMapAndThenPlansOnIt() {
        TestNode node;
        // Holding this keeps the preparation waiting.
        synchronized (Town.preparations()) {
            node = new TestNode(
                    TestNode.newH2(),
                    "pplsd.roads.file=" + Town.file(),
                    "pplsd.data-dir=" + folder,
                    "pplsd.roads.upload-wait=50ms");
            Api api = node.client().api();
            assertThat(api.upload(BY_CAR, STOPS)
                            .expectProblem(503, "being prepared")
                            .header("Retry-After"))
                    .isNotEmpty();
            api.upload(STOPS).expect(201);
            assertThat(List.of(health(api, ""), health(api, "/readiness"), health(api, "/roads")))
                    .containsExactly("UP", "UP", "PREPARING");
        }
        try (node) {
            Api api = node.client().api();
            await().atMost(JobClient.TIMEOUT).until(() -> health(api, "/roads").equals("UP"));
            JsonNode roads = api.get("roads").json();
            String job = node.client()
                    .run(
                            api.upload(BY_CAR, STOPS)
                                    .expect(201)
                                    .json()
                                    .path("id")
                                    .asString(),
                            "'stop': {'evaluations': 1000}");

            assertThat(roads.path("state").asString()).isEqualTo("ready");
            assertThat(roads.at("/bbox/0").asDouble()).isBetween(19.99, 20.01);
            assertThat(api.get("jobs/" + job + "/front/0/solution.geojson")
                            .json()
                            .at("/features/0/geometry/coordinates")
                            .size())
                    .isGreaterThan(20);
        }
    }

    @Test
    void aMapThatCannotBeUsedStopsOnlyTheUploadsThatNeedIt() {
        try (TestNode node = new TestNode(TestNode.newH2(), "pplsd.roads.file=" + folder.resolve("gone.osm.pbf"))) {
            Api api = node.client().api();

            api.upload(BY_CAR, STOPS).expectProblem(422, "pplsd.roads.file", "gone.osm.pbf", "missing");
            assertThat(List.of(health(api, ""), health(api, "/roads"))).containsExactly("UP", "FAILED");
            assertThat(api.get("roads").json().path("detail").asString())
                    .contains("missing")
                    .doesNotContain(folder.toString());
        }
    }
}
