package io.pplsd.format.read.join;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Sense;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.SharedFields;
import io.pplsd.model.UnitOfLength;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.road.RoadMap;
import io.pplsd.model.road.RoadProfile;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Matrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives places on the globe the costs along a map's roads, as the upload field {@code roads} asks. */
final class MapCosts {
    private static final double FAR_METRES = 500;
    private static final double TOO_FAR_METRES = 5000;

    /** What the searches keep for each place until the matrices are made. */
    private static final long SEARCH_BYTES = 32 * 1024;

    private final Draft draft;
    private final Location field = SharedFields.ROADS.location();
    private final List<double[]> points;

    /** Those that the vehicles have. The field's holds for any that has none. */
    private final List<RoadProfile> profiles;

    /** Straight lines that were the costs become the points for drawing. */
    MapCosts(Draft draft, RoadProfile usual) {
        this.draft = draft;
        if (draft.options().has(SharedFields.SPEED)) {
            throw SharedFields.SPEED
                    .location()
                    .invalid(NOT_SUPPORTED, "each road has its own speed. Give either this or {@roads}.");
        }
        Coordinates globe = draft.points()
                .filter(each -> each.metric().spherical())
                .orElseThrow(
                        () -> field.invalid(
                                NOT_SUPPORTED,
                                "roads need places with latitudes and longitudes. Add those columns, or name them in {@column}."));
        draft.contents()
                .removeIf(content -> content instanceof FileContent.CostTable table
                        && table.costs().table() instanceof Coordinates own
                        && own.metric().spherical());
        if (draft.display() == null) {
            draft.contents().add(new FileContent.MapPoints(field, globe));
        }
        points = IntStream.range(0, globe.size()).mapToObj(globe::degrees).toList();
        List<RoadProfile> listed = draft.all(FileContent.VehicleList.class).stream()
                .flatMap(list -> list.rows().stream())
                .filter(vehicle -> vehicle.row().value().count() > 0)
                .map(vehicle -> requireNonNullElse(vehicle.profile(), usual))
                .distinct()
                .sorted()
                .toList();
        profiles = listed.isEmpty() ? List.of(usual) : listed;
    }

    void add(Supplier<RoadMap> source) {
        long size = points.size();
        draft.reserve().accept(size * size * profiles.size() * 2 * Integer.BYTES + SEARCH_BYTES * size);
        RoadMap map = source.get();
        profiles.forEach(profile -> checkPlaces(map, profile));
        for (RoadProfile profile : profiles) {
            RoadMap.Travel travel = map.travel(points, profile);
            String suffix = profiles.size() > 1 ? " (" + Names.of(profile) + ")" : "";
            draft.contents()
                    .add(new FileContent.CostTable(
                            field,
                            new NamedCosts(
                                    "distance" + suffix, Sense.MIN, travel.metres(), null, UnitOfLength.M, profile)));
            draft.contents()
                    .add(new FileContent.CostTable(
                            field,
                            new NamedCosts(
                                    "minutes" + suffix,
                                    Sense.MIN,
                                    travel.minutes(),
                                    UnitOfTime.MINUTES,
                                    null,
                                    profile)));
            warnOfCutOffPlaces(travel.metres(), profile);
        }
    }

    private void checkPlaces(RoadMap map, RoadProfile profile) {
        List<Integer> off = new ArrayList<>();
        List<Integer> far = new ArrayList<>();
        double farthest = 0;
        // Finding no road takes long, and a message names only so many places.
        for (int place = 0; place < points.size() && off.size() < Names.MAX_QUOTED_NAMES; place++) {
            double metres = map.metresToRoad(points.get(place), profile);
            if (metres > FAR_METRES) {
                (metres > TOO_FAR_METRES ? off : far).add(place);
                farthest = Math.max(farthest, metres);
            }
        }
        if (!off.isEmpty()) {
            double[] first = points.get(off.get(0));
            RoadMap.Area area = map.area();
            boolean swapped = Math.abs(first[1]) <= 90
                    && map.metresToRoad(new double[] {first[1], first[0]}, profile) <= TOO_FAR_METRES;
            throw field.invalid(
                    BAD_VALUE,
                    "no road for a {profile} is within 5 km of {places}. {=advice}",
                    profile,
                    labels(off),
                    swapped
                            ? "The latitude and the longitude seem to be swapped."
                            : String.format(
                                    Locale.ROOT,
                                    "Check the coordinates: the map has latitudes from %.2f to %.2f, and longitudes from %.2f to %.2f.",
                                    area.south(),
                                    area.north(),
                                    area.west(),
                                    area.east()));
        }
        for (int from = 0; from < far.size(); from += Names.MAX_QUOTED_NAMES) {
            draft.warn(
                    "far-from-road",
                    "The nearest road for a {profile} is up to {metres} m from {places}. That way is not counted. Check the coordinates.",
                    profile,
                    Math.round(farthest),
                    labels(far.subList(from, Math.min(far.size(), from + Names.MAX_QUOTED_NAMES))));
        }
    }

    /** Names the places outside the largest group whose roads all connect. */
    private void warnOfCutOffPlaces(Matrix metres, RoadProfile profile) {
        if (metres.complete()) {
            return;
        }
        Map<Integer, List<Integer>> groups = IntStream.range(0, metres.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        place -> IntStream.rangeClosed(0, place)
                                .filter(other -> metres.joins(place, other))
                                .findFirst()
                                .orElse(place),
                        TreeMap::new,
                        Collectors.toList()));
        List<Integer> main = Collections.max(groups.values(), Comparator.comparingInt(List::size));
        draft.warn(
                "unreachable-places",
                "A {profile} cannot drive both ways between {main} and {places}. The costs have no road there.",
                profile,
                draft.labels().get(main.get(0)),
                labels(groups.values().stream()
                        .filter(group -> !group.equals(main))
                        .flatMap(List::stream)
                        .toList()));
    }

    private List<String> labels(List<Integer> places) {
        return places.stream().map(draft.labels()::get).toList();
    }
}
