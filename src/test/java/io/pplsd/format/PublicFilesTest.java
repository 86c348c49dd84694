package io.pplsd.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pplsd.model.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledIfEnvironmentVariable(
        named = "PPLSD_DATA",
        matches = ".+",
        disabledReason = "PPLSD_DATA does not name the folder of public files")
class PublicFilesTest {

    private static Path path(String name) {
        return Path.of(System.getenv("PPLSD_DATA"), name);
    }

    private static ReadResult read(String... names) {
        return Uploads.read(Arrays.stream(names)
                .map(name -> new InputFile(name, () -> Files.newInputStream(path(name))))
                .toArray(InputFile[]::new));
    }

    @ParameterizedTest
    @CsvSource({
        "att48, 10628",
        "bayg29, 1610",
        "bays29, 2020",
        "gr24, 1272",
        "gr120, 6942",
        "gr666, 294358",
        "kroA100, 21282",
        "pcb442, 50778",
        "pr1002, 259045",
        "ulysses16, 6859"
    })
    void anOptimalTourHasItsPublishedLength(String name, String length) throws IOException {
        String listed =
                Files.readString(path("tsplib/" + name + ".opt.tour")).replaceAll("(?s).*TOUR_SECTION|-1.*|EOF.*", "");
        int[] tour = Arrays.stream(listed.strip().split("\\s+", -1))
                .mapToInt(node -> Integer.parseInt(node) - 1)
                .toArray();
        ReadResult result = read("tsplib/" + name + ".tsp");

        assertThat(Uploads.values(result.instance(), tour)).isEqualTo(length);
        assertThat(Uploads.warnings(result)).isSubsetOf("zero-costs");
    }

    @ParameterizedTest
    @CsvSource({
        "tsplib/att532.tsp, 309636",
        "tsplib/gr666.tsp, 423710",
        "tsplib/pcb442.tsp, 221440",
        "tsplib/ftv33.atsp, 2239"
    })
    void theTourInFileOrderHasItsKnownLength(String name, String length) {
        Instance instance = read(name).instance();

        assertThat(Uploads.values(instance, IntStream.range(0, instance.size()).toArray()))
                .isEqualTo(length);
    }

    @ParameterizedTest
    @CsvSource({
        "tsplib/si175.tsp, 175, 1",
        "tsplib/dsj1000.tsp, 1000, 1",
        "tsplib/burma14.tsp, 14, 1",
        "tsplib/br17.atsp, 17, 1",
        "mtsp/example_mtsp_m3_n30.tsp, 30, 3",
        "mtsp/kroA1000.tsp mtsp/kroB1000.tsp, 1000, 2",
        "mubqp/mubqp_4_200.dat, 200, 4",
        "routes/osrm_6x6.json, 6, 2",
        "routes/taipei_distance.csv routes/taipei_duration.csv, 51, 2"
    })
    void aFileIsReadWithoutAGuessAndRoundTrips(String names, int size, int objectives) {
        ReadResult result = read(names.split(" ", -1));
        String json = Uploads.json(result.instance());

        assertThat(result.instance().size()).isEqualTo(size);
        assertThat(result.instance().costs()).hasSize(objectives);
        assertThat(Uploads.warnings(result)).isSubsetOf("zero-costs");
        assertThat(Uploads.json(Uploads.read(json).instance())).isEqualTo(json);
    }

    @Test
    void aMocobenchFileGivesItsKnownValues() {
        int[] bits = IntStream.range(0, 25).map(i -> i % 3 == 0 ? 0 : 1).toArray();

        assertThat(Uploads.values(read("mubqp/mubqp_0_2_25_0.8_0.dat").instance(), bits))
                .isEqualTo("831, 556");
    }

    @Test
    void unsupportedContentIsNamedInTheError() {
        assertThatThrownBy(() -> read("tsplib/linhp318.tsp")).hasMessageContaining("FIXED_EDGES_SECTION");
        assertThatThrownBy(() -> read("routes/osrm_5x4.json")).hasMessageContaining("5 rows of 4");
    }
}
