package io.pplsd.job.front;

import io.pplsd.engine.archive.Front;
import io.pplsd.job.front.FrontFormat.Head;
import io.pplsd.job.front.FrontFormat.Layout;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The points of the union of some stored fronts (the parts), and the location of each one's solution. It is immutable,
 * and cached.
 *
 * @param locations for each point, its part in the high 32 bits and its index within that part in the low 32
 */
record FrontIndex(int objectives, long[] scores, int[] subregions, long[] locations, List<Layout> layouts) {

    static FrontIndex of(int objectives, List<Head> parts, int maxSize) {
        List<Layout> layouts = parts.stream().map(Head::layout).toList();
        if (parts.size() == 1 && parts.get(0).subregions().length <= maxSize) {
            Head only = parts.get(0);
            return new FrontIndex(
                    objectives,
                    only.scores(),
                    only.subregions(),
                    LongStream.range(0, only.subregions().length).toArray(),
                    layouts);
        }
        List<Front> fronts = IntStream.range(0, parts.size())
                .mapToObj(part -> withLocations(parts.get(part), part))
                .toList();
        Front merged = fronts.isEmpty() ? Front.empty(objectives) : Front.merge(fronts);
        Front union = merged.size() > maxSize ? merged.thinnedTo(maxSize) : merged;
        return new FrontIndex(
                objectives,
                union.scores(),
                IntStream.range(0, union.size()).map(union::subregion).toArray(),
                IntStream.range(0, union.size())
                        .mapToLong(i -> ByteBuffer.wrap(union.solution(i)).getLong())
                        .toArray(),
                layouts);
    }

    /**
     * Returns a front that holds each solution's location in place of the solution, so that merging never loads one.
     */
    private static Front withLocations(Head head, int part) {
        byte[][] locations = new byte[head.subregions().length][];
        Arrays.setAll(
                locations,
                index -> ByteBuffer.allocate(Long.BYTES)
                        .putInt(part)
                        .putInt(index)
                        .array());
        return new Front(head.objectives(), head.scores(), locations, head.subregions());
    }

    int kilobytes() {
        return 1
                + (int) (((long) scores.length * Long.BYTES
                                + (long) locations.length * (2 * Long.BYTES + Integer.BYTES))
                        / 1024);
    }
}
