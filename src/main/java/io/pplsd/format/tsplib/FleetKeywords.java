package io.pplsd.format.tsplib;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.UNKNOWN_NAME;
import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.Tokenizer;
import io.pplsd.model.draft.FileContent;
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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the keywords that VRPLIB and OPLib add to TSPLIB, as a fleet and its stops. */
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

    private static final Set<String> SECTIONS = Set.of(
            "DEMAND_SECTION", "SERVICE_TIME_SECTION", "TIME_WINDOW_SECTION", "PRIZE_SECTION", "NODE_SCORE_SECTION");

    /** Where each keyword is, in the file's order. */
    final Map<String, Location> locations = new LinkedHashMap<>();

    private final Tokenizer tokenizer;
    private final ReadContext context;
    private final Map<String, Located<BigDecimal>> specifications = new HashMap<>();
    private final Map<String, TsplibSections.Nodes> sections = new LinkedHashMap<>();
    private @Nullable Located<String> depot;

    FleetKeywords(Tokenizer tokenizer, ReadContext context) {
        this.tokenizer = tokenizer;
        this.context = context;
    }

    static boolean includes(String keyword) {
        return SPECIFICATIONS.contains(keyword) || SECTIONS.contains(keyword) || keyword.equals("DEPOT_SECTION");
    }

    void read(String keyword, Supplier<TsplibSections> numbers) throws IOException {
        Location location = tokenizer.location();
        locations.put(keyword, location);
        if (SPECIFICATIONS.contains(keyword)) {
            String text = tokenizer.restOfLine().replaceFirst("\\h*#.*", "");
            long cell = Cell.parseNumber(text, '.');
            if (!Cell.isNumber(cell)) {
                throw location.invalid(BAD_VALUE, "{=keyword} is {text}, but must be one number.", keyword, text);
            }
            specifications.put(keyword, new Located<>(Cell.decimal(cell), location));
        } else if (SECTIONS.contains(keyword)) {
            sections.put(keyword, numbers.get().nodes(keyword, keyword.equals("TIME_WINDOW_SECTION") ? 2 : 1));
        } else {
            depot = numbers.get().depot();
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

    /** Some files count their nodes from 0 and their depot from 1, or the other way round. */
    private int depotIndex(List<String> numbers, IntFunction<@Nullable Located<BigDecimal>> demands) {
        if (depot == null) {
            return 0;
        }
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
        } else if (index < 0) {
            throw depot.location()
                    .invalid(UNKNOWN_NAME, "the depot {=number} is not the number of a node.", depot.value());
        }
        return otherCount ? 0 : index;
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
