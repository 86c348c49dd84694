package io.pplsd.format.read.join;

import static io.pplsd.model.input.Fault.FILES_DISAGREE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.understand.Items;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Warnings;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matches the places of a routing service's reply to those of another reply or of a list of stops. */
final class LocationMatcher {

    /** A reply's point that is this near a stop is that stop. One that was moved farther to reach a road is warned of. */
    static final double NEAR_METRES = 500;

    /** Points closer than this are the same, whatever else is near. */
    private static final double SAME_POINT_METRES = 1;

    /** How far apart one place may be in two files, beyond the distances by which it was moved to a road. */
    private static final double TOLERANCE_METRES = 100;

    /** Taken as the distance by which a point was moved to a road, if the reply does not give it. */
    private static final double USUAL_SNAP_METRES = 200;

    private static final int UNMATCHED = -1;

    private final Items.Positions wanted;
    private final Items.Positions given;
    private final int size;

    /** The wanted points followed by the given ones. */
    private final Coordinates both;

    private final int[] order;
    private final BitSet taken = new BitSet();

    private LocationMatcher(Items.Positions wanted, Items.Positions given) {
        this.wanted = wanted;
        this.given = given;
        size = wanted.points().size();
        double[] points = Stream.of(wanted.points(), given.points())
                .flatMap(each -> IntStream.range(0, each.size()).mapToObj(each::point))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        both = new Coordinates(Metric.HAVERSINE, points, 2, 0);
        order = new int[size];
        Arrays.fill(order, UNMATCHED);
    }

    /**
     * For each wanted place, its index among as many given ones. It is empty unless both have positions and one is a reply.
     *
     * @throws InputException if they are different places
     */
    static Optional<int[]> match(Items wanted, Items given) {
        return of(wanted, given).map(matcher -> {
            matcher.matchOneToOne();
            int unmatched = matcher.taken.nextClearBit(0);
            if (unmatched < matcher.size) {
                throw notFound(given, unmatched, wanted);
            }
            return matcher.order;
        });
    }

    /** The same for the rows of a list, each of which takes the nearest of a reply's places. */
    static Optional<int[]> lookUp(Items list, Items reply, Warnings warnings) {
        return of(list, reply).map(matcher -> {
            Map<Integer, Integer> firstRows = new HashMap<>();
            List<String> borrowers = new ArrayList<>();
            for (int row = 0; row < list.size(); row++) {
                int place = matcher.nearest(row);
                if (matcher.metres(row, place) > matcher.tolerance(row, place)) {
                    throw notFound(list, row, reply);
                }
                matcher.order[row] = place;
                if (matcher.both.at(row, requireNonNullElse(firstRows.putIfAbsent(place, row), row))
                        > SAME_POINT_METRES) {
                    borrowers.add(list.labels().get(row));
                }
            }
            if (!borrowers.isEmpty()) {
                warnings.warn(
                        "shared-places",
                        list.source(),
                        "{stops} got the costs of a neighbouring stop, since {reply} has one point for both.",
                        borrowers,
                        reply.source());
            }
            return matcher.order;
        });
    }

    private static Optional<LocationMatcher> of(Items wanted, Items given) {
        Items.Positions first = wanted.positions();
        Items.Positions second = given.positions();
        return first == null || second == null || first.snapMetres().length + second.snapMetres().length == 0
                ? Optional.empty()
                : Optional.of(new LocationMatcher(first, second));
    }

    private static InputException notFound(Items items, int index, Items other) {
        return items.source()
                .invalid(
                        FILES_DISAGREE,
                        "place {=place}, at {=point}, is not among the locations in {other}. Files are matched by location, so they must be about the same places.",
                        items.kind() == Items.Kind.NAMES
                                ? Names.quote(items.labels().get(index))
                                : Integer.toString(index),
                        Arrays.toString(
                                requireNonNull(items.positions()).points().point(index)),
                        other.source());
    }

    private void matchOneToOne() {
        unmatched().filter(i -> metres(i, i) <= SAME_POINT_METRES).forEach(i -> assign(i, i));
        assignNearest((i, j) -> SAME_POINT_METRES);
        // Replies for different vehicles move a place to different roads. Then a neighbour may be nearer than the place
        // itself.
        if (unmatched()
                .allMatch(i -> !taken.get(i)
                        && metres(i, i) <= TOLERANCE_METRES + snapMetres(wanted, i) + snapMetres(given, i))) {
            unmatched().forEach(i -> assign(i, i));
        }
        assignNearest(this::tolerance);
    }

    private void assignNearest(ToDoubleBiFunction<Integer, Integer> limit) {
        unmatched().forEach(i -> {
            int nearest = nearest(i);
            if (metres(i, nearest) <= limit.applyAsDouble(i, nearest)) {
                assign(i, nearest);
            }
        });
    }

    /** The nearest of the given places that are not taken. */
    private int nearest(int i) {
        int nearest = UNMATCHED;
        long least = Long.MAX_VALUE;
        for (int j = taken.nextClearBit(0); j < given.points().size() && least > 0; j = taken.nextClearBit(j + 1)) {
            long metres = metres(i, j);
            if (metres < least) {
                nearest = j;
                least = metres;
            }
        }
        return nearest;
    }

    private IntStream unmatched() {
        return IntStream.range(0, size).filter(i -> order[i] == UNMATCHED);
    }

    private void assign(int i, int j) {
        order[i] = j;
        taken.set(j);
    }

    private long metres(int i, int j) {
        return both.at(i, size + j);
    }

    private double tolerance(int i, int j) {
        return Math.max(NEAR_METRES, TOLERANCE_METRES + snapMetres(wanted, i) + snapMetres(given, j));
    }

    private static double snapMetres(Items.Positions positions, int index) {
        return positions.snapMetres().length == 0
                ? 0
                : Double.isNaN(positions.snapMetres()[index])
                        ? USUAL_SNAP_METRES
                        : positions.snapMetres()[index];
    }
}
