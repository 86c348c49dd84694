package io.pplsd.job.front;

import io.pplsd.engine.archive.Front;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Remembers what one attempt has saved of its front, so that a large front's next save writes only the new points. */
public final class FrontChangeTracker {

    /** A smaller front is always written whole, which keeps reading it simple. */
    private static final long MIN_BYTES_FOR_DELTAS = 1 << 20;

    /** The front is written whole once its blobs would hold this many times its points. That bounds the work of reading it. */
    private static final int MAX_STORED_PER_LIVE_POINT = 3;

    private static final int MAX_DELTAS = 40;

    /** The position of each point of the last front among all stored points. A search shares its solutions' arrays between fronts. */
    private IdentityHashMap<byte[], Integer> positions = new IdentityHashMap<>();

    private int stored;
    private int deltas;

    /** Returns what to write for this front, or empty if it has not changed. If the write fails, use a new tracker. */
    public Optional<FrontChange> next(Front front) {
        int[] added = IntStream.range(0, front.size())
                .filter(i -> !positions.containsKey(front.solution(i)))
                .toArray();
        if (front.size() == 0 || (added.length == 0 && front.size() == positions.size())) {
            return Optional.empty();
        }
        FrontChange whole = FrontChange.whole(front);
        boolean rewrite = added.length == front.size()
                || deltas == MAX_DELTAS
                || stored + added.length > MAX_STORED_PER_LIVE_POINT * front.size()
                || whole.bytes() < MIN_BYTES_FOR_DELTAS;
        Map<byte[], Integer> earlier = rewrite ? Map.of() : positions;
        deltas = rewrite ? 0 : deltas + 1;
        stored = rewrite ? 0 : stored;
        positions = new IdentityHashMap<>(front.size());
        BitSet kept = new BitSet();
        for (int i = 0; i < front.size(); i++) {
            Integer position = earlier.get(front.solution(i));
            if (position != null) {
                kept.set(position);
            }
            positions.put(front.solution(i), position != null ? position : stored++);
        }
        return Optional.of(rewrite ? whole : new FrontChange(front.pick(added), kept));
    }
}
