package io.pplsd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.support.Api;
import io.pplsd.support.JobClient;
import io.pplsd.support.ServiceTest;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@ServiceTest
class SameAsTheServiceTest {

    private static final List<Path> FILES =
            List.of(Path.of("http/samples/cities-a.tsp"), Path.of("http/samples/cities-b.tsp"));

    @Autowired
    Api api;

    @TempDir
    Path folder;

    @Test
    void eachKindOfOutputIsWhatTheServiceGives() throws IOException {
        String instance = api.upload(upload(FILES.get(0)), upload(FILES.get(1)))
                .expect(201)
                .json()
                .path("id")
                .asString();
        JobClient client = new JobClient(api);
        String job = client.run(instance, "'seed': 3, 'stop': {'evaluations': 100000}");

        assertThat(solve("front.csv"))
                .isEqualTo(api.get("jobs/" + job + "/front.csv").body());
        assertThat(solve("front.txt"))
                .isEqualTo(api.get("jobs/" + job + "/front.txt").body());
        JsonNode written = JsonMapper.shared().readTree(solve("front.json"));
        JsonNode served = client.get(job + "/front?solutions=true");
        assertThat(written.propertyNames()).containsExactlyInAnyOrderElementsOf(served.propertyNames());
        assertThat(written.path("items")).isNotEmpty().isEqualTo(served.path("items"));
    }

    private static Api.File upload(Path file) throws IOException {
        return new Api.File(file.getFileName().toString(), Files.readAllBytes(file));
    }

    private String solve(String output) throws IOException {
        Terminal silent = new Terminal(OutputStream.nullOutputStream(), new PrintWriter(Writer.nullWriter()), false);
        Path file = folder.resolve(output);
        assertThat(RootCommand.execute(
                        silent,
                        "solve",
                        FILES.get(0).toString(),
                        FILES.get(1).toString(),
                        "--seed=3",
                        "--evaluations=1e5",
                        "--output=" + file))
                .isZero();
        return Files.readString(file);
    }
}
