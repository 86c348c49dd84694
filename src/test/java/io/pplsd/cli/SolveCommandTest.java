package io.pplsd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pplsd.Main;
import io.pplsd.format.InstanceFiles;
import io.pplsd.format.UploadFields;
import io.pplsd.format.Uploads;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.ProblemType;
import io.pplsd.roads.Town;
import io.pplsd.support.JavaProcess;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {

    private static final String KM = "http/samples/round-distance.csv";
    private static final String MINUTES = "http/samples/round-time.csv";

    @TempDir
    Path folder;

    private record Run(int status, String out, String err) {}

    private static Run run(boolean interactive, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int status = RootCommand.execute(new Terminal(out, new PrintWriter(err, true), interactive), args);
        return new Run(status, out.toString(UTF_8), err.toString());
    }

    private static Run solve(String... args) {
        return run(false, Stream.concat(Stream.of("solve"), Stream.of(args)).toArray(String[]::new));
    }

    private String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    private String largeInstance() throws IOException {
        return file(
                "large.json",
                Uploads.json(ProblemType.TSP.definition().generate(new GeneratorSpec("large", 300, 2, 1))));
    }

    @Test
    void theFrontGoesToStandardOutputAndTheRestToStandardError() throws IOException {
        Run run = solve(
                file("km.csv", ",A,B,C\nA,0,1,5\nB,1,0,2\nC,5,2,0"),
                file("toll.csv", ",A,B,C\nA,0,3,1\nB,,0,9\nC,,,0"),
                "--closed",
                "false",
                "--start",
                "A",
                "--objective-names",
                "km,=toll");

        assertThat(run.status).isZero();
        assertThat(run.out).isEqualTo("\uFEFFindex,km,'=toll,solution\r\n0,3,12,A > B > C\r\n1,7,10,A > C > B\r\n");
        assertThat(run.err)
                .contains("Warning:", "option --mirror", "2 points", "converged", "Recommended (*): A > B > C")
                .doesNotContain("\r[");
    }

    @Test
    void aListOfStopsBecomesADriversSheet() throws IOException {
        Path sheet = folder.resolve("drivers.csv");
        Run run = solve(
                "http/samples/delivery-day.csv",
                "--vehicles",
                "3",
                "--capacity",
                "40",
                "--speed",
                "35",
                "--evaluations",
                "1000000",
                "--solution",
                sheet.toString());

        assertThat(run.status).isZero();
        assertThat(run.out)
                .startsWith("\uFEFFindex,total distance,lateness,solution")
                .contains(" | Depot > ");
        assertThat(Files.readString(sheet))
                .contains(
                        InstanceFiles.read(List.of(Path.of("http/samples/delivery-day.csv")), Map.of("problem", "tsp"))
                                .labels());
    }

    @Test
    void whatWasReadIsSaidAndTheListsOwnColumnsFollowTheSolutions() throws IOException {
        Path sheet = folder.resolve("plan.csv");
        String list =
                file("stops.csv", "Stop,x,y,Prize,Day,Address\nA,3,4,,Mon,=Quay\nB,90,0,1,Mon,Mill\nC,1,1,,Tue,Hill");

        Run run = solve(
                list,
                "--depot",
                "0,0",
                "--where",
                "Day=Mon",
                "--measures",
                "total,missed",
                "--solution",
                sheet.toString());

        assertThat(run.err)
                .contains("stops.csv: 2 stops; \"Stop\" as label", "\"Day\" as where; not used: \"Address\"")
                .doesNotContain("Warning");
        assertThat(Files.readAllLines(sheet))
                .containsExactly(
                        "\uFEFFroute,position,index,label,distance,Day,Address",
                        "1,0,0,Depot,0,,",
                        "1,1,1,A,5,Mon,'=Quay",
                        "1,2,0,Depot,5,,",
                        ",,2,B,,Mon,Mill");
    }

    @Test
    void aTerminalIsShownProgress() throws IOException {
        assertThat(run(true, "solve", largeInstance(), "--seconds", "1.5", "--max-front-size", "9").err)
                .containsPattern("\r\\[[#.]{20}] +\\d+%")
                .contains("9 points in");
    }

    @Test
    void aFileCannotSendControlCharactersToTheTerminal() throws IOException {
        String json =
                "{\"problem\": \"tsp\", \"labels\": [\"a\\u001b[2J\", \"b\"], \"objectives\": [{\"name\": \"\\u001b%s\", \"matrix\": [[0, 1], [1, 0]]}]}";

        assertThat(solve(file("escape.json", json)).err).contains("a [2J", "%s").doesNotContain("\u001b");
    }

    @ParameterizedTest
    @CsvSource({
        "--secnds 1, --seconds",
        "--seconds 0, --seconds: 0",
        "--algorithm nsga, ppls-d",
        "--evaluations 1.5, whole",
        "--threads 0, --threads",
        "--algorithm pls --divisions 3, --divisions",
        "--separator dash, --separator",
        "--start Nowhere, --start",
        "--output front.xlsx, .csv",
        "--solution route.gpx, --solution: only routes",
        "--output same.csv --solution same.csv, --solution",
        "--output absent/front.csv, folder",
        "--output " + KM + ", files to read"
    })
    void aUsageErrorExitsWith2AndNamesTheOption(String options, String cause) {
        Run run = solve((KM + " " + options).split(" "));

        assertThat(run.status).isEqualTo(2);
        assertThat(run.err).contains(cause, "--help").doesNotContain("\tat ");
        assertThat(run.out).isEmpty();
    }

    @Test
    void refusedInputExitsWith1AndLeavesTheOutputAlone() throws IOException {
        String output = file("front.csv", "earlier");

        assertThat(solve(file("bad.csv", "0,1,2\n1,0,y\n2,1,0"), "-o", output))
                .matches(run -> run.status == 1 && run.err.contains("line 2, column 3"));
        assertThat(solve("absent.csv"))
                .matches(run -> run.status == 1 && run.err.contains("absent.csv: there is no such file"));
        assertThat(solve(file("island.csv", "0,null\nnull,0"), "-o", output))
                .matches(run -> run.status == 1 && run.err.contains("missing road"));
        assertThat(Path.of(output)).hasContent("earlier");
    }

    @Test
    void helpListsEveryUploadField() {
        assertThat(run(false, "--help").out).contains("solve", "service");
        assertThat(run(false, "--version").out).startsWith("pplsd ");
        assertThat(solve("--help").out)
                .contains(UploadFields.ALL.stream()
                        .map(field -> UploadFieldOptions.optionFor(field.name()))
                        .toList());
    }

    @Test
    void propertiesAloneStartTheService() {
        assertThat(RootCommand.handles(new String[0])).isFalse();
        assertThat(RootCommand.handles(new String[] {"--server.port=1", "--debug"}))
                .isFalse();
        assertThat(RootCommand.handles(new String[] {"slove", MINUTES})).isTrue();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A process cannot be sent a signal there")
    void aSignalEndsTheSearchAndTheFrontIsStillWrittenWithoutSpring() throws Exception {
        Path output = folder.resolve("front.txt");
        Path classes = folder.resolve("classes.log");
        Process process = JavaProcess.of(
                        "-Xlog:class+load:file=" + classes,
                        Main.class.getName(),
                        "solve",
                        largeInstance(),
                        "--seconds",
                        "600",
                        "-o",
                        output.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            await().atMost(Duration.ofMinutes(1))
                    .until(() ->
                            Files.exists(classes) && Files.readString(classes).contains(".result.Observation "));
            process.toHandle().destroy();

            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
        assertThat(output).isNotEmptyFile();
        assertThat(Files.readString(classes)).doesNotContain("org.springframework");
    }

    @Test
    void aMapGivesTheCostsAndOneThatIsNotUsedIsNamed() throws IOException {
        String stops = file(
                "s.csv", Uploads.lines("name,lat,lon,demand" + Town.row("Depot", 11, 0) + Town.row("Hill", 13.4, 0)));
        String[] common = {
            stops,
            "--map",
            Town.file().toString(),
            "--map-cache",
            Town.CACHE.toString(),
            "--evaluations",
            "999",
            "--measures",
            "total"
        };

        assertThat(solve(Stream.concat(Stream.of(common), Stream.of("--roads", "car"))
                                .toArray(String[]::new))
                        .out)
                .containsPattern("\n0,213\\d,");
        assertThat(solve(common).err).contains("--map was not used");
        assertThat(solve(stops, "--roads", "car").err).contains("needs a map");
    }
}
