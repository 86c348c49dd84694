package io.pplsd.engine.search.paper;

import io.pplsd.engine.archive.Archive;
import io.pplsd.engine.archive.Member;
import io.pplsd.engine.problem.NeighbourBatch;
import io.pplsd.engine.problem.Neighbourhood;
import java.util.Arrays;

/**
 * One pass over a solution's neighbours. It yields, in order, only the <em>candidates</em>: those that pass the
 * archive's fast dominance filter. It caches them, so that the second round of exploration need not evaluate them
 * again.
 */
final class NeighbourScan {

    /** The size of the first batch. It is small because an improving neighbour is often found early. */
    private static final int FIRST_BATCH_SIZE = 256;

    /**
     * The maximum number of cached candidates, which bounds memory. With more, the second round evaluates the
     * neighbours again.
     */
    private static final int MAX_CACHED = 2 * NeighbourBatch.CAPACITY;

    private final Neighbourhood neighbourhood;
    private final Archive archive;
    private final int objectives;
    private final NeighbourBatch batch;
    private final int[] survivors = new int[NeighbourBatch.CAPACITY];
    private final long[] scores;
    private long[] cachedScores = new long[0];
    private int[] cachedOrdinals = new int[0];
    private int cached;
    private int cursor;
    private boolean allCached;
    private Member parent = new Member(new long[0], new byte[0], 0, 0);
    private int offset;
    private int size;
    private int scanned;

    NeighbourScan(Neighbourhood neighbourhood, Archive archive, int objectives) {
        this.neighbourhood = neighbourhood;
        this.archive = archive;
        this.objectives = objectives;
        batch = new NeighbourBatch(objectives);
        scores = new long[objectives];
    }

    boolean isExpensive() {
        return neighbourhood.isExpensive();
    }

    int sizeOf(Member member) {
        return neighbourhood.size(member.solution());
    }

    void begin(Member parent, int offset) {
        this.parent = parent;
        this.offset = offset;
        size = sizeOf(parent);
        neighbourhood.begin(parent.solution(), parent.scores(), offset);
        scanned = 0;
        cached = 0;
        cursor = 0;
        allCached = true;
    }

    /** Goes back to the first candidate. */
    void rewind() {
        if (allCached) {
            cursor = 0;
        } else {
            begin(parent, offset);
        }
    }

    /** How many neighbours have been evaluated since the scan last began. */
    int scanned() {
        return scanned;
    }

    /**
     * Evaluates the next batch of neighbours, unless unread candidates remain. Returns false when the pass is
     * complete.
     */
    boolean evaluateNextBatch() {
        if (cursor < cached) {
            return true;
        }
        if (scanned == size) {
            return false;
        }
        int count =
                Math.min(size - scanned, isExpensive() ? 1 : scanned == 0 ? FIRST_BATCH_SIZE : NeighbourBatch.CAPACITY);
        neighbourhood.next(count, batch);
        scanned += count;
        cache(archive.filterByGrid(batch.columns, batch.count, batch.scratch, survivors));
        return true;
    }

    /** Advances to the next unread candidate, and returns whether there was one. */
    boolean next() {
        if (cursor == cached) {
            return false;
        }
        for (int k = 0, at = cursor++ * objectives; k < objectives; k++) {
            scores[k] = cachedScores[at + k];
        }
        return true;
    }

    /** Returns the current candidate's scores, in an array that {@link #next} overwrites. */
    long[] scores() {
        return scores;
    }

    /** Whether the current candidate's scores are exact. If they were not, they are corrected, and it is the next candidate again. */
    boolean confirmScores() {
        boolean corrected = neighbourhood.correct(ordinal(), scores);
        if (corrected) {
            System.arraycopy(scores, 0, cachedScores, --cursor * objectives, objectives);
        }
        return !corrected;
    }

    int ordinal() {
        return cachedOrdinals[cursor - 1];
    }

    byte[] solution() {
        return neighbourhood.neighbour(ordinal());
    }

    private void cache(int count) {
        if (cached + count > MAX_CACHED) {
            allCached = false;
            cached = 0;
            cursor = 0;
        }
        if (cached + count > cachedOrdinals.length) {
            cachedOrdinals = Arrays.copyOf(cachedOrdinals, Math.min(MAX_CACHED, 2 * (cached + count)));
            cachedScores = Arrays.copyOf(cachedScores, cachedOrdinals.length * objectives);
        }
        for (int k = 0; k < objectives; k++) {
            long[] column = batch.columns[k];
            for (int i = 0; i < count; i++) {
                cachedScores[(cached + i) * objectives + k] = column[survivors[i]];
            }
        }
        for (int i = 0; i < count; i++) {
            cachedOrdinals[cached + i] = batch.ordinals[survivors[i]];
        }
        cached += count;
    }
}
