package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.vrp.SampleFleet;
import io.pplsd.engine.problem.vrp.data.Shipment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The moves, on lists of stops and reloads. */
final class PlainMoves {
    private PlainMoves() {}

    /**
     * Changes the routes, and returns whether there is such a move.
     *
     * @param target null for a spare vehicle
     * @param spare its empty route among the routes, or null if there is none
     */
    static boolean apply(
            MoveKind kind,
            List<List<Integer>> routes,
            List<Shipment> shipments,
            Integer stop,
            Integer target,
            List<Integer> spare) {
        List<Integer> source = routeOf(stop, routes);
        List<Integer> destination = target == null ? spare : routeOf(target, routes);
        boolean unloads = shipments.stream().anyMatch(each -> each.to() == stop);
        List<Integer> request = shipments.stream()
                .filter(each -> each.from() == stop)
                .findFirst()
                .map(each -> List.of(stop, each.to()))
                .orElse(List.of(stop));
        if (target == null && source != null && (kind == MoveKind.SWAP || kind == MoveKind.JOIN_REVERSED)) {
            return kind == MoveKind.SWAP
                    ? !unloads && take(request, source)
                    : reverse(source, source.indexOf(stop), source.size());
        }
        if (destination == null) {
            return false;
        }
        boolean changesRoute = !destination.contains(stop);
        int after = destination.indexOf(target) + 1;
        if (kind == MoveKind.ADD_TRIP) {
            return target != null
                    && changesRoute
                    && !unloads
                    && (after == destination.size() || destination.get(after) < 0)
                    && take(request, source)
                    && destination.addAll(
                            after,
                            Stream.concat(Stream.of(SampleFleet.RELOAD), request.stream())
                                    .toList());
        }
        boolean relocates = kind == MoveKind.RELOCATE_AFTER || (kind == MoveKind.RELOCATE_BEFORE && target != null);
        if (relocates && (source == null || target == null || (changesRoute && request.size() > 1))) {
            return !unloads
                    && take(request, source)
                    && destination.addAll(kind == MoveKind.RELOCATE_AFTER ? after : after - 1, request);
        }
        if (source == null) {
            return kind == MoveKind.SWAP
                    && target != null
                    && !unloads
                    && destination.remove(target)
                    && destination.addAll(after - 1, request);
        }
        if (kind == MoveKind.EXCHANGE_VEHICLES) {
            List<Integer> own = List.copyOf(source);
            if (changesRoute && own.get(0).equals(stop)) {
                source.clear();
                source.addAll(cut(destination, 0, destination.size()));
                return destination.addAll(own);
            }
            return false;
        }
        return target == null
                ? moveAlone(kind, source, stop, destination)
                : move(kind, source, stop, destination, target);
    }

    /** Removes a request from its route, if it has one, with the reload of a trip that is then empty. */
    private static boolean take(List<Integer> request, List<Integer> route) {
        if (route != null) {
            route.removeAll(request);
            IntStream.range(0, route.size())
                    .filter(at -> route.get(at) < 0 && (at == 0 || at == route.size() - 1 || route.get(at + 1) < 0))
                    .findFirst()
                    .ifPresent(route::remove);
        }
        return true;
    }

    private static boolean moveAlone(MoveKind kind, List<Integer> source, Integer stop, List<Integer> empty) {
        int at = source.indexOf(stop);
        return switch (kind) {
            case RELOCATE_PAIR -> move(kind, source, stop, empty, null);
            case JOIN -> empty.addAll(cut(source, at + 1, source.size()));

            default -> false;
        };
    }

    private static boolean move(
            MoveKind kind, List<Integer> source, Integer stop, List<Integer> destination, Integer target) {
        int at = source.indexOf(stop);
        int to = destination.indexOf(target);
        if (kind == MoveKind.JOIN || kind == MoveKind.JOIN_REVERSED) {
            boolean plain = kind == MoveKind.JOIN;
            if (source.equals(destination)) {
                return plain ? reverse(source, at + 1, to + 1) : reverse(source, at, to);
            }
            List<Integer> tail = cut(source, at + 1, source.size());
            List<Integer> other = plain ? cut(destination, to, destination.size()) : cut(destination, 0, to + 1);
            if (!plain) {
                Collections.reverse(tail);
                Collections.reverse(other);
            }
            source.addAll(other);
            destination.addAll(plain ? destination.size() : 0, tail);
            return true;
        }
        int length = kind == MoveKind.RELOCATE_TRIPLE ? 3 : kind.name().contains("PAIR") ? 2 : 1;
        int otherLength = kind == MoveKind.SWAP_PAIRS ? 2 : 1;
        if (at + length > source.size() || to + otherLength > Math.max(destination.size(), target == null ? 1 : 0)) {
            return false;
        }
        List<Integer> segment = new ArrayList<>(source.subList(at, at + length));
        if (kind.name().startsWith("SWAP")) {
            List<Integer> other = List.copyOf(destination.subList(to, to + otherLength));
            if (!Collections.disjoint(segment, other)) {
                return false;
            }
            cut(source, at + 1, at + length);
            source.set(at, -1);
            replace(destination, other, segment);
            replace(source, List.of(-1), other);
            return true;
        }
        boolean before = kind == MoveKind.RELOCATE_BEFORE || kind == MoveKind.RELOCATE_PAIR_REVERSED;
        if (segment.contains(target)) {
            return false;
        }
        cut(source, at, at + length);
        if (kind == MoveKind.RELOCATE_PAIR_REVERSED) {
            Collections.reverse(segment);
        }
        return destination.addAll(destination.indexOf(target) + (before ? 0 : 1), segment);
    }

    private static void replace(List<Integer> route, List<Integer> old, List<Integer> replacement) {
        int at = route.indexOf(old.get(0));
        cut(route, at, at + old.size());
        route.addAll(at, replacement);
    }

    private static boolean reverse(List<Integer> route, int from, int to) {
        if (from < to) {
            Collections.reverse(route.subList(from, to));
        }
        return from < to;
    }

    private static List<Integer> cut(List<Integer> route, int from, int to) {
        List<Integer> segment = new ArrayList<>(route.subList(from, to));
        route.subList(from, to).clear();
        return segment;
    }

    private static List<Integer> routeOf(Integer stop, List<List<Integer>> routes) {
        return routes.stream().filter(route -> route.contains(stop)).findFirst().orElse(null);
    }
}
