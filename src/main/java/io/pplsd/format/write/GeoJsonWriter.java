package io.pplsd.format.write;

import io.pplsd.model.RouteReport;
import io.pplsd.model.road.RoadMap;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes routes as GeoJSON (RFC 7946): for each a line and a point for each call, and then a point for each stop that is left out. */
record GeoJsonWriter(RoutedSolution solution, Optional<RoadMap> map) implements FileBody {

    private static final BigDecimal HALF_TURN = BigDecimal.valueOf(180);

    @Override
    public void writeTo(OutputStream out) {
        List<Map<String, Object>> features = new ArrayList<>();
        for (RoutedSolution.Round round : solution.rounds()) {
            RouteReport route = round.route();
            if (route != null && route.stops().size() > 1) {
                Map<String, Object> properties =
                        object("route", round.number(), "load", route.load(), "costs", byName(route.costs()));
                Optional.ofNullable(route.vehicle()).ifPresent(vehicle -> {
                    properties.putAll(object("vehicle", vehicle.name(), "rates", vehicle.rates()));
                    Optional.ofNullable(vehicle.worktime()).ifPresent(worktime -> properties.put("worktime", worktime));
                });
                features.add(feature(line(round), properties));
            }
            for (int position = 0; position < round.stops().size(); position++) {
                features.add(call(round, position, round.stops().get(position)));
            }
        }
        solution.unserved().forEach(stop -> features.add(point(stop.name(), stop.index(), Map.of())));
        Map<String, Object> collection = object("type", "FeatureCollection");
        solution.credit().ifPresent(credit -> collection.put("attribution", credit));
        collection.put("features", features);
        InstanceJsonWriter.writeValue(collection, out);
    }

    private Map<String, Object> call(RoutedSolution.Round round, int position, RouteReport.Stop stop) {
        Map<String, Object> properties =
                object("route", round.number(), "position", position, "costs", byName(stop.costs()));
        Optional.ofNullable(stop.demand()).ifPresent(demand -> properties.put("demand", demand));
        Optional.ofNullable(stop.times())
                .ifPresent(times -> properties.putAll(object(
                        "arrival", times.arrival(), "departure", times.departure(), "lateness", times.lateness())));
        Optional.ofNullable(stop.activity())
                .ifPresent(activity -> properties.putAll(object(
                        "vehicle",
                        round.vehicle(),
                        "activity",
                        activity.kind(),
                        "delivery",
                        activity.delivery(),
                        "pickup",
                        activity.pickup(),
                        "onBoard",
                        activity.onBoard())));
        Optional.ofNullable(stop.activity())
                .map(RouteReport.Activity::change)
                .ifPresent(change -> properties.put("status", change.status()));
        return point(stop.name(solution.places().labels()), stop.index(), properties);
    }

    private Map<String, Object> point(String name, int place, Map<String, Object> more) {
        Map<String, Object> properties = object("name", name, "index", place);
        properties.putAll(more);
        return feature(object("type", "Point", "coordinates", coordinates(place)), properties);
    }

    /** A line that crosses longitude 180 is cut there, so that no map draws it round the world. */
    private Map<String, Object> line(RoutedSolution.Round round) {
        List<List<List<BigDecimal>>> parts = new ArrayList<>();
        List<List<BigDecimal>> part = new ArrayList<>();
        for (List<BigDecimal> position : solution.track(round, map)) {
            List<BigDecimal> to = List.of(position.get(1), position.get(0));
            List<BigDecimal> from = part.isEmpty() ? to : part.get(part.size() - 1);
            if (to.get(0).subtract(from.get(0)).abs().compareTo(HALF_TURN) > 0) {
                BigDecimal edge = from.get(0).signum() > 0 ? HALF_TURN : HALF_TURN.negate();
                BigDecimal latitude = latitudeAtCrossing(from, to);
                part.add(List.of(edge, latitude));
                parts.add(part);
                part = new ArrayList<>(List.of(List.of(edge.negate(), latitude)));
            }
            part.add(to);
        }
        parts.add(part);
        return parts.size() == 1
                ? object("type", "LineString", "coordinates", part)
                : object("type", "MultiLineString", "coordinates", parts);
    }

    private static BigDecimal latitudeAtCrossing(List<BigDecimal> from, List<BigDecimal> to) {
        BigDecimal before = HALF_TURN.subtract(from.get(0).abs());
        BigDecimal whole = before.add(HALF_TURN.subtract(to.get(0).abs()));
        return whole.signum() == 0
                ? from.get(1)
                : from.get(1)
                        .add(to.get(1).subtract(from.get(1)).multiply(before).divide(whole, MathContext.DECIMAL32));
    }

    private List<BigDecimal> coordinates(int place) {
        List<BigDecimal> position = solution.position(place);
        return List.of(position.get(1), position.get(0));
    }

    private Map<String, Object> byName(List<BigDecimal> costs) {
        Map<String, Object> named = new LinkedHashMap<>();
        costs.forEach(cost -> named.put(solution.costNames().get(named.size()), cost));
        return named;
    }

    private static Map<String, Object> feature(Map<String, Object> geometry, Map<String, Object> properties) {
        return object("type", "Feature", "geometry", geometry, "properties", properties);
    }

    private static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            members.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return members;
    }
}
