package io.pplsd.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.Main;
import io.pplsd.engine.Solver;
import io.pplsd.engine.problem.custom.Permutations;
import io.pplsd.engine.testing.Points;
import io.pplsd.support.JavaProcess;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadmeTest {

    private static final Path README = Path.of("README.md");
    private static final Pattern WORD = Pattern.compile("'[^']*'|[^\\s\\\\]+");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!http[s]?:|#)([^)#]+)");

    @Test
    void theLibraryExampleRunsOnTheJdkAlone(@TempDir Path folder) throws Exception {
        String example = blocks(README, "java").get(0);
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
        String example = blocks(Path.of("docs/java.md"), "java").get(0);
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

    /** Runs a block of the library page on an instance whose tables are in a file, and returns the front's points. */
    private static List<String> assignmentFront(int block, Path tables, int size, double seconds, Path folder)
            throws Exception {
        Path source = Files.writeString(folder.resolve("Example.java"), """
                import io.pplsd.engine.*;
                import java.util.*;
                import java.util.function.*;
                import java.util.random.RandomGenerator;
                import java.util.stream.IntStream;
                public class Example { public static void main(String[] arguments) throws Exception {
                    int n = %s;
                    double seconds = %s;
                    Scanner numbers = new Scanner(java.nio.file.Path.of(arguments[0]));
                    int[][][] all = new int[3][n][n];
                    for (int cell = 0; cell < 3 * n * n; cell++) all[cell / n / n][cell / n %% n][cell %% n] = numbers.nextInt();
                    int[][] distances = all[0];
                    int[][][] flows = {all[1], all[2]};
                    %s
                    front.forEach(point -> System.out.println((long) -point.objectives()[0] + " " + (long) -point.objectives()[1]));
                } }
                """.formatted(
                        size, seconds, blocks(Path.of("docs/java.md"), "java").get(block)));
        Process process = JavaProcess.of(source.toString(), tables.toString())
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void bothFormsOfTheAssignmentExampleFindTheExactFront(int block, @TempDir Path folder) throws Exception {
        int size = 6;
        int[][][] tables = new int[3][size][size];
        for (int k = 0; k < 3; k++) {
            for (int cell = 0; cell < size * size; cell++) {
                int i = cell / size;
                int j = cell % size;
                tables[k][i][j] =
                        i == j ? 0 : new SplittableRandom(100L * k + 10L * Math.min(i, j) + Math.max(i, j)).nextInt(50);
            }
        }
        Points exact = new Points();
        for (long index = 0; index < 720; index++) {
            int[] places = new Permutations(size).solution(index);
            exact.offer(IntStream.of(1, 2)
                    .mapToLong(k -> -IntStream.range(0, size * size)
                            .map(cell -> tables[k][cell / size][cell % size]
                                    * tables[0][places[cell / size]][places[cell % size]])
                            .sum())
                    .toArray());
        }
        Path file = Files.writeString(
                folder.resolve("tables"), Arrays.deepToString(tables).replaceAll("\\D", " "));

        assertThat(assignmentFront(block, file, size, 3, folder))
                .hasSizeGreaterThan(1)
                .containsExactlyInAnyOrderElementsOf(exact.sorted().stream()
                        .map(point -> point.get(0) + " " + point.get(1))
                        .toList());
    }

    @Test
    void thePlanningPagesCommandsGiveWhatItShows(@TempDir Path folder) throws Exception {
        Path page = Path.of("docs/planning.md");
        StringBuilder given = new StringBuilder();
        for (String command : blocks(page, "sh")) {
            String[] arguments = Stream.concat(
                            Stream.of(Main.class.getName()),
                            WORD.matcher(command.substring(command.indexOf("solve")))
                                    .results()
                                    .map(word -> word.group().replace("'", ""))
                                    .map(word -> word.matches("\\w+\\.(csv|xlsx|gpx)")
                                            ? folder.resolve(word).toString()
                                            : word))
                    .toArray(String[]::new);
            given.append(new String(
                    JavaProcess.of(arguments)
                            .redirectErrorStream(true)
                            .start()
                            .getInputStream()
                            .readAllBytes(),
                    UTF_8));
        }
        given.append(Files.readString(folder.resolve("drivers.csv")));
        assertThat(Files.readAllLines(folder.resolve("lorry.csv")).stream().skip(1))
                .isNotEmpty()
                .allMatch(row -> row.contains(",Lorry,"));

        assertThat(given)
                .contains(blocks(page, "text").stream().flatMap(String::lines).toList());
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("```" + language + "\\R([^`]*)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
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
