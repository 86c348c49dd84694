package io.pplsd.format;

import static io.pplsd.format.Uploads.costs;
import static io.pplsd.format.Uploads.file;
import static io.pplsd.format.Uploads.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.tsp.TspInstance;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileJoinerTest {

    private static final InputFile PLAIN = file("plain.csv", "0,7,8\n9,0,1\n2,3,0");
    private static final InputFile NAMED = file("dir/km.csv.gz", "A,0,1,2\nB,3,0,4\nC,5,6,0");

    @Test
    void filesWithNamesAreMatchedByName() {
        InputFile moved = file("moved.csv", "c,0,5,6\na,2,0,1\nb,4,3,0");
        InputFile map = file("map.json", """
                {"problem": "tsp", "labels": ["B", "C", "A"], "route": {"closed": false, "start": 0},
                 "objectives": [{"name": "km", "coordinates": [[3, 0], [0, 4], [0, 0]]}]}""");

        Instance instance = read(PLAIN, NAMED, moved, map).instance();

        assertThat(instance.labels()).containsExactly("A", "B", "C");
        assertThat(((TspInstance) instance).route()).isEqualTo(new RouteEnds(false, 1, null));
        assertThat(instance.costs()).extracting(NamedCosts::name).containsExactly("plain", "km", "moved", "km (2)");
        assertThat(instance.costs())
                .extracting(namedCosts -> costs(namedCosts.table()))
                .containsExactly(
                        "0 7 8 / 9 0 1 / 2 3 0",
                        "0 1 2 / 3 0 4 / 5 6 0",
                        "0 1 2 / 3 0 4 / 5 6 0",
                        "0 3 4 / 3 0 5 / 4 5 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Stop,Demand~HUB,~k 3,5~K1,6                         |               | HUB,k 3,K1    | 0 3 4 / 9 0 7 / 1 6 0 | unlisted-places
    Code,Name,Demand~HUB,Yard,~K3,Inn,5~K1,Mill,6       |               | Yard,Inn,Mill | 0 3 4 / 9 0 7 / 1 6 0 | unlisted-places
    Stop,Demand~K3,5~K1,6                               |               | HUB,K3,K1     | 0 3 4 / 9 0 7 / 1 6 0 | depot-guessed unlisted-places
    Stop,Demand~HUB,5~K1,6                              | depot=K3      | K3,HUB,K1     | 0 9 7 / 3 0 4 / 6 1 0 | unlisted-places depot-guessed
    Stop,Demand~HUB,~K3,5~K3,1~K3,2                     |               | HUB,K3,K3 (2),K3 (3) | 0 3 3 3 / 9 0 0 0 / 9 0 0 0 / 9 0 0 0 | unlisted-places
    Stop,Demand~HUB,~K3,5~K3,1~K1,2                     |               | HUB,K3,K3 (2),K1     | 0 3 3 4 / 9 0 0 7 / 9 0 0 7 / 1 6 6 0 | unlisted-places
    """)
    void aListTakesItsPlacesFromAMatrixOfAllCustomers(
            String list, String given, String labels, String expected, String warnings) {
        ReadResult result = read(
                Uploads.fields("capacity=20 " + Objects.toString(given, "")),
                file("all.csv", Uploads.lines(",HUB,K1,K2,K3~HUB,0,4,8,3~K1,1,0,2,6~K2,8,2,0,5~K3,9,7,5,0")),
                file("today.csv", Uploads.lines(list)));

        assertThat(String.join(",", result.instance().labels())).isEqualTo(labels);
        assertThat(costs(result)).isEqualTo(expected);
        assertThat(String.join(" ", Uploads.warnings(result))).isEqualTo(warnings);
    }

    @Test
    void twoOrdersAtOnePlaceAreJoinedByARoadThatCostsNothingInASparseList() {
        String roads = IntStream.range(0, 1100)
                .mapToObj(i -> "p" + i + ",p" + (i + 1) + "," + (i + 1))
                .collect(Collectors.joining("\n", "from,to,km\n", ""));

        assertThat(costs(read(file("roads", roads), file("stops", "Stop,Note\np5,a\np6,b\np5,c\np9,d"))))
                .isEqualTo("0 6 0 null / 6 0 6 null / 0 6 0 null / null null null 0");
    }

    @Test
    void aStopThatTheMatrixLacksIsNamed() {
        assertThatThrownBy(() -> read(NAMED, file("today", "Stop,Demand\nA,\nD,4")))
                .hasMessageContainingAll("today", "\"D\" cannot be found");
    }

    @Test
    void aMatrixWithoutNamesIsMatchedByPositionEvenIfTheListHasIdsOrIsFiltered() {
        InputFile list = file("stops", "Id,Stop,Day\n0,Yard,\n2,Inn,Tue\n1,Mill,Mon");

        assertThat(read(list, PLAIN)).satisfies(result -> {
            assertThat(costs(result)).isEqualTo("0 7 8 / 9 0 1 / 2 3 0");
            assertThat(Uploads.warnings(result)).contains("order-guessed");
        });
        assertThat(costs(read(Map.of("where", "Day=Mon"), list, PLAIN))).isEqualTo("0 8 / 2 0");
    }

    @Test
    void sparseEntriesAreMatchedByNameToo() {
        String json =
                "{\"problem\": \"ubqp\", \"labels\": [%s], \"objectives\": [{\"entries\": [[0, 1, 5], [0, 0, 2]]}]}";

        Instance instance = read(file("a", json.formatted("\"x\", \"y\"")), file("b", json.formatted("\"y\", \"x\"")))
                .instance();

        assertThat(costs(instance.costs().get(1).table())).isEqualTo("0 0 / 5 2");
    }

    @Test
    void uploadFieldsOverrideTheFiles() {
        Instance instance = read(
                        Map.of("objectiveNames", "=1+1, cost", "closed", "false", "start", "C", "end", "0"),
                        NAMED,
                        PLAIN)
                .instance();

        assertThat(instance.costs()).extracting(NamedCosts::name).containsExactly("=1+1", "cost");
        assertThat(((TspInstance) instance).route()).isEqualTo(new RouteEnds(false, 2, 0));
    }

    @Test
    void filesThatDoNotBelongTogetherAreRefused() {
        assertThatThrownBy(() -> read(NAMED, file("b", "A,0,1,2\nB,3,0,4\nD,5,6,0")))
                .hasMessageContainingAll("b: \"D\" is not among", "has \"C\"");
        assertThatThrownBy(() -> read(NAMED, file("b", "0,1\n1,0"))).hasMessageContainingAll("b: this has 2", "has 3");
        assertThatThrownBy(() -> read(NAMED, file("b", "p MUBQP 0 1 1 1\np matrices\n4")))
                .hasMessageContaining("b: this is a ubqp instance");
        assertThatThrownBy(() -> read(Map.of("closed", "false", "start", "A", "end", "0"), NAMED))
                .hasMessageContaining("start and end are both 0");
    }
}
