package io.pplsd.format.routing;

import static io.pplsd.format.Uploads.allCosts;
import static io.pplsd.format.Uploads.file;
import static io.pplsd.format.Uploads.lines;
import static io.pplsd.format.Uploads.quoted;
import static io.pplsd.format.Uploads.read;
import static io.pplsd.format.Uploads.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pplsd.format.InputFile;
import io.pplsd.format.ReadResult;
import io.pplsd.format.Uploads;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The replies are made up, in the shapes that the services document. */
class RepliesTest {

    private static final String COSTS = "distance: 0 12.5 / null 0; duration: 0 3 / null 0";
    private static final String MATRICES = "'distances': [[0, 12.5], [null, 0]], 'times': [[0, 3], [null, 0]]";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'info': {'took': 1}, 'hints': [], " + MATRICES + "}",
                "{'solution': {" + MATRICES + "}, 'status': 'finished'}",
                "{'metadata': {}, 'durations': [[0, 3], [null, 0]], 'sources': [null, null], 'distances': [[0, 12.5], [null, 0]]}",
                "{'units': 'kilometers', 'sources_to_targets': {'durations': [[0, 3], [null, 0]], 'distances': [[0, 12.5], [null, 0]]}}",
                "{'targets': [[{'lat': 1, 'lon': 2}, {'lat': 3, 'lon': 4}]], 'sources_to_targets': [[{'distance': 0, 'time': 0}, {'distance': 12.5, 'time': 3}], [{'distance': null, 'time': null}, {'distance': 0, 'time': 0}]]}",
                "{'status': 'OK', 'rows': [{'elements': [{'status': 'OK'}, {'duration': {'value': 3}, 'distance': {'text': '1 m', 'value': 12.5}}]}, {'elements': [{'status': 'ZERO_RESULTS'}, {}]}]}",
                "[{'destinationIndex': 1, 'distanceMeters': 12.5, 'duration': '3s', 'condition': 'ROUTE_EXISTS'}, {'originIndex': 1, 'condition': 'ROUTE_NOT_FOUND'}, {'duration': '0s'}]"
            })
    void readsAReply(String reply) {
        ReadResult result = read(quoted(reply));

        assertThat(allCosts(result)).isEqualTo(COSTS);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void theOrderOfKeysMakesNoDifference() {
        List<String> fields = new ArrayList<>(List.of(
                "'distances': [[0, 1], [2, 0]]",
                "'times': [[0, 3], [4, 0]]",
                "'weights': [[0, 5], [6, 0]]",
                "'labels': ['A', 'B']",
                "'route': {'closed': false, 'start': 1}",
                "'name': 'n'"));
        Set<String> results = new HashSet<>();
        for (int seed = 0; seed < 30; seed++) {
            Collections.shuffle(fields, new Random(seed));
            ReadResult result = read(quoted("{" + String.join(", ", fields) + "}"));
            results.add(Uploads.json(result.instance()) + result.warnings());
        }

        assertThat(results)
                .singleElement()
                .asString()
                .contains("[\"A\",\"B\"]", "\"start\":1", "[[0,3],[4,0]]", "the field \"weights\" was not used");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
         {'error': {'code': 6004, 'message': 'Too many'}}                         | error, not a matrix. Too many
         {'rows': [], 'error_message': 'No key', 'status': 'REQUEST_DENIED'}      | "REQUEST_DENIED", not a matrix. No key
         {'status': 'processing'}                                                 | "processing"
         {'paths': [{'distance': 1}]}                                             | neither distances nor durations
         {'rows': [{'elements': [{'status': 'MAX_ROUTE_LENGTH_EXCEEDED'}]}]}      | rows[0].elements[0]
         [{'originIndex': 1, 'duration': '3s'}]                                   | nothing from place 0 to place 1
         [{'originIndex': 1, 'status': {'code': 8, 'message': 'Quota'}}]          | Google's error, not a pair's costs. Quota
         {'jobs': [], 'vehicles': []}                                             | a VROOM request
         {'a': 1, 'b': 2}                                                         | JSON with the fields "a", "b"
         {'distances': [[0]], 'origin_addresses': ['A'], 'destination_addresses': ['B']} | not the same place
         """)
    void refusesWithTheCause(String reply, String message) {
        refusal(quoted(reply)).contains(message);
    }

    private static InputFile reply(String matrix, double... latitudes) {
        return file(
                "reply",
                quoted("{'distances': " + matrix + ", 'sources': ["
                        + Arrays.stream(latitudes)
                                .mapToObj(latitude -> "{'distance': 5, 'location': [8, " + latitude + "]}")
                                .collect(Collectors.joining(", "))
                        + "]}"));
    }

    @Test
    void repliesAreMatchedByLocation() {
        InputFile first = reply("[[0, 1, 2], [3, 0, 4], [5, 6, 0]]", 50.1, 50.2, 50.3);
        String reordered = "[[0, 5, 6], [2, 0, 1], [4, 3, 0]]";

        assertThat(allCosts(read(first, reply(reordered, 50.3, 50.1, 50.2003))))
                .isEqualTo("distance: 0 1 2 / 3 0 4 / 5 6 0; distance (2): 0 1 2 / 3 0 4 / 5 6 0");
        assertThat(read(first, file("stops", lines("name,lat,lon~C,50.3,8~A,50.1,8~B,50.2,8.0005")))
                        .instance()
                        .labels())
                .containsExactly("A", "B", "C");
        assertThatThrownBy(() -> read(first, reply(reordered, 50.3, 50.1, 50.21)))
                .hasMessageContaining("place 2, at [50.21, 8.0], is not among the locations");
    }

    @Test
    void aListTakesFromAReplyThePlacesWithin500MetresOfItsStops() {
        InputFile all = reply("[[0, 1, 2], [3, 0, 4], [5, 6, 0]]", 50.1, 50.2, 50.3);

        assertThat(allCosts(read(all, file("stops", lines("name,lat,lon~C,50.304,8~A,50.1,8~A2,50.1,8~A3,50.1,8")))))
                .isEqualTo("distance: 0 5 5 5 / 2 0 0 0 / 2 0 0 0 / 2 0 0 0");
        assertThatThrownBy(() -> read(all, file("stops", lines("name,lat,lon~C,50.305,8~A,50.1,8"))))
                .hasMessageContaining("place \"C\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    {'distances': [[0, 1], [1, 0]], 'warnings': [{'code': 201, 'text': 'date ignored'}]}                     | service-warning    | date ignored
    {'distances': [[0, 1], [1, 0]], 'hints': [{'message': 'No point 1', 'invalid_from_points': [1]}]}        | service-warning    | No point 1
    {'distances': [[0, 1], [1, 0]], 'metadata': {'system_message': 'Old graph'}}                             | service-warning    | Old graph
    {'distances': [[0, 1], [1, 0]], 'fallback_speed_cells': [[0, 1]]}                                        | estimated-costs    | 1 of the costs
    {'distances': [[5, 1], [1, 7]]}                                                                          | diagonal-ignored   | diagonal
    {'distances': [[0, 1, null], [1, 0, null], [null, null, null]]}                                          | unreachable-places | "2"
    {'distances': [[0, 1], [1, 0]], 'sources': [{'name': 'Quay', 'location': [8, 50], 'distance': 4}, {'name': 'Ridge', 'location': [8, 51], 'distance': 900}]} | far-from-road | "Ridge" by up to 900 m
    [{'destinationIndex': 1, 'duration': '3s', 'fallbackInfo': {'reason': 'LATENCY_EXCEEDED'}}, {'originIndex': 1, 'duration': '3s'}] | estimated-costs | fallback
    """)
    void whatAReplySaysOfItselfIsPassedOn(String reply, String code, String words) {
        assertThat(read(quoted(reply)).warnings())
                .singleElement()
                .asString()
                .startsWith(code)
                .contains(words);
    }

    @Test
    void googlesDurationsAreThoseInTraffic() {
        ReadResult result = read(
                quoted(
                        "{'rows': [{'elements': [{}, {'duration': {'value': 60}, 'duration_in_traffic': {'value': 95}}]}, {'elements': [{'duration': {'value': 70}}, {}]}]}"));

        assertThat(allCosts(result)).isEqualTo("duration: 0 95 / 70 0");
        assertThat(result.warnings()).singleElement().asString().contains("in traffic");
    }

    @Test
    void neighboursThatAnotherVehicleReachesFromOtherRoadsKeepTheirOrder() {
        ReadResult result =
                read(reply("[[0, 1], [2, 0]]", 50.1, 50.1002), reply("[[0, 3], [4, 0]]", 50.10015, 50.10005));

        assertThat(allCosts(result)).endsWith("0 3 / 4 0");
    }
}
