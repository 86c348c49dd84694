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
import org.junit.jupiter.api.Test;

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
