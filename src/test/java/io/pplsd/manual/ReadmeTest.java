package io.pplsd.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.Solver;
import io.pplsd.support.JavaProcess;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {

    private static final Path README = Path.of("README.md");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!http[s]?:|#)([^)#]+)");

    @Test
    void theLibraryExampleRunsOnTheJdkAlone(@TempDir Path folder) throws Exception {
        String example = Files.readString(README).split("```java\\R", -1)[1].split("```", -1)[0];
        Path source = Files.writeString(folder.resolve("Example.java"), """
                import io.pplsd.engine.*;
                import java.util.List;
                public class Example { public static Object run() { %s return front; } }
                """.formatted(example));
        URL engine = Solver.class.getProtectionDomain().getCodeSource().getLocation();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                Path.of(engine.toURI()).toString(),
                                source.toString()))
                .isZero();

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL(), engine}, ClassLoader.getPlatformClassLoader())) {
            List<?> front =
                    (List<?>) loader.loadClass("Example").getMethod("run").invoke(null);
            assertThat(front).hasSize(3);
            assertThat(example).contains("// " + front.get(0));
        }
    }

    @Test
    void theLibraryPagesExampleRuns(@TempDir Path folder) throws Exception {
        String example = Files.readString(Path.of("docs/java.md"))
                .split("```java\\R", -1)[1]
                .split("```", -1)[0];
        Path source = Files.writeString(folder.resolve("Example.java"), """
                import io.pplsd.engine.*;
                import io.pplsd.format.InstanceFiles;
                import java.nio.file.Path;
                import java.util.concurrent.atomic.AtomicBoolean;
                public class Example { public static void main(String[] arguments) throws Exception { %s
                } }
                """.formatted(example));

        Process process =
                JavaProcess.of(source.toString()).redirectErrorStream(true).start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .containsPattern("(CONVERGED|TIME)\\R\\[\\w.*, \\w.*]");
    }

    @Test
    void everyPageIsListedAndEveryLinkLeadsSomewhere() throws IOException {
        List<Path> pages;
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            pages = files.filter(file -> file.toString().endsWith(".md")).toList();
        }
        assertThat(links(README)).containsAll(pages).allMatch(Files::exists);
        for (Path page : pages) {
            assertThat(links(page)).allMatch(Files::exists);
        }
    }

    private static List<Path> links(Path page) throws IOException {
        return LOCAL_LINK
                .matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1)).normalize())
                .toList();
    }
}
