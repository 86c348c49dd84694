package io.pplsd.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.support.Api;
import io.pplsd.support.ServiceTest;
import java.util.ArrayList;
import java.util.List;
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
}
