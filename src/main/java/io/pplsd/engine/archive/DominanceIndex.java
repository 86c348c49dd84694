package io.pplsd.engine.archive;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Answers dominance queries on a set of points. One point <em>covers</em> another if it weakly dominates it, with all
 * coordinates maximised.
 */
interface DominanceIndex {

    static DominanceIndex of(int dimensions) {
        return dimensions == 2 ? new SortedListIndex() : new NdTree(dimensions);
    }

    /** Returns any member that covers the point, or null. It is read-only, so threads may call it concurrently. */
    @Nullable
    Member findCovering(long[] point);

    /** Removes the members that the point covers, and marks them as removed. */
    void removeCoveredBy(long[] point);

    /** Adds a member at a point that neither covers nor is covered by another. The point is copied. */
    void insert(long[] point, Member member);

    /**
     * Returns a random member, strongly biased towards those near the point. Read-only. The index must not be empty.
     */
    Member randomMemberNear(long[] point, SplittableRandom random);

    /** Returns a random member. Read-only. The index must not be empty. */
    Member randomMember(SplittableRandom random);

    int size();

    void addMembersTo(List<Member> list);
}
