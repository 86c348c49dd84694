package io.pplsd.format;

import static io.pplsd.format.Uploads.fields;
import static io.pplsd.format.Uploads.file;
import static io.pplsd.format.Uploads.json;
import static io.pplsd.format.Uploads.lines;
import static io.pplsd.format.Uploads.quoted;
import static io.pplsd.format.Uploads.read;
import static io.pplsd.format.Uploads.refusal;
import static io.pplsd.format.Uploads.values;
import static io.pplsd.format.Uploads.warnings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.pplsd.engine.problem.InvalidSolutionException;
import io.pplsd.engine.problem.Objective;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FleetFilesTest {

    private static final String LIST = lines(
            "Stop,Lat,Lng,Demand,Service,Earliest,Latest~Depot,0,0,0,0,8:00,17:00~East,0,0.1,6,10,8:00,8:05~West,0,-0.1,6,10,,");
    private static final String MATRIX = lines(",Depot,East,West~Depot,0,10,20~East,10,0,25~West,20,25,0");
    private static final String JSON =
            "{'problem': 'vrp', 'labels': ['D', 'A', 'B'], 'costs': [{'name': 'km', 'matrix': [[0, 4, 7], [4, 0, 3], [7, 3, 0]]}], %s}";
    private static final String VRPLIB = lines(
            "NAME : small~TYPE : VRPTW~DIMENSION : 3~VEHICLES : 2~CAPACITY : 10~SERVICE_TIME : 5~EDGE_WEIGHT_TYPE : EUC_2D~NODE_COORD_SECTION~1 0 300~2 0 0~3 400 0~"
                    + "DEMAND_SECTION~1 4~2 0~3 6~TIME_WINDOW_SECTION~1 0 290~2 0 2000~3 0 800~DEPOT_SECTION~2~-1~EOF");
    private static final String SOLOMON = lines(
            "S1~~VEHICLE~NUMBER CAPACITY~ 2 10~~CUSTOMER~CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME~~0 0 0 0 0 100 0~1 1 1 4 10 20 5~2 4 5 6 0 19 5");

    private static List<String> objectives(Instance instance) {
        return instance.outline().objectives().stream().map(Objective::name).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Name,x,y~D,0,0~A,3,4~B,3,0                                            | vehicles=2                       | total distance, longest distance | 16, 10
        Name,x,y~D,0,0~A,3,4~B,3,0                                            | measures=vehicles,total closed=false | vehicles, total distance     | 2, 8
        Name,x,y,Prize~D,0,0,~A,3,4,2.5~B,3,0,                                |                                  | total distance, missed           | 16, 0
        Name,x,y,Due~D,0,0,~A,3,4,4~B,3,0,2                                   | travelTime=distance              | total distance, lateness         | 16, 2
        Name,x,y,Time window~D,0,0,8:00-9:00~A,3,4,8:00 – 8:01~B,3,0,         | travelTime=distance              | total distance, lateness         | 16, 4
        Name,x,y,From,To~D,0,0,12:00 PM,1:00 PM~A,3,4,,12:02 pm~B,3,0,,       | travelTime=distance              | total distance, lateness         | 16, 3
        Name;x;y;Menge~D;0;0;0~A;3;4;0,1~B;3;0;0,2                            | capacity=0.3 objectiveNames=a,b  | a, b                             | 16, 10
        Name,x,y,Bis~D,0,0,~A,3,4,4~B,3,0,9                                   | travelTime=km column=latest=Bis objectiveNames=km | total km, lateness | 16, 1
        """)
    void aListOfStopsBecomesAFleet(String sheet, String fields, String objectives, String values) {
        Instance instance = read(lines(sheet), fields(fields)).instance();

        assertThat(String.join(", ", objectives(instance))).isEqualTo(objectives);
        assertThat(values(instance, 0, 1, 0, 2)).isEqualTo(values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Weight (kg),Floor | capacity=9 | [0, 4, 5]
        Floor,Pallets     | capacity=9 | [0, 1, 2]
        Weight,Demand     | capacity=9 | [0, 1, 2]
        Weight,Volume     | capacity=9 |
        Weight,Floor      | vehicles=2 |
        """)
    void aLoneColumnOfGoodsIsTheDemandIfThereIsACapacity(String headers, String fields, String demands) {
        Instance instance = read(lines("Name,x,y," + headers + "~D,0,0,0,0~A,3,4,4,1~B,3,0,5,2"), fields(fields))
                .instance();

        assertThat(Objects.toString(instance.jsonFields().get("demands"), null)).isEqualTo(demands);
    }

    @Test
    void aNumberThatIsNoIndexNamesTheDepot() throws IOException {
        Instance instance =
                read(lines("Stop,x,y~7,0,0~101,3,4~9,3,0"), fields("depot=101")).instance();

        assertThat(json(instance)).contains("\"depot\":1,");
    }

    @Test
    void namesGoToTheObjectivesWhereASpeedMadeTheTravelTime() {
        Instance instance = read(
                        lines("Name,Lat,Lon,Due~D,52,0,~A,52.1,0,9:00"), fields("speed=30 objectiveNames=driven,late"))
                .instance();

        assertThat(objectives(instance)).containsExactly("driven", "late");
        assertThat(instance.costs()).extracting(NamedCosts::name).containsExactly("distance", "minutes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Window         | 9am-11am             | 'timeWindows':[null,[540,660]]
        Window         | 1:00 - 3:00 pm       | 'timeWindows':[null,[780,900]]
        Window         | 9 - 3 pm             | 'timeWindows':[null,[540,900]]
        Window         | 480-720              | 'timeWindows':[null,[480,720]]
        Opening hours  | 9-17                 | 'timeWindows':[null,[540,1020]]
        Deliver by     | 9h30                 | 'timeWindows':[null,[null,570]]
        Latest         | 9.30 Uhr             | 'timeWindows':[null,[null,570]]
        Latest         | 2026-03-02T09:30:00  | 'timeWindows':[null,[null,570]]
        Earliest (h)   | 8.5                  | 'timeWindows':[null,[510,null]]
        Service (sec)  | 300                  | 'serviceTimes':[0,5]
        service_time_s | 90                   | 'serviceTimes':[0,1.5]
        Service (h)    | 0:20                 | 'serviceTimes':[0,20]
        Service        | 10 min               | 'serviceTimes':[0,10]
        Prize          | $25                  | 'prizes':[null,25]
        """)
    void timesAndPrizesAreReadAsPeopleWriteThem(String header, String cell, String expected) {
        String sheet = lines("Name,x,y," + header + "~D,0,0,~A,3,4," + cell);

        assertThat(json(read(sheet, fields("vehicles=1 travelTime=distance")).instance()))
                .contains(quoted(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        duration (s) | 420     | total duration minutes
        seconds      | 420     | total minutes
        time_h       | 0:07:00 | total time_h
        """)
    void aRoadsTravelTimeIsConvertedFromTheUnitInItsHeader(String header, String cell, String objective) {
        Instance instance = read(
                        Map.of("measures", "total:" + header + ",lateness"),
                        file("roads.csv", lines("from,to," + header + "~A,B," + cell)),
                        file("stops.csv", lines("Stop,Latest~A,~B,0:05")))
                .instance();

        assertThat(objectives(instance).get(0) + ": " + values(instance, 0, 1)).isEqualTo(objective + ": 14, 2");
    }

    @Test
    void theOwnFieldsBesideAListOfStopsAreHonouredOrRefused() {
        String json = "{%s, 'stops': [{'x': 0, 'y': 0, 'demand': 0}, {'x': 3, 'y': 4, 'demand': 6}]}";

        assertThat(json(read(quoted(json.formatted("'fleet': {'capacity': 10}")))
                        .instance()))
                .contains(quoted("'demands':[0,6]"));
        refusal(quoted(json.formatted("'problem': 'vrp', 'demands': [0, 1]"))).contains("given already");
        refusal(quoted(json.formatted("'costs': [{'matrix': [[0, 1], [1, 0]]}]")))
                .contains("a file of their own");
        refusal(quoted(json.formatted("'timeWindows': [null, [0, 9]]"))).contains("need a travel time");
    }

    @Test
    void aListThatBeginsElsewhereThanItsMatrixCastsDoubtOnTheDepot() {
        ReadResult result = read(
                fields("capacity=9"),
                file("km.csv", MATRIX.replace("Depot", "Mill")),
                file("stops.csv", lines("Stop,Demand~West,0~Mill,4~East,3")));

        assertThat(result.warnings()).first().asString().contains("depot-guessed", "the list begins with \"West\"");
    }

    @Test
    void aSpeedTurnsMetresIntoMinutes() throws IOException {
        double metres = 6_371_008.8 * Math.toRadians(0.1);
        Map<String, String> fields = fields("speed=30 capacity=10");
        Instance instance = read(LIST, fields).instance();

        assertThat(Double.parseDouble(values(instance, 0, 1, 0, 2).split(", ", -1)[1]))
                .isCloseTo(metres / 500 - 5, Offset.offset(1e-5));
        assertThat(ReaderFuzzer.check(LIST.getBytes(UTF_8), fields)).isTrue();
    }

    @Test
    void aListIsATourUnlessSomethingAsksForAFleet() {
        ReadResult demands = read(lines("Name,x,y,Demand~D,0,0,0~A,3,4,5"));
        ReadResult named = read(LIST, fields("problem=tsp speed=60"));

        assertThat(List.of(demands, named)).allSatisfy(result -> {
            assertThat(result.instance().type()).isEqualTo(ProblemType.TSP);
            assertThat(warnings(result)).contains("skipped-fields");
        });
        assertThat(objectives(named.instance())).containsExactly("distance", "minutes");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Stop,Demand,Latest~West,1,0:30~Depot,0,~East,1,0:05",
                "Stop,From,To~West,0:00,0:30~Depot,0:00,9:00~East,0:00,0:05",
                "id,demand,latest~1,0,~2,1,5~3,1,30"
            })
    void aListWithoutCoordinatesGivesItsColumnsToTheMatrixBesideIt(String list) {
        Instance instance = read(file("durations.csv", MATRIX), file("stops.csv", lines(list)))
                .instance();

        assertThat(values(instance, 0, 1, 2)).isEqualTo("55, 10");
    }

    @Test
    void aReplysSecondsBecomeTheListsMinutesAndAnArrivalOnTheDotIsOnTime() {
        InputFile reply = file(
                "osrm.json",
                quoted(
                        "{'code': 'Ok', 'distances': [[0, 1, 2], [1, 0, 1], [2, 1, 0]], 'durations': [[0, 40, 999], [40, 0, 80], [120, 80, 0]]}"));
        InputFile list = file("stops.csv", lines("Stop,Latest~Depot,~East,~West,0:02"));

        assertThat(values(read(fields("measures=total:duration"), reply, list).instance(), 0, 1, 2))
                .isEqualTo("3.999999");
        assertThat(values(read(fields("measures=makespan"), reply).instance(), 0, 1, 2))
                .isEqualTo("240");
        assertThat(values(
                        read(fields("travelTime=matrix timeUnit=hours"), file("matrix.csv", MATRIX), list)
                                .instance(),
                        0,
                        2,
                        1))
                .isEqualTo("3300, 1198");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        capacity=10                       | "speed"                   | "travelTime"
        speed=60 capacity=5.5             | demand of "East" is 6     | Nor can "West"
        speed=60 capacity=10 vehicles=1   | add up to 12              | at least 2 vehicles
        speed=60 measures=total           | reach "East" before 8:11:08 | ends at 8:05.
        speed=60 vehicles=1.5             | vehicles:                 | whole number
        speed=0                           | speed:                    | above 0
        speed=60 depot=Nowhere            | depot:                    | "Nowhere"
        speed=60 depot=3                  | depot:                    | from 0 to 2
        speed=60 measures=total:km        | "km"                      | "distance", "minutes"
        speed=60 measures=fuel            | "fuel"                    | makespan
        speed=60 measures=lateness:minutes | measures:                | not of a cost
        speed=60 measures=total,total     | measures:                 | once
        speed=60 senses=max,min           | "distance"                | minimised
        speed=60 closed=false start=0     | start:                    | vrp
        problem=tsp vehicles=2            | vehicles:                 | tsp
        """)
    void fieldsThatCannotHoldAreRefusedWithTheirCause(String fields, String first, String second) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read(LIST, fields(fields)))
                .withMessageContainingAll(first, second);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        8:00,8:05 | 9:00,8:05 | line 3, column 7: the window ends before it begins
        8:00,8:05 | soon,8:05 | line 3, column 6: "soon" under "Earliest" is not a time
        0.1,6     | 0.1,-6    | line 3, column 4: the demand is -6
        0.1,6     | 0.1,6 or 7 | line 3, column 4: "6 or 7" under "Demand"
        """)
    void aBadCellIsRefusedByItsPlace(String good, String bad, String message) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read(LIST.replace(good, bad), fields("speed=60")))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'objectives': [{'measure': 'total'}], 'demands': [0, 1]                         | demands, line 1
        'objectives': [{'measure': 'total'}], 'fleet': {'vans': 2}                      | "vans" is not a field
        'objectives': [{'measure': 'total'}], 'timeWindows': [null, [1], null]          | timeWindows[1]
        'objectives': [{'measure': 'total'}], 'prizes': [0, 1e400, 0]                   | past the limit
        'objectives': [{'measure': 'total', 'sense': 'max'}]                            | minimised
        'objectives': [{'name': 'x'}]                                                   | measure is missing
        'objectives': [{'matrix': [[0, 1, 1], [1, 0, 1], [1, 1, 0]]}]                   | Give its measure
        'objectives': [{'measure': 'total'}], 'route': {'closed': false}                | no use for route
        'objectives': [{'measure': 'total'}], 'timeWindows': [[0, 13], null, null]      | "B" can be back before 14
        """)
    void badJsonIsRefused(String fields, String message) {
        refusal(quoted(JSON.formatted(fields))).contains(message);
    }

    @Test
    void aStopIsUnreachableOnlyIfNoWayThroughOtherStopsIsInTime() {
        String json = quoted(
                "{'problem': 'vrp', 'costs': [{'matrix': [[0, 1, %s], [1, 0, %s], [1, 1, 0]]}], 'timeWindows': [null, null, [0, 2]], 'objectives': [{'measure': 'total'}]}");

        assertThat(values(read(json.formatted("50", "1")).instance(), 0, 1, 2)).isEqualTo("3");
        refusal(json.formatted("50", "2")).contains("before 3");
        refusal(json.formatted("null", "null")).contains("no roads lead from the depot to \"2\"");
    }

    @Test
    void theTravelTimeMustBeNamedAmongSeveralCostsOnlyWhereTimesMatter() {
        String json = quoted(
                "{'problem': 'vrp', 'costs': [{'name': 'km', 'matrix': [[0, 1], [1, 0]]}, {'name': 'minutes', 'matrix': [[0, -2], [2, 0]]}], 'objectives': [{'measure': '%s'}]%s}");

        assertThat(values(read(json.formatted("total", "")).instance(), 0, 1)).isEqualTo("2");
        refusal(json.formatted("makespan", "")).startsWith("travelTime");
        refusal(json.formatted("makespan", quoted(", 'travelTime': 'minutes'"))).contains("negative");
    }

    @Test
    void timesAsLargeAsUnixTimeLoseDecimalsAndNotTheirMeaning() {
        String json =
                "{'problem': 'vrp', 'costs': [{'coordinates': [[0, 0], [0.3, 0.4]]}], 'timeWindows': [[1.8e9, null], [0, 1800000000.25]], 'objectives': [{'measure': 'lateness'}, {'measure': 'makespan'}]}";

        assertThat(values(read(quoted(json)).instance(), 0, 1)).isEqualTo("0.25, 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Name,x,y,Demand~D,0,0,0~A,3,4,1   | vehicles=1                | skipped-fields | "capacity"
        Name,x,y~D,0,0~A,3,4              | capacity=1                | skipped-fields | no stop has a demand
        Name,x,y,Prize~D,0,0,~A,3,4,1     | measures=total            | skipped-fields | missed
        Name,x,y,Service~D,0,0,~A,3,4,1   | vehicles=1                | skipped-fields | "speed"
        Name,x,y~A,0,0~Depot,3,4          | vehicles=1                | depot-guessed  | "Depot"
        Name,x,y,Demand~A,0,0,4~B,3,4,0   | capacity=9                | depot-guessed  | it has a demand
        Name,x,y~1,0,0~2,3,4~3,3,0        | depot=1                   | depot-guessed  | has the index 0
        Name,x,y,Due~D,0,0,~A,3,4,17      | travelTime=distance       | doubtful-times | minutes after midnight
        Name,x,y,Earliest,Latest~D,0,0,800,1700~A,3,4,900,1330 | travelTime=distance | doubtful-times | h:mm
        Name,x,y,Window~D,0,0,22:00-30:00~A,3,4,1:00-2:00 | travelTime=distance | doubtful-times | 25:00
        Name,x,y,Weight~D,0,0,0 kg~A,3,4,12 kg | vehicles=1           | skipped-fields | "Weight"
        Name,x,y,Window~D,0,0,8:00-17:00~A,300,400,8:00-9:00 | travelTime=distance | unit-guessed | "timeUnit"
        Name,x,y~D,0,0~A,3,4              | measures=total,missed     | constant-objective | has a prize

        """)
    void whatHasNoEffectIsWarnedOf(String sheet, String fields, String code, String words) {
        assertThat(read(lines(sheet), fields(fields)).warnings())
                .filteredOn(warning -> warning.code().equals(code))
                .singleElement()
                .matches(warning -> warning.message().contains(words));
    }

    @Test
    void vrplibAndSolomonFilesKeepTheirFleetsAndWindows() throws IOException {
        assertThat(values(read(VRPLIB).instance(), 1, 0, 2)).isEqualTo("1200, 15");
        assertThat(values(read(VRPLIB.replace("-1\n", "")).instance(), 1, 0, 2)).isEqualTo("1200, 15");
        assertThat(values(read(SOLOMON).instance(), 0, 1, 2)).isEqualTo("12.8173378, 1");
        assertThat(ReaderFuzzer.check(VRPLIB.getBytes(UTF_8), Map.of())).isTrue();
        assertThat(json(read(VRPLIB, fields("vehicles=1 depot=0")).instance()))
                .contains(quoted("'fleet':{'depot':0,'vehicles':1,'capacity':10,"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    1 0 0~2 30 40~3 30 0~DEMAND_SECTION~# the depot~1 0~2 1~3 2~DEPOT_SECTION~# one~1 | demands | [0,1,2]       |
    0 0 0~1 30 40~2 30 0~DEMAND_SECTION~0 0~1 4~2 5~DEPOT_SECTION~1                   | demands | [0,4,5]       | depot-guessed
    1 0 0~2 30 40~3 30 0~DEMAND_SECTION~1 0~2 4~3 5~DEPOT_SECTION~0                   | demands | [0,4,5]       | depot-guessed
    1 0 0~2 30 40~3 30 0~DEMAND_SECTION~1 0~2 4~3 5~PRIZE_SECTION~1 0~2 0~3 7         | prizes  | [null,null,7] |
    """)
    void vrplibsCommentsDepotNumbersAndZeroPrizesAreReadAsMeant(
            String sections, String name, String value, String warning) {
        ReadResult result = read(lines(
                "TYPE: CVRP~DIMENSION: 3~CAPACITY: 10 # each~EDGE_WEIGHT_TYPE: EUC_2D~NODE_COORD_SECTION~" + sections));

        assertThat(Uploads.field(result, name)).isEqualTo(value);
        assertThat(warnings(result))
                .containsExactlyElementsOf(Stream.ofNullable(warning).toList());
    }

    @Test
    void theMetricFieldOverrulesTheFiles() {
        String diagonal = VRPLIB.replace("3 400 0", "3 100 100");

        assertThat(Uploads.cost(read(diagonal).instance().costs().get(0).table(), 1, 2))
                .isEqualTo("141");
        assertThat(Uploads.cost(
                        read(diagonal, fields("metric=euclidean"))
                                .instance()
                                .costs()
                                .get(0)
                                .table(),
                        1,
                        2))
                .startsWith("141.42135");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.666666666666667", "0.6666666666666666"})
    void threeRoundedThirdsFitAndAnyMoreDoesNot(String third) {
        String sheet = lines("Stop,x,y,Demand~Depot,0,0,~A,1,0,%1$s~B,0,1,%1$s~C,1,1,%1$s".formatted(third));
        ReadResult result = read(sheet, fields("capacity=2 vehicles=1 measures=vehicles"));

        assertThat(values(result.instance(), 0, 1, 2, 3)).isEqualTo("1");
        assertThat(warnings(result)).containsExactly("rounded");
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read(sheet, fields("capacity=1.9999999999 vehicles=1")));
    }

    @Test
    void aHugePrizeMakesItsStopRequiredAndLeavesTheSmallOnesExact() {
        ReadResult result = read(lines("Stop,x,y,Prize~Depot,0,0,~A,3,4,1e18~B,3,0,0.25~C,0,4,1"));

        assertThat(values(result.instance(), 0, 1, 3)).isEqualTo("12, 0.25");
        assertThat(result.warnings()).singleElement().asString().contains("rounded", "\"A\"");
    }

    @Test
    void anOplibFileHasOneVehicleAndNoLimit() {
        ReadResult result = read(
                lines(
                        "TYPE: OP~DIMENSION: 3~COST_LIMIT: 9~EDGE_WEIGHT_TYPE: EUC_2D~NODE_COORD_SECTION~1 0 0~2 300 0~3 0 400~NODE_SCORE_SECTION~1 7~2 5~3 2~DEPOT_SECTION~1~-1"));

        assertThat(List.of(values(result.instance()), values(result.instance(), 0, 1)))
                .containsExactly("0, 7", "600, 2");
        assertThat(result.warnings())
                .singleElement()
                .matches(warning -> warning.message().contains("COST_LIMIT"));
        assertThatExceptionOfType(InvalidSolutionException.class)
                .isThrownBy(() -> values(result.instance(), 0, 1, 0, 2))
                .withMessageContaining("1 vehicle.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        VEHICLES : 2        | SCALE : 200           | "SCALE" is not supported
        VEHICLES : 2        | VEHICLES : many       | VEHICLES is "many"
        TYPE : VRPTW        | TYPE : PDPTW          | "PDPTW" is not supported
        TYPE : VRPTW        | TYPE : PCVRPTW        | without the PRIZE_SECTION
        TYPE : VRPTW        | TYPE : TSP            | "VEHICLES" is not supported
        DEMAND_SECTION      | GTSP_SET_SECTION      | "GTSP_SET_SECTION" is not supported
        DEPOT_SECTION~2     | DEPOT_SECTION~7       | depot 7
        ~3 6~               | ~                     | DEMAND_SECTION ends after 2 nodes
        ~3 6~               | ~3 -6~                | node 3
        """)
    void whatVrplibAddsIsHonouredOrRefusedByName(String good, String bad, String message) {
        refusal(VRPLIB.replace(lines(good), lines(bad))).contains(message);
    }

    @Test
    void aVrplibSolutionIsRefusedAsWhatItIs() {
        refusal(lines("Route #1: 2 1~Route #2: 3~Cost 28")).contains("a VRPLIB solution");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SERVICE TIME | SERVICE TIME PICKUP | "PICKUP" is not supported
        10 20 5      | 10 20               | line 11, column 1: the line has only 6
        10 20 5      | 10 20 5 0           | too many numbers
        2 4 5        | 1 4 5               | customer 1 is listed twice
        """)
    void aBrokenSolomonFileIsRefused(String good, String bad, String message) {
        refusal(SOLOMON.replace(good, bad)).contains(message);
    }
}
