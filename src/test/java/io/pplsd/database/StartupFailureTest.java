package io.pplsd.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.Main;
import io.pplsd.support.JavaProcess;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A start that cannot succeed ends the process, with a few lines that name the cause and the fix. */
class StartupFailureTest {

    @TempDir
    Path folder;

    private String failedStart(String... settings) throws Exception {
        Path log = folder.resolve("log");
        Process process = JavaProcess.of(
                        Stream.concat(Stream.of("-XX:TieredStopAtLevel=1", Main.class.getName()), Stream.of(settings))
                                .toArray(String[]::new))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("the process has ended")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue()).isOne();
        String output = Files.readString(log);
        assertThat(output).doesNotContain("\tat ").contains("Action:");
        return output;
    }

    @Test
    void aPortThatIsTaken() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(failedStart("--server.port=" + taken.getLocalPort(), "--pplsd.data-dir=" + folder))
                    .contains(taken.getLocalPort() + " was already in use");
        }
    }

    @Test
    void aDataFolderThatIsInUse() throws Exception {
        try (Connection unused = DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("pplsd"))) {
            assertThat(failedStart("--server.port=0", "--pplsd.data-dir=" + folder))
                    .contains("in use by another process", "--pplsd.data-dir");
        }
    }

    @Test
    void aDataFolderThatCannotBeCreated() throws Exception {
        assertThat(failedStart(
                        "--server.port=0",
                        "--pplsd.data-dir="
                                + Files.createFile(folder.resolve("file")).resolve("data")))
                .contains("cannot be created", "--pplsd.data-dir");
    }

    @Test
    void aDatabaseThatDoesNotAnswer() throws Exception {
        int closedPort;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            closedPort = socket.getLocalPort();
        }

        assertThat(failedStart(
                        "--server.port=0",
                        "--spring.datasource.url=jdbc:postgresql://127.0.0.1:" + closedPort + "/pplsd?password=hidden"))
                .contains("127.0.0.1:" + closedPort, "spring.datasource.url")
                .doesNotContain("hidden");
    }
}
