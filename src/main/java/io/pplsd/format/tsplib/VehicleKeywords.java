package io.pplsd.format.tsplib;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.INFEASIBLE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static io.pplsd.model.input.Fault.UNKNOWN_NAME;

import io.pplsd.model.Decimals;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the keywords with which PyVRP describes each vehicle. Most are a section with a line for each, or one value for all. */
final class VehicleKeywords {
    private static final String CAPACITY = "CAPACITY";
    private static final String DEPOT = "VEHICLES_DEPOT";
    private static final String RELOAD_DEPOT = "VEHICLES_RELOAD_DEPOT";
    private static final String MAX_RELOADS = "VEHICLES_MAX_RELOADS";
    private static final String MAX_DISTANCE = "VEHICLES_MAX_DISTANCE";
    private static final String MAX_DURATION = "VEHICLES_MAX_DURATION";
    private static final String FIXED_COST = "VEHICLES_FIXED_COST";
    private static final String DISTANCE_COST = "VEHICLES_UNIT_DISTANCE_COST";
    private static final String ALLOWED = "VEHICLES_ALLOWED_CLIENTS";

    /** The older name of the longest route, whose service times count too. */
    private static final String DISTANCE = "DISTANCE";

    static final Set<String> SPECIFICATIONS =
            Set.of(MAX_RELOADS, MAX_DISTANCE, MAX_DURATION, FIXED_COST, DISTANCE_COST, DISTANCE);
    static final Set<String> SECTIONS = Stream.of(
                    CAPACITY,
                    DEPOT,
                    RELOAD_DEPOT,
                    MAX_RELOADS,
                    MAX_DISTANCE,
                    MAX_DURATION,
                    FIXED_COST,
                    DISTANCE_COST,
                    ALLOWED)
            .map(name -> name + "_SECTION")
            .collect(Collectors.toUnmodifiableSet());

    /** A depot, with its index among the nodes, its hours and the time that a reload takes there. */
    record Depot(int place, Interval hours, BigDecimal service) {}

    private final Map<String, Located<BigDecimal>> specifications;
    private final Map<String, Located<List<Located<List<BigDecimal>>>>> sections = new LinkedHashMap<>();

    /** For each set of vehicles that alone may serve some nodes, the skill that stands for it. */
    private final Map<BitSet, String> skills = new LinkedHashMap<>();

    private final Map<String, BitSet> allowedAt = new HashMap<>();

    /** Takes the file's specifications, to which more may be added. */
    VehicleKeywords(Map<String, Located<BigDecimal>> specifications) {
        this.specifications = specifications;
    }

    void add(String section, Location location, List<Located<List<BigDecimal>>> rows) {
        String name = section.replace("_SECTION", "");
        sections.put(name, new Located<>(rows, location));
        for (int vehicle = 0; vehicle < rows.size() && name.equals(ALLOWED); vehicle++) {
            for (BigDecimal node : rows.get(vehicle).value()) {
                allowedAt
                        .computeIfAbsent(node.toPlainString(), any -> new BitSet())
                        .set(vehicle);
            }
        }
    }

    /** Whether the file has any of them. */
    boolean isUsed() {
        return !sections.isEmpty() || SPECIFICATIONS.stream().anyMatch(specifications::containsKey);
    }

    boolean placesVehicles() {
        return sections.containsKey(DEPOT);
    }

    /** Refuses an allowed client that is not among the nodes. */
    void requireKnown(Set<String> nodes) {
        Stream.ofNullable(sections.get(ALLOWED))
                .flatMap(rows -> rows.value().stream())
                .forEach(row -> row.value().stream()
                        .filter(node -> !nodes.contains(node.toPlainString()))
                        .findFirst()
                        .ifPresent(node -> {
                            throw row.location()
                                    .invalid(
                                            UNKNOWN_NAME,
                                            "the client {=number} is not the number of a node.",
                                            node.toPlainString());
                        }));
    }

    /** The skills that a node needs, so that only the vehicles that list it serve it. Ask this of each before {@link #rows}. */
    List<String> skillsOf(String node, boolean required) {
        Located<List<Located<List<BigDecimal>>>> allowed = sections.get(ALLOWED);
        BitSet vehicles = allowedAt.getOrDefault(node, new BitSet());
        if (allowed != null && required && vehicles.isEmpty()) {
            throw allowed.location()
                    .invalid(
                            INFEASIBLE,
                            "no vehicle is allowed to serve node {=number}. Add it to a line of this section.",
                            node);
        }
        return allowed == null || vehicles.cardinality() == allowed.value().size()
                ? List.of()
                : List.of(skills.computeIfAbsent(vehicles, any -> "sites like " + node));
    }

    /**
     * One row for all vehicles, or one for each if a section tells them apart.
     *
     * @param depots by their numbers, the first first
     * @param byDefault the count, if the file does not state it
     */
    List<Located<VehicleRow>> rows(Map<String, Depot> depots, int byDefault, boolean closed, Location file) {
        Located<BigDecimal> stated = specifications.get("VEHICLES");
        int count = stated != null
                ? whole(stated)
                : sections.values().stream()
                        .findFirst()
                        .map(first -> first.value().size())
                        .orElse(byDefault);
        sections.forEach((name, rows) -> {
            if (rows.value().size() != count) {
                throw rows.location()
                        .invalid(
                                BAD_SHAPE,
                                "{=section}_SECTION ends at vehicle {count}, but the fleet has {needed}.",
                                name,
                                rows.value().size(),
                                count);
            }
        });
        return sections.isEmpty()
                ? List.of(new Located<>(row(0, depots, closed).times(count), stated == null ? file : stated.location()))
                : IntStream.range(0, count)
                        .mapToObj(vehicle ->
                                new Located<>(row(vehicle, depots, closed), file.inField("vehicle " + (vehicle + 1))))
                        .toList();
    }

    private VehicleRow row(int vehicle, Map<String, Depot> depots, boolean closed) {
        Depot depot = value(DEPOT, vehicle)
                .map(number -> depot(number.value(), number.location(), depots))
                .orElse(depots.values().iterator().next());
        Optional<Located<List<BigDecimal>>> reloads =
                line(RELOAD_DEPOT, vehicle).filter(line -> !line.value().isEmpty());
        reloads.filter(line -> line.value().stream()
                        .anyMatch(number ->
                                !depot(number, line.location(), depots).equals(depot)))
                .ifPresent(line -> {
                    throw line.location()
                            .invalid(
                                    NOT_SUPPORTED,
                                    "{=section}_SECTION has a depot other than the vehicle's own. A vehicle reloads only where it starts.",
                                    RELOAD_DEPOT);
                });
        int trips = reloads.isEmpty()
                ? 1
                : value(MAX_RELOADS, vehicle).map(most -> whole(most) + 1).orElse(Integer.MAX_VALUE);

        Map<String, BigDecimal> max = new LinkedHashMap<>();
        value(MAX_DISTANCE, vehicle).ifPresent(most -> max.put(FleetKeywords.COST, most.value()));
        Stream.of(MAX_DURATION, DISTANCE)
                .flatMap(name -> value(name, vehicle).stream())
                .forEach(most -> max.merge("worktime", most.value(), BigDecimal::min));
        Map<String, BigDecimal> cost = new LinkedHashMap<>();
        value(FIXED_COST, vehicle).ifPresent(fixed -> cost.put("vehicle", fixed.value()));
        Optional<BigDecimal> perDistance = value(DISTANCE_COST, vehicle).map(Located::value);
        if (perDistance.isPresent() || !cost.isEmpty()) {
            cost.put(FleetKeywords.COST, perDistance.orElse(BigDecimal.ONE));
        }
        return new VehicleRow(
                null,
                1,
                new VehicleRow.Places(depot.place, depot.place, closed, false),
                new VehicleRow.Day(depot.hours, null, List.of()),
                new VehicleRow.Loading(
                        line(CAPACITY, vehicle).map(Located::value).orElse(List.of()),
                        trips,
                        trips > 1 ? depot.service : BigDecimal.ZERO),
                skills.entrySet().stream()
                        .filter(skill -> skill.getKey().get(vehicle))
                        .map(Map.Entry::getValue)
                        .toList(),
                new VehicleRow.Sums(max, cost.isEmpty() ? Map.of() : Map.of("cost", cost)));
    }

    /** A vehicle's line of a section, or else the value that is given for all. */
    private Optional<Located<List<BigDecimal>>> line(String name, int vehicle) {
        return Optional.ofNullable(sections.get(name))
                .map(rows -> rows.value().get(vehicle))
                .or(() -> Optional.ofNullable(specifications.get(name))
                        .map(given -> given.map(number -> List.of(Decimals.checked(number, given.location())))));
    }

    private Optional<Located<BigDecimal>> value(String name, int vehicle) {
        return line(name, vehicle)
                .map(line -> line.map(values -> {
                    if (values.size() != 1) {
                        throw line.location()
                                .invalid(
                                        BAD_SHAPE,
                                        "each line of {=section}_SECTION is a vehicle's number and one value.",
                                        name);
                    }
                    return values.get(0);
                }));
    }

    private static Depot depot(BigDecimal number, Location location, Map<String, Depot> depots) {
        return Optional.ofNullable(depots.get(number.toPlainString()))
                .orElseThrow(() -> location.invalid(UNKNOWN_NAME, "{number} is not in DEPOT_SECTION.", number));
    }

    private static int whole(Located<BigDecimal> given) {
        BigDecimal number = Decimals.checked(given.value(), given.location());
        if (number.scale() > 0 || number.signum() < 0) {
            throw given.location().invalid(BAD_VALUE, "{number} is not a count.", number);
        }
        return (int) Math.min(Integer.MAX_VALUE - 1, number.longValue());
    }
}
