package io.pplsd.job.front;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.FrontPoints;
import io.pplsd.job.storage.BlobReader;
import java.util.Arrays;
import java.util.List;

/**
 * A front whose scores are in memory and whose solutions are fetched on demand, most cheaply in ascending order. Not
 * thread-safe.
 */
public final class StoredFront implements FrontPoints {

    private final FrontIndex index;
    private final List<BlobReader> parts;

    StoredFront(FrontIndex index, List<BlobReader> parts) {
        this.index = index;
        this.parts = parts;
    }

    @Override
    public int size() {
        return index.locations().length;
    }

    @Override
    public int objectives() {
        return index.objectives();
    }

    @Override
    public long[] scores() {
        return index.scores();
    }

    @Override
    public int subregion(int point) {
        return index.subregions()[point];
    }

    @Override
    public byte[] solution(int point) {
        long location = index.locations()[point];
        int part = (int) (location >>> Integer.SIZE);
        return index.layouts().get(part).solution(parts.get(part), (int) location);
    }

    @Override
    public int solutionLength(int point) {
        long location = index.locations()[point];
        return index.layouts().get((int) (location >>> Integer.SIZE)).length((int) location);
    }

    /** Loads the whole front into memory. */
    public Front load() {
        byte[][] solutions = new byte[size()][];
        Arrays.setAll(solutions, this::solution);
        return new Front(objectives(), scores(), solutions, index.subregions());
    }

    /** Returns the front with an empty array for each solution, which is enough for computing indicators. */
    public Front withoutSolutions() {
        return withoutSolutions(objectives(), scores());
    }

    static Front withoutSolutions(int objectives, long[] scores) {
        byte[][] solutions = new byte[scores.length / objectives][];
        Arrays.fill(solutions, new byte[0]);
        return new Front(objectives, scores, solutions, new int[solutions.length]);
    }
}
