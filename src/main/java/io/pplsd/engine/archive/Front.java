package io.pplsd.engine.archive;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * An immutable set of mutually non-dominated solutions, in descending lexicographic order of their scores. Arrays
 * passed in or returned are shared, not copied, and must not be modified.
 */
public final class Front implements FrontPoints {

    private final int objectives;
    private final long[] scores;
    private final byte[][] solutions;
    private final int[] subregions;

    /**
     * Wraps points that are already non-dominated and in order.
     *
     * @param scores a flat array, point by point
     */
    public Front(int objectives, long[] scores, byte[][] solutions, int[] subregions) {
        this.objectives = objectives;
        this.scores = scores;
        this.solutions = solutions;
        this.subregions = subregions;
    }

    public static Front empty(int objectives) {
        return new Front(objectives, new long[0], new byte[0][], new int[0]);
    }

    /**
     * Returns the non-dominated union of one or more fronts. Among equal points, the one with the lowest subregion
     * index is kept.
     */
    public static Front merge(List<Front> fronts) {
        int objectives = fronts.get(0).objectives;
        Front union = allocate(objectives, fronts.stream().mapToInt(Front::size).sum());
        int at = 0;
        for (Front front : fronts) {
            System.arraycopy(front.scores, 0, union.scores, at * objectives, front.scores.length);
            System.arraycopy(front.solutions, 0, union.solutions, at, front.size());
            System.arraycopy(front.subregions, 0, union.subregions, at, front.size());
            at += front.size();
        }
        return union.nonDominated();
    }

    /** Returns the front of the given members. Among equal points, the one with the lowest subregion index is kept. */
    public static Front of(int objectives, List<Member> members) {
        Front all = allocate(objectives, members.size());
        for (int i = 0; i < all.size(); i++) {
            Member member = members.get(i);
            System.arraycopy(member.scores(), 0, all.scores, i * objectives, objectives);
            all.solutions[i] = member.solution();
            all.subregions[i] = member.subregion();
        }
        return all.nonDominated();
    }

    /** Returns at most {@code size} well-spread points, including the best in each objective. */
    public Front thinnedTo(int size) {
        return size >= size() ? this : pick(SpreadSampler.of(scores, objectives, allIndices(), size));
    }

    @Override
    public int size() {
        return solutions.length;
    }

    @Override
    public int objectives() {
        return objectives;
    }

    @Override
    public long[] scores() {
        return scores;
    }

    @Override
    public byte[] solution(int index) {
        return solutions[index];
    }

    @Override
    public int subregion(int index) {
        return subregions[index];
    }

    private static Front allocate(int objectives, int size) {
        return new Front(objectives, new long[size * objectives], new byte[size][], new int[size]);
    }

    private Front nonDominated() {
        return pick(NonDominatedFilter.select(scores, objectives, Comparator.comparingInt(index -> subregions[index])));
    }

    /** Returns the points at the given indices, which must be in ascending order for the result to be sorted. */
    public Front pick(int[] indices) {
        return new Front(
                objectives,
                NonDominatedFilter.gather(scores, objectives, indices),
                Arrays.stream(indices).mapToObj(index -> solutions[index]).toArray(byte[][]::new),
                Arrays.stream(indices).map(index -> subregions[index]).toArray());
    }
}
