package io.pplsd.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.Solver;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts a JVM of its own, for what cannot be tested inside the tests' JVM. */
public final class JavaProcess {

    private JavaProcess() {}

    /** The command {@code java -cp CLASSPATH ARGUMENTS...}. */
    public static ProcessBuilder on(String classPath, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                classPath));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    /** Like {@link #on}, with the tests' own class path. */
    public static ProcessBuilder of(String... arguments) {
        return on(System.getProperty("java.class.path"), arguments);
    }

    /** Runs a source file that has the project's classes and no other jar, and returns what it prints. */
    public static String runWithLibraryAlone(Path source, String... jvmOptions)
            throws IOException, InterruptedException, URISyntaxException {
        String classes = Path.of(Solver.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        Process process = on(
                        classes,
                        Stream.concat(Stream.of(jvmOptions), Stream.of(source.toString()))
                                .toArray(String[]::new))
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
