package io.pplsd.engine.search.paper;

import io.pplsd.engine.archive.Archive;
import io.pplsd.engine.archive.Member;
import io.pplsd.engine.problem.NeighbourBatch;
import io.pplsd.engine.problem.Neighbourhood;
import java.util.Arrays;

/**
 * One pass over a solution's neighbours. It yields, in order, only the <em>candidates</em>: those that a quick look at
 * the archive does not rule out. It keeps them, so that a second round need not evaluate them again.
 */
final class NeighbourScan {

    /** An improvement often comes early, so the first batch is small. */
    private static final int FIRST_BATCH = 256;

    /** Past this many candidates the second round scans again, so that memory does not grow with the neighbourhood. */
    private static final int MAX_KEPT = 2 * NeighbourBatch.CAPACITY;

    private final Neighbourhood neighbourhood;
    private final Archive archive;
    private final int objectives;
    private final NeighbourBatch batch;
    private final int[] survivors = new int[NeighbourBatch.CAPACITY];
    private final long[] scores;
    private long[] keptScores = new long[0];
    private int[] keptOrdinals = new int[0];
    private int kept;
    private int cursor;
    private boolean keptAll;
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

    int sizeOf(Member member) {
        return neighbourhood.size(member.solution());
    }

    void begin(Member parent, int offset) {
        this.parent = parent;
        this.offset = offset;
        size = sizeOf(parent);
        neighbourhood.begin(parent.solution(), parent.scores(), offset);
        scanned = 0;
        kept = 0;
        cursor = 0;
        keptAll = true;
    }

    /** Goes back to the first candidate. */
    void rewind() {
        if (keptAll) {
            cursor = 0;
        } else {
            begin(parent, offset);
        }
    }

    /** How many neighbours have been evaluated since the scan last began. */
    int scanned() {
        return scanned;
    }

    /** Evaluates more neighbours, unless candidates are waiting. Gives false if the pass is over. */
    boolean fill() {
        if (cursor < kept) {
            return true;
        }
        if (scanned == size) {
            return false;
        }
        int count = Math.min(size - scanned, scanned == 0 ? FIRST_BATCH : NeighbourBatch.CAPACITY);
        neighbourhood.next(count, batch);
        scanned += count;
        keep(archive.filterDominated(batch.columns, batch.count, batch.scratch, survivors));
        return true;
    }

    /** Moves to the next waiting candidate, if there is one. */
    boolean next() {
        if (cursor == kept) {
            return false;
        }
        for (int k = 0, at = cursor++ * objectives; k < objectives; k++) {
            scores[k] = keptScores[at + k];
        }
        return true;
    }

    /** The current candidate's, in an array that the next one overwrites. */
    long[] scores() {
        return scores;
    }

    int ordinal() {
        return keptOrdinals[cursor - 1];
    }

    byte[] solution() {
        return neighbourhood.neighbour(ordinal());
    }

    private void keep(int count) {
        if (kept + count > MAX_KEPT) {
            keptAll = false;
            kept = 0;
            cursor = 0;
        }
        if (kept + count > keptOrdinals.length) {
            keptOrdinals = Arrays.copyOf(keptOrdinals, Math.min(MAX_KEPT, 2 * (kept + count)));
            keptScores = Arrays.copyOf(keptScores, keptOrdinals.length * objectives);
        }
        for (int k = 0; k < objectives; k++) {
            long[] column = batch.columns[k];
            for (int i = 0; i < count; i++) {
                keptScores[(kept + i) * objectives + k] = column[survivors[i]];
            }
        }
        for (int i = 0; i < count; i++) {
            keptOrdinals[kept + i] = batch.ordinals[survivors[i]];
        }
        kept += count;
    }
}
