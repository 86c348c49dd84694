package io.pplsd.format.tsplib;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.REPEATED_VALUE;
import static io.pplsd.model.input.Fault.UNKNOWN_NAME;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.Tokenizer;
import io.pplsd.model.Decimals;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the keywords that VRPLIB and OPLib add to TSPLIB, as a fleet and its stops. */
final class FleetKeywords {

    /** The types of file, each with a keyword that it must have. */
    static final Map<String, String> TYPES = Map.of(
                    "DIMENSION", "VRP",
                    "DEMAND_SECTION", "CVRP ACVRP OVRP DCVRP HFVRP MDVRP MTVRP",
                    "TIME_WINDOW_SECTION", "VRPTW CVRPTW TSPTW HFVRPTW MDVRPTW MTVRPTW MTVRPTWR",
                    "PRIZE_SECTION", "PCVRP PCVRPTW",
                    "NODE_SCORE_SECTION", "OP",
                    "BACKHAUL_SECTION", "VRPSPD VRPSPDTW",
                    "VEHICLES_ALLOWED_CLIENTS_SECTION", "SDVRP SDVRPTW")
            .entrySet()
            .stream()
            .flatMap(types -> Stream.of(types.getValue().split(" ")).map(type -> Map.entry(type, types.getKey())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    static final String COST = "distance";

    private static final Set<String> ONE_VEHICLE_TYPES = Set.of("OP", "TSPTW");
    private static final Set<String> SPECIFICATIONS = Set.of("CAPACITY", "VEHICLES", "SERVICE_TIME", "COST_LIMIT");

    private static final Set<String> LOAD_SECTIONS = Set.of("DEMAND_SECTION", "LINEHAUL_SECTION", "BACKHAUL_SECTION");
    private static final Set<String> SECTIONS =
            Set.of("SERVICE_TIME_SECTION", "TIME_WINDOW_SECTION", "PRIZE_SECTION", "NODE_SCORE_SECTION");

    /** Where each keyword is, in the file's order. */
    final Map<String, Location> locations = new LinkedHashMap<>();

    private final Tokenizer tokenizer;
    private final ReadContext context;
    private final Map<String, Located<BigDecimal>> specifications = new HashMap<>();
    private final Map<String, TsplibSections.Nodes> sections = new LinkedHashMap<>();
    private final VehicleKeywords vehicles = new VehicleKeywords(specifications);
    private List<Located<String>> depots = List.of();

    FleetKeywords(Tokenizer tokenizer, ReadContext context) {
        this.tokenizer = tokenizer;
        this.context = context;
    }

    static boolean includes(String keyword) {
        return Stream.of(
                        SPECIFICATIONS,
                        LOAD_SECTIONS,
                        SECTIONS,
                        VehicleKeywords.SPECIFICATIONS,
                        VehicleKeywords.SECTIONS,
                        Set.of("DEPOT_SECTION"))
                .anyMatch(known -> known.contains(keyword));
    }

    void read(String keyword, Supplier<TsplibSections> numbers) throws IOException {
        Location location = tokenizer.location();
        locations.put(keyword, location);
        if (!keyword.endsWith("_SECTION")) {
            String text = tokenizer.restOfLine().replaceFirst("\\h*#.*", "");
            long cell = Cell.parseNumber(text, '.');
            if (!Cell.isNumber(cell)) {
                throw location.invalid(BAD_VALUE, "{=keyword} is {text}, but must be one number.", keyword, text);
            }
            specifications.put(keyword, new Located<>(Cell.decimal(cell), location));
        } else if (SECTIONS.contains(keyword)) {
            sections.put(keyword, numbers.get().nodes(keyword, keyword.equals("TIME_WINDOW_SECTION") ? 2 : 1));
        } else if (LOAD_SECTIONS.contains(keyword)) {
            if (sections.put(
                            keyword.replace("LINEHAUL", "DEMAND"), numbers.get().loads(keyword))
                    != null) {
                throw location.invalid(REPEATED_VALUE, "DEMAND_SECTION and LINEHAUL_SECTION mean the same. Give one.");
            }
            locations.putIfAbsent(keyword.replace("LINEHAUL", "DEMAND"), location);
        } else if (VehicleKeywords.SECTIONS.contains(keyword)) {
            vehicles.add(keyword, location, numbers.get().vehicles(keyword));
        } else {
            depots = numbers.get().depots();
        }
    }

    /** The fleet and the stops of a file of this type, whose nodes have these numbers. */
    List<FileContent> contents(String type, List<String> numbers) {
        Location file = context.location();
        context.heap().reserve((long) StopRow.BYTES * numbers.size(), file);
        IntFunction<@Nullable Located<BigDecimal>> demands = column("DEMAND_SECTION", 0, numbers, null);
        IntFunction<@Nullable Located<BigDecimal>> services =
                column("SERVICE_TIME_SECTION", 0, numbers, specifications.get("SERVICE_TIME"));
        IntFunction<@Nullable Located<BigDecimal>> openings = column("TIME_WINDOW_SECTION", 0, numbers, null);
        IntFunction<@Nullable Located<BigDecimal>> closings = column("TIME_WINDOW_SECTION", 1, numbers, null);
        boolean scores = sections.containsKey("NODE_SCORE_SECTION");
        IntFunction<@Nullable Located<BigDecimal>> prizes =
                column(scores ? "NODE_SCORE_SECTION" : "PRIZE_SECTION", 0, numbers, null);
        int depotIndex = depotIndex(numbers, demands);
        // In VRPLIB, a prize of 0 marks a stop that must be served.
        List<StopRow> rows = IntStream.range(0, numbers.size())
                .mapToObj(node -> new StopRow(
                        demands.apply(node),
                        services.apply(node),
                        openings.apply(node),
                        closings.apply(node),
                        scores || isPositive(prizes.apply(node)) ? prizes.apply(node) : null,
                        node == depotIndex ? StopRow.DepotHint.STATED : StopRow.DepotHint.NONE))
                .toList();
        Optional.ofNullable(locations.get("COST_LIMIT"))
                .ifPresent(where -> context.warn(
                        "skipped-fields",
                        where,
                        "COST_LIMIT was not used, because the front has the best plan for every limit."));
        if (depots.size() > 1
                || vehicles.isUsed()
                || sections.containsKey("BACKHAUL_SECTION")
                || dimensions("DEMAND_SECTION") > 1) {
            return List.of(
                    fullFleet(type, numbers, rows, depotIndex),
                    new FileContent.FleetSettings(file, null, null, null, new Located<>(COST, file), null));
        }
        boolean timed = locations.keySet().stream().anyMatch(keyword -> keyword.contains("TIME"));
        return List.of(
                new FileContent.StopList(file, rows, null, false),
                new FileContent.FleetSettings(
                        file,
                        specifications.getOrDefault(
                                "VEHICLES",
                                ONE_VEHICLE_TYPES.contains(type) ? new Located<>(BigDecimal.ONE, file) : null),
                        specifications.get("CAPACITY"),
                        type.equals("OVRP") ? new Located<>(false, file) : null,
                        timed ? new Located<>(COST, file) : null,
                        null));
    }

    /** The nodes that are no depots are the stops. */
    private FileContent fullFleet(String type, List<String> numbers, List<StopRow> rows, int firstDepot) {
        Location file = context.location();
        context.heap().reserve((long) FileContent.FullFleet.ROW_BYTES * numbers.size(), file);
        Map<String, VehicleKeywords.Depot> starts = new LinkedHashMap<>();
        for (int place : depots.size() > 1
                ? depots.stream().map(depot -> indexOf(depot, numbers)).toList()
                : List.of(firstDepot)) {
            StopRow row = rows.get(place);
            BigDecimal reload = sections.containsKey("SERVICE_TIME_SECTION")
                    ? requireNonNull(checked(row.service()))
                    : BigDecimal.ZERO;
            starts.put(
                    numbers.get(place),
                    new VehicleKeywords.Depot(
                            place, new Interval(checked(row.earliest()), checked(row.latest())), reload));
        }
        if (starts.size() > 1 && !vehicles.placesVehicles()) {
            context.warn(
                    "skipped-fields",
                    depots.get(1).location(),
                    "all vehicles start at the first depot, because the file has no VEHICLES_DEPOT_SECTION.");
        }
        if (starts.values().stream().anyMatch(depot -> depot.service().signum() > 0)
                && !locations.containsKey("VEHICLES_RELOAD_DEPOT_SECTION")) {
            context.warn(
                    "skipped-fields",
                    requireNonNull(locations.get("SERVICE_TIME_SECTION")),
                    "a depot's service time was not used. It counts only for reloads.");
        }
        vehicles.requireKnown(Set.copyOf(numbers));
        IntFunction<List<BigDecimal>> deliveries = load("DEMAND_SECTION", numbers);
        IntFunction<List<BigDecimal>> pickups = load("BACKHAUL_SECTION", numbers);
        List<Located<OrderRow>> stops = IntStream.range(0, numbers.size())
                .filter(node -> !starts.containsKey(numbers.get(node)))
                .mapToObj(node -> new Located<>(
                        new OrderRow(
                                node,
                                null,
                                new OrderRow.Goods(deliveries.apply(node), pickups.apply(node)),
                                requireNonNullElse(checked(rows.get(node).service()), BigDecimal.ZERO),
                                List.of(new Interval(
                                        checked(rows.get(node).earliest()),
                                        checked(rows.get(node).latest()))),
                                new OrderRow.Crew(
                                        vehicles.skillsOf(
                                                numbers.get(node),
                                                rows.get(node).prize() == null),
                                        null,
                                        null),
                                checked(rows.get(node).prize())),
                        file.inField("node " + numbers.get(node))))
                .toList();
        return new FileContent.FullFleet(
                file,
                vehicles.rows(
                        starts,
                        ONE_VEHICLE_TYPES.contains(type) ? 1 : Math.max(1, stops.size()),
                        !type.equals("OVRP"),
                        file),
                stops,
                List.of(),
                null);
    }

    private int dimensions(String section) {
        TsplibSections.Nodes nodes = sections.get(section);
        return nodes == null ? 0 : nodes.points().get(0).length;
    }

    /** Each node's values in a section of loads, which are none if the file lacks it. */
    private IntFunction<List<BigDecimal>> load(String section, List<String> numbers) {
        List<IntFunction<@Nullable Located<BigDecimal>>> columns = IntStream.range(0, dimensions(section))
                .mapToObj(dimension -> column(section, dimension, numbers, null))
                .toList();
        return node -> columns.stream()
                .map(column -> requireNonNull(checked(column.apply(node))))
                .toList();
    }

    private static @Nullable BigDecimal checked(@Nullable Located<BigDecimal> cell) {
        return cell == null ? null : Decimals.checked(cell.value(), cell.location());
    }

    private static int indexOf(Located<String> depot, List<String> numbers) {
        int index = numbers.indexOf(depot.value());
        if (index < 0) {
            throw depot.location()
                    .invalid(UNKNOWN_NAME, "the depot {=number} is not the number of a node.", depot.value());
        }
        return index;
    }

    /** Some files with one depot count their nodes from 0 and the depot from 1, or the other way round. */
    private int depotIndex(List<String> numbers, IntFunction<@Nullable Located<BigDecimal>> demands) {
        if (depots.size() != 1) {
            return 0;
        }
        Located<String> depot = depots.get(0);
        int index = numbers.indexOf(depot.value());
        boolean otherCount = index != 0
                && depot.value().matches("[01]")
                && (index < 0 || (isPositive(demands.apply(index)) && !isPositive(demands.apply(0))));
        if (otherCount) {
            context.warn(
                    "depot-guessed",
                    depot.location(),
                    "the depot {=number} was taken to mean the first node, which is numbered {=first}. If that is wrong, give {@depot}.",
                    depot.value(),
                    numbers.get(0));
        }
        return otherCount ? 0 : indexOf(depot, numbers);
    }

    private static boolean isPositive(@Nullable Located<BigDecimal> value) {
        return value != null && value.value().signum() != 0;
    }

    /** One of each node's values in a section, or {@code absent} if the file has no such section. */
    private IntFunction<@Nullable Located<BigDecimal>> column(
            String keyword, int position, List<String> numbers, @Nullable Located<BigDecimal> absent) {
        TsplibSections.Nodes nodes = sections.get(keyword);
        if (nodes == null) {
            return node -> absent;
        }
        Location section = requireNonNull(locations.get(keyword));
        int[] order = Names.match(numbers, nodes.numbers())
                .or(() -> Names.areNumbering(numbers) ? Names.numberOrder(nodes.numbers()) : Optional.empty())
                .orElseThrow(() -> section.invalid(
                        MISSING_VALUE,
                        "{=section} lacks node {=node}.",
                        keyword,
                        numbers.get(Names.firstUnmatched(numbers, nodes.numbers()))));
        return node -> new Located<>(
                BigDecimal.valueOf(nodes.points().get(order[node])[position]),
                section.inField("node " + nodes.numbers().get(order[node])));
    }
}
