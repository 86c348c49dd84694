package io.pplsd.engine.archive;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Answers dominance queries on a set of points. One point <em>covers</em> another if it is nowhere lower. */
interface DominanceIndex {

    static DominanceIndex of(int dimensions) {
        return dimensions == 2 ? new SortedListIndex() : new NdTree(dimensions);
    }

    /** Some member that covers the point. It writes nothing, so many threads may ask at once. */
    @Nullable
    Member findCovering(long[] point);

    /** Removes the members that the point covers, and marks them as removed. */
    void removeCoveredBy(long[] point);

    /** Adds a member at a point that neither covers nor is covered by another. The point is copied. */
    void insert(long[] point, Member member);

    /** A random member, of which there must be one. Near ones are much likelier than far ones. It writes nothing. */
    Member near(long[] point, SplittableRandom random);

    /** A random member, of which there must be one. It writes nothing. */
    Member any(SplittableRandom random);

    int size();

    void addMembersTo(List<Member> list);
}
