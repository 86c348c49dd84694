package io.pplsd.engine.problem;

import java.util.function.IntConsumer;

/** Enumerates a range of all bit strings in the order of the Gray code, in which consecutive strings differ by one flip. */
public final class GrayCode implements ResumableTask {

    private static final int STRINGS_PER_STEP = 64;

    private final IntConsumer flip;
    private final Runnable visit;
    private final long end;
    private long next;
    private long code;

    /** Takes part {@code part} of {@code parts}. The string that {@code flip} changes must be all zeros at first. */
    public GrayCode(int size, int part, int parts, IntConsumer flip, Runnable visit) {
        this.flip = flip;
        this.visit = visit;
        next = count(size) * part / parts;
        end = count(size) * (part + 1) / parts;
    }

    /** The number of strings, or {@code Long.MAX_VALUE} if there are at least that many. */
    public static long count(int size) {
        return size < Long.SIZE - 1 ? 1L << size : Long.MAX_VALUE;
    }

    @Override
    public boolean step() {
        for (long stop = Math.min(end, next + STRINGS_PER_STEP); next < stop; next++) {
            long changes = code ^ next ^ (next >> 1);
            for (code ^= changes; changes != 0; changes &= changes - 1) {
                flip.accept(Long.numberOfTrailingZeros(changes));
            }
            visit.run();
        }
        return next < end;
    }
}
