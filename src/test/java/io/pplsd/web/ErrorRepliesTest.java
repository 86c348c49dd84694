package io.pplsd.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pplsd.support.Api;
import io.pplsd.support.Reply;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ErrorRepliesTest {

    private static WebLayer service;
    private static Api api;

    @BeforeAll
    static void start() {
        service = WebLayer.start("pplsd.max-request-size=1MB", "pplsd.max-json-size=100KB");
        api = service.api();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"divisons": 6}                  | divisons         | Did you mean "divisions"?
            {"stop": {"second": 1}}          | stop.second      | Did you mean "seconds"?
            {"algorithm": "nsga"}            | algorithm        | ppls-d-plus, ppls-d, pls, pls-abi, p-pls-abi
            {"algorithm": "PPLS_D"}          | algorithm        | Did you mean "ppls-d"?
            {"algorithm": 1}                 | algorithm        | ppls-d
            {"algorithm": ""}                | algorithm        | ppls-d
            {"divisions": "6"}               | divisions        | whole number
            {"divisions": ""}                | divisions        | whole number
            {"divisions": 6.5}               | divisions        | whole number
            {"divisions": 3000000000}        | divisions        | 2147483647
            {"normalize": 1}                 | normalize        | true or false
            {"name": 7}                      | name             | string
            {"name": "a\\u0000b"}            | name             | NUL
            {"weights": [[1, 0], [0, "x"]]}  | weights[1][1]    | number
            {"weights": [[1, null]]}         | weights[0][1]    | number
            {"weights": [null]}              | weights[0]       | null
            {"weights": [1, 0]}              | weights[0]       | list
            {"ids": ["a", null]}             | ids[1]           | null
            {"stop": 10}                     | stop             | object
            {"stop": {"seconds": 1e999}}     | stop.seconds     | finite
            {"stop": {"seconds": "NaN"}}     | stop.seconds     | finite
            {"stop": {"seconds": -1}}        | stop.seconds     | is -1.0, but must be greater than 0
            {"stop": {"evaluations": 1e30}}  | stop.evaluations | whole number
            {"name": "a", "name": "b"}       | body             | "name"
            {"name":                         | body             | line 1, column 9
            {"name": NaN}                    | body             | NaN
            {} {}                            | body             | more follows
            []                               | body             | object
            """)
    void aBadBodyIsRefusedWithItsPlaceAndCause(String body, String field, String cause) {
        Reply reply = api.post("echo", body).expectProblem(400, field, cause);
        assertThat(reply.json().at("/errors/0/field").asString()).isEqualTo(field);
        assertThat(reply.body()).doesNotContain("`");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null"})
    void aMissingBodyIsRefused(String body) {
        api.post("echo", body).expectProblem(400, "missing");
    }

    @Test
    void aGoodBodyComesBackInThePublicSpelling() {
        JsonNode echo = api.post("echo", """
                {"algorithm": "p-pls-abi", "name": null, "weights": [[1, 0.5, 2, 3, 4]], "stop": {"seconds": 2, "evaluations": 1e6}}""").expect(200).json();
        assertThat(echo.path("algorithm").asString()).isEqualTo("p-pls-abi");
        assertThat(echo.path("weights")).hasToString("[[1.0,0.5,2.0,3.0,4.0]]");
        assertThat(echo.at("/stop/evaluations").asLong()).isEqualTo(1_000_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            limt=3             | limt   | Did you mean "limit"?
            limit=0            | limit  | from 1 to 10000
            limit=10001        | limit  | 10001
            limit=ten          | limit  | "ten"
            offset=-1          | offset | -1
            offset=1&offset=2  | offset | twice
            only=nsga          | only   | pls-abi
            only=%00           | only   | NUL
            wait=soon          | wait   | "soon"
            wait=61            | wait   | 60
            """)
    void aBadParameterIsRefusedByName(String query, String parameter, String cause) {
        Reply reply = api.get("algorithms?" + query).expectProblem(400, parameter, cause);
        assertThat(reply.json().at("/errors/0/field").asString()).isEqualTo(parameter);
    }

    @Test
    void listsArePaged() {
        assertThat(api.get("algorithms?only=&offset=1").body()).isEqualTo("""
                {"items":["ppls-d","pls","pls-abi"],"total":5,"offset":1,"limit":3}""");
        assertThat(api.get("algorithms?only=pls-abi").json().path("items")).hasToString("[\"pls-abi\"]");
        assertThat(api.get("algorithms?offset=2147483647").expect(200).json().path("items"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "algorithms?only=%zz",
                "algorithms?only=%ff",
                "algorithms?only={x}",
                "%zz",
                "/algorithms",
                "algorithms;a=b"
            })
    void aMalformedAddressIsAProblemToo(String target) throws IOException {
        service.rawGet("/api/v1/" + target, "localhost").expectProblem(400);
    }

    @Test
    void aWrongRouteMethodOrMediaTypeIsNamed() {
        api.withHeader("Accept", "text/html").get("nothing").expectProblem(404, "/api/v1/nothing");
        api.post("/error").expectProblem(404);
        assertThat(api.get("echo").expectProblem(405, "POST").header("Allow")).isEqualTo("POST");
        api.withHeader("Content-Type", "application/x-www-form-urlencoded")
                .post("echo", "{}")
                .expectProblem(415, "application/json");
        api.withHeader("Content-Type", "application/yaml").post("echo", "a: 1").expectProblem(415, "yaml");
        api.withHeader("Content-Type", "nonsense").post("echo", "{}").expectProblem(415, "nonsense");
        api.withHeader("Accept", "image/png").get("algorithms").expectProblem(406, "application/json");
        api.withHeader("Accept", "text/event-stream").get("events?missing=true").expectProblem(404, "job", "gone");
    }

    @Test
    void aBrokenUploadIsRefused() {
        api.upload(Map.of("name", "no file")).expectProblem(400, "file");
        api.withHeader("Content-Type", "multipart/form-data")
                .post("instances", "x")
                .expectProblem(400, "boundary");
        api.withHeader("Content-Type", "multipart/form-data; boundary=b")
                .post("instances", "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a\"\r\n\r\ncut")
                .expectProblem(400, "multipart");
    }

    @Test
    void onlyAnInstanceMayUseTheWholeRequestSize() {
        String medium = " ".repeat(200_000) + "{}";
        String large = " ".repeat(5_000_000) + "{}";
        api.post("instances", medium).expect(200);
        api.upload(new Api.File("medium", medium)).expect(200);
        api.post("echo", medium).expectProblem(413, "102,400", "pplsd.max-json-size");
        api.post("instances", large).expectProblem(413, "pplsd.max-request-size");
        api.upload(new Api.File("large", large)).expectProblem(413, "pplsd.max-request-size");
    }

    @Test
    void aBodyOfUndeclaredLengthIsCountedAndItsShareGivenBack() {
        postChunked("echo", 200_000).expectProblem(413, "pplsd.max-json-size");
        postChunked("instances", 2_000_000).expectProblem(413, "pplsd.max-request-size");
        for (int i = 0; i < 5; i++) {
            postChunked("echo", 50_000).expect(200);
        }
    }

    private static Reply postChunked(String path, int padding) {
        byte[] body = ("{" + " ".repeat(padding) + "}").getBytes(UTF_8);
        return api.withHeader("Content-Type", "application/json")
                .send("POST", path, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)));
    }

    @Test
    void aPassingTroubleSaysWhenToRetry() {
        assertThat(api.get("full").expectProblem(429).header("Retry-After")).containsOnlyDigits();
        Reply outage = api.get("outage").expectProblem(503, "database");
        assertThat(outage.header("Retry-After")).containsOnlyDigits();
        assertThat(outage.body()).doesNotContain("secret");
    }

    @Test
    void aFaultKeepsItsCauseToTheLog() {
        Reply reply = api.get("download?bytes=10").expectProblem(500, "log");
        assertThat(reply.body()).doesNotContain("secret");
        assertThat(reply.header("Content-Disposition")).isEmpty();
    }

    @Test
    void aFaultHalfWayThroughADownloadBreaksItOff() {
        assertThatThrownBy(() -> api.get("download?bytes=100000")).isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void theDescriptionHasPagingErrorsAndThePublicSpelling() {
        JsonNode description = api.get("/v3/api-docs").expect(200).json();
        JsonNode list = description.path("paths").path("/api/v1/algorithms").path("get");
        assertThat(list.path("parameters").findValuesAsString("name"))
                .containsExactly("only", "wait", "offset", "limit");
        assertThat(list.at("/parameters/0/schema/enum/1").asString()).isEqualTo("ppls-d");
        assertThat(list.at("/parameters/3/schema/default").asInt()).isEqualTo(3);
        assertThat(list.at("/responses/400/content/application~1problem+json/schema/$ref")
                        .asString())
                .endsWith("/Problem");
        assertThat(description
                        .at("/components/schemas/Problem/properties/errors/items/$ref")
                        .asString())
                .endsWith("/ErrorDetail");
        assertThat(description
                        .at("/components/schemas/Spec/properties/algorithm/enum/4")
                        .asString())
                .isEqualTo("p-pls-abi");
    }
}
