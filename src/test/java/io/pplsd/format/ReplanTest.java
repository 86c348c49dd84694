package io.pplsd.format;

import static io.pplsd.format.Plans.read;
import static io.pplsd.format.Uploads.field;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pplsd.engine.ParetoPoint;
import io.pplsd.engine.problem.InvalidSolutionException;
import io.pplsd.format.write.SolutionFormat;
import io.pplsd.model.Instance;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On a line, at 60 km/h, so that a kilometre takes a minute. */
class ReplanTest {
    private static final String ORDERS =
            "orders.csv:Order,Customer,x,y,Demand,Service~,Yard,0,0,,~N1,Alder,10,0,1,10~N2,Birch,20,0,2,10~N3,Cedar,30,0,3,10~N4,Dale,-10,0,4,10~N5,Elm,-20,0,5,10";
    private static final String VEHICLES =
            " v.csv:Vehicle,Capacity,Speed,Shift,Fixed cost,Cost per km,Max km,Trips~East,9,60,8:00-17:00,50,1,200,2~West,9,60,8:00-17:00,50,1,200,2";
    private static final String PLAN =
            " plan.csv:vehicle,label,begin,departure~East,Yard,8:00,8:00~East,Alder,8:10,8:20~East,Birch,8:30,8:40~East,Yard,9:00,9:15~East,Cedar,9:45,9:55~East,Yard,10:25,10:25~West,Yard,8:00,8:00~West,Dale,8:10,8:20~West,Elm,8:30,8:40~West,Yard,9:00,9:00";

    private static ReadResult at(String fields) {
        return read(ORDERS + VEHICLES + PLAN, "distanceUnit=km " + fields);
    }

    @Test
    void aWorkingVehicleGoesOnFromItsStopWithWhatIsLeftOfItsLimits() {
        ReadResult result = at("now=8:05");

        assertThat(field(result, "vehicles"))
                .startsWith(
                        "[{'name':'East','start':1,'end':0,'underway':true,'capacity':[9],'shift':[500,1020],'travelTime':'minutes at 60 km/h','max':{'distance':190},'rates':{'cost':{'distance':1}}}");
        assertThat(field(result, "stops"))
                .isEqualTo(
                        "[{'place':2,'delivery':[2],'service':10,'vehicle':'East','usual':'East'},{'place':3,'service':10,'usual':'East'},{'place':5,'delivery':[5],'service':10,'vehicle':'West','usual':'West'},{'place':0,'name':'Load for Cedar'}]");
        assertThat(field(result, "shipments")).isEqualTo("[{'from':3,'to':1,'amount':[3]}]");
        assertThat(result.instance().changes().orElseThrow().doneStops()).containsExactly("Alder", "Dale");
    }

    @Test
    void theGoodsOfABrokenVehicleAreFetchedFromItsLastStopAndEachStopSaysWhatBecameOfIt() throws IOException {
        Instance rest = read(ORDERS + "~N6,Fir,5,0,1,10" + VEHICLES + PLAN, "distanceUnit=km now=8:25 unavailable=West")
                .instance();
        List<Map<String, String>> rows =
                Plans.rows(rest, Plans.front(rest, 100_000).get(0).solution());

        assertThat(rows)
                .filteredOn(row -> row.get("activity").equals("stop"))
                .extracting(row -> row.get("label") + " " + row.get("status"))
                .containsExactlyInAnyOrder(
                        "Alder done", "Birch done", "Dale done", "Cedar kept", "Elm moved", "Fir new");
        assertThat(rows)
                .filteredOn(row -> row.get("activity").equals("load"))
                .extracting(row -> row.get("Order") + " at " + row.get("place"))
                .containsExactlyInAnyOrder("N3 at Yard", "N5 at Dale", "N6 at Yard");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    7:00 | 'start':0,'capacity':[9],'shift':[480,1020]
    8:00 | 'start':0,'capacity':[9],'shift':[480,1020]
    8:50 | 'start':2,'end':0,'underway':true,'capacity':[9],'shift':[530,1020]
    9:05 | 'start':0,'underway':true,'capacity':[9],'shift':[555,1020]
    """)
    void aVehicleStartsWhereItStands(String now, String expected) {
        assertThat(field(at("now=" + now), "vehicles")).startsWith("[{'name':'East'," + expected);
    }

    @Test
    void aDayThatIsOverOrAPlanWithoutTimesIsRefused() {
        assertThatThrownBy(() -> at("now=12:00")).hasMessageContaining("every stop is done");
        assertThatThrownBy(() -> read(
                        ORDERS + VEHICLES + " plan.csv:vehicle,label~East,Alder~East,Birch",
                        "distanceUnit=km now=9:00"))
                .hasMessageContaining("plan.csv, line 2")
                .hasMessageContaining("no begin was read");
    }

    @Test
    void theStopsThatLoadGoodsDoNotCountAgainstALimitOnStops() {
        Instance rest = read(
                        ORDERS + " v.csv:Vehicle,Speed,Max stops~East,60,3~West,60,2" + PLAN,
                        "distanceUnit=km now=7:00 measures=total")
                .instance();

        assertThat(Uploads.values(rest, -1, 5, 6, 7, 0, 1, 2, -2, 8, 9, 3, 4)).isEqualTo("100");
        assertThatThrownBy(() -> Uploads.values(rest, -2, 5, 6, 7, 0, 1, 2, -1, 8, 9, 3, 4))
                .isInstanceOf(InvalidSolutionException.class);
    }

    @Test
    void anotherOrderOfACustomerKeepsItsVehicleTomorrowButIsNotDoneToday() {
        String plan = " plan.csv:route,label,Order,begin,departure~1,Alder,N0,8:10,8:20~1,Birch,N2,8:30,8:40";

        assertThat(field(read(ORDERS + VEHICLES + plan, "distanceUnit=km"), "stops"))
                .startsWith("[{'place':1,'delivery':[1],'service':10,'usual':'East'}");
        assertThat(read(ORDERS + VEHICLES + plan, "distanceUnit=km now=8:15")
                        .instance()
                        .changes()
                        .orElseThrow()
                        .added())
                .contains("Alder")
                .doesNotContain("Birch");
    }

    @Test
    void aVehicleStandsAtAStopThatWasTakenOffTheListIfThePlanHasItsCoordinates() throws IOException {
        String list = "s.csv:name,lat,lon,demand~Depot,51,4,~A,51.1,4,1~B,51.2,4,1";
        String fields = "vehicles=1 capacity=9 speed=60 shift=8:00-17:00 ";
        String plan = new String(
                Plans.written(SolutionFormat.CSV, read(list, fields).instance(), new int[] {0, 1, 2}, null), UTF_8);
        ReadResult rest = read(
                list.replace("~A,51.1,4,1", "") + " p.csv:" + plan.strip().replaceAll("\\R", "~"), fields + "now=8:05");

        assertThat(rest.instance().labels()).containsExactly("A", "Depot", "B");
        assertThat(field(rest, "vehicles")).contains("'start':0,'end':1,'underway':true");
        assertThat(field(rest, "stops")).isEqualTo("[{'place':2,'delivery':[1],'vehicle':'1','usual':'1'}]");
    }

    @Test
    void theOtherVehiclesKeepTheirNumbersWhenOneIsUnavailable() {
        ReadResult result = read(
                ORDERS + " plan.csv:route,label~1,Alder~2,Birch~3,Cedar~3,Dale",
                "vehicles=3 unavailable=2 measures=moved");

        assertThat(result.instance().tripLabels().vehicles()).containsExactly("1", "3");
        assertThat(Uploads.values(result.instance(), -1, 0, -2, 1, 2, 3, 4)).isEqualTo("1");
    }

    @Test
    void theEarlierPlanAndWhatWasDoneAreStoredWithTheInstance() throws IOException {
        Instance rest = at("now=8:25 unavailable=West").instance();
        Instance loaded = Uploads.stored(rest);
        int[] solution = Plans.front(rest, 10_000).get(0).solution();

        assertThat(Plans.rows(loaded, solution)).isEqualTo(Plans.rows(rest, solution));
        assertThat(loaded.costs().get(0).unitName()).isEqualTo("km");
        assertThat(loaded.problem().randomSolution(new SplittableRandom(1)))
                .isNotEmpty()
                .isEqualTo(rest.problem().randomSolution(new SplittableRandom(1)));
    }

    /** A search of one evaluation has only its start. */
    @Test
    void tomorrowsSearchStartsWithNothingMovedThoughOrdersHaveComeAndGone() throws IOException {
        SplittableRandom random = new SplittableRandom(5);
        List<String> rows = IntStream.range(0, 320)
                .mapToObj(i -> "C%d,%d,%d,%d"
                        .formatted(i, random.nextInt(-50, 50), random.nextInt(-50, 50), random.nextInt(1, 9)))
                .toList();
        Function<List<String>, InputFile> list =
                some -> Uploads.file("o.csv", "Stop,x,y,Demand\nDepot,0,0,\n" + String.join("\n", some));
        Map<String, String> fields = Uploads.fields("vehicles=16 capacity=100");
        Instance today = Uploads.read(fields, list.apply(rows.subList(0, 300))).instance();
        ParetoPoint chosen = Plans.front(today, 300_000).get(0);
        InputFile plan = Uploads.file("p.xlsx", Plans.written(SolutionFormat.XLSX, today, chosen.solution(), null));

        assertThat(Plans.front(
                                Uploads.read(fields, list.apply(rows.subList(0, 300)), plan)
                                        .instance(),
                                1)
                        .get(0)
                        .objectives())
                .containsExactly(chosen.objectives()[0], chosen.objectives()[1], 0);
        assertThat(Plans.front(
                        Uploads.read(fields, list.apply(rows.subList(20, 320)), plan)
                                .instance(),
                        1))
                .anyMatch(point -> point.objectives()[2] == 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Shop,51.2,4,,~Shop,51.1,4,,", "Shop,51.2,4,,", "Shop,51.1,4,10:00,11:00"})
    void stopsThatShareANameAreToldApartByTheirPointsAndWindows(String rows) {
        String second = rows.substring(5, 9);
        ReadResult rest = read(
                "s.csv:name,lat,lon,earliest,latest~Depot,51,4,,~" + rows
                        + " plan.csv:vehicle,label,lat,lon,begin,departure~1,Shop,51.1,4,8:20,8:30~1,Shop (2)," + second
                        + ",4,10:00,10:10~1,Depot,51,4,11:00,11:00",
                "vehicles=1 speed=30 now=8:25");

        assertThat(rest.instance().changes().orElseThrow().added()).isEmpty();
        assertThat(field(rest, "stops")).doesNotContain("},{");
        int place = Integer.parseInt(field(rest, "stops").replaceFirst(".*'place':(\\d+).*", "$1"));
        assertThat(rest.instance().labels().get(place)).isEqualTo("Shop");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ETA,ETD~East,Alder,8:10,8:20~East,Birch,8:30,8:40~Unassigned,Elm,,",
                "Arrive,Leave~East,Alder,8.10,8.20~East,Birch,8.30,8.40"
            })
    void aPlannersOwnTimesAreRead(String plan) {
        ReadResult rest = read(ORDERS + VEHICLES + " plan.csv:Vehicle,Customer," + plan, "distanceUnit=km now=8:15");

        assertThat(rest.instance().changes().orElseThrow().doneStops()).containsExactly("Alder");
    }

    @Test
    void aTimeAfterMidnightIsInTheNightShiftEvenIfThePlanEndsBeforeIt() {
        ReadResult rest = read(
                ORDERS + VEHICLES.replace("8:00-17:00", "22:00-30:00")
                        + " plan.csv:vehicle,label,begin,departure~East,Alder,22:10,22:20",
                "distanceUnit=km now=0:10");

        assertThat(rest.instance().changes().orElseThrow().doneStops()).containsExactly("Alder");
        assertThat(field(rest, "vehicles")).contains("'shift':[1450,1800]");
    }

    @Test
    void whatWasPickedUpIsStillOnBoardAfterTheInstanceIsStored() throws IOException {
        ReadResult result = read(
                ORDERS.replace("Service", "Returns").replace(",10~", ",1~").replace("5,10", "5,1") + VEHICLES + PLAN,
                "distanceUnit=km now=8:15");
        Instance rest = Uploads.stored(result.instance());

        assertThat(result.warnings().toString()).contains("\"East\" has picked up takes up room");
        List<Map<String, String>> east = Plans.rows(
                        rest, Plans.front(rest, 50_000).get(0).solution())
                .stream()
                .filter(row -> row.get("vehicle").equals("East"))
                .toList();
        assertThat(east.get(east.size() - 1).get("on board"))
                .isEqualTo(Long.toString(east.stream()
                        .filter(row -> row.get("activity").equals("stop"))
                        .count()));
    }

    @Test
    void moreGoodsOnBoardThanAVehicleHoldsAreNamed() {
        String plan = PLAN.replace("West,Yard,8:00,8:00", "West,Yard,7:00,7:00~West,Birch,7:10,8:05")
                .replace("~East,Birch,8:30,8:40", "");

        assertThatThrownBy(() -> read(ORDERS.replace("0,4,10", "0,6,10") + VEHICLES + plan, "distanceUnit=km now=7:30"))
                .hasMessageContaining("pinned to Vehicle \"West\" add up to 11, but there is room for 9");
    }
}
