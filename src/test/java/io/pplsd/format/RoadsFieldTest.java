package io.pplsd.format;

import static io.pplsd.format.Uploads.field;
import static io.pplsd.roads.Town.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pplsd.engine.ParetoPoint;
import io.pplsd.format.read.HeapBudget;
import io.pplsd.format.write.SolutionFormat;
import io.pplsd.model.Instance;
import io.pplsd.model.road.RoadProfile;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Matrix;
import io.pplsd.roads.Town;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.extractor.XSSFExcelExtractor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class RoadsFieldTest {
    private static final String STOPS = Town.HEADER + row("Depot", 11, 0) + row("Hill", 13.4, 0) + row("Mill", 6, 6);

    @TempDir
    Path folder;

    private List<Path> files(String files) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (String file : files.split(" (?=\\w+\\.csv:)", -1)) {
            paths.add(Files.writeString(folder.resolve(file.split(":", 2)[0]), Uploads.lines(file.split(":", 2)[1])));
        }
        return paths;
    }

    private ReadResult read(String files, String fields) throws IOException {
        return InstanceReader.paths(files(files), Uploads.fields(fields), Town::map);
    }

    @Test
    void theCostsAreTheRoadsAndAreStoredWithTheirProfile() throws IOException {
        ReadResult result = read(STOPS + " v.csv:Vehicle,Capacity,Shift,Max km~Van,9,8:00-17:00,90", "roads=truck");
        Instance stored = Uploads.stored(result.instance());

        assertThat(result.warnings()).isEmpty();
        assertThat(stored.costs())
                .extracting(cost -> cost.name() + " " + cost.unitName() + " " + cost.profile())
                .containsExactly("distance metres TRUCK", "minutes minutes TRUCK");
        assertThat(stored.costs().get(0).table().at(0, 1)).isGreaterThan(10_000);
        assertThat(stored.globe()).isPresent();
        assertThat(field(result, "vehicles")).contains("'shift':[480,1020]", "'max':{'distance':90000}");
    }

    @Test
    void aPlaceFarFromARoadOrCutOffIsNamed() throws IOException {
        ReadResult result = read(STOPS + row("Farm", -2, 8) + row("Isle", 5, 25), "roads=car optional=true");

        assertThat(result.warnings().toString())
                .contains("far-from-road", "890 m from \"Farm\"", "unreachable-places", "and \"Isle\"");
        assertThat(Uploads.cost(result.instance().costs().get(0).table(), 0, 4)).isEqualTo("null");
    }

    @Test
    void whatCannotBePutOnTheMapIsRefusedWithItsCause() {
        assertThatThrownBy(() -> read(STOPS + "~Swapped,20.01,10.01,1", "roads=car"))
                .hasMessageContainingAll("\"Swapped\"", "seem to be swapped");
        assertThatThrownBy(() -> read(STOPS + row("Far", -14, 0), "roads=car"))
                .hasMessageContainingAll("\"Far\"", "latitudes from 10.00 to 10.05");
        assertThatThrownBy(() -> read(STOPS, "roads=car speed=30")).hasMessageContaining("own speed");
        assertThatThrownBy(() -> read("s.csv:name,x,y~A,1,2~B,3,4~C,5,9", "roads=car"))
                .hasMessageContaining("latitudes and longitudes");
        assertThatThrownBy(() -> read(STOPS + " v.csv:Vehicle,Capacity,Profile~A,9,boat", "roads=car"))
                .hasMessageContainingAll("v.csv", "boat", "bike");
        assertThatThrownBy(() -> InstanceReader.paths(files(STOPS), Map.of("roads", "car")))
                .hasMessageContaining("pplsd.roads.file");
    }

    @Test
    void theMatricesMemoryIsReservedBeforeTheMapIsAskedFor() {
        String rows =
                IntStream.range(0, 2000).mapToObj(k -> "P" + k + ",10.01,20.01").collect(Collectors.joining("\n"));

        assertThatThrownBy(() -> Uploads.read(
                        Map.of("roads", "car"),
                        Uploads.LIMITS,
                        new HeapBudget(20 << 20),
                        Uploads.file("s.csv", "name,lat,lon\n" + rows)))
                .hasMessageContaining("memory")
                .hasMessageNotContaining("needs a map");
    }

    @Test
    void eachVehicleDrivesItsOwnRoadsAndOnlyTheBicycleReachesTheIsland() throws IOException {
        Instance fleet = read(
                        STOPS.replace("Mill", "Isle").replace("20.024000", "20.100000")
                                + " v.csv:Vehicle,Capacity,Profile~Lorry,1,~Bike,1,Lastenrad",
                        "roads=truck")
                .instance();
        ParetoPoint best = Plans.front(fleet, 20_000).get(0);
        List<Map<String, String>> stops = Plans.rows(fleet, best.solution()).stream()
                .filter(row -> row.get("activity").equals("stop"))
                .toList();
        Matrix lorry = Town.map()
                .travel(List.of(Town.at(11, 0), Town.at(13.4, 0)), RoadProfile.TRUCK)
                .metres();
        Matrix bike = Town.map()
                .travel(List.of(Town.at(11, 0), Town.at(6, 25)), RoadProfile.BIKE)
                .metres();

        assertThat(stops)
                .extracting(row -> String.join(
                        "|",
                        row.get("vehicle"),
                        row.get("label"),
                        row.get("distance (truck)"),
                        row.get("distance (bike)")))
                .containsExactlyInAnyOrder("Lorry|Hill|" + lorry.at(0, 1) + "|", "Bike|Isle||" + bike.at(0, 1));
        assertThat(best.objectives()[0])
                .isEqualTo((double) (lorry.at(0, 1) + lorry.at(1, 0) + bike.at(0, 1) + bike.at(1, 0)));
        try (XSSFWorkbook book = new XSSFWorkbook(
                new ByteArrayInputStream(Plans.written(SolutionFormat.XLSX, fleet, best.solution(), "Bike")))) {
            assertThat(new XSSFExcelExtractor(book).getText())
                    .contains("OpenStreetMap")
                    .doesNotContain("(truck)", "\t" + (bike.at(0, 1) + bike.at(1, 0)));
        }
        assertThat(Uploads.values(Uploads.read(Uploads.json(fleet)).instance(), best.solution()))
                .isEqualTo(Uploads.values(fleet, best.solution()));
    }

    @Test
    void theLibrarysMapsFollowTheRoadsAndGiveCredit() throws IOException {
        InstanceFiles tour =
                InstanceFiles.read(files(STOPS), Uploads.fields("roads=truck problem=tsp"), Town.file(), Town.CACHE);
        ParetoPoint point = tour.solver().evaluations(1000).solve().get(0);
        tour.writeSolution(point, folder.resolve("tour.geojson"));
        tour.writeSolution(point, folder.resolve("tour.gpx"));
        JsonNode map = JsonMapper.shared().readTree(folder.resolve("tour.geojson"));
        List<double[]> line = map.at("/features/0/geometry/coordinates")
                .valueStream()
                .map(at -> new double[] {at.get(1).asDouble(), at.get(0).asDouble()})
                .toList();

        assertThat(IntStream.range(1, line.size())
                        .mapToDouble(at -> Coordinates.metres(line.get(at - 1), line.get(at)))
                        .sum())
                .isBetween(point.objectives()[0] - 30, point.objectives()[0] + 30);
        assertThat(map.path("attribution").asString()).contains("OpenStreetMap");
        assertThat(Files.readString(folder.resolve("tour.gpx")))
                .contains("<copyright author=\"OpenStreetMap contributors\">")
                .satisfies(gpx -> assertThat(gpx.split("<trkpt", -1)).hasSize(line.size() + 1));
    }
}
