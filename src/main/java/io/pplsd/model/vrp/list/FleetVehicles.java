package io.pplsd.model.vrp.list;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.ListedVehicle;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.vrp.form.FleetTerms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the vehicles of the full form: from a list of them, or else from the upload fields, for each depot. */
final class FleetVehicles {
    private static final int MAX_VEHICLES = 65_536;

    private final Draft draft;
    private final StopsBuilder places;
    private final FleetTerms terms;
    private final Optional<MixedProfiles> mixed;
    private final List<Located<VehicleRow>> rows = new ArrayList<>();

    /** What each row was made from, if there is a list. */
    private List<ListedVehicle> listed = List.of();

    /** For each other name in the list, the rows that have it. */
    private final Map<String, List<Integer>> aliases = new HashMap<>();

    /** The skill of each set of rows that alone reach some place. */
    private final Map<List<Integer>, String> roadSkills = new HashMap<>();

    FleetVehicles(Draft draft, StopsBuilder places) {
        this.draft = draft;
        this.places = places;
        terms = FleetTerms.of(draft, 0);
        mixed = MixedProfiles.of(draft);
    }

    List<Located<VehicleRow>> rows() {
        return rows;
    }

    void addListed(List<ListedVehicle> all, VehicleBases bases, DistanceCost distance) {
        listed = all.stream()
                .filter(vehicle -> vehicle.row().value().count() > 0)
                .toList();
        if (listed.isEmpty()) {
            throw all.get(0).row().location().invalid(MISSING_VALUE, "every vehicle has a count of 0.");
        }
        Map<String, Long> copies = listed.stream()
                .flatMap(vehicle -> Stream.ofNullable(vehicle.row().value().name()))
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Map<String, Integer> seen = new HashMap<>();
        for (ListedVehicle vehicle : listed) {
            Location location = vehicle.row().location();
            VehicleRow row = vehicle.row().value();
            Stream<String> names = vehicle.aliases().stream();
            if (row.name() != null && copies.getOrDefault(row.name(), 0L) > 1) {
                names = Stream.concat(Stream.of(row.name()), names);
                row = row.named(Names.tidy(row.name(), Names.MAX_LENGTH - 10)
                        + (row.count() > 1 ? " #" : " ")
                        + seen.merge(row.name(), 1, Integer::sum));
            }
            names.forEach(name -> aliases.computeIfAbsent(Names.key(name), any -> new ArrayList<>())
                    .add(rows.size()));
            int start = bases.place(vehicle.start(), this::defaultDepot);
            int end = bases.place(vehicle.end(), () -> start);
            String travelTime = vehicle.speed() == null
                    ? null
                    : distance.travelTimeAt(vehicle.speed(), location).orElse(null);
            DistanceCost own = mixed.map(profiles -> new DistanceCost(draft, profiles.distances(vehicle)))
                    .orElse(distance);
            VehicleRow placed = row.with(
                            new VehicleRow.Places(start, terms.closed() ? end : start, terms.closed(), false))
                    .with(new VehicleRow.Day(
                            shift(row.day().shift(), start, end, location),
                            travelTime,
                            row.day().breaks()))
                    .with(own.converted(row.sums(), location));
            rows.add(new Located<>(
                    mixed.map(profiles -> profiles.onItsRoads(placed, vehicle)).orElse(placed), location));
        }
        mixed.ifPresent(MixedProfiles::fillGaps);
        applyFields();
        List<String> idle = places.depots.stream()
                .filter(depot -> rows.stream()
                        .map(row -> row.value().places())
                        .noneMatch(ends -> ends.start() == depot || ends.end() == depot))
                .map(draft.labels()::get)
                .toList();
        if (!idle.isEmpty()) {
            draft.warn(
                    "skipped-fields",
                    "No vehicle starts or ends at {depots}, which is a depot and so no stop either.",
                    idle);
        }
    }

    /** The upload fields overrule a list where they can mean only one thing. A file's own fleet is replaced by the list. */
    private void applyFields() {
        BigDecimal capacity = terms.capacity();
        if (draft.options().has(FleetTerms.VEHICLES) && rows.size() == 1) {
            rows.set(0, rows.get(0).map(row -> row.times(requireNonNull(terms.vehicles()))));
        } else if (terms.vehicles() != null
                && terms.vehicles()
                        != rows.stream().mapToLong(row -> row.value().count()).sum()) {
            draft.warn(
                    "skipped-fields",
                    "The number of vehicles, {count}, was not used, because the list of vehicles says how many there are.",
                    terms.vehicles());
        }
        int dimensions = rows.get(0).value().loading().capacity().size();
        if (capacity != null
                && (dimensions == 0
                        || (dimensions == 1
                                && rows.size() == 1
                                && draft.options().has(SharedFields.CAPACITY)))) {
            rows.replaceAll(each -> each.map(row -> row.withCapacity(List.of(capacity))));
        } else if (capacity != null) {
            draft.warn(
                    "skipped-fields",
                    "The capacity of {capacity} was not used, because the list of vehicles gives each its own.",
                    capacity);
        }
    }

    /**
     * Adds the vehicles that the upload fields describe, at each depot.
     *
     * @param names those that the stops or an earlier plan give to vehicles, which then take them
     */
    void addAlike(int stops, List<String> names) {
        List<Integer> depots = draft.options().has(SharedFields.DEPOT) ? places.depots.subList(0, 1) : places.depots;
        int count = Math.min(
                Math.min(requireNonNullElse(terms.vehicles(), stops), Math.max(stops, names.size())),
                MAX_VEHICLES / depots.size());
        boolean numbered = names.stream()
                .allMatch(name -> name.matches("\\d{1,5}")
                        && Integer.parseInt(name) >= 1
                        && Integer.parseInt(name) <= Math.max(count, names.size()) * depots.size());
        if (depots.size() > 1 && terms.vehicles() != null) {
            draft.warn(
                    "depot-guessed",
                    "Each of the {depots} depots was given {count} vehicles. To say which vehicle is where, add a list of vehicles.",
                    depots.size(),
                    count);
        }
        for (int depot : depots) {
            Location location = places.rows.get(depot).rules().location();
            VehicleRow row = VehicleRow.plain(
                    count,
                    depot,
                    terms.closed(),
                    Stream.ofNullable(terms.capacity()).toList(),
                    shift(Interval.ALWAYS, depot, depot, location));
            if (depots.size() > 1) {
                rows.add(new Located<>(
                        row.named(Names.tidy(draft.labels().get(depot), Names.MAX_LENGTH - 10)), location));
            } else if (numbered) {
                rows.add(new Located<>(row, location));
            } else {
                Set<String> taken = names.stream().map(Names::key).collect(Collectors.toSet());
                Stream.concat(
                                names.stream(),
                                Stream.iterate(1, number -> number + 1)
                                        .map(String::valueOf)
                                        .filter(name -> !taken.contains(name)))
                        .limit(count)
                        .forEach(name -> rows.add(new Located<>(row.times(1).named(name), location)));
            }
        }
    }

    /** The name that the fleet has for a vehicle that a list calls so. */
    String nameOf(String name) {
        List<Integer> named = aliases.getOrDefault(Names.key(name), List.of());
        return named.size() == 1 && !isName(name)
                ? requireNonNullElse(rows.get(named.get(0)).value().name(), name)
                : name;
    }

    /** A stop's crew in the fleet's names. A pin to several rows, by their type or by a list of their names, becomes a skill that those have. */
    OrderRow.Crew resolved(OrderRow.Crew crew) {
        String pinned = crew.vehicle();
        List<Integer> sharing = pinned == null || isName(pinned)
                ? List.of()
                : aliases.getOrDefault(Names.key(pinned), listedIn(pinned));
        String usual = crew.usual() == null ? null : nameOf(crew.usual());
        if (pinned == null || sharing.size() < 2) {
            return new OrderRow.Crew(crew.skills(), pinned == null ? null : nameOf(pinned), usual);
        }
        grant(pinned, sharing);
        return new OrderRow.Crew(plus(crew.skills(), pinned), null, usual);
    }

    /** Where only some vehicles have a road to a stop's place, the stop needs a skill that those get. */
    OrderRow.Crew withRoadTo(int place, OrderRow.Crew crew) {
        List<Integer> reaching = IntStream.range(0, rows.size())
                .filter(row -> mixed.map(profiles -> profiles.reaches(
                                listed.get(row), rows.get(row).value().places().start(), place))
                        .orElse(true))
                .boxed()
                .toList();
        if (reaching.size() == rows.size()) {
            return crew;
        }
        String skill = roadSkills.computeIfAbsent(
                reaching, absent -> Names.tidy("road to " + draft.labels().get(place), Names.MAX_LENGTH));
        grant(skill, reaching);
        return new OrderRow.Crew(plus(crew.skills(), skill), crew.vehicle(), crew.usual());
    }

    private void grant(String skill, List<Integer> to) {
        to.forEach(row ->
                rows.set(row, rows.get(row).map(vehicle -> vehicle.withSkills(plus(vehicle.skills(), skill)))));
    }

    /** The rows of a text such as "Van 1; Lorry", or none if some part of it is no row's name. */
    private List<Integer> listedIn(String text) {
        List<List<Integer>> parts = Arrays.stream(text.split("[,;|]", -1))
                .map(Names::key)
                .map(key -> aliases.getOrDefault(
                        key,
                        IntStream.range(0, rows.size())
                                .filter(row -> key.equals(Names.key(
                                        requireNonNullElse(rows.get(row).value().name(), ""))))
                                .boxed()
                                .toList()))
                .toList();
        return parts.contains(List.<Integer>of())
                ? List.of()
                : parts.stream().flatMap(List::stream).distinct().toList();
    }

    private boolean isName(String name) {
        return rows.stream().anyMatch(row -> name.equalsIgnoreCase(row.value().name()));
    }

    private static List<String> plus(List<String> skills, String skill) {
        return Stream.concat(skills.stream(), Stream.of(skill)).distinct().toList();
    }

    private int defaultDepot() {
        if (places.depots.size() > 1 && !draft.options().has(SharedFields.DEPOT)) {
            draft.warn(
                    "depot-guessed",
                    "Vehicles with no start of their own were put at {depot}, the first of the depots. Give each a start, or name their depot in {@depot}.",
                    draft.labels().get(places.depots.get(0)));
        }
        return places.depots.get(0);
    }

    /** The part of a vehicle's own hours in which its start is open, and its end has not closed. */
    private Interval shift(Interval own, int start, int end, Location location) {
        Interval shift = own.within(
                new Interval(hours(start).opens(), terms.closed() ? hours(end).closes() : null));
        if (shift.opens() != null && shift.closes() != null && shift.opens().compareTo(shift.closes()) > 0) {
            throw location.invalid(
                    BAD_VALUE,
                    "the vehicle's shift is outside the hours of its depot {depot}.",
                    draft.labels().get(start));
        }
        return shift;
    }

    private Interval hours(int place) {
        return places.depots.contains(place)
                ? places.stops.get(place).window()
                : draft.first(FileContent.Shift.class)
                        .map(shift -> new Interval(shift.start(), shift.end()))
                        .orElse(Interval.ALWAYS);
    }
}
