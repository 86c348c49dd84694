package io.pplsd.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the service answered. */
public record Reply(int status, HttpHeaders headers, String body) {

    public JsonNode json() {
        return JsonMapper.shared().readTree(body);
    }

    /** The header's first value, or the empty string. */
    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    /** Asserts the status. */
    public Reply expect(int expected) {
        assertThat(status).as("the status of %s", body).isEqualTo(expected);
        return this;
    }

    /** Asserts that this is a problem with that status, whose detail contains all the words and no Java internals. */
    public Reply expectProblem(int expected, String... words) {
        expect(expected);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(json().path("status").asInt()).isEqualTo(expected);
        String detail = json().path("detail").asString();
        assertThat(detail).isNotBlank().doesNotContain("Exception", "java.", "io.pplsd", "jackson");
        for (String word : words) {
            assertThat(detail).contains(word);
        }
        return this;
    }
}
