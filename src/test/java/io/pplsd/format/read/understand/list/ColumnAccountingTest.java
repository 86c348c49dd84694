package io.pplsd.format.read.understand.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.pplsd.format.ReadResult;
import io.pplsd.format.Uploads;
import io.pplsd.format.read.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Builds lists from known rows, under any names and in any order of columns, with stray ones among them. */
class ColumnAccountingTest {

    private static final int LISTS = 300;

    private static final Map<String, List<String>> HEADERS = Map.of(
            "label", List.of("Name", "Customer name", "Kundenname", "nombre", "Nom du client"),
            "latitude", List.of("lat", "Latitude", "Breitengrad", "stop_lat", "Latitud (°)"),
            "longitude", List.of("lng", "Longitude", "Längengrad", "stop_lon", "Longitud (°)"),
            "demand", List.of("Demand", "demanda_kg", "Liefermenge", "order_qty", "Quantité"),
            "service", List.of("Service", "service_time_min", "Entladezeit", "tiempo de servicio"),
            "earliest", List.of("Earliest", "tw_start", "delivery_start", "horaire début", "Zeitfenster von"),
            "latest", List.of("Latest", "tw_end", "DeliveryEnd", "horaire fin", "Zeitfenster bis"));

    private static final Map<String, String> STRAYS = Map.of(
            "Chilled",
            "yes",
            "Gate",
            "north",
            "Tour",
            "7",
            "Status",
            "open",
            "Break",
            "12:00-12:30",
            "Created",
            "2026-03-01 10:15",
            "Price",
            "€12.50",
            "Driver",
            "Ann",
            "Hazard class",
            "3");

    @Test
    void eachColumnIsUsedAsMeantOrNamedAndKeptAsANote() {
        for (int seed = 0; seed < LISTS; seed++) {
            Random random = new Random(seed);
            int size = 3 + random.nextInt(random.nextBoolean() ? 6 : 120);
            Map<String, String> roles = new LinkedHashMap<>();
            new TreeMap<>(HEADERS).forEach((role, names) -> roles.put(names.get(random.nextInt(names.size())), role));
            Map<String, List<String>> columns = new LinkedHashMap<>();
            roles.forEach((header, role) -> columns.put(
                    header,
                    cells(
                            size,
                            role.matches("label|l.*itude") ? 0 : 1 + random.nextInt(size - 1),
                            row -> cell(role, row))));
            List<String> strays = new TreeSet<>(STRAYS.keySet())
                    .stream().filter(header -> random.nextInt(3) == 0).toList();
            strays.forEach(header -> columns.put(header, cells(size, random.nextInt(size), row -> STRAYS.get(header))));
            List<String> headers = new ArrayList<>(columns.keySet());
            Collections.shuffle(headers, random);
            String separator = List.of(",", ";", "\t").get(seed % 3);
            String sheet = String.join(separator, headers) + "\n"
                    + IntStream.range(0, size)
                            .mapToObj(row -> headers.stream()
                                    .map(header -> columns.get(header).get(row))
                                    .collect(Collectors.joining(separator)))
                            .collect(Collectors.joining("\n"));

            ReadResult result = Uploads.read(sheet, Uploads.fields("capacity=50 speed=30"));

            assertThat(result.readings().get(0).columns())
                    .as(sheet)
                    .extracting(Reading.Column::header, Reading.Column::role)
                    .containsExactlyElementsOf(headers.stream()
                            .map(header -> tuple(header, roles.get(header)))
                            .toList());
            assertThat(result.instance().notes().columns())
                    .as(sheet)
                    .isEqualTo(strays.stream().collect(Collectors.toMap(header -> header, columns::get)));
            assertThat(strays)
                    .as(sheet)
                    .allMatch(header -> result.warnings().stream()
                            .anyMatch(warning -> warning.code().equals("skipped-fields")
                                    && warning.message().contains('"' + header + '"')));
            JsonNode instance = JsonMapper.shared().readTree(Uploads.json(result.instance()));
            roles.forEach((header, role) -> assertThat(
                            IntStream.range(0, size).mapToObj(row -> stored(instance, role, row)))
                    .as("%s in %s", header, sheet)
                    .containsExactlyElementsOf(columns.get(header)));
        }
    }

    @Test
    void anIgnoredColumnIsNeitherNamedNorANoteAndADescriptiveOneIsOnlyANote() {
        ReadResult result = Uploads.read(
                Uploads.lines("Order no,Stop,x,y,Gate,Postcode~S1,A,0,0,n,0151~S2,B,3,4,s,0152"),
                Map.of("column", "ignore=Gate"));

        assertThat(result.warnings()).isEmpty();
        assertThat(result.instance().notes().columns())
                .containsExactly(
                        Map.entry("Order no", List.of("S1", "S2")), Map.entry("Postcode", List.of("0151", "0152")));
        assertThat(result.readings().get(0).describe())
                .isEqualTo(
                        "test: 2 stops; \"Order no\" as id, \"Stop\" as label, \"x\" as x, \"y\" as y; not used: \"Gate\", \"Postcode\".");
    }

    /** A column that is empty above its first row. */
    private static List<String> cells(int size, int first, IntFunction<String> cell) {
        return IntStream.range(0, size)
                .mapToObj(row -> row < first ? "" : cell.apply(row))
                .toList();
    }

    private static String cell(String role, int row) {
        return switch (role) {
            case "label" -> row == 0 ? "Depot" : "Shop " + row;
            case "latitude" -> "51." + (1001 + 2 * row * 5);
            case "longitude" -> "4." + (1003 + row % 7 * 10);
            case "demand", "service" -> Integer.toString(1 + row * role.length() % 9);
            default -> (role.equals("earliest") ? 8 : 13) + row % 4 + ":30";
        };
    }

    /** What the instance has for a row, written as {@link #cell} writes it. */
    private static String stored(JsonNode instance, String role, int row) {
        JsonNode minutes = instance.at("/timeWindows/" + row + (role.equals("earliest") ? "/0" : "/1"));
        return switch (role) {
            case "label" -> instance.at("/labels/" + row).asString();
            case "latitude", "longitude" ->
                instance.at("/costs/0/coordinates/" + row + (role.equals("latitude") ? "/0" : "/1"))
                        .toString();
            case "demand", "service" ->
                instance.at((role.equals("demand") ? "/demands/" : "/serviceTimes/") + row)
                        .toString()
                        .replaceFirst("^0$", "");
            default -> minutes.isNumber() ? minutes.asInt() / 60 + ":" + minutes.asInt() % 60 : "";
        };
    }
}
