package io.pplsd.format.tsplib;

import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.Tokenizer;
import io.pplsd.model.JsonFields;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the keywords that VRPLIB and OPLib add to TSPLIB, as the JSON fields that hold a fleet. */
final class FleetKeywords {

    /** The types of file, each with a keyword that it must have. */
    static final Map<String, String> TYPES = Map.of(
            "VRP", "DIMENSION",
            "CVRP", "DEMAND_SECTION",
            "ACVRP", "DEMAND_SECTION",
            "OVRP", "DEMAND_SECTION",
            "VRPTW", "TIME_WINDOW_SECTION",
            "CVRPTW", "TIME_WINDOW_SECTION",
            "TSPTW", "TIME_WINDOW_SECTION",
            "PCVRP", "PRIZE_SECTION",
            "PCVRPTW", "PRIZE_SECTION",
            "OP", "NODE_SCORE_SECTION");

    static final String COST = "distance";

    private static final Set<String> ONE_VEHICLE_TYPES = Set.of("OP", "TSPTW");
    private static final Set<String> SPECIFICATIONS = Set.of("CAPACITY", "VEHICLES", "SERVICE_TIME", "COST_LIMIT");

    private static final Map<String, String> SECTION_FIELDS = Map.of(
            "DEMAND_SECTION", JsonFields.DEMANDS,
            "SERVICE_TIME_SECTION", JsonFields.SERVICE_TIMES,
            "TIME_WINDOW_SECTION", JsonFields.TIME_WINDOWS,
            "PRIZE_SECTION", JsonFields.PRIZES,
            "NODE_SCORE_SECTION", JsonFields.PRIZES);

    /** Where each keyword is, in the file's order. */
    final Map<String, Location> locations = new LinkedHashMap<>();

    private final Tokenizer tokenizer;
    private final ReadContext context;
    private final Map<String, JsonValue> specifications = new HashMap<>();
    private final Map<String, TsplibSections.Nodes> sections = new LinkedHashMap<>();
    private @Nullable JsonValue depot;

    FleetKeywords(Tokenizer tokenizer, ReadContext context) {
        this.tokenizer = tokenizer;
        this.context = context;
    }

    static boolean includes(String keyword) {
        return SPECIFICATIONS.contains(keyword)
                || SECTION_FIELDS.containsKey(keyword)
                || keyword.equals("DEPOT_SECTION");
    }

    void read(String keyword, Supplier<TsplibSections> numbers) throws IOException {
        Location location = tokenizer.location();
        locations.put(keyword, location);
        if (SPECIFICATIONS.contains(keyword)) {
            String text = tokenizer.restOfLine();
            long cell = Cell.parseNumber(text, '.');
            if (!Cell.isNumber(cell)) {
                throw location.invalid(keyword + " is " + Names.quote(text) + ", but must be one number.");
            }
            specifications.put(keyword, new JsonValue(location, Cell.decimal(cell)));
        } else if (SECTION_FIELDS.containsKey(keyword)) {
            sections.put(keyword, numbers.get().nodes(keyword, keyword.equals("TIME_WINDOW_SECTION") ? 2 : 1));
        } else {
            depot = numbers.get().depot();
        }
    }

    /** The fields for nodes with these numbers, in a file of this type. */
    Map<String, JsonValue> fields(String type, List<String> numbers) {
        Location file = context.location();
        Map<String, JsonValue> fields =
                new HashMap<>(Map.of(JsonFields.FLEET, new JsonValue(file, fleet(type, numbers))));
        Optional.ofNullable(specifications.get("SERVICE_TIME"))
                .ifPresent(time -> fields.put(
                        JsonFields.SERVICE_TIMES,
                        new JsonValue(time.location(), Collections.nCopies(numbers.size(), time))));
        sections.forEach((keyword, nodes) ->
                fields.put(requireNonNull(SECTION_FIELDS.get(keyword)), column(keyword, nodes, numbers)));
        if (fields.containsKey(JsonFields.TIME_WINDOWS) || fields.containsKey(JsonFields.SERVICE_TIMES)) {
            fields.put(JsonFields.TRAVEL_TIME, new JsonValue(file, COST));
        }
        Optional.ofNullable(locations.get("COST_LIMIT"))
                .ifPresent(where -> context.warn(
                        "skipped-fields",
                        where,
                        "COST_LIMIT was not used, because the front has the best plan for every limit."));
        return fields;
    }

    private Map<String, JsonValue> fleet(String type, List<String> numbers) {
        Location file = context.location();
        Map<String, JsonValue> fleet = new HashMap<>(Map.of("closed", new JsonValue(file, !type.equals("OVRP"))));
        if (ONE_VEHICLE_TYPES.contains(type)) {
            fleet.put("vehicles", new JsonValue(file, BigDecimal.ONE));
        }
        for (String keyword : List.of("VEHICLES", "CAPACITY")) {
            Optional.ofNullable(specifications.get(keyword))
                    .ifPresent(value -> fleet.put(keyword.toLowerCase(Locale.ROOT), value));
        }
        int index = depot == null ? 0 : numbers.indexOf(depot.text());
        if (depot != null && index < 0) {
            throw depot.location().invalid("the depot " + depot.text() + " is not the number of a node.");
        }
        fleet.put("depot", new JsonValue(file, BigDecimal.valueOf(index)));
        return fleet;
    }

    private JsonValue column(String keyword, TsplibSections.Nodes nodes, List<String> numbers) {
        Location section = requireNonNull(locations.get(keyword));
        int[] order = Names.match(numbers, nodes.numbers())
                .orElseThrow(() -> section.invalid(
                        keyword + " lacks node " + numbers.get(Names.firstUnmatched(numbers, nodes.numbers())) + "."));
        List<JsonValue> values = new ArrayList<>();
        for (int row : order) {
            Location node = section.inField("node " + nodes.numbers().get(row));
            List<JsonValue> cells = Arrays.stream(nodes.points().get(row))
                    .mapToObj(value -> new JsonValue(node, BigDecimal.valueOf(value)))
                    .toList();
            values.add(cells.size() == 1 ? cells.get(0) : new JsonValue(node, cells));
        }
        return new JsonValue(section, values);
    }
}
