package io.pplsd.engine.problem.vrp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The moves, on lists of stops. */
final class PlainMoves {

    private PlainMoves() {}

    /** Changes and returns the routes, or returns null if there is no such move. A null target is the depot. */
    static List<List<Integer>> apply(MoveKind kind, List<List<Integer>> routes, Integer stop, Integer target) {
        List<Integer> source = routeOf(stop, routes);
        List<Integer> destination = target == null ? new ArrayList<>() : routeOf(target, routes);
        if (destination == null) {
            return null;
        }
        if (target == null) {
            routes.add(destination);
        }
        boolean exists = source == null
                ? add(kind, stop, destination, target)
                : target == null
                        ? moveAlone(kind, source, stop, destination)
                        : move(kind, source, stop, destination, target);
        routes.removeIf(List::isEmpty);
        return exists ? routes : null;
    }

    private static boolean add(MoveKind kind, Integer stop, List<Integer> route, Integer target) {
        if (kind == MoveKind.RELOCATE_AFTER || (kind == MoveKind.RELOCATE_BEFORE && target != null)) {
            route.add(route.indexOf(target) + (kind == MoveKind.RELOCATE_AFTER ? 1 : 0), stop);
            return true;
        }
        return kind == MoveKind.SWAP && target != null && Collections.replaceAll(route, target, stop);
    }

    private static boolean moveAlone(MoveKind kind, List<Integer> source, Integer stop, List<Integer> empty) {
        int at = source.indexOf(stop);
        return switch (kind) {
            case RELOCATE_AFTER, RELOCATE_PAIR -> move(kind, source, stop, empty, null);
            case JOIN -> empty.addAll(cut(source, at + 1, source.size()));
            case JOIN_REVERSED -> reverse(source, at, source.size());
            case SWAP -> source.remove(stop);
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
