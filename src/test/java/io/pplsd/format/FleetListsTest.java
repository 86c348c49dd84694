package io.pplsd.format;

import static io.pplsd.format.Plans.read;
import static io.pplsd.format.Uploads.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pplsd.engine.ParetoPoint;
import io.pplsd.engine.problem.Objective;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FleetListsTest {
    private static final String STOPS = "stops.csv:name,lat,lon,demand~Depot,51,4,~A,51.1,4,5~B,51.2,4,3 ";
    private static final String MATRIX = ",Yard,A,B~Yard,0,4,6~A,4,0,3~B,6,3,0 ";

    private static List<String> kinds(ReadResult result) {
        return result.readings().stream().map(sheet -> Names.of(sheet.kind())).toList();
    }

    private static String messages(ReadResult result) {
        return result.warnings().toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    vehicle_id;capacity_kg;shift_start;shift_end | Van;90;08:00;16:30      | 'capacity':[90],'shift':[480,990]
    vehículo;capacidad;hora_inicio;hora_fin      | Van;90;8:00;16:30       | 'capacity':[90],'shift':[480,990]
    Kennzeichen;Nutzlast;Schicht                 | Van;90;8:00-16:30       | 'capacity':[90],'shift':[480,990]
    Fahrzeug;Nutzlast;Abfahrt;Ankunft            | Van;90;8:00;16:30       | 'capacity':[90],'shift':[480,990]
            Placa;Capacidade;Hora de saída;Chegada       | Van;90;8:00;16:30       | 'capacity':[90],'shift':[480,990]
            Vehicle;Fixed cost (£);Fuel cost (p/km)      | Van;50;20               | 'rates':{'cost':{'vehicle':50,'distance':2.0E-4}}
            Vehicle;Departure;Return;Capacity            | Van;8:00;16:30;90       | 'capacity':[90],'shift':[480,990]
    Vehicle;Max km;Max stops;Max hours           | Van;120;9;7,5           | 'max':{'distance':120000,'stops':9,'worktime':450}
    Vehicle;Range (miles);Shift length           | Van;100;7:30            | 'max':{'distance':160934.4,'worktime':450}
    Vehicle;Fixed cost;Cost per km;Cost per hour | Van;€ 60;0,5;30         | 'rates':{'cost':{'vehicle':60,'distance':5.0E-4,'worktime':0.5}}
    Vehicle;fuel_cost_per_km;Tolls (ct/km) cost  | Van;0.25;5              | 'rates':{'cost':{'distance':3.0E-4}}
    Vehicle;EUR/min;CO2 (kg/100 km)              | Van;2;20                | 'rates':{'cost':{'worktime':2},'co2':{'distance':2.0E-4}}
    Vehicle;Trips;Reload time (min);Capacity     | Van;2;15;5              | 'capacity':[5],'trips':2,'reloadTime':15
    Vehicle;Lunch;Break (min);Capacity           | Van;12:00-13:30;30;9    | 'breaks':[{'window':[720,810],'duration':30}]
    Vehicle;break_start;break_end;Capacity       | Van;12:00;12:45;9       | 'breaks':[{'window':[720,720],'duration':45}]
    Type;Number of vehicles;Speed (mph);Payload  | Van;3;25;9              | 'count':3,'start':0,'capacity':[9],'travelTime':'minutes at 40.2336 km/h'
    Vehicle;Skills;Capacity                      | Van;Tail lift, Chilled;9| 'skills':['taillift','cold']
    """)
    void peoplesHeadersGiveAVehiclesFiguresInTheInstancesUnits(String header, String row, String expected) {
        ReadResult result = read(STOPS + "list.csv:" + header + "~" + row, "speed=30");

        assertThat(kinds(result)).containsExactly("stops", "vehicles");
        assertThat(field(result, "vehicles")).startsWith("[{'name':'Van'").contains(expected);
        assertThat(result.readings().get(1).columns()).allMatch(column -> column.role() != null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "battery_capacity_kwh",
                "Fuel capacity (l)",
                "overtime_cost_per_hour",
                "Vehicle weight",
                "Max speed",
                "Min speed",
                "Min load (kg)",
                "Weekend hourly rate",
                "CO2 (kg/l)",
                "CO2 per tonne km",
                "Break after (h)",
                "Cost centre",
                "Länge",
                "max_driving_time"
            })
    void aFigureThatNoFleetHasIsNamedAndChangesNothing(String header) {
        ReadResult result = read(STOPS + "v.csv:Vehicle,Capacity," + header + "~Van,9,60", "speed=30");

        assertThat(field(result, "vehicles")).isEqualTo("[{'name':'Van','start':0,'capacity':[9]}]");
        assertThat(messages(result)).contains(header);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Pallets,Weight (t)         | 2,0.4  | Capacity (kg),Capacity (pallets) | [400,2]
    volume_l,package_weight_kg | 500,7  | max_weight_lb,capacity_m3        | [15.432358352941,0.5]
    Volume (gal),Weight (oz)   | 10,32  | Max volume (l),Max weight (lb)   | [37.85411784,2]
            Volume (cm3),Weight (lb)   | 5,2000 | capacity_l,Capacity (short tons) | [0.005,1]
            Volume (yd3),Weight (t)    | 1,0.2  | Max volume (cu ft),Capacity (kg) | [27,200]
            demand_1,demand_2          | 1,2    | capacity_2,capacity_1            | [2,1]
    Trays,num_crates           | 1,2    | capacity_crates,Tray capacity    | [2,1]
    Demand,Volume              | 1,2    | Capacity,Max volume              | [1,2]
    """)
    void capacitiesMeetDemandsByUnitOrName(String demands, String cells, String capacities, String delivery) {
        ReadResult result = read(
                "s.csv:name,lat,lon,%s~Depot,51,4,,~A,51.1,4,%s v.csv:Vehicle,%s~Van,900,900"
                        .formatted(demands, cells, capacities),
                null);

        assertThat(field(result, "stops")).isEqualTo("[{'place':1,'delivery':" + delivery + "}]");
    }

    @Test
    void aCapacityAndADemandOfDifferentKindsAreBothNamed() {
        ReadResult result = read(
                "s.csv:name,lat,lon,demand_kg,Pallets~Depot,51,4,,~A,51.1,4,5,2 v.csv:Vehicle,capacity_m3,capacity_kg~Van,1,9",
                null);

        assertThat(field(result, "stops")).isEqualTo("[{'place':1,'delivery':[0,5]}]");
        assertThat(messages(result)).contains("capacity 1, in \"m³\", limits nothing", "\"Pallets\" was not used");
    }

    @Test
    void depotsAndStopsMayEachCountFromOne() {
        ReadResult result = read("""
    c.csv:id,lat,lon,demand~1,51.1,4,5~2,51.2,4,3
    v.csv:id,depot_id,capacity~7,2,9
    depots.csv:id,lat,lon,opens,closes~1,50,4,6:00,20:00~2,51,4,7:00,15:00
    """, "speed=30");

        assertThat(result.instance().labels()).containsExactly("Depot 1", "Depot 2", "1", "2");
        assertThat(field(result, "vehicles")).isEqualTo("[{'name':'7','start':1,'capacity':[9],'shift':[420,900]}]");
        assertThat(messages(result)).contains("No vehicle starts or ends at \"Depot 1\"");
    }

    @Test
    void ordersTakeTheirPlacesHoursAndNotesFromAListOfPlaces() {
        ReadResult result = read("""
    o.csv:Order,Customer id,Qty,Vehicle type~A1,11,3,Van~A2,10,4,~A3,11,2,Lorry
    c.csv:id,name,address,lat,lon,opens,closes~10,Inn,1 High St,51.01,4,9:00,12:00~11,Farm,2 Low Rd,51.03,4,8:00,16:00~12,Mill,3 Quay,52,4,,
    t.csv:id,type,capacity,home_lat,home_lng~T1,Van,5,51,4~T2,Lorry,9,51,4~T3,Van,5,51.1,4
    """, "speed=30 shift=8:00-17:00");

        assertThat(kinds(result)).containsExactly("stops", "places", "vehicles");
        assertThat(Uploads.points(result))
                .isEqualTo("haversine [51.0, 4.0] [51.1, 4.0] [51.03, 4.0] [51.01, 4.0] [51.03, 4.0]");
        assertThat(field(result, "stops"))
                .isEqualTo(
                        "[{'place':2,'delivery':[3],'windows':[[480,960]],'skills':['Van']},{'place':3,'delivery':[4],'windows':[[540,720]]},{'place':4,'delivery':[2],'windows':[[480,960]],'vehicle':'T2'}]");
        assertThat(result.instance().notes().of(3)).contains("Inn", "1 High St");
        assertThat(messages(result)).contains("\"Mill\"");
    }

    @Test
    void aColumnOfYesAndNoInBothListsIsASkill() {
        ReadResult result = read(
                "s.csv:name,x,y,needs_tail_lift,Chilled~Depot,0,0,,~A,3,4,yes,no~B,6,8,,x v.csv:Vehicle,Tail lift,Refrigerated~Van,no,yes~Lorry,yes,no",
                null);

        assertThat(field(result, "stops"))
                .isEqualTo("[{'place':1,'skills':['taillift']},{'place':2,'skills':['cold']}]");
        assertThat(field(result, "vehicles"))
                .isEqualTo(
                        "[{'name':'Van','start':0,'skills':['cold']},{'name':'Lorry','start':0,'skills':['taillift']}]");
    }

    @Test
    void aRowWithTwoPointsIsAShipmentWithAWindowAtEachEnd() {
        ReadResult result = read(
                "r.csv:id,pickup_name,pickup_lat,pickup_lon,pickup_start,pickup_end,drop_lat,drop_lon,delivery_start,delivery_end,weight~R1,Mill,51.01,4,8:00,9:00,51.05,4,10:00,12:00,20~R2,,,,,,51,4.1,,,10",
                "speed=40 capacity=99 depot=51,4 shift=7:00-17:00");

        assertThat(result.instance().labels()).containsExactly("Depot", "Mill", "R1", "R2");
        assertThat(field(result, "stops"))
                .isEqualTo(
                        "[{'place':1,'windows':[[480,540]]},{'place':2,'windows':[[600,720]]},{'place':3,'delivery':[10]}]");
        assertThat(field(result, "shipments")).isEqualTo("[{'from':0,'to':1,'amount':[20]}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    Type          | depot | pickup | 'pickup':[5]
    Returns       |       | 2      | 'delivery':[5],'pickup':[2]
    Usual vehicle |       | 2      | 'usual':'2'
    """)
    void aColumnThatGivesTheFullFormIsWarnedOfAndCanBeDropped(
            String header, String depot, String cell, String expected) {
        String list = "s.csv:name,lat,lon,demand,%s~Depot,51,4,,%s~A,51.1,4,5,%s~B,51.2,4,3,"
                .formatted(header, Objects.toString(depot, ""), cell);

        assertThat(field(read(list, "capacity=9"), "stops")).contains(expected);
        assertThat(messages(read(list, "capacity=9"))).contains("column=ignore=" + header);
        assertThat(field(read(list, "capacity=9 column=ignore=5"), "demands")).isEqualTo("[0,5,3]");
    }

    @Test
    void vehiclesThatAreAlikeAndGoByTheirNumbersGiveTheShortForm() {
        assertThat(field(read(STOPS + "v.csv:id,capacity~1,9~2,9", null), "fleet"))
                .isEqualTo("{'depot':0,'vehicles':2,'capacity':9,'closed':true}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    km.csv    |                 | 26
    miles.csv |                 | 41.842944
    road.csv  | distanceUnit=m  | 0.026
    km.csv    | distanceUnit=mi | 41.842944
    """)
    void aCostPerKilometreIsConvertedToTheMatrixsUnit(String name, String fields, String cost) {
        ReadResult result = read(
                name + ":" + MATRIX + "v.csv:Vehicle,Cost per km~Van,2",
                "measures=total:cost " + Objects.toString(fields, ""));

        assertThat(Uploads.values(result.instance(), -1, 0, 1)).isEqualTo(cost);
    }

    @Test
    void aSpeedMakesTravelTimesOfAMatrixOfDistances() {
        ReadResult result = read("km.csv:" + MATRIX + "v.csv:Vehicle,Speed~Van,60~Bike,15", "measures=total:worktime");

        assertThat(List.of(Uploads.values(result.instance(), -1, 0, 1), Uploads.values(result.instance(), -2, 0, 1)))
                .containsExactly("13", "52");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'code':'Ok'                                | metres
    'metadata':{'query':{'units':'mi'}}        | miles
    'units':'kilometers'                       | km
    """)
    void aReplyTellsTheUnitOfItsDistancesAndItsSecondsBecomeMinutes(String fields, String unit) {
        ReadResult result = read(
                "r.json:" + Uploads.quoted("{" + fields + ",'distances':[[0,5],[5,0]],'durations':[[0,600],[600,0]]}")
                        + " v.csv:Vehicle,Shift~Van,8:00-9:00",
                "measures=total,makespan");

        assertThat(result.instance().costs().get(0).unitName()).isEqualTo(unit);
        assertThat(Uploads.values(result.instance(), -1, 0)).isEqualTo("10, 20");
    }

    @Test
    void theFieldsFillInWhatAVehicleOrAStopLacks() {
        ReadResult result = read(
                STOPS + "v.csv:Vehicle,Shift,Max hours~Early,6:00-14:00,~Late,14:00-22:00,6",
                "speed=30 break=30@11:00-12:30 maxWorktime=7:30 optional=true");

        assertThat(field(result, "vehicles"))
                .isEqualTo(
                        "[{'name':'Early','start':0,'shift':[360,840],'max':{'worktime':450},'breaks':[{'window':[660,750],'duration':30}]},{'name':'Late','start':0,'shift':[840,1320],'max':{'worktime':360}}]");
        assertThat(result.instance().outline().objectives())
                .extracting(Objective::name)
                .containsExactly("total distance", "lateness", "missed");
        assertThat(field(read(STOPS, "optional=true"), "prizes")).isEqualTo("[null,1,1]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    v.csv:Vehicle,Depot,Capacity~Van,Nowhere,9    |                         | v.csv, line 2, column 2: "Nowhere" is not among
    v.csv:Vehicle,Capacity~Van,9~Bike,lots        | column=capacity=Capacity | v.csv, line 3, column 2: "lots"
    v.csv:Vehicle,Count,Capacity~Van,1.5,9        |                         | must be a whole number
    v.csv:Vehicle,Capacity~Van,4                  |                         | set the upload field "optional"
    v.csv:Vehicle,Capacity~Van,9                  | unavailable=Bus         | "Bus" is not among the vehicles
    v.csv:Vehicle,Capacity~Van,9                  | unavailable=van         | no vehicle is left
    v.csv:Vehicle,Capacity~Van,9                  | break=lunch             | such as 30@12:00-13:30
    v.csv:Vehicle,Capacity~Van,9                  | now=9:00 speed=30       | needs the earlier plan
    v.csv:Vehicle,Shift~Van,5:00-6:00             | shift=8:00-9:00 speed=9 | outside the hours of its depot
    depots.csv:Depot,Address~North,1 Mill Road    |                         | "North" has no coordinates
    """)
    void whatCannotBeJoinedIsRefusedWithItsCause(String list, String fields, String message) {
        assertThatThrownBy(() -> read(STOPS + list, fields))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aReferenceToNoPlaceAndAnUnknownUnitAreRefusedByName() {
        assertThatThrownBy(() -> read(
                        "o.csv:Order,Site,Qty~1,Inn,3~2,Inn,1~3,Fram,2 p.csv:Site,x,y~Yard,0,0~Inn,3,4~Farm,6,8~Mill,1,1",
                        "capacity=9"))
                .hasMessageContaining("\"Fram\" cannot be found");
        assertThatThrownBy(() -> read("road.csv:" + MATRIX + "v.csv:Vehicle,Max km~Van,90", null))
                .hasMessageContaining("distanceUnit");
        assertThatThrownBy(() -> read("s.csv:name,x,y,demand_kg,demand_m3~Depot,0,0,,~A,1,1,5,1", "capacity=9"))
                .hasMessageContaining("\"demand_kg\", \"demand_m3\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.csv:Station,lat,lon,capacity~A,51,4,20~B,51.1,4,30",
                "depots.csv:Depot,lat,lon~A,51,4~B,51.1,4",
                "a.csv:from,to,capacity,km~A,B,9,1~B,C,9,1~C,A,9,1",
                "a.csv:Stop,lat,lon~A,51,4~B,51.1,4 b.csv:Stop,Route~A,7~B,7",
                "a.csv:Depot,Shop,Store~0,1,2~1,0,3~2,3,0",
                "a.csv:Van,Tours,Bath~0,1,2~1,0,3~2,3,0"
            })
    void aTourThatOnlySoundsLikeAFleetStaysATour(String files) {
        assertThat(read(files, null).instance().type()).isEqualTo(ProblemType.TSP);
    }

    @Test
    void theSampleWorkbookIsReadWithNoWarningAndOffersAChoiceBetweenMoneyAndCarbon() throws IOException {
        InstanceFiles day = InstanceFiles.read(Path.of("http/samples/dispatch.xlsx"));
        List<ParetoPoint> front = day.solver().seed(1).evaluations(1_000_000).solve();
        double[] cheapest = front.get(0).objectives();
        double[] cleanest = front.get(front.size() - 1).objectives();

        assertThat(day.warnings()).isEmpty();
        assertThat(day.objectiveNames()).containsExactly("total cost", "total co2");
        assertThat(cleanest[0]).isGreaterThan(1.2 * cheapest[0]);
        assertThat(cleanest[1]).isLessThan(0.8 * cheapest[1]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Unit #,Capacity~101,9~102,8 | [{'name':'101','start':0,'capacity':[9]},{'name':'102','start':0,'capacity':[8]}]
            Vehicle,Unit,Qty,Capacity~Van,101,2,9 | [{'name':'Van','count':2,'start':0,'capacity':[9]}]
            NUMBER,CAPACITY,Trips~2,9,3 | [{'count':2,'start':0,'capacity':[9],'trips':3}]
            Name,StartDepotName,EndDepotName,Capacity~Van,Depot,Depot,9 | [{'name':'Van','start':0,'capacity':[9]}]
            """)
    void aVehiclesNumberIsToldFromTheirCount(String list, String expected) {
        assertThat(field(read(STOPS + "list.csv:" + list, null), "vehicles")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Forbidden vehicles | V2 | [{'place':1}] | "Forbidden vehicles" was not used
            Dispatch vehicle | V2 | [{'place':1,'vehicle':'V2'}] | was taken as the only vehicle
            Allowed vehicles | V2;V1 | [{'place':1,'skills':['V2;V1']}] | []
            """)
    void aColumnOfVehiclesPinsAStopOnlyIfItSaysWhoMayServeIt(String header, String cell, String stops, String warning) {
        ReadResult result = read(
                "s.csv:name,lat,lon,%s~Depot,51,4,~A,51.1,4,%s v.csv:Vehicle,Max km~V1,90~V2,90~V3,90"
                        .formatted(header, cell),
                null);

        assertThat(field(result, "stops")).isEqualTo(stops);
        assertThat(messages(result)).contains(warning);
    }

    @Test
    void whatWasAddedUpOrNotConvertedIsNamed() {
        ReadResult result = read(
                "s.csv:name,lat,lon,Volume (bushel)~Depot,51,4,~A,51.1,4,5 v.csv:Vehicle;Max volume (l);Price per km;Cost per km~Van;1.500;2,5;1",
                null);

        assertThat(field(result, "vehicles")).contains("'capacity':[1500]");
        assertThat(messages(result))
                .contains("were added up", "were not converted")
                .doesNotContain("decimal-guessed");
    }

    @Test
    void aNoteBelowTheVehiclesIsNoVehicle() {
        ReadResult result = read(STOPS + "v.csv:Vehicle,Capacity,Max km~Van,9,90~Updated on Monday,,", null);

        assertThat(field(result, "vehicles")).contains("'Van'").doesNotContain("Monday");
        assertThat(messages(result)).contains("skipped as a note", "Updated on Monday");
    }
}
