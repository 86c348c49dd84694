package io.pplsd.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;

/** The steps that tests of jobs share, over HTTP. A spec is the JSON of its fields, with ' for ". */
public record JobClient(Api api) {

    public static final Duration TIMEOUT = Duration.ofSeconds(60);

    /** A search that goes on until it is stopped. */
    public static final String ENDLESS =
            "'algorithm': 'ppls-d', 'divisions': 2, 'threads': 1, 'stop': {'seconds': 600}";

    public String generate(String problem, int size, int objectives) {
        return id(api.post(
                        "instances/generate",
                        Map.of("problem", problem, "size", size, "objectives", objectives, "seed", 1))
                .expect(201));
    }

    public String create(String instance) {
        return id(api.post("instances", instance.replace('\'', '"')).expect(201));
    }

    public Reply post(String instance, String fields) {
        return api.post(
                "jobs",
                "{'instanceId': '%s'%s}"
                        .formatted(instance, fields.isEmpty() ? "" : ", " + fields)
                        .replace('\'', '"'));
    }

    public String submit(String instance, String fields) {
        return id(post(instance, fields).expect(202));
    }

    /** Submits a job that must succeed, and returns its id once it has. */
    public String run(String instance, String fields) {
        String id = submit(instance, fields);
        JsonNode job = finish(id);
        assertThat(job.path("status").asString()).as("the status of %s", job).isEqualTo("succeeded");
        return id;
    }

    public JsonNode get(String path) {
        return api.get("jobs/" + path).expect(200).json();
    }

    public JsonNode finish(String id) {
        JsonNode job = get(id + "?wait=60");
        assertThat(job.path("status").asString()).isNotIn("queued", "running");
        return job;
    }

    public JsonNode stop(String id) {
        api.post("jobs/" + id + "/stop").expect(200);
        return finish(id);
    }

    public JsonNode until(String id, Predicate<JsonNode> condition) {
        return await().atMost(TIMEOUT).pollInterval(Duration.ofMillis(50)).until(() -> get(id), condition);
    }

    public JsonNode untilItHasAFront(String id) {
        return until(id, job -> job.at("/progress/frontSize").asInt() > 0);
    }

    public List<JsonNode> items(String path) {
        return get(path + (path.contains("?") ? "&" : "?") + "limit=10000")
                .path("items")
                .valueStream()
                .toList();
    }

    public List<String> points(String id) {
        return api.get("jobs/" + id + "/front.txt").expect(200).body().lines().toList();
    }

    /** Checks each point's values against the instance's evaluation of its solution. */
    public void assertTrueValues(String instance, List<JsonNode> points) {
        assertThat(points)
                .isNotEmpty()
                .allSatisfy(point -> assertThat(api.post(
                                        "instances/" + instance + "/evaluate",
                                        Map.of("solution", point.path("solution")))
                                .expect(200)
                                .json()
                                .path("objectives"))
                        .isEqualTo(point.path("objectives")));
    }

    public static List<Double> numbers(List<JsonNode> items, String field) {
        return items.stream().map(item -> item.at("/" + field).asDouble()).toList();
    }

    private static String id(Reply reply) {
        return reply.json().path("id").asString();
    }
}
