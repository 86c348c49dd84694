package io.pplsd.format.write;

import static io.pplsd.format.Plans.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.pplsd.format.InputFile;
import io.pplsd.format.Plans;
import io.pplsd.format.ReadResult;
import io.pplsd.format.Uploads;
import io.pplsd.model.Instance;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

/** Reads our workbooks with Apache POI. */
class SolutionWorkbookTest {
    private static final String ORDERS =
            "o.csv:Stop,Lat,Lon,Weight (kg),Earliest,Latest,Prize,Postcode,Note~Depot,51,4,,8:00,17:00,,,~=Inn,51.1,4,5,8:00,12:00,,01067,=1+1~Farm,51.2,4,3,,,,50667,a\u0001b _x0041_~Far,59,4,1,,,2,1,Ring twice";
    private static final String FIELDS = "capacity=9 speed=60 measures=total,missed";

    private static XSSFWorkbook open(Instance instance, int[] solution, String vehicle) throws IOException {
        return new XSSFWorkbook(
                new ByteArrayInputStream(Plans.written(SolutionFormat.XLSX, instance, solution, vehicle)));
    }

    private static List<String> shown(Row row) {
        return IntStream.range(0, row.getLastCellNum())
                .mapToObj(column -> new DataFormatter(Locale.ROOT).formatCellValue(row.getCell(column)))
                .toList();
    }

    private static List<String> lines(Sheet sheet) {
        return StreamSupport.stream(sheet.spliterator(), false)
                .map(row -> String.join("|", shown(row)))
                .toList();
    }

    private static List<String> names(XSSFWorkbook book) {
        return IntStream.range(0, book.getNumberOfSheets())
                .mapToObj(book::getSheetName)
                .toList();
    }

    @Test
    void aSummaryIsFollowedByATypedPrintableSheetForEachVehicle() throws IOException {
        try (XSSFWorkbook book = open(read(ORDERS, FIELDS).instance(), new int[] {0, 1, 0, 2}, null)) {
            Sheet sheet = book.getSheetAt(1);

            assertThat(names(book)).containsExactly("Summary", "Route 1", "Route 2");
            assertThat(lines(book.getSheetAt(0)))
                    .contains(
                            "total distance (km)|66.72",
                            "2|1|8:00|8:44|3|44.48",
                            "Left out|Postcode|Note",
                            "Far|1|Ring twice");
            assertThat(lines(sheet))
                    .contains(
                            "Route|Position|Stop|Activity|Arrival|Begin|Departure|Earliest|Latest|Deliver (kg)|On board (kg)|Distance (km)|Postcode|Note|Latitude|Longitude",
                            "1|1|=Inn|stop|8:11|8:11|8:11|8:00|12:00|5|0|11.12|01067|=1+1|51.1|4");
            assertThat(sheet.getRow(2).getCell(4).getNumericCellValue()).isCloseTo(491.0 / 1440, within(1e-9));
            assertThat(IntStream.of(2, 9, 11, 12, 13)
                            .mapToObj(column -> sheet.getRow(2).getCell(column).getCellType()))
                    .containsExactly(
                            CellType.STRING, CellType.NUMERIC, CellType.NUMERIC, CellType.STRING, CellType.STRING);
            assertThat(lines(book.getSheetAt(2)).get(2)).contains("|a\u0001b _x0041_|");
            assertThat(book.getPrintArea(1)).endsWith("$A$1:$N$4");
            for (Sheet each : book) {
                assertThat(each.getPaneInformation().getHorizontalSplitPosition())
                        .isEqualTo((short) 1);
                assertThat(List.of(
                                each.getFitToPage(),
                                each.getPrintSetup().getFitWidth(),
                                each.getPrintSetup().getFitHeight()))
                        .containsExactly(true, (short) 1, (short) 0);
            }
            for (Row row : sheet) {
                for (Cell cell : row) {
                    assertThat(sheet.getColumnWidth(cell.getColumnIndex()) / 256)
                            .isGreaterThan(shown(row).get(cell.getColumnIndex()).length());
                }
            }
        }
    }

    @Test
    void anyVehiclesNameGivesAValidSheetAndIsReadBack() throws IOException {
        List<String> vehicles = List.of(
                "summary",
                "History",
                "a/b:c*[d]?\\",
                "'O'Neill & <Sons>'",
                "=cmd",
                "***",
                "x".repeat(40) + "1",
                "X".repeat(40) + "2",
                "🚚".repeat(20),
                "2");
        InputFile stops = Uploads.file(
                "s.csv",
                "Stop,Lat,Lon\nDepot,51,4\n"
                        + IntStream.range(0, 10)
                                .mapToObj(i -> "S" + i + ",51." + i + "5,4")
                                .collect(Collectors.joining("\n")));
        InputFile list = Uploads.file("v.csv", "Vehicle;Max stops\n" + String.join(";1\n", vehicles) + ";1");
        Instance instance = Uploads.read(stops, list).instance();
        int[] solution =
                IntStream.range(0, 10).flatMap(i -> IntStream.of(-1 - i, i)).toArray();

        try (XSSFWorkbook book = open(instance, solution, null)) {
            assertThat(names(book)).hasSize(11).doesNotContain("History").allSatisfy(WorkbookUtil::validateSheetName);
            assertThat(names(book).stream().map(name -> name.toLowerCase(Locale.ROOT)))
                    .doesNotHaveDuplicates();
            ByteArrayOutputStream resaved = new ByteArrayOutputStream();
            book.write(resaved);
            for (byte[] plan :
                    List.of(resaved.toByteArray(), Plans.written(SolutionFormat.CSV, instance, solution, null))) {
                ReadResult again = Uploads.read(Map.of("measures", "moved"), stops, list, Uploads.file("p", plan));
                assertThat(Uploads.field(again, "stops").split("usual", -1)).hasSize(11);
                assertThat(Uploads.values(again.instance(), solution)).isEqualTo("0");
                assertThat(again.warnings()).isEmpty();
            }
        }
    }

    @Test
    void aCsvThatASpreadsheetHasSortedAndSavedInItsOwnWayGivesTheSameRestOfTheDay() throws IOException {
        String ours = new String(
                        Plans.written(SolutionFormat.CSV, read(ORDERS, FIELDS).instance(), new int[] {0, 1, 2}, null),
                        UTF_8)
                .replaceAll("[\uFEFF\u0001]", "");
        List<String> rows = new ArrayList<>(ours.replace(',', ';')
                .replace('.', ',')
                .replaceAll(";(\\d:\\d\\d)(?=;)", ";0$1:00")
                .lines()
                .toList());
        Collections.reverse(rows.subList(1, rows.size()));
        UnaryOperator<String> rest = plan -> Uploads.json(
                read(ORDERS + " p.csv:" + plan, FIELDS + " vehicles=1 now=8:05").instance());

        assertThat(rest.apply(String.join("~", rows)))
                .contains("\"underway\"")
                .isEqualTo(rest.apply(ours.strip().replaceAll("\\R", "~")));
    }

    @Test
    void oneVehicleIsChosenByItsNameOrElseItsRoutesNumber() throws IOException {
        Instance instance = read(
                        ORDERS + " v.csv:Vehicle,Capacity~1,9~Big van,9~Bike,9", "speed=60 measures=total,missed")
                .instance();
        int[] solution = {-2, 0, -3, 1};

        for (String vehicle : List.of("Bike", "bike", "2")) {
            try (XSSFWorkbook book = open(instance, solution, vehicle)) {
                assertThat(names(book)).containsExactly("Summary", "Bike");
            }
        }
        for (SolutionFormat format : List.of(SolutionFormat.CSV, SolutionFormat.GPX, SolutionFormat.GEOJSON)) {
            assertThat(new String(Plans.written(format, instance, solution, "Bike"), UTF_8))
                    .contains("Farm")
                    .doesNotContain("Inn", "Big van", "Ring twice");
        }
        assertThatThrownBy(() -> Plans.written(SolutionFormat.CSV, instance, solution, "1"))
                .isInstanceOf(NoSuchRouteException.class)
                .hasMessageContaining("\"Big van\", \"Bike\"");
    }

    @Test
    void aSelectionHasItsLimitsInTheSummaryAndASheetOfItems() throws IOException {
        try (XSSFWorkbook book = open(
                read("i.csv:Item,Cost,Gain,Owner~Roof,4,7,Estates~Pump,5,2,Works", "maximize=Gain limit=Cost<=6")
                        .instance(),
                new int[] {1, 0},
                null)) {
            assertThat(lines(book.getSheet("Summary"))).contains("Gain|7", "Cost|4||6");
            assertThat(lines(book.getSheet("Items")))
                    .containsExactly("Item|Chosen|Gain|Cost|Owner", "Roof|1|7|4|Estates", "Pump|0|2|5|Works");
        }
    }
}
