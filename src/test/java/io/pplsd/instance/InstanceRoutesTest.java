package io.pplsd.instance;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.format.UploadFields;
import io.pplsd.model.input.UploadField;
import io.pplsd.support.Api;
import io.pplsd.support.Api.File;
import io.pplsd.support.Reply;
import io.pplsd.support.ServiceTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

@ServiceTest
class InstanceRoutesTest {

    private static final File KILOMETRES =
            new File("km.csv", ",Depot,North,Quay\nDepot,0,4.2,7\nNorth,4.4,0,3\nQuay,7,3.1,0\n");
    private static final File MINUTES =
            new File("minutes.csv", ",Quay,Depot,North\nQuay,0,12,6\nDepot,11,0,8\nNorth,5,9,0\n");

    @Autowired
    Api api;

    @Test
    void theSamplesAreThereFromTheStart() {
        JsonNode tours = api.get("instances/sample-tsp").expect(200).json();
        assertThat(tours.path("problem").asString()).isEqualTo("tsp");
        assertThat(tours.path("labels")).hasSize(100);
        assertThat(tours.path("objectives").toString())
                .isEqualTo("[{\"name\":\"f1\",\"sense\":\"min\"},{\"name\":\"f2\",\"sense\":\"min\"}]");
        assertThat(api.get("instances/sample-ubqp")
                        .json()
                        .at("/objectives/1/sense")
                        .asString())
                .isEqualTo("max");
    }

    @Test
    void anUploadIsStoredListedFirstAndDeleted() {
        Reply created = api.upload(
                        Map.of("name", "Köln", "senses", "min, max", "closed", "false", "start", "North"),
                        KILOMETRES,
                        MINUTES)
                .expect(201);
        JsonNode instance = created.json();
        String location = created.header("Location");

        assertThat(instance.path("name").asString()).isEqualTo("Köln");
        assertThat(instance.path("objectives").toString())
                .isEqualTo("[{\"name\":\"km\",\"sense\":\"min\"},{\"name\":\"minutes\",\"sense\":\"max\"}]");
        assertThat(instance.at("/route/start").asInt()).isEqualTo(1);
        assertThat(instance.path("symmetric").asBoolean()).isFalse();
        assertThat(api.get(location).json()).isEqualTo(instance);
        assertThat(api.get("instances?limit=1").json().path("items")).containsExactly(instance);
        assertThat(api.get("instances?limit=1&offset=1").json().path("items"))
                .hasSize(1)
                .doesNotContain(instance);

        api.delete(location).expect(204);
        api.delete(location).expectProblem(404);
        api.get(location).expectProblem(404);
        api.get(location + "/data").expectProblem(404);
    }

    @Test
    void theDataOfTheDocumentedExampleComesBackAndCanBePostedAgain() {
        String data = api.get(api.post("instances", RequestSchemas.EXAMPLE)
                                .expect(201)
                                .header("Location") + "/data")
                .expect(200)
                .body();

        assertThat(data).contains("[[0,4.2,7,5],[4.4,0,null,2.5],[7,3.1,0,6],[5,2.5,6.3,0]]");
        assertThat(api.get(api.post("instances", data).expect(201).header("Location") + "/data")
                        .body())
                .isEqualTo(data);
        assertThat(api.get(api.upload(new File("copy", data)).expect(201).header("Location") + "/data")
                        .body())
                .isEqualTo(data);
    }

    @Test
    void aTourIsEvaluatedExactlyFromAnyCity() {
        String evaluate = api.upload(KILOMETRES, MINUTES).header("Location") + "/evaluate";

        assertThat(api.post(evaluate, Map.of("solution", List.of(2, 0, 1))).body())
                .isEqualTo("{\"objectives\":[14.2,25]}");
        api.post(evaluate, Map.of("solution", List.of(0, 1, 1))).expectProblem(422, "solution");
        api.post(evaluate, "{\"solution\": [0, null, 1]}").expectProblem(400, "solution");
        api.post(evaluate, "{}").expectProblem(400, "solution");
    }

    @Test
    void anInstanceWithAJobCannotBeDeleted() {
        Reply instance = api.upload(KILOMETRES, MINUTES);
        String job = api.post(
                        "jobs", Map.of("instanceId", instance.json().path("id").asString()))
                .expect(202)
                .header("Location");

        api.delete(instance.header("Location")).expectProblem(409, "in use");
        api.delete(job).expect(204);
        api.delete(instance.header("Location")).expect(204);
    }

    @Test
    void theUploadFormOfSwaggerUiOverrulesNothingAsItStands() {
        JsonNode form = api.get("/v3/api-docs").json().at("/components/schemas/UploadForm/properties");
        Map<String, String> shown = UploadFields.ALL.stream()
                .map(UploadField::name)
                .collect(Collectors.toMap(
                        field -> field,
                        field -> form.path(field).path("example").toString()));

        assertThat(shown.values()).containsOnly("\"\"", "[]");
        shown.replaceAll((field, example) -> "");
        assertThat(api.upload(shown, KILOMETRES)
                        .expect(201)
                        .json()
                        .at("/route/closed")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void coordinatesComeWithoutMatrices() {
        Reply maps = api.get(api.post("instances", RequestSchemas.EXAMPLE).header("Location") + "/coordinates");

        assertThat(maps.body())
                .isEqualTo(
                        "{\"maps\":[{\"name\":\"map\",\"metric\":\"euclidean\",\"coordinates\":[[0.0,0.0],[3.0,4.0],[6.0,1.0],[1.0,5.0]]}]}");
        assertThat(api.get("instances/sample-ubqp/coordinates").json().path("maps"))
                .isEmpty();
    }

    @Test
    void aSeedRepeatsAGeneratedInstance() {
        List<String> data = List.of(5, 5, 6).stream()
                .map(seed -> Map.of(
                        "problem", "ubqp", "size", 9, "objectives", 3, "seed", seed, "correlation", -0.2, "name", "q"))
                .map(request -> api.get(api.post("instances/generate", request)
                                        .expect(201)
                                        .header("Location") + "/data")
                        .body())
                .toList();

        assertThat(data.get(0)).isEqualTo(data.get(1)).isNotEqualTo(data.get(2));
    }

    @Test
    void aRecipeOutOfRangeIsRefused() {
        api.post("instances/generate", Map.of("problem", "tsp")).expectProblem(400, "size");
        api.post("instances/generate", Map.of("problem", "tsp", "size", 0)).expectProblem(400, "size");
        api.post("instances/generate", Map.of("problem", "tsp", "size", 5, "density", 0.5))
                .expectProblem(400, "density");
        api.post("instances/generate", Map.of("problem", "tsp", "size", 5, "name", "a\0"))
                .expectProblem(400, "name");
        api.post("instances/generate", Map.of("problem", "ubqp", "size", 5, "objectives", 3, "correlation", -0.5))
                .expectProblem(400, "correlation", "-1/2");
        api.post("instances/generate", Map.of("problem", "ubqp", "size", 3_000_000_000L))
                .expectProblem(422, "size", "10000");
        api.post("instances/generate", Map.of("problem", "ubqp", "size", 5, "objectives", 9))
                .expectProblem(422, "objectives", "8");
    }

    @Test
    void aBrokenFileIsRefusedWithItsPlaceAsData() {
        Reply refusal = api.upload(new File("durations.csv", "0,1,2\n3,0,n/a\n5,6,0\n"))
                .expectProblem(422, "durations.csv, line 2, column 3: \"n/a\" is not a number");

        JsonNode place = refusal.json().at("/errors/0");
        assertThat(place.path("file").asString()).isEqualTo("durations.csv");
        assertThat(List.of(place.path("line").asInt(), place.path("column").asInt()))
                .containsExactly(2, 3);
    }

    @Test
    void aMalformedRequestIsA400AndAnInvalidInstanceA422() {
        api.post("instances", "{\"problem\": ").expectProblem(400, "ends before");
        api.post("instances", "{\"problme\": \"tsp\"}").expectProblem(400, "problme", "problem");
        api.post("instances", "{\"problem\": \"tsp\", \"objectives\": [{\"matrix\": [[0, 1]]}]}")
                .expectProblem(422, "objectives[0].matrix", "square");
        api.upload(new File("a.json", "{\"problme\": \"tsp\"}")).expectProblem(422, "a.json", "problme");
        api.upload(Map.of("sense", "min"), KILOMETRES).expectProblem(400, "Did you mean \"senses\"");
        api.upload(Map.of("senses", "min,min"), KILOMETRES).expectProblem(400, "senses", "2", "1");
        api.upload(Map.of("name", "nothing")).expectProblem(400, "file");
        api.withHeader("Content-Type", "multipart/form-data")
                .post("instances", "x")
                .expectProblem(400);
        api.withHeader("Content-Type", "text/csv").post("instances", "0").expectProblem(415);
    }

    @Test
    void aPreviewShowsWhatWasReadOrRefusedAndStoresNothing() {
        Api.File stops = new Api.File("stops.csv", "Name,Lat,Lon,Due\nDepot,50,7,\nQuay,50.1,7,9:00\n");
        JsonNode refused =
                api.postForm("instances/preview", Map.of(), stops).expect(200).json();
        JsonNode read = api.postForm("instances/preview", Map.of("column", "ignore=Due", "name", "Previewed"), stops)
                .expect(200)
                .json();

        assertThat(refused.path("refusal").asString()).contains("\"speed\"");
        assertThat(refused.at("/sheets/0/columns").findValuesAsString("role"))
                .contains("latitude", "longitude", "latest");
        assertThat(refused.at("/sheets/0/rows/1").toString()).isEqualTo("[\"Quay\",\"50.1\",\"7\",\"9:00\"]");
        assertThat(refused.at("/error/code").asString()).isEqualTo("no-travel-time");
        assertThat(refused.at("/error/template").asString()).contains("{@speed}", "{costs}");
        assertThat(refused.at("/error/values/costs").asString()).isEqualTo("\"distance\"");
        assertThat(refused.at("/reading/0/columns/3").toString())
                .isEqualTo("{\"number\":4,\"header\":\"Due\",\"role\":\"latest\",\"unit\":\"clock\"}");
        assertThat(read.at("/reading/0/columns/3/role").isNull()).isTrue();
        assertThat(read.at("/instance/reading")).isEqualTo(read.path("reading"));
        assertThat(read.at("/instance/problem").asString()).isEqualTo("tsp");
        assertThat(read.at("/instance/warnings")).isEmpty();
        assertThat(api.get("instances?limit=1000").body()).doesNotContain("Previewed");
    }

    @Test
    void withNoMapRoadsAreRefusedAndNothingIsAnsweredInXml() {
        assertThat(api.get("roads").json().path("state").asString()).isEqualTo("none");
        api.upload(Map.of("roads", "car"), RoadsServiceTest.STOPS).expectProblem(422, "pplsd.roads.file");
        api.withHeader("Accept", "application/xml").get("roads").expect(406);
        assertThat(XMLInputFactory.newFactory()).hasSameClassAs(XMLInputFactory.newDefaultFactory());
    }
}
