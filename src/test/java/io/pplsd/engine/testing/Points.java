package io.pplsd.engine.testing;

import io.pplsd.engine.archive.Front;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A reference archive of non-dominated points, held in a plain list. */
public final class Points {

    private final List<long[]> points = new ArrayList<>();

    public static boolean covers(long[] first, long[] second) {
        for (int k = 0; k < first.length; k++) {
            if (first[k] < second[k]) {
                return false;
            }
        }
        return true;
    }

    /** A front's points, in its own order and in a form that can be compared. */
    public static List<List<Long>> of(Front front) {
        return IntStream.range(0, front.size())
                .mapToObj(i -> boxed(front.scores(i)))
                .toList();
    }

    /** A front's points as comparable strings that include each point's solution and subregion. */
    public static List<String> whole(Front front) {
        return IntStream.range(0, front.size())
                .mapToObj(i -> boxed(front.scores(i)) + Arrays.toString(front.solution(i)) + front.subregion(i))
                .toList();
    }

    public static List<Long> boxed(long[] point) {
        return Arrays.stream(point).boxed().toList();
    }

    public boolean covers(long[] point) {
        return points.stream().anyMatch(member -> covers(member, point));
    }

    public void offer(long[] point) {
        if (!covers(point)) {
            points.removeIf(member -> covers(point, member));
            points.add(point);
        }
    }

    /** Returns the points in descending lexicographic order. */
    public List<List<Long>> sorted() {
        return points.stream()
                .sorted((a, b) -> Arrays.compare(b, a))
                .map(Points::boxed)
                .toList();
    }
}
