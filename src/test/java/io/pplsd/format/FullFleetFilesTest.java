package io.pplsd.format;

import static io.pplsd.format.Uploads.field;
import static io.pplsd.format.Uploads.fields;
import static io.pplsd.format.Uploads.lines;
import static io.pplsd.format.Uploads.quoted;
import static io.pplsd.format.Uploads.read;
import static io.pplsd.format.Uploads.refusal;
import static io.pplsd.format.Uploads.values;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.pplsd.engine.problem.InvalidSolutionException;
import io.pplsd.model.Instance;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Warning;
import io.pplsd.model.stored.StoredForm;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fleets in the full form, from JSON and from other programs' files. */
class FullFleetFilesTest {
    /** The places lie on a line, at 0, 4, 7 and 9. A bicycle takes twice as long. */
    private static final String JSON = """
            {'problem': 'vrp', 'labels': ['D', 'A', 'B', 'C'], 'travelTime': 'km', 'costs': [
              {'name': 'km', 'matrix': [[0, 4, 7, 9], [4, 0, 3, 5], [7, 3, 0, null], [9, 5, 2, 0]]},
              {'name': 'bike', 'matrix': [[0, 8, 14, 18], [8, 0, 6, 10], [14, 6, 0, null], [18, 10, 4, 0]]}],
             'vehicles': [%s], 'stops': [%s], 'shipments': [%s], 'objectives': [{'measure': 'total'}]}""";

    private static final String VRPLIB = lines(
            "TYPE: %s~DIMENSION: 4~EDGE_WEIGHT_TYPE: EUC_2D~NODE_COORD_SECTION~1 0 0~2 100 0~3 300 0~4 600 0~%s~EOF");
    private static final String LI_AND_LIM =
            lines("2 10 1~0 0 0 0 0 100 0 0 0~1 3 4 -6 0 50 2 2 0~2 0 4 6 10 20 2 0 1~");

    private static String json(String vehicles, String stops, String shipments) {
        return quoted(JSON.formatted(vehicles, stops, requireNonNullElse(shipments, "")));
    }

    private static int[] numbers(String solution) {
        return Stream.of(solution.split(" ")).mapToInt(Integer::parseInt).toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {'start': 1, 'end': 3}                                             | {'place': 0}                                       | total                           | -1 0         | 13
        {'closed': false, 'shift': [10, 12]}                               | {'place': 1, 'service': 1.5}                       | total,lateness,makespan         | -1 0         | 4, 3.5, 5.5
        {'travelTime': 'bike', 'rates': {'pay': {'worktime': 0.25, 'vehicle': 3, 'stops': 0.1}}} | {'place': 1}                 | total:pay,total                 | -1 0         | 7.1, 8
        {'count': 2, 'start': 1, 'end': 0, 'underway': true}               | {'place': 2}                                       | total,vehicles                  | -2 0         | 14, 2
        {'capacity': 5, 'trips': 2, 'reloadTime': 10}                      | {'place': 1, 'delivery': 5}, {'place': 1, 'delivery': 5} | total,longest:worktime,vehicles | -1 0 -1 1 | 16, 26, 1
        {'breaks': [{'window': [5, 6], 'duration': 20}]}                   | {'place': 1}                                       | total:worktime,makespan         | -1 0 1       | 28, 29
        {}                                                                 | {'place': 1, 'windows': [[20, 25], [0, 1], [22, 30]]} | makespan,total:worktime      | -1 0         | 24, 8
        {'name': 'Van', 'count': 2}, {}                                    | {'place': 1, 'usual': 'van-1'}, {'place': 1, 'usual': 'Van'}, {'place': 1, 'usual': 3} | moved,longest:stops | -2 0 1 -3 2 | 1, 2
        """)
    void aPlanHasTheValuesOfItsRulesAlsoAfterTheInstanceIsStoredAndWritten(
            String vehicles, String stops, String measures, String solution, String expected) throws IOException {
        Instance instance =
                read(json(vehicles, stops, null), Map.of("measures", measures)).instance();
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        StoredForm.write(instance, stored);

        assertThat(List.of(
                        instance,
                        read(Uploads.json(instance)).instance(),
                        StoredForm.read(new ByteArrayInputStream(stored.toByteArray()))))
                .map(each -> values(each, numbers(solution)))
                .containsOnly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        {}, {'skills': ['cold']}                    | {'place': 1, 'skills': ['cold']}                          |                      | -1 0         | Vehicle "1" serves "A" (stop 0), but lacks the skill "cold"
        {}, {'name': 'Van', 'count': 2}             | {'place': 1, 'vehicle': 'Van'}                            |                      | -1 0         | serves "A" (stop 0), which is pinned to Vehicle "Van".
        {'capacity': [9, 5]}                        | {'place': 1, 'pickup': [0, 3]}, {'place': 2, 'delivery': [0, 3]} |               | -1 0 1       | load of 6 in dimension 2 after "A" (stop 0), but the capacity is 5
        {}                                          | {'place': 1}, {'place': 2}                                | {'from': 0, 'to': 1} | -1 1 0       | unloads a shipment at "B" (stop 1) that it has not loaded at "A"
        {'trips': 2}                                | {'place': 1}, {'place': 2}                                | {'from': 0, 'to': 1} | -1 0 -1 1    | loads a shipment at "A" (stop 0), but does not take it to "B"
        {}                                          | {'place': 2}, {'place': 3}                                |                      | -1 0 1       | goes from "B" to "C", but there is no such road
        {}                                          | {'place': 1, 'windows': [[0, 5]]}, {'place': 2}           |                      | -1 1 0       | reaches "A" (stop 0) at 10, but its window ends at 5
        {'shift': [0, 20], 'trips': 2}              | {'place': 1}, {'place': 2}                                |                      | -1 0 -1 1    | ends at 22, but its shift ends at 20
        {'max': {'km': 20}, 'trips': 2}             | {'place': 1}, {'place': 2}                                |                      | -1 0 -1 1    | has a sum of 22 for "km", but its limit is 20
        {'breaks': [{'window': [0, 3], 'duration': 1}]} | {'place': 1}                                          |                      | -1 0         | works until 8 without break 1, which must begin by 3
        {'breaks': [{'window': [0, 3], 'duration': 1}]} | {'place': 1}                                          |                      | -1 0 1       | begins break 1 at 4, but it must begin by 3
        {}                                          | {'place': 1}, {'place': 2}                                |                      | -1 0 -1 1    | begins trip 2 at position 2 of the plan, but may make only 1
        {}                                          | {'place': 1}, {'place': 2}                                |                      | -1 0         | leaves out "B" (stop 1)
        {}                                          | {'place': 1}                                              |                      | 0            | Begin each trip with its vehicle
        {}                                          | {'place': 1}                                              |                      | -2 0         | Vehicles are numbered from -1 to -1
        {}                                          | {'place': 1}                                              |                      | -1 0 1       | Vehicle "1" has no breaks
        {}, {}                                      | {'place': 1}                                              |                      | -2 -1 0      | trip at position 0 of the plan has no stop
        """)
    void aPlanThatBreaksARuleIsToldWhichAndWhere(
            String vehicles, String stops, String shipments, String solution, String message) {
        Instance instance = read(json(vehicles, stops, shipments)).instance();

        assertThatExceptionOfType(InvalidSolutionException.class)
                .isThrownBy(() -> values(instance, numbers(solution)))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        {}                                          | {'place': 1, 'skills': ['cold']}, {'place': 2, 'skills': ['x']} |                | no vehicle has the skill "cold", which "A" (stop 0) needs. Nor can "B" (stop 1) be served
        {}, {'skills': ['cold']}                    | {'place': 1, 'skills': ['cold'], 'vehicle': 1}            |                      | is pinned to Vehicle "1", which does not have the skill "cold"
        {}, {}                                      | {'place': 1, 'vehicle': 1}, {'place': 2, 'vehicle': 2}    | {'from': 0, 'to': 1} | leave no vehicle for the shipment
        {'capacity': 9}, {'capacity': 3, 'skills': ['x']} | {'place': 1, 'pickup': 4, 'skills': ['x']}          |                      | the load of "A" (stop 0) is 4, but the vehicles that may serve it carry at most 3
        {'capacity': [9, 1]}, {'capacity': [1, 9]}  | {'place': 1, 'delivery': [2, 2]}                          |                      | in all dimensions at once
        {'capacity': 3, 'trips': 2}                 | {'place': 1, 'pickup': 3}, {'place': 1, 'pickup': 3}, {'place': 1, 'pickup': 1} | | the pickups add up to 7, but all vehicles together can carry 6
        {'max': {'stops': 1}}                       | {'place': 1}, {'place': 2}                                |                      | 2 stops must be served, but the vehicles' limits allow 1
        {'shift': [5, null]}                        | {'place': 1}, {'place': 2, 'windows': [[0, 11]]}          | {'from': 0, 'to': 1} | no vehicle can reach "B" (stop 1) before 12, but its window ends at 11
        {'shift': [0, 13]}                          | {'place': 2}                                              |                      | Vehicle "1" cannot end before 14, but its shift ends at 13
        {'shift': [0, 1]}, {'max': {'km': 13}}      | {'place': 2}                                              |                      | Vehicle "2" is out of range: its "km" would be at least 14, and its limit is 13
        {}, {'start': 3, 'end': 0, 'underway': true, 'shift': [0, 8]} | {'place': 1}                            |                      | Vehicle "2" is under way, and cannot end before 9
        {'start': 4}                                | {'place': 1}                                              |                      | vehicles[0].start, line 4
        {'colour': 'red'}                           | {'place': 1}                                              |                      | "colour" is not a field here
        {'capacity': [1, 2]}                        | {'place': 1, 'delivery': [1]}                             |                      | the delivery has a length of 1, but the load at
        {'name': 'Van', 'count': 2}, {'name': 'Van 2'} | {'place': 1}                                           |                      | an earlier vehicle is named "Van 2" too
        {'max': {'miles': 1}}                       | {'place': 1}                                              |                      | "miles" is not among the costs
        {'rates': {'km': {'km': 1}}}                | {'place': 1}                                              |                      | the rate "km" has the name of a sum
        {'rates': {'pay': {'km': -1}}}              | {'place': 1}                                              |                      | the rate for "km" is -1, but cannot be negative
        {'closed': false, 'end': 1}                 | {'place': 1}                                              |                      | an open route ends at its last stop
        {'count': 70000}                            | {'place': 1}                                              |                      | a fleet has at most
        {}                                          | {'place': 1, 'vehicle': 'Bus'}                            |                      | "Bus" is not among the vehicles
        {}                                          | {'place': 1, 'windows': [[9, 8]]}                         |                      | the window ends at 8, before it begins at 9
        {}                                          | {'name': 'A'}                                             |                      | the field place is missing
        {}                                          | {'place': 1}                                              | {'from': 0, 'to': 0} | both ends are stop 0
        {}                                          | {'place': 1}, {'place': 2}  | {'from': 0, 'to': 1}, {'from': 1, 'to': 0} | stop 1 is an end of a shipment already
        {}                                          | {'place': 1}                                              | {'from': 0, 'to': 1} | 1 is not the index of a stop
        """)
    void aFleetThatIsImpossibleOrMalformedIsToldWhy(String vehicles, String stops, String shipments, String message) {
        refusal(json(vehicles, stops, shipments)).contains(message);
    }

    @Test
    void whatHasNoEffectIsNamed() {
        assertThat(read(json(
                                "{'reloadTime': 5}, {'shift': [50, 90], 'breaks': [{'window': [0, 40], 'duration': 5}]}",
                                "{'place': 1, 'usual': 'Bus', 'delivery': 1}",
                                null))
                        .warnings())
                .map(Warning::message)
                .zipSatisfy(
                        List.of("the shift begins only at 50", "\"Bus\"", "no capacity", "add moved", "reload time"),
                        (message, part) -> assertThat(message).contains(part));
    }

    @Test
    void theFieldsOfTheShortFormApplyToOneTypeAndAreRefusedBesideSeveral() {
        Map<String, String> fields = fields("vehicles=3 capacity=7 closed=false");

        assertThat(field(read(json("{}", "{'place': 1, 'delivery': 2}", null), fields), "vehicles"))
                .isEqualTo("[{'count':3,'start':0,'closed':false,'capacity':[7]}]");
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read(json("{}, {}", "{'place': 1}", null), fields))
                .withMessageContaining("cannot stand beside a list of vehicles");
        refusal(json("{}", "{'place': 1}", null).replace("\"stops\"", "\"demands\": [0, 1, 1, 1], \"stops\""))
                .contains("demands", "cannot stand beside");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        HFVRP  | VEHICLES: 2~DEMAND_SECTION~1 0~2 1~3 1~4 1~CAPACITY_SECTION~1 1~2 5~VEHICLES_FIXED_COST_SECTION~1 10~2 20~VEHICLES_UNIT_DISTANCE_COST_SECTION~1 1~2 2 | [{'start':0,'capacity':[1],'rates':{'cost':{'vehicle':10,'distance':1}}},{'start':0,'capacity':[5],'rates':{'cost':{'vehicle':20,'distance':2}}}] | -1 0 -2 1 2 | 2630, 1200
        MDVRP  | DEMAND_SECTION~1 0~2 1~3 1~4 0~VEHICLES_DEPOT_SECTION~1 4~2 1~DEPOT_SECTION~1~4~-1 | [{'start':3},{'start':0}] | -1 1 -2 0 | 800, 600
        DCVRP  | DISTANCE: 1300~SERVICE_TIME: 10~DEMAND_SECTION~1 0 2 1 3 1 4 1 | [{'count':3,'start':0,'max':{'worktime':1300}}] | -2 0 1 2 | 1200, 1200
        CVRP   | VEHICLES: 1~DEMAND_SECTION~1 0 0~2 1 2~3 1 2~4 1 2~CAPACITY_SECTION~1 3 6 | [{'start':0,'capacity':[3,6]}] | -1 0 1 2 | 1200, 1200
        MTVRP  | VEHICLES: 1~CAPACITY: 2~VEHICLES_MAX_RELOADS: 1~DEMAND_SECTION~1 0~2 1~3 1~4 1~VEHICLES_RELOAD_DEPOT_SECTION~1 1 | [{'start':0,'capacity':[2],'trips':2}] | -1 0 -1 1 2 | 1400, 1400
        VRPSPD | VEHICLES: 1~CAPACITY: 3~LINEHAUL_SECTION~1 0~2 1~3 1~4 1~BACKHAUL_SECTION~1 0~2 1~3 0~4 2 | [{'start':0,'capacity':[3]}] | -1 0 1 2 | 1200, 1200
        SDVRP  | VEHICLES_ALLOWED_CLIENTS_SECTION~1 2 3 4~2 3 | [{'start':0,'skills':['sites like 2']},{'start':0}] | -1 0 2 -2 1 | 1800, 1200
        """)
    void pyVrpsKeywordsDescribeEachVehicle(
            String type, String keywords, String vehicles, String solution, String expected) {
        ReadResult result = read(VRPLIB.formatted(type, lines(keywords)));

        assertThat(field(result, "vehicles")).isEqualTo(vehicles);
        assertThat(values(result.instance(), numbers(solution))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        MTVRPTWR | RELEASE_TIME_SECTION~1 0                                                        | RELEASE_TIME_SECTION
        VRPB     | CAPACITY: 1                                                                     | strict backhauls
        VRP      | VEHICLES_RELOAD_DEPOT_SECTION~1 2~DEPOT_SECTION~1~2                             | reloads only where it starts
        VRP      | VEHICLES: 2~CAPACITY_SECTION~1 5                                                | CAPACITY_SECTION ends at vehicle 1, but the fleet has 2
        VRP      | VEHICLES_DEPOT_SECTION~1 3                                                      | 3 is not in DEPOT_SECTION
        VRP      | VEHICLES_FIXED_COST_SECTION~2 3                                                 | has vehicle 2 where 1 should be
        VRP      | VEHICLES_FIXED_COST_SECTION~1                                                   | a vehicle's number and one value
        SDVRP    | VEHICLES_ALLOWED_CLIENTS_SECTION~1 2 3 9                                        | the client 9 is not the number of a node
        SDVRP    | VEHICLES_ALLOWED_CLIENTS_SECTION~1 2 3                                          | no vehicle is allowed to serve node 4
        SDVRP    | DEMAND_SECTION~1 0~2 1~3 1~4 1                                                  | VEHICLES_ALLOWED_CLIENTS_SECTION
        """)
    void aVrplibRuleThatIsNotModelledOrIsBrokenIsNamed(String type, String keywords, String message) {
        refusal(VRPLIB.formatted(type, lines(keywords))).contains(message);
    }

    @Test
    void liAndLimsTasksAreShipments() {
        ReadResult result = read(LI_AND_LIM);

        assertThat(field(result, "shipments")).isEqualTo("[{'from':1,'to':0,'amount':[6]}]");
        assertThat(values(result.instance(), -2, 1, 0)).isEqualTo("12, 1");
        refusal(LI_AND_LIM.replace("-6", "-5")).contains("line 3", "task 2 must have 5");
        refusal(LI_AND_LIM.replace("2 0 1", "2 0 2")).contains("line 3", "must name it too");
        refusal(LI_AND_LIM.replace("2 10 1", "2 10 3")).contains("a speed of 3");
        refusal(LI_AND_LIM + "3 1 1").contains("line 5", "ends too early");
    }
}
