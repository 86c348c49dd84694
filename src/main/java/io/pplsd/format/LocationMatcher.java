package io.pplsd.format;

import io.pplsd.format.read.Items;
import io.pplsd.model.input.InputException;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Matches the places of a routing service's reply to those of another reply or of a list of stops. */
final class LocationMatcher {

    /** Points closer than this are the same, whatever else is near. */
    private static final double SAME_POINT_METRES = 1;

    /** How far apart one place may be in two files, beyond the distances by which it was moved to a road. */
    private static final double TOLERANCE_METRES = 100;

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
        double[] points = IntStream.range(0, 2 * size)
                .mapToObj(i ->
                        i < size ? wanted.points().point(i) : given.points().point(i - size))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        both = new Coordinates(Metric.HAVERSINE, points, 2, 0);
        order = new int[size];
        Arrays.fill(order, UNMATCHED);
    }

    /**
     * For each wanted place, its index among the given ones. It is empty unless both have positions and one is a reply.
     *
     * @throws InputException if they are different places
     */
    static Optional<int[]> match(Items wanted, Items given) {
        Items.Positions first = wanted.positions();
        Items.Positions second = given.positions();
        if (first == null || second == null || first.snapMetres().length + second.snapMetres().length == 0) {
            return Optional.empty();
        }
        LocationMatcher matcher = new LocationMatcher(first, second);
        matcher.match();
        int unmatched = matcher.taken.nextClearBit(0);
        if (unmatched < matcher.size) {
            throw given.source()
                    .invalid("place " + unmatched + ", at "
                            + Arrays.toString(second.points().point(unmatched)) + ", is not among the locations in "
                            + wanted.source()
                            + ". Files are matched by location, so they must be about the same places.");
        }
        return Optional.of(matcher.order);
    }

    private void match() {
        unmatched().filter(i -> metres(i, i) <= SAME_POINT_METRES).forEach(i -> assign(i, i));
        assignNearest((i, j) -> SAME_POINT_METRES);
        // Replies for different vehicles move a place to different roads. Then a neighbour may be nearer than the place
        // itself.
        if (unmatched().allMatch(i -> !taken.get(i) && metres(i, i) <= tolerance(i, i))) {
            unmatched().forEach(i -> assign(i, i));
        }
        assignNearest(this::tolerance);
    }

    private void assignNearest(ToDoubleBiFunction<Integer, Integer> limit) {
        unmatched().forEach(i -> {
            int nearest = UNMATCHED;
            long least = Long.MAX_VALUE;
            for (int j = taken.nextClearBit(0); j < size && least > 0; j = taken.nextClearBit(j + 1)) {
                long metres = metres(i, j);
                if (metres < least) {
                    nearest = j;
                    least = metres;
                }
            }
            if (least <= limit.applyAsDouble(i, nearest)) {
                assign(i, nearest);
            }
        });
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
        return TOLERANCE_METRES + snapMetres(wanted, i) + snapMetres(given, j);
    }

    private static double snapMetres(Items.Positions positions, int index) {
        return positions.snapMetres().length == 0 ? 0 : positions.snapMetres()[index];
    }
}
