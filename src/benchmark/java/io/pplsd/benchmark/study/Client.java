package io.pplsd.benchmark.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.core.io.FileSystemResource;
import org.springframework.http.MediaType;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.JsonNode;

/** The few calls of the public API that the study makes. */
final class Client {

    private final RestClient http;

    /** Sends the API key in the environment variable {@code PPLSD_API_KEY}, if that is set. */
    Client(String address) {
        http = RestClient.builder()
                .baseUrl(address.replaceFirst("/$", "") + "/api/v1/")
                .defaultHeaders(headers ->
                        Optional.ofNullable(System.getenv("PPLSD_API_KEY")).ifPresent(headers::setBearerAuth))
                .build();
    }

    /** Returns the new instance's id. */
    String upload(String name, List<Path> files) {
        MultiValueMap<String, Object> form = new LinkedMultiValueMap<>();
        form.add("name", name);
        files.forEach(file -> form.add("file", new FileSystemResource(file)));
        return create("instances", MediaType.MULTIPART_FORM_DATA, form);
    }

    /** Returns the new instance's id. */
    String generate(Map<String, Object> request) {
        return create("instances/generate", MediaType.APPLICATION_JSON, request);
    }

    /** Runs an experiment to its end, and returns its results and warnings. */
    Finished run(Map<String, Object> spec) {
        String path = "experiments/" + create("experiments", MediaType.APPLICATION_JSON, spec);
        JsonNode experiment;
        do {
            experiment = get(path + "?wait=30");
        } while (!experiment.hasNonNull("finishedAt"));
        if (!experiment.required("status").asString().equals("succeeded")) {
            throw new IllegalStateException("The experiment did not succeed: " + experiment);
        }
        return new Finished(
                get(path + "/results"),
                experiment
                        .path("warnings")
                        .valueStream()
                        .map(warning -> warning.path("message").asString())
                        .toList());
    }

    record Finished(JsonNode results, List<String> warnings) {}

    private String create(String path, MediaType type, Object body) {
        return http.post()
                .uri(path)
                .contentType(type)
                .body(body)
                .retrieve()
                .requiredBody(JsonNode.class)
                .required("id")
                .asString();
    }

    private JsonNode get(String path) {
        return http.get().uri(path).retrieve().requiredBody(JsonNode.class);
    }
}
