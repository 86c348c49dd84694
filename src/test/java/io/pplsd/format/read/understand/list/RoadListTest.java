package io.pplsd.format.read.understand.list;

import static io.pplsd.format.Uploads.allCosts;
import static io.pplsd.format.Uploads.costs;
import static io.pplsd.format.Uploads.file;
import static io.pplsd.format.Uploads.lines;
import static io.pplsd.format.Uploads.read;
import static io.pplsd.format.Uploads.refusal;
import static io.pplsd.format.Uploads.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Sense;
import io.pplsd.format.ReadResult;
import io.pplsd.format.Uploads;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.stored.StoredForm;
import io.pplsd.model.table.Table;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoadListTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
         from,to,km~A,B,1.5~B,A,2~B,C,3~C,A,4                          | A B C |
         A,B,1.5~B,A,2~B,C,3~C,A,4                                     | A B C |
         Von;Nach;Länge~A;A;0~A;B;1,5~B;A;2~B;C;3~C;A;4~A;C;null       | A B C |
         ,Origin,Destination,km~0,A,B,1.5~1,B,A,2~2,B,C,3~3,C,A,4      | A B C |
         km,target,source~1.5,B,A~2,A,B~3,C,B~4,A,C~4,A,C              | A B C |
         Town 1,Town 2,km~A,B,1.5~B,A,2~B,C,3~C,A,4                    | A B C |
         from,to,time,way~A,B,0:01:30,a~B,A,0:02,b~B,C,0:03,c~C,A,0:04,d | A B C | skipped-fields
         from,to,km,risk index~A,B,1.5,3~B,A,2,1~B,C,3,1~C,A,4,2       | A B C | skipped-fields
         id,from_id,to_id,km~9,7,5,1.5~8,5,7,2~7,5,6,3~6,6,7,4         | 7 5 6 |
         0 1 1.5~1 0 2~1 2 3~2 0 4                                     | 0 1 2 | header-guessed
         [{"from":"A","to":"B","km":1.5},{"to":"A","from":"B","km":2},{"from":"B","to":"C","km":3},{"from":"C","to":"A","km":4}] | A B C |
         {"problem":"tsp","objectives":[{"entries":[[0,1,1.5],[1,0,2],[1,2,3],[2,0,4],[0,2,null]]}]} | 0 1 2 |
         """)
    void readsASpelling(String text, String labels, String warning) {
        ReadResult result = read(lines(text));

        assertThat(costs(result)).isEqualTo("0 1.5 null / 2 0 3 / 4 null 0");
        assertThat(String.join(" ", result.instance().labels())).isEqualTo(labels);
        assertThat(warnings(result))
                .containsExactlyElementsOf(Stream.ofNullable(warning).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"A,B,5~B,C,7~C,A,6", "0,1,5~1,2,7~2,0,6", "from,to,km~0,1,5~1,2,7~2,0,6"})
    void aListOfThreeOneWayRoadsIsMirroredAndIsNoMatrix(String text) {
        assertThat(costs(read(lines(text)))).isEqualTo("0 5 6 / 5 0 7 / 6 7 0");
        assertThat(warnings(read(lines(text)))).contains("triangle");
        assertThat(costs(read(lines(text), Map.of("mirror", "false")))).isEqualTo("0 5 null / null 0 7 / 6 null 0");
    }

    @Test
    void fieldsChooseTheObjectivesAndWhatIsNoRoad() {
        String text = lines("from,to,km,toll,view~A,B,1,NA,3~B,A,4,5,6");

        ReadResult chosen = read(text, Map.of("minimize", "km", "maximize", "view"));

        assertThat(allCosts(chosen)).isEqualTo("view: 0 3 / 6 0; km: 0 1 / 4 0");
        assertThat(chosen.instance().costs()).extracting(NamedCosts::sense).containsExactly(Sense.MAX, Sense.MIN);
        assertThat(allCosts(read(text, Map.of("missing", "NA")))).contains("toll: 0 null / 5 0");
        refusal(text).contains("line 2, column 4", "\"missing\"");
    }

    @Test
    void warnsOfRoadsAndNamesThatMayBeMistakes() {
        assertThat(warnings(read(lines("from,to,km~A,B,1~B,A,1~B,C,2~C,D,3~D,a.,4~A,C,5~A,D,6"))))
                .containsExactly("one-way-roads", "similar-names");
    }

    @Test
    void numberedPlacesAreJoinedToAMatrixByTheirNumbers() {
        ReadResult result =
                read(file("m", lines("0,1,2~3,0,4~5,6,0")), file("r", lines("from,to,r~3,1,5~1,3,2~1,2,1")));

        assertThat(allCosts(result)).endsWith("r: 0 1 2 / null 0 null / 5 null 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
         from,to,km~A,B,1~B,A,2~A,B,3    | line 4: this pair was given already, on line 2, with another value
         from,to,km~A,B,1 km~B,A,2 km    | without a unit
         from,to,km~A,B,1~,A,2           | line 3, column 1: the name is blank
         from,to,km~A,B,1~B,A,           | line 3, column 3: the cell is empty
         """)
    void refusesWithTheLocationAndTheCause(String text, String message) {
        refusal(lines(text)).contains(message);
    }

    @Test
    void aSparseListOfManyPlacesTakesMemoryOnlyForItsRoadsAndRoundTrips() throws IOException {
        int size = 1100;
        Random random = new Random(1);
        Map<List<Integer>, Integer> roads = new LinkedHashMap<>();
        for (int from = 0; from < size; from++) {
            roads.put(List.of(from, (from + 1) % size), 1 + random.nextInt(99));
        }
        String text = roads.entrySet().stream()
                .map(road -> "p" + road.getKey().get(0) + ",p" + road.getKey().get(1) + "," + road.getValue())
                .collect(Collectors.joining("\n"));

        Instance instance = read(text, Map.of("mirror", "false")).instance();
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        StoredForm.write(instance, stored);

        assertThat(instance.bytes()).isLessThan(200L * size);
        for (Instance copy : List.of(
                instance,
                read(Uploads.json(instance)).instance(),
                StoredForm.read(new ByteArrayInputStream(stored.toByteArray())))) {
            Table table = copy.costs().get(0).table();
            roads.forEach((ends, cost) -> assertThat(
                            List.of(table.at(ends.get(0), ends.get(1)), table.at(ends.get(1), ends.get(0))))
                    .containsExactly((long) cost, Costs.MISSING));
        }
    }
}
