package io.pplsd.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.pplsd.format.Uploads;
import io.pplsd.model.stored.StoredForm;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class StoredFormTest {

    private static final Path STORED = Path.of("src/test/resources/format");

    /** The files represent what users' databases already hold. Never regenerate them. */
    @ParameterizedTest
    @ValueSource(strings = {"tsp", "ubqp", "vrp", "knapsack"})
    void whatVersionOneStoredStillOpens(String problem) throws IOException {
        try (InputStream in = Files.newInputStream(STORED.resolve(problem + "-v1.bin"))) {
            assertThat(JsonMapper.shared().readTree(Uploads.json(StoredForm.read(in))))
                    .isEqualTo(JsonMapper.shared().readTree(STORED.resolve(problem + "-v1.json")));
        }
    }

    @Test
    void aLaterVersionIsRefusedByNumber() {
        assertThatIOException()
                .isThrownBy(() -> StoredForm.read(new ByteArrayInputStream(new byte[] {99})))
                .withMessageContaining("version 99");
    }
}
