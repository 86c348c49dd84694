package io.pplsd.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.support.Api;
import io.pplsd.support.JobClient;
import io.pplsd.support.Reply;
import io.pplsd.support.ServiceTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

@ServiceTest
class OpenApiTest {

    @Autowired
    Api api;

    private JsonNode document;
    private final List<String> undescribed = new ArrayList<>();

    @BeforeEach
    void readTheDocument() {
        document = api.get("/v3/api-docs").expect(200).json();
    }

    @Test
    void everyRouteParameterErrorAndFieldIsDescribed() {
        assertThat(document.path("paths").propertyNames())
                .contains("/api/v1/instances", "/api/v1/jobs", "/api/v1/experiments");
        document.path("paths")
                .forEachEntry(
                        (path, item) -> item.forEachEntry((method, route) -> checkRoute(method + " " + path, route)));
        document.at("/components/schemas").forEachEntry(this::checkFields);
        assertThat(undescribed).isEmpty();
    }

    private void checkRoute(String name, JsonNode route) {
        if (route.path("summary").asString("").isBlank()) {
            undescribed.add(name);
        }
        route.path("parameters").forEach(parameter -> check(name + " " + parameter.path("name"), parameter));
        route.path("responses").forEachEntry((status, response) -> check(name + " " + status, response));
        route.at("/requestBody/content").forEach(body -> checkFields(name + " body", body.path("schema")));
        assertThat(route.path("responses").propertyNames())
                .as(name)
                .contains("400", "401")
                .anyMatch(status -> status.startsWith("2"));
    }

    private void checkFields(String name, JsonNode schema) {
        schema.path("properties").forEachEntry((field, property) -> {
            check(name + "." + field, property);
            checkFields(name + "." + field, property);
        });
    }

    /** A field that refers to another schema may rely on that schema's description. */
    private void check(String name, JsonNode node) {
        if (node.path("description").asString("").isBlank()
                && !(node.has("$ref") && target(node.path("$ref")).has("description"))) {
            undescribed.add(name);
        }
    }

    private JsonNode target(JsonNode reference) {
        return document.at(reference.asString().substring(1));
    }

    @Test
    void everyReferenceLeadsSomewhereAndEveryEnumerationIsLowerCase() {
        assertThat(document.findValues("$ref"))
                .isNotEmpty()
                .allMatch(reference -> target(reference).isObject());
        assertThat(document.findValues("enum"))
                .isNotEmpty()
                .noneMatch(values -> values.toString().matches(".*\"[A-Z].*"));
    }

    @Test
    void theExampleJobRunsAsItStands() {
        JsonNode body = document.at("/paths/~1api~1v1~1jobs/post/requestBody/content/application~1json");
        JsonNode example = body.has("example")
                ? body.path("example")
                : body.path("examples").iterator().next().path("value");
        assertThat(example.path("instanceId").asString()).isEqualTo("sample-tsp");
        String id = api.post("jobs", example).expect(202).json().path("id").asString();
        JsonNode job = api.get("jobs/" + id + "?wait=60").json();
        assertThat(job.path("status").asString()).isEqualTo("succeeded");
        assertThat(job.at("/progress/frontSize").asInt()).isGreaterThan(1);
    }

    @Test
    void everyJsonBodyHasExamplesThatRunAsTheyStand() {
        document.path("paths").forEachEntry((path, item) -> {
            JsonNode body = item.at("/post/requestBody/content/application~1json");
            List<JsonNode> examples = body.has("example")
                    ? List.of(body.path("example"))
                    : body.path("examples").findValues("value");
            assertThat(body.isMissingNode() || !examples.isEmpty())
                    .as("%s has an example", path)
                    .isTrue();
            for (JsonNode example : examples) {
                Reply reply = api.post(
                        path.replace(
                                "{id}", item.at("/post/parameters/0/example").asString("")),
                        example);
                assertThat(reply.status()).as("%s: %s", path, reply.body()).isBetween(200, 202);
                if (reply.status() > 200) {
                    api.delete(reply.header("Location")).expect(204);
                }
            }
        });
    }

    @Test
    void repliesMarkWhatTheyAlwaysHaveAndRequestsOnlyWhatTheyNeed() {
        assertThat(required("Job")).contains("id", "status", "progress").doesNotContain("stopReason", "resolved");
        assertThat(required("FrontPage")).contains("items", "final");
        assertThat(required("PageJob")).contains("items", "total");
        assertThat(required("JobSpec")).containsExactly("instanceId");
        assertThat(required("InstanceData")).containsExactlyInAnyOrder("problem", "objectives");
        assertThat(required("ObjectiveData")).isEmpty();
        assertThat(document.at("/components/schemas/ObjectiveData/properties/matrix/items/items/type")
                        .toString())
                .contains("number", "null");
    }

    @Test
    void anEmptyListMeansTheSameAsNone() {
        JobClient jobs = new JobClient(api);
        String instance = jobs.create(
                "{'problem': 'tsp', 'labels': [], 'objectives': [{'entries': [], 'matrix': [[0, 1], [2, 0]], 'coordinates': []},"
                        + " {'coordinates': [[0, 0], [3, 4]], 'matrix': [], 'entries': []}]}");
        String job = jobs.run(
                instance,
                "'weights': [], 'origin': [], 'referencePoint': [], 'start': {'kind': 'random', 'solutions': []}");

        assertThat(jobs.points(job)).containsExactly("3 10");
        assertThat(jobs.points(jobs.run(
                        jobs.create("{'problem': 'ubqp', 'size': 2, 'objectives': [{'entries': [], 'matrix': []}]}"),
                        "")))
                .containsExactly("0");
        api.post(
                        "indicators",
                        Map.of(
                                "fronts",
                                List.of(Map.of("jobId", job, "points", List.of())),
                                "senses",
                                List.of(),
                                "referencePoint",
                                List.of(),
                                "referenceFront",
                                List.of()))
                .expect(200);
    }

    @Test
    void aSampleLargerThanTheDefaultPageComesWhole() {
        JobClient jobs = new JobClient(api);
        String job = jobs.run(jobs.generate("ubqp", 60, 4), "'stop': {'evaluations': 3e7}");

        assertThat(jobs.get(job + "/front?sample=1500").path("items")).hasSize(1500);
        assertThat(jobs.get(job + "/front?sample=1500&limit=7").path("items")).hasSize(7);
    }

    @Test
    void repliesAllowTheFieldsOfLaterReleases() {
        assertThat(List.of("Job", "JobSpec", "Instance"))
                .allMatch(schema -> document.at("/components/schemas/" + schema + "/additionalProperties")
                        .asBoolean(false));
        assertThat(document.at("/components/schemas/InstanceData/additionalProperties")
                        .asBoolean(false))
                .isTrue();
        assertThat(document.at("/components/schemas/GenerateRequest").has("additionalProperties"))
                .isFalse();
    }

    private List<String> required(String schema) {
        return document.at("/components/schemas/" + schema)
                .path("required")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }
}
