package io.pplsd.web.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.multipart.MultipartException;

class RequestErrorsTest {

    private static int status(IOException cause) {
        return RequestErrors.explain(new MultipartException("Failed to parse", cause), new MockHttpServletRequest())
                .orElseThrow()
                .status()
                .value();
    }

    @Test
    void aFullTemporaryFolderIsNotTheClientsFault() throws IOException {
        assumeTrue(Files.isWritable(Path.of("/dev/full")), "This system has no device that is always full");
        try (OutputStream full = Files.newOutputStream(Path.of("/dev/full"))) {
            assertThat(status(catchThrowableOfType(IOException.class, () -> full.write(1))))
                    .isEqualTo(507);
        }
        assertThat(status(new IOException("Stream ended unexpectedly"))).isEqualTo(400);
    }
}
