package io.pplsd.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.support.Api;
import io.pplsd.support.JobClient;
import io.pplsd.support.ServiceTest;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.w3c.dom.NodeList;
import tools.jackson.databind.JsonNode;

@ServiceTest
class FleetJobTest {

    private static final String STOPS =
            "Stop,Lat,Lng,Demand,Service,Earliest,Latest\nDepot,0,179.95,0,0,8:00,17:00\n=East <&>,0,-179.95,6,10,8:30,9:00\nWest,0,179.85,4.5,10,,8:05\n";

    @Autowired
    Api api;

    private JobClient jobs() {
        return new JobClient(api);
    }

    private String solved(Map<String, String> fields) {
        return "jobs/"
                + jobs().run(
                                api.upload(fields, new Api.File("day.csv", STOPS))
                                        .expect(201)
                                        .json()
                                        .path("id")
                                        .asString(),
                                "")
                + "/front/0";
    }

    @Test
    void aPointHasItsRoutesAndIsADriversSheet() {
        String point = solved(Map.of("speed", "60", "capacity", "10"));
        JsonNode route = api.get(point).expect(200).json().at("/routes/0");

        assertThat(route.path("load").asInt()).isEqualTo(6);
        assertThat(route.path("stops")
                        .valueStream()
                        .map(stop -> stop.path("label").asString()))
                .containsExactly("Depot", "=East <&>", "Depot");
        assertThat(route.at("/stops/1/arrival").asDouble()).isCloseTo(491.1195, Offset.offset(1e-3));
        assertThat(route.at("/costs/0").asDouble())
                .isEqualTo(2 * route.at("/stops/1/costs/0").asDouble());
        assertThat(api.get(point + "/solution.csv")
                        .expect(200)
                        .body()
                        .lines()
                        .map(line -> line.replaceAll("(\\.\\d\\d)\\d+", "$1")))
                .hasSize(7)
                .startsWith(
                        "\uFEFFroute,position,index,label,latitude,longitude,arrival,begin,departure,earliest,latest,lateness,demand,on board,distance,minutes")
                .contains(
                        "1,1,1,'=East <&>,0,-179.95,8:11,8:30,8:40,8:30,9:00,0,6,0,11119.50,11.11",
                        "2,1,2,West,0,179.85,8:11,8:11,8:21,,8:05,6.11,4.5,0,11119.50,11.11");
    }

    @Test
    void routesOnTheGlobeAreMaps() throws Exception {
        String point = solved(Map.of("problem", "tsp"));
        JsonNode line = api.get(point + "/solution.geojson").expect(200).json().at("/features/0/geometry");
        NodeList names = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        api.get(point + "/solution.gpx").expect(200).body().getBytes(UTF_8)))
                .getElementsByTagName("rtept");

        assertThat(line.path("type").asString()).isEqualTo("MultiLineString");
        assertThat(line.path("coordinates")
                        .valueStream()
                        .map(part -> part.valueStream()
                                .map(each -> each.get(0).asDouble() > 0)
                                .distinct()
                                .count()))
                .containsExactly(1L, 1L, 1L);
        assertThat(IntStream.range(0, names.getLength())
                        .mapToObj(i -> names.item(i).getTextContent()))
                .containsExactlyInAnyOrder("Depot", "=East <&>", "West", "Depot");
    }

    @Test
    void otherSolutionsAreSheetsButNoMaps() {
        for (String instance : List.of("sample-tsp", "sample-ubqp")) {
            String point = "jobs/" + jobs().run(instance, "'stop': {'evaluations': 1000}") + "/front/";

            assertThat(api.get(point + "0/solution.csv")
                            .expect(200)
                            .body()
                            .lines()
                            .count())
                    .isBetween(101L, 102L);
            api.get(point + "0/solution.gpx").expectProblem(422, "solution.csv");
            api.get(point + "99999/solution.csv").expectProblem(404, "99999");
        }
    }

    @Test
    void thePlanThatServesNothingIsStoredShownAndStartedFrom() {
        String instance = jobs().create(
                        "{'problem': 'vrp', 'costs': [{'matrix': [[0, 2], [2, 0]]}], 'prizes': [null, 3], 'objectives': [{'measure': 'total'}, {'measure': 'missed'}]}");
        String job = jobs().run(instance, "'algorithm': 'pls', 'start': {'kind': 'solutions', 'solutions': [[]]}");

        assertThat(jobs().points(job)).containsExactly("0 3", "4 0");
        assertThat(jobs().get(job + "/front/0").path("routes").toString()).isEqualTo("[]");
        assertThat(api.get("jobs/" + job + "/front/0/solution.csv").body()).endsWith("\r\n,,1,1,\r\n");
        jobs().assertTrueValues(instance, jobs().items(job + "/front?solutions=true"));
    }

    @Test
    void theSampleShowsAChoiceInShardsAndFromAnEarlierJob() {
        String first = jobs().run("sample-vrp", "'shards': 2, 'stop': {'evaluations': 3000000}");
        List<JsonNode> points = jobs().items(jobs().run(
                                "sample-vrp",
                                "'start': {'kind': 'job', 'jobId': '" + first + "'}, 'stop': {'evaluations': 3000000}")
                + "/front?solutions=true&sample=10");
        List<Double> kilometres = JobClient.numbers(points, "objectives/0");

        jobs().assertTrueValues("sample-vrp", points);
        assertThat(kilometres).hasSize(10);
        assertThat(kilometres.get(9) / kilometres.get(0)).isGreaterThan(1.2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 6})
    void aGeneratedFleetIsFeasibleAndPostsBack(int objectives) {
        String instance = jobs().generate("vrp", 20, objectives);
        String copy = api.post(
                        "instances", api.get("instances/" + instance + "/data").body())
                .expect(201)
                .json()
                .path("id")
                .asString();

        jobs().assertTrueValues(
                        copy,
                        jobs().items(jobs().run(instance, "'stop': {'evaluations': 100000}")
                                + "/front?solutions=true&sample=6"));
    }

    @Test
    void aJobThatCannotPlaceEveryStopFailsAndNamesOne() {
        String instance = jobs().create(
                        "{'problem': 'vrp', 'labels': ['Depot', 'Mill 1', 'Mill 2', 'Mill 3'], 'costs': [{'coordinates': [[0, 0], [1, 0], [2, 0], [3, 0]]}], 'demands': [0, 6, 6, 6], 'fleet': {'vehicles': 2, 'capacity': 10}, 'objectives': [{'measure': 'total'}]}");
        JsonNode error = jobs().finish(jobs().submit(instance, "")).path("error");

        assertThat(error.path("code").asString()).isEqualTo("no-feasible-solution");
        assertThat(error.path("message").asString()).contains("could not place \"Mill ");
    }
}
