package io.pplsd.released;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.support.Api;
import io.pplsd.support.JavaProcess;
import io.pplsd.support.ServiceTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

/** A program that was written against a release's routes or Java API keeps working. */
@ServiceTest
class ReleasedApiTest {

    @Autowired
    Api api;

    @ParameterizedTest
    @MethodSource("io.pplsd.released.Release#all")
    void everyRouteFieldAndValueIsStillOffered(Release release) throws IOException {
        Set<String> released = new ApiSurface(release.openApi()).all();

        assertThat(released).contains("post /api/v1/jobs body application/json.stop.seconds");
        released.removeAll(new ApiSurface(api.get("/v3/api-docs").expect(200).json()).all());
        assertThat(released).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("io.pplsd.released.Release#all")
    void itsJavaProgramPrintsTheSame(Release release) throws Exception {
        assertThat(JavaProcess.runWithLibraryAlone(release.folder().resolve("Client.java")))
                .isEqualToNormalizingNewlines(Files.readString(release.folder().resolve("Client.out")));
    }

    /** Lists the parameters, fields and enumeration values of an OpenAPI document, whatever its schemas are called. */
    private record ApiSurface(JsonNode document, Set<String> found) {

        ApiSurface(JsonNode document) {
            this(document, new TreeSet<>());
        }

        Set<String> all() {
            // The multipart body of POST /instances is described under /instances/upload.
            document.path("paths")
                    .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) ->
                            addOperation(method + " " + path.replace("/upload", ""), operation)));
            return found;
        }

        private void addOperation(String route, JsonNode operation) {
            found.add(route);
            operation
                    .path("parameters")
                    .forEach(parameter ->
                            addField(route + "?" + parameter.path("name").asString(), parameter.path("schema")));
            addContent(route + " body ", operation.path("requestBody"));
            operation.path("responses").forEachEntry((status, reply) -> addContent(route + " " + status + " ", reply));
        }

        private void addContent(String prefix, JsonNode body) {
            body.path("content").forEachEntry((type, media) -> addField(prefix + type, media.path("schema")));
        }

        private void addField(String name, JsonNode schema) {
            found.add(name);
            if (schema.has("$ref")) {
                addField(name, document.at(schema.path("$ref").asString().substring(1)));
            }
            schema.path("enum")
                    .valueStream()
                    .filter(value -> !value.isNull())
                    .forEach(value -> found.add(name + "=" + value.asString()));
            schema.path("properties").forEachEntry((field, child) -> addField(name + "." + field, child));
            Stream.of("allOf", "anyOf", "oneOf")
                    .flatMap(kind -> schema.path(kind).valueStream())
                    .forEach(child -> addField(name, child));
            if (schema.has("items")) {
                addField(name, schema.path("items"));
            }
        }
    }
}
