package io.pplsd.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.support.Api;
import io.pplsd.support.JavaProcess;
import io.pplsd.support.ServiceTest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls the service with tools that users bring. They are downloaded, so only {@code .ci/run} runs these tests. */
@ServiceTest
@EnabledIfEnvironmentVariable(
        named = "PPLSD_OUTSIDE_TOOLS",
        matches = "true",
        disabledReason = "It downloads openapi-generator and httpyac; set PPLSD_OUTSIDE_TOOLS=true")
class OutsideToolsTest {

    @Autowired
    Api api;

    @TempDir
    Path folder;

    private String run(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private String run(String... command) throws IOException, InterruptedException {
        return run(new ProcessBuilder(command).directory(folder.toFile()));
    }

    @Test
    void theGeneratedJavaClientWorksUnmodified() throws Exception {
        String maven = Path.of("mvnw").toAbsolutePath().toString();
        Files.writeString(
                folder.resolve("openapi.json"),
                api.get("/v3/api-docs").expect(200).body());
        run(
                maven,
                "-q",
                "-B",
                "dependency:copy",
                "-Dartifact=org.openapitools:openapi-generator-cli:7.16.0",
                "-DoutputDirectory=.",
                "-Dmdep.stripVersion");
        run(JavaProcess.on(
                        "openapi-generator-cli.jar",
                        "org.openapitools.codegen.OpenAPIGenerator",
                        "generate",
                        "-i",
                        "openapi.json",
                        "-g",
                        "java",
                        "-o",
                        "client")
                .directory(folder.toFile()));
        run(
                maven,
                "-q",
                "-B",
                "-f",
                "client/pom.xml",
                "compile",
                "dependency:build-classpath",
                "-Dmdep.outputFile=" + folder.resolve("classpath"));
        String classPath = folder.resolve("client/target/classes")
                + File.pathSeparator
                + Files.readString(folder.resolve("classpath"));

        assertThat(run(JavaProcess.on(classPath, "src/test/resources/client/Drive.java", api.baseUrl())))
                .contains("[succeeded, 3, Depot, true, 6, 2]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"walkthrough.http", "delivery-round.http", "compare.http"})
    void theRequestFilesRunUnderHttpyac(String name) throws Exception {
        FileSystemUtils.copyRecursively(Path.of("http/samples"), folder.resolve("samples"));
        String requests = Files.readString(Path.of("http", name));
        Files.writeString(folder.resolve(name), requests.replace("http://localhost:8080", api.baseUrl()));

        String output = run(
                "npx",
                "--yes",
                "--loglevel=error",
                "httpyac@6.16.7",
                "send",
                name,
                "--all",
                "--json",
                "--output",
                "headers");

        List<Integer> statuses =
                JsonMapper.shared().readTree(output.substring(output.indexOf('{'))).findValues("statusCode").stream()
                        .map(JsonNode::asInt)
                        .toList();
        assertThat(statuses).hasSize((int) Pattern.compile("(?m)^(GET|POST|DELETE) ")
                .matcher(requests)
                .results()
                .count());
        assertThat(statuses.stream().filter(status -> status >= 300))
                .containsExactlyElementsOf(Pattern.compile("refused with (\\d{3})")
                        .matcher(requests)
                        .results()
                        .map(refusal -> Integer.valueOf(refusal.group(1)))
                        .toList());
    }
}
