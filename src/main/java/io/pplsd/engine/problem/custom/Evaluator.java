package io.pplsd.engine.problem.custom;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Calls a user's functions, and remembers the latest results, since a call may be slow. All threads share it. A result
 * from memory counts as an evaluation too, so the search does not depend on which thread came first.
 */
final class Evaluator {

    static final int CACHE_ENTRIES = 1 << 18;

    private static final int PROBES = 4;
    private static final int BLOCK = 256;
    private static final long[] HASH_KEYS = new SplittableRandom(1).longs(BLOCK).toArray();
    private static final long[] SPREAD_KEYS =
            new SplittableRandom(2).longs(BLOCK).toArray();
    private static final double[] NO_VALUES = {};

    /** A solution's violation, and its values if it is feasible. The objectives are never called on one that is not. */
    record Result(long hash, double violation, double[] values) {

        boolean feasible() {
            return violation == 0;
        }
    }

    private final Functions functions;
    private final AtomicReferenceArray<@Nullable Result> cache = new AtomicReferenceArray<>(CACHE_ENTRIES + PROBES);

    Evaluator(Functions functions) {
        this.functions = functions;
    }

    /** @param beforeCall runs before each call of the user's code, and may throw */
    Result evaluate(int[] solution, Runnable beforeCall) {
        // One hash chooses the slot and another identifies the solution. Both are multilinear, so no product waits for
        // another.
        long hash = mix(solution.length + 1L);
        long spread = 0;
        for (int start = 0; start < solution.length; start += BLOCK) {
            for (int i = 0; i < Math.min(BLOCK, solution.length - start); i++) {
                hash += HASH_KEYS[i] * solution[start + i];
                spread += SPREAD_KEYS[i] * solution[start + i];
            }
            hash = mix(hash);
            spread = mix(spread);
        }
        int first = (int) (spread >>> 40) % CACHE_ENTRIES;
        int free = first + (int) (hash >>> 62);
        for (int slot = first; slot < first + PROBES; slot++) {
            Result known = cache.getAcquire(slot);
            if (known == null) {
                free = slot;
                break;
            }
            if (known.hash == hash) {
                return known;
            }
        }
        double violation = functions.violation(solution, beforeCall);
        Result result =
                new Result(hash, violation, violation == 0 ? functions.values().of(solution, beforeCall) : NO_VALUES);
        cache.setRelease(free, result);
        return result;
    }

    private static long mix(long bits) {
        long product = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        return product ^ (product >>> 29);
    }
}
