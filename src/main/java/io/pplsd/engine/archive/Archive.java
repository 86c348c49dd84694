package io.pplsd.engine.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A mutable set of mutually non-dominated solutions. One point <em>covers</em> another if it weakly dominates it
 * (dominates or equals it). Queries are read-only, so any number of threads may query while no thread adds or removes.
 */
public final class Archive {

    private static final int CELLS_PER_MEMBER = 8;
    private static final int MIN_CELLS = 64;
    private static final int MAX_CELLS = 1 << 15;

    private final int objectives;
    private final DominanceIndex index;
    private DominanceGrid grid;
    private int additionsUntilRefit;

    public Archive(int objectives) {
        this.objectives = objectives;
        index = DominanceIndex.of(objectives);
        grid = new DominanceGrid(objectives, List.of(), 1);
    }

    // An equal vector counts as covered: accepting it would let two solutions evict each other for ever.
    public boolean covers(long[] point) {
        return grid.dominates(point) || index.findCovering(point) != null;
    }

    /** Returns any member that covers the point, or null if there is none. */
    public @Nullable Member findCovering(long[] point) {
        return index.findCovering(point);
    }

    /**
     * A fast, one-sided dominance test. True means that a solution added earlier dominates the point; false is
     * inconclusive. It detects most dominated points.
     */
    public boolean gridDominates(long[] point) {
        return grid.dominates(point);
    }

    /**
     * Applies {@link #gridDominates} to many points at once.
     *
     * @param columns the points' scores, an array for each objective
     * @param scratch a work array of at least {@code count} elements
     * @param survivors receives, in order, the indices of the points that were not shown to be dominated
     * @return the number of survivors
     */
    public int filterByGrid(long[][] columns, int count, long[] scratch, int[] survivors) {
        return grid.filterByGrid(columns, count, scratch, survivors);
    }

    /** The paper's Update: adds a solution that is not covered, and removes those that it dominates. */
    public void add(Member member) {
        addInPlaceOf(member, member.scores());
    }

    /**
     * Removes the members that {@code point} covers, then adds {@code member}. The point must cover the new member's
     * scores.
     */
    public void addInPlaceOf(Member member, long[] point) {
        index.removeCoveredBy(point);
        index.insert(member.scores(), member);
        if (--additionsUntilRefit > 0) {
            grid.add(member.scores());
        } else {
            refitGrid();
        }
    }

    public void removeCoveredBy(long[] point) {
        index.removeCoveredBy(point);
    }

    /** Returns a random member, strongly biased towards those near the point. The archive must not be empty. */
    public Member randomMemberNear(long[] point, SplittableRandom random) {
        return index.randomMemberNear(point, random);
    }

    /** Returns a random member. The archive must not be empty. */
    public Member randomMember(SplittableRandom random) {
        return index.randomMember(random);
    }

    public int size() {
        return index.size();
    }

    public List<Member> members() {
        List<Member> members = new ArrayList<>(size());
        index.addMembersTo(members);
        return members;
    }

    /**
     * Rebuilds the grid. That takes time linear in the members and cells, so it is amortised over a proportional number
     * of additions.
     */
    private void refitGrid() {
        int cells = (int) Math.min(MAX_CELLS, MIN_CELLS + (long) CELLS_PER_MEMBER * size());
        grid = new DominanceGrid(objectives, members(), cells);
        additionsUntilRefit = 8 + size() / 2 + grid.cells() / 64;
    }
}
