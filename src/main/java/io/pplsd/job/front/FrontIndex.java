package io.pplsd.job.front;

import static java.util.Objects.requireNonNullElseGet;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.NonDominatedFilter;
import io.pplsd.job.front.FrontFormat.Head;
import io.pplsd.job.front.FrontFormat.Layout;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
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
        List<Front> fronts = livePoints(parts);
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

    /** The points of each part that no later delta has dropped. A shard's parts are adjacent, oldest first. */
    private static List<Front> livePoints(List<Head> parts) {
        List<Front> fronts = new ArrayList<>();
        for (int last = parts.size() - 1; last >= 0; ) {
            int first = last;
            while (parts.get(first).kept() != null) {
                first--;
            }
            BitSet kept = requireNonNullElseGet(parts.get(last).kept(), BitSet::new);
            for (int part = first, offset = 0; part <= last; part++) {
                int size = parts.get(part).subregions().length;
                IntStream indices = part == last ? IntStream.range(0, size) : kept.get(offset, offset + size).stream();
                fronts.add(withLocations(parts.get(part), part, indices.toArray()));
                offset += size;
            }
            last = first - 1;
        }
        Collections.reverse(fronts);
        return fronts;
    }

    /** Returns a front that holds each solution's location in place of the solution, so that merging never loads one. */
    private static Front withLocations(Head head, int part, int[] indices) {
        byte[][] locations = Arrays.stream(indices)
                .mapToObj(index -> ByteBuffer.allocate(Long.BYTES)
                        .putInt(part)
                        .putInt(index)
                        .array())
                .toArray(byte[][]::new);
        return new Front(
                head.objectives(),
                NonDominatedFilter.gather(head.scores(), head.objectives(), indices),
                locations,
                Arrays.stream(indices).map(index -> head.subregions()[index]).toArray());
    }

    int kilobytes() {
        return 1
                + (int) (((long) scores.length * Long.BYTES
                                + (long) locations.length * (Long.BYTES + Integer.BYTES)
                                + layouts.stream()
                                        .mapToLong(layout -> (long) Long.BYTES * layout.offsets().length)
                                        .sum())
                        / 1024);
    }
}
