package io.pplsd.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.format.Uploads;
import io.pplsd.support.Api;
import io.pplsd.support.JobClient;
import io.pplsd.support.ServiceTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

@ServiceTest
class FullFleetJobTest {
    private static final Path SAMPLE = Path.of("http/samples/mixed-fleet.json");

    /** The lorry takes the ice cream, the grain and its break. The second van makes two trips. The quay is left out. */
    private static final String PLAN = "[-1, 1, 4, 6, 5, -3, 0, -3, 2]";

    @Autowired
    Api api;

    private JobClient jobs() {
        return new JobClient(api);
    }

    private String create(String json) {
        return api.post("instances", json).expect(201).json().path("id").asString();
    }

    /** A front that is the plan, of an instance whose objectives no plan can improve. */
    private String point() throws IOException {
        String instance = create(Files.readString(SAMPLE)
                .replace("\"service\": 20", "\"prize\": 0")
                .replaceFirst(
                        "\"objectives\": .*",
                        Uploads.quoted("'objectives': [{'measure': 'moved'}, {'measure': 'missed'}],")));
        return "jobs/"
                + jobs().run(
                                instance,
                                "'algorithm': 'pls', 'start': {'kind': 'solutions', 'solutions': [" + PLAN
                                        + "]}, 'stop': {'evaluations': 1}")
                + "/front/";
    }

    @Test
    void aPointNamesItsVehiclesAndShowsTheTimesOfLeavingLate() throws IOException {
        JsonNode point = api.get(point() + "0").expect(200).json();
        JsonNode van = point.at("/routes/1");

        assertThat(point.path("labels").toString())
                .isEqualTo(
                        Uploads.quoted(
                                "['Lorry','Inn, ice cream','Farm, grain','Break','Mill, grain','Van 2','Inn','Van 2','School']"));
        assertThat(point.path("unserved").toString())
                .isEqualTo(Uploads.quoted("[{'index':5,'label':'Quay','stop':3}]"));
        assertThat(van.path("vehicle").asString()).isEqualTo("Van 2");
        assertThat(van.path("stops")
                        .valueStream()
                        .map(stop -> stop.path("activity").asString() + " " + stop.path("departure") + " "
                                + stop.path("onBoard")))
                .containsExactly(
                        "start 522 [300,1]",
                        "stop 550 [40,1]",
                        "reload 583 [250,2]",
                        "stop 735 [0,0]",
                        "end 761 [0,0]");
        assertThat(van.path("worktime").asInt()).isEqualTo(239);
        assertThat(van.path("rates").toString()).isEqualTo(Uploads.quoted("{'cost':214.8,'co2':0}"));
    }

    @Test
    void theDownloadsNameVehiclesAndStops() throws IOException {
        String front = point();

        assertThat(api.get(front + "0/solution.csv").expect(200).body().lines())
                .startsWith(
                        "\uFEFFroute,position,index,label,latitude,longitude,arrival,begin,departure,earliest,latest,lateness,demand,on board,km,minutes,vehicle,activity,stop,place,pickup,demand 2,on board 2,pickup 2")
                .contains(
                        "1,2,3,\"Farm, grain\",52.205,-2.76,11:15,11:15,11:30,,,0,0,350,16,30,Lorry,stop,4,Farm,350,0,2,2",
                        "1,3,3,Break,52.205,-2.76,11:30,11:30,12:00,11:30,12:30,0,0,350,0,0,Lorry,break,,Farm,0,0,2,0",
                        "1,4,4,\"Mill, grain\",52.26,-2.71,12:15,12:15,12:30,,,0,350,0,8,15,Lorry,stop,5,Mill,0,2,0,0")
                .endsWith(",,5,Quay,52.135,-2.9,,,,,,,,,,,,unserved,3,Quay,,,,");
        assertThat(api.get(front + "0/solution.gpx").expect(200).body())
                .contains("<rte><name>Van 2</name>", "<name>Inn, ice cream</name>");
        assertThat(api.get(front + "0/solution.geojson")
                        .expect(200)
                        .json()
                        .at("/features/0/properties/vehicle")
                        .asString())
                .isEqualTo("Lorry");
        assertThat(api.get(front.replace("front/", "front.csv")).expect(200).body())
                .contains("Lorry: Inn, ice cream > Farm, grain > Break > Mill, grain | Van 2: Inn | Van 2: School");
    }

    @Test
    void theSampleTradesMoneyAgainstCarbonInShardsAndFromAnEarlierJob() throws IOException {
        String instance = create(Files.readString(SAMPLE));
        String first = jobs().run(instance, "'shards': 2, 'algorithm': 'ppls-d', 'stop': {'evaluations': 20000}");

        String second = jobs().run(
                        instance,
                        "'start': {'kind': 'job', 'jobId': '" + first + "'}, 'stop': {'evaluations': 300000}");

        assertThat(api.get("instances/" + instance).json().path("solutionKind").asString())
                .isEqualTo("trips");
        assertThat(jobs().points(second)).hasSizeGreaterThan(1);
        jobs().assertTrueValues(instance, jobs().items(first + "/front?solutions=true"));
        jobs().assertTrueValues(instance, jobs().items(second + "/front?solutions=true"));
    }

    @Test
    void aDayGoesFromAWorkbookToOneDriversSheetAndIsPlannedAgain() throws IOException {
        Api.File lists = new Api.File("day.xlsx", Files.readAllBytes(Path.of("http/samples/dispatch.xlsx")));
        String budget = "'seed': 1, 'stop': {'evaluations': 50000}";
        JsonNode day = api.upload(lists).expect(201).json();
        String point = "jobs/" + jobs().run(day.path("id").asString(), budget) + "/front/0/";
        String plan = api.get(point + "solution.csv").expect(200).body();

        assertThat(day.path("reading").findValuesAsString("kind")).containsExactly("stops", "vehicles", "depots");
        assertThat(day.path("objectives").findValuesAsString("unit")).containsExactly("£", "kg");
        assertThat(api.get(point + "solution.csv?vehicle=lorry")
                        .expect(200)
                        .body()
                        .lines()
                        .skip(1))
                .isNotEmpty()
                .isEqualTo(plan.lines().filter(row -> row.contains(",Lorry,")).toList());
        assertThat(api.get(point + "solution.xlsx").expect(200).body()).startsWith("PK");
        assertThat(api.get(point + "solution.gpx?vehicle=Bus").expect(404).body())
                .contains("Lorry");

        JsonNode rest = api.upload(
                        Map.of("now", "9:30", "measures", "total:cost,lateness,moved"),
                        lists,
                        new Api.File("plan.csv", plan))
                .expect(201)
                .json();
        JsonNode again = api.get("jobs/" + jobs().run(rest.path("id").asString(), budget) + "/recommendation?max=,,0")
                .expect(200)
                .json();

        assertThat(again.path("routes").findValuesAsString("status"))
                .contains("pinned")
                .doesNotContain("moved", "new");
        assertThat(rest.at("/changes/done").size()
                        + Collections.frequency(again.path("routes").findValuesAsString("activity"), "stop"))
                .isEqualTo(20);
        assertThat(rest.at("/changes/new").toString()).isEqualTo("[]");
    }
}
