package io.pplsd.format.read.understand.list;

import static io.pplsd.format.Uploads.allCosts;
import static io.pplsd.format.Uploads.costs;
import static io.pplsd.format.Uploads.file;
import static io.pplsd.format.Uploads.lines;
import static io.pplsd.format.Uploads.points;
import static io.pplsd.format.Uploads.quoted;
import static io.pplsd.format.Uploads.read;
import static io.pplsd.format.Uploads.refusal;
import static io.pplsd.format.Uploads.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pplsd.format.InputFile;
import io.pplsd.format.ReadResult;
import io.pplsd.format.Uploads;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Warning;
import io.pplsd.model.table.Coordinates;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StopListTest {

    private static final String POINTS = "haversine [51.1, -1.25] [51.135, -1.171] [-33.5, 18.4]";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,lat,lon~A,51.1,-1.25~B,51.135,-1.171~C,-33.5,18.4",
                "No,Postcode,Stop,Longitude,Latitude,Remarks~1,4711,A,-1.25,51.1,gate~2,4712,B,-1.171,51.135,~3,4713,C,18.4,-33.5,",
                "Kunde;Straße;Breitengrad;Längengrad~A;Kai 1, Hof 2;51,100;-1,250~B;Kai 3;51,135;-1,171~C;Weg 5;-33,500;18,400",
                "Nazwa;Szerokość geograficzna;Długość geograficzna~A;51,1;-1,25~B;51,135;-1,171~C;-33,5;18,4",
                "Ciudad\tLatitud (°)\tLongitud (°)~A\t51.1\t-1.25~B\t51.135\t-1.171~C\t-33.5\t18.4",
                "stop_id,stop_name,stop_lat,stop_lon~s1,A,51.1,-1.25~s2,B,51.135,-1.171~s3,C,-33.5,18.4",
                "Tuesday's round~~Address,Name,lat,lng~\"1, Quay\",A,51.1,-1.25~Mill,B,51.135,-1.171~Hill,C,-33.5,18.4~,,,",
                "\"name\" \"lat\" \"long\"~\"1\" \"A\" 51.1 -1.25~\"2\" \"B\" 51.135 -1.171~\"3\" \"C\" -33.5 18.4",
                "name,lat,lon~A,51°06'N,1°15'W~B,51.135 N,1.171 W~C,S33.5,18°24'00\"E",
                "Name,Where~A,\"51.1, -1.25\"~B,\"51.135,-1.171\"~C,\"-33.5 18.4\"",
                "Name;lon, lat~A;(-1.25, 51.1)~B;(-1.171, 51.135)~C;(18.4, -33.5)",
                "Driver name,Customer name,Lat,NS,Lon,EW~Z,A,51.1,N,1.25,W~Z,B,51.135,N,1.171,W~Y,C,33.5,S,18.4,E",
                "WKT,name~POINT Z (-1.25 51.1 7),A~POINT (-1.171 51.135),B~POINT (18.4 -33.5),C",
                "[{'name': 'A', 'lat': 51.1, 'lng': -1.25}, {'lng': -1.171, 'lat': 51.135, 'name': 'B'}, {'name': 'C', 'lat': '-33.5', 'lng': 18.4}]",
                "{'stops': [{'name': 'A', 'at': {'lat': 51.1, 'lon': -1.25}}, {'name': 'B', 'at': {'lat': 51.135, 'lon': -1.171}}, {'name': 'C', 'at': {'lat': -33.5, 'lon': 18.4}}]}",
                "[{'geometry': {'coordinates': [-1.25, 51.1, 80], 'type': 'Point'}, 'properties': {'Name': 'A', 'lat': 1}}, {'geometry': {'type': 'Point', 'coordinates': [-1.171, 51.135]}, 'properties': {'Name': 'B', 'lat': 2}},"
                        + " {'geometry': {'type': 'MultiPoint', 'coordinates': [[18.4, -33.5]]}, 'properties': {'Name': 'C'}}]",
                "<gpx><metadata><name>M</name></metadata><rte><name>R</name><rtept lon='-1.25' lat='51.1'><name><![CDATA[A]]></name><extensions><x:name>no</x:name></extensions></rtept>"
                        + "<rtept lat='51.135' lon='-1.171'><name>B</name></rtept><rtept lat='-33.5' lon='18.4'><name> C </name></rtept></rte></gpx>"
            })
    void readsASpellingOfTheCoordinates(String text) {
        ReadResult result = read(text.matches("[\\[{].*") ? quoted(text) : lines(text));

        assertThat(points(result)).isEqualTo(POINTS);
        assertThat(result.instance().labels()).containsExactly("A", "B", "C");
        assertThat(result.warnings())
                .filteredOn(warning -> !warning.code().startsWith("skipped-"))
                .singleElement()
                .asString()
                .contains("far from all others: \"C\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
         x,y~0,0~3,4~6,0                                    | 0 1 2     |
         id,x,y~1,0,0~2,3,4~3,6,0                           | 1 2 3     |
         CUST NO.,XCOORD.,YCOORD.,SIZE~7,0,0,5~8,3,4,5~9,6,0,2 | 7 8 9  | skipped-fields
         City,X,Y~A,0,0~A,3,4~B,6,0~Source: our drivers     | A A (2) B | skipped-lines
         0 0~3 4~6 0                                        | 0 1 2     | header-guessed
         A,0,0~B,3,4~C,6,0                                  | A B C     | header-guessed
         """)
    void readsPointsOnAPlane(String text, String labels, String warning) {
        ReadResult result = read(lines(text));

        assertThat(allCosts(result)).isEqualTo("distance: 0 5 6 / 5 0 5 / 6 5 0");
        assertThat(String.join(" ", result.instance().labels())).isEqualTo(labels);
        assertThat(warnings(result))
                .containsExactlyElementsOf(Stream.ofNullable(warning).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y~6.961,50.941~6.972,50.983",
                "name;at~A;[6.96, 50.94]~B;[6.97, 50.98]",
                "lat,lon~50.94,6.96~0,0"
            })
    void warnsOfCoordinatesThatMayMeanSomethingElse(String text) {
        assertThat(warnings(read(lines(text)))).containsExactly("doubtful-coordinates");
    }

    @Test
    void aStopWhoseCoordinatesAreSwappedIsNamed() {
        assertThat(read(lines("Stop,Lat,Lon~A,52.2,-2.9~Farm,-2.8,52.1~C,52.3,-2.7"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("\"Farm\"", "swapped");
    }

    @Test
    void aStopThatIsNamedTotalStaysAndARowOfSumsGoes() {
        ReadResult result =
                read(lines("Stop,X,Y,Demand~Depot,0,0,~Total,3,4,6~Esso,6,0,5~Total,,,11"), Map.of("capacity", "9"));

        assertThat(result.instance().labels()).containsExactly("Depot", "Total", "Esso");
        assertThat(result.warnings()).singleElement().asString().contains("line 5", "skipped as a total");
    }

    @Test
    void aParcelsLengthAndWidthAreNoCoordinates() {
        assertThat(points(read(lines("Name;X;Y;Länge;Breite~A;0;0;60;40~B;3;4;30;20"))))
                .isEqualTo("euclidean [0.0, 0.0] [3.0, 4.0]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    Stop,Type~A,customer~B,Depot~C,customer      |             | 1 |
    Stop,is_depot~A,no~B,no~C,yes                |             | 2 |
    Stop,is_destination~A,0~B,1~C,0              |             | 1 | the one row with "1"
    Stop,Type~A,shop~B,hub~C,hub                 | depot=9,9   | 0 | serves "B", "C" like any other
    Stop,Note~A,~Main depot,~C,                  |             | 1 | is named as one
    Stop,Note~A,~B,~C,                           |             | 0 | nothing marks it
    Stop,Note~North yard,~B,~C,                  |             | 0 |
    Stop,Type~A,depot~B,shop~C,shop              | depot=C     | 2 |
    """)
    void theDepotIsWhereTheListSaysAndAGuessIsWarnedOf(String columns, String given, int depot, String warning) {
        List<String> rows = List.of(columns.split("~", -1));
        String sheet = rows.get(0) + ",x,y\n" + rows.get(1) + ",0,0\n" + rows.get(2) + ",3,4\n" + rows.get(3) + ",6,0";
        ReadResult result = read(sheet, Uploads.fields("vehicles=1 " + Objects.toString(given, "")));

        assertThat(Uploads.field(result, "fleet")).startsWith("{'depot':" + depot);
        assertThat(result.warnings().stream()
                        .filter(each -> each.code().equals("depot-guessed"))
                        .map(Warning::message)
                        .collect(Collectors.joining()))
                .matches(text -> warning == null ? text.isEmpty() : text.contains(warning));
    }

    @Test
    void aDepotThatIsInNoFileBecomesTheFirstPlace() {
        ReadResult result = read(
                lines("Stop,x,y,Demand,Address~A,3,4,5,Quay~B,3,0,6,Mill"),
                Uploads.fields("depot=0,0 capacity=20 shift=8:00-17:00 travelTime=distance"));

        assertThat(result.instance().labels()).containsExactly("Depot", "A", "B");
        assertThat(Uploads.values(result.instance(), 0, 1, 2)).isEqualTo("12, 0");
        assertThat(Uploads.field(result, "timeWindows")
                        + Uploads.field(result, "demands")
                        + Uploads.field(result, "notes"))
                .isEqualTo("[[480,1020],null,null][0,5,6]{'Address':['','Quay','Mill']}");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void twoDaysAreWarnedOfAndOneCanBeChosen() {
        String sheet = lines("Stop,Date,x,y~Depot,,0,0~A,2026-03-02,3,4~B,2026-03-03,6,0~C,2026-03-02 09:00,1,1");

        assertThat(warnings(read(sheet))).contains("several-days");
        assertThat(read(sheet, Map.of("where", "date=2026-03-02"))).satisfies(result -> {
            assertThat(result.instance().labels()).containsExactly("Depot", "A", "C");
            assertThat(result.warnings()).isEmpty();
        });
        assertThatThrownBy(() -> read(sheet, Map.of("where", "Date=Monday")))
                .hasMessageContainingAll("\"Monday\"", "\"2026-03-03\"");
    }

    @Test
    void anUnclosedQuoteCountsTheRowsThatItTakesIn() {
        refusal(lines("Stop,x,y,Note~A,0,0,~\"B,3,4,~C,6,0,~D,1,1,")).contains("line 3, column 1", "quote", "2 rows");
        assertThat(read(lines("Stop,x,y,Note~A,0,0,~B,3,4,\"ring~C,6,0,~D,1,1,"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("line 3, column 4", "2 rows");
    }

    @Test
    void aRowWithTooFewCellsIsNamed() {
        refusal(lines("Id,Area,Longitude,Latitude~1,4.0,51.0")).contains("line 2", "only 3 cells");
        assertThat(warnings(read(lines("Stop,x,y,Note~A,0,0~B,3,4,ring")))).containsExactly("short-rows");
    }

    @Test
    void theListFieldSaysWhatASheetIs() {
        InputFile sheet = file("legs.csv", lines("p,q,r~A,B,3~C,D,4"));

        assertThatThrownBy(() -> read(sheet)).isInstanceOf(InputException.class);
        assertThat(read(Map.of("list", "roads=legs"), sheet).instance().labels())
                .containsExactly("A", "B", "C", "D");
        assertThatThrownBy(() -> read(Map.of("list", "roads=laps"), file("a", "0,1\n1,0")))
                .hasMessageStartingWith("list: \"laps\"");
    }

    @Test
    void anUploadFieldThatNothingCallsForIsNamed() {
        assertThat(read(lines("Stop,x,y~A,0,0~B,3,4"), Uploads.fields("sheet=2 metric=euclidean closed=true"))
                        .warnings())
                .map(warning -> warning.text().values().get("place"))
                .containsExactly("sheet", "metric");
    }

    @Test
    void theColumnFieldNamesColumnsByHeaderOrNumber() {
        String rows = "k,A,-1.25,51.1~l,B,-1.171,51.135~m,C,18.4,-33.5";

        assertThat(List.of(
                        read(lines("p,q,r,s~" + rows), Map.of("column", lines("latitude=s~longitude=R~label=q"))),
                        read(lines(rows), Map.of("column", lines("latitude=4~longitude=3~label=2")))))
                .allSatisfy(result ->
                        assertThat(points(result) + result.instance().labels()).isEqualTo(POINTS + "[A, B, C]"));
        assertThatThrownBy(() -> read(lines("x,y~0,1~2,3"), Map.of("column", "label=Name")))
                .hasMessageContaining("column: \"Name\" is not a column");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
         name,lat,lon~A,51.1,-1.2~B,,~C,51.2,-1.3                  | line 3: the row that starts with "B" is in the middle
         name,street,lat,lon~A,Quay,51.1,-1.2~B,Mill,,             | line 3, column 3: the stop has nothing under "lat"
         name,lat,lon~A,151.1,-33.2~B,151.2,-33.3                  | line 2, column 2: "151.1" is no latitude
         name,lat,lon~A,51.1,-1.2~Quay, 12,51.2,-1.3               | line 3, column 4: the row has more cells
         home lat,home lon,work lat,work lon~1.1,2.1,3.1,4.1~1,2,3,4 | "home lat", "work lat" could each be the latitude
         A,51.101,-1.204~B,51.132,-1.171~C,51.118,-1.109           | latitude=2 and longitude=3
         1,51.101,-1.204~2,51.132,-1.171~3,51.118,-1.109           | latitude=2 and longitude=3
         Name,Address~A,1 Quay~B,2 Mill Lane                       | addresses are not looked up
         Item,Weight,Worth~A,1,2~B,3,4~C,5,6~D,7,8                 | "Item", "Weight", "Worth"
         <gpx><trk><trkseg/></trk></gpx>                           | only a track
         <gpx><wpt lat="1" lon="2"></gpx>                          | the XML is malformed
         <!DOCTYPE gpx [<!ENTITY e SYSTEM "secret">]><gpx>&e;</gpx> | DOCTYPE
         <?xml version="1.0"?><kml/>                               | this is KML
         {"type": "FeatureCollection", "features": []}             | GeoJSON without points
         """)
    void refusesWithTheLocationAndTheCause(String text, String message) {
        refusal(lines(text)).startsWith("test").contains(message);
    }

    @Test
    void besideCostsAListGivesNamesAndAMap() {
        InputFile stops = file("stops", lines("id,name,lat,lon~20,B,51.2,-1.2~10,A,51.1,-1.1~30,C,51.3,-1.3"));

        for (String costs : List.of(
                ",A,B,C~A,0,1,2~B,3,0,4~C,5,6,0", "from,to,costs~10,20,1~10,30,2~20,10,3~20,30,4~30,10,5~30,20,6")) {
            ReadResult result = read(stops, file("costs", lines(costs)));

            assertThat(allCosts(result) + result.instance().labels())
                    .isEqualTo("costs: 0 3 4 / 1 0 2 / 6 5 0[B, A, C]");
            assertThat(result.instance().display().point(1)).containsExactly(51.1, -1.1);
        }
    }

    @Test
    void aLongListKeepsEveryStopWhateverTheOrderOfItsColumns() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            List<String> header = new ArrayList<>(List.of("Name", "Latitude", "Longitude", "Postcode", "Notes"));
            Collections.shuffle(header, random);
            String separator = List.of(",", ";", "\t").get(trial % 3);
            double[][] written = new double[2 + random.nextInt(100)][];
            StringJoiner text = new StringJoiner("\n").add(String.join(separator, header));
            for (int i = 0; i < written.length; i++) {
                written[i] = new double[] {
                    (random.nextInt(160_000) - 80_000) / 1000.0, (random.nextInt(340_000) - 170_000) / 1000.0
                };
                Map<String, Object> cells = Map.of(
                        "Name",
                        "Stop " + i,
                        "Latitude",
                        written[i][0],
                        "Longitude",
                        written[i][1],
                        "Postcode",
                        100 + random.nextInt(900),
                        "Notes",
                        i % 7 == 0 ? "ring 2 times" : "");
                text.add(header.stream()
                        .map(column -> cells.get(column).toString().replace(".", separator.equals(";") ? "," : "."))
                        .collect(Collectors.joining(separator)));
            }

            ReadResult result = read(text.toString());

            Coordinates points = (Coordinates) result.instance().costs().get(0).table();
            assertThat(IntStream.range(0, points.size()).mapToObj(points::point).toArray(double[][]::new))
                    .as("%s", text)
                    .isDeepEqualTo(written);
            assertThat(result.instance().labels()).startsWith("Stop 0", "Stop 1");
        }
    }
}
