package io.pplsd.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.support.Api;
import io.pplsd.support.TestNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PrefixTest {

    @Test
    void addressesKeepTheContextPathOrTheForwardedPrefix() {
        try (TestNode node = new TestNode(
                TestNode.newH2(),
                "server.servlet.context-path=/solver",
                "server.request.header.forwarded.strategy=framework",
                "springdoc.api-docs.enabled=true")) {
            Api direct = new Api(node.client().api().baseUrl() + "/solver");

            assertPrefixed(direct, "/solver");
            assertPrefixed(direct.withHeader("X-Forwarded-Prefix", "/tools/pplsd"), "/tools/pplsd");
        }
    }

    private static void assertPrefixed(Api api, String prefix) {
        Map<String, Object> stop = Map.of("evaluations", 1);
        assertThat(api.upload(new Api.File("a.csv", "0,1\n1,0")).header("Location"))
                .startsWith(prefix + "/api/v1/instances/");
        assertThat(api.post("jobs", Map.of("instanceId", "sample-tsp", "stop", stop))
                        .header("Location"))
                .startsWith(prefix + "/api/v1/jobs/");
        assertThat(api.post(
                                "experiments",
                                Map.of(
                                        "instanceIds",
                                        List.of("sample-tsp"),
                                        "variants",
                                        List.of(Map.of()),
                                        "runs",
                                        1,
                                        "stop",
                                        stop))
                        .header("Location"))
                .startsWith(prefix + "/api/v1/experiments/");
        assertThat(api.get("/v3/api-docs").json().at("/servers/0/url").asString())
                .isEqualTo(prefix);
    }
}
