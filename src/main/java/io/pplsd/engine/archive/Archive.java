package io.pplsd.engine.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Mutually non-dominated solutions. One point <em>covers</em> another if it dominates or equals it. Queries write
 * nothing, so any number of threads may ask while none adds or removes.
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

    /** Some member that covers the point. */
    public @Nullable Member findCovering(long[] point) {
        return index.findCovering(point);
    }

    /** A quick test that holds for most points that an added solution dominates, and for no others. */
    public boolean clearlyDominates(long[] point) {
        return grid.dominates(point);
    }

    /**
     * Applies {@link #clearlyDominates} to many points at once.
     *
     * @param columns the points' scores, an array for each objective
     * @param scratch room for {@code count} values
     * @param survivors receives, in order, the positions of the points that may not be dominated
     * @return how many survived
     */
    public int filterDominated(long[][] columns, int count, long[] scratch, int[] survivors) {
        return grid.filterDominated(columns, count, scratch, survivors);
    }

    /** The paper's Update: adds a solution that is not covered, and removes those that it dominates. */
    public void add(Member member) {
        addInPlaceOf(member, member.scores());
    }

    /** Adds a solution, and removes those that a point covers. The point covers the solution. */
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

    /** A random member, of which there must be one. Near ones are much likelier than far ones. */
    public Member near(long[] point, SplittableRandom random) {
        return index.near(point, random);
    }

    /** A random member, of which there must be one. */
    public Member any(SplittableRandom random) {
        return index.any(random);
    }

    public int size() {
        return index.size();
    }

    public List<Member> members() {
        List<Member> members = new ArrayList<>(size());
        index.addMembersTo(members);
        return members;
    }

    /** A refit costs a pass over the members and the cells, so the next waits for a like number of additions. */
    private void refitGrid() {
        int cells = (int) Math.min(MAX_CELLS, MIN_CELLS + (long) CELLS_PER_MEMBER * size());
        grid = new DominanceGrid(objectives, members(), cells);
        additionsUntilRefit = 8 + size() / 2 + grid.cells() / 64;
    }
}
