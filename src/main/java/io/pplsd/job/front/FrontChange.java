package io.pplsd.job.front;

import io.pplsd.engine.archive.Front;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one save writes.
 *
 * @param added the new points, or the whole front
 * @param kept which of the points in the shard's earlier blobs are still on the front; null if {@code added} is the whole
 */
public record FrontChange(Front added, @Nullable BitSet kept) {

    public static FrontChange whole(Front front) {
        return new FrontChange(front, null);
    }

    /** About how many bytes it takes to store. */
    public long bytes() {
        return (long) Long.BYTES * (added.scores().length + added.size())
                + IntStream.range(0, added.size())
                        .mapToLong(added::solutionLength)
                        .sum();
    }
}
