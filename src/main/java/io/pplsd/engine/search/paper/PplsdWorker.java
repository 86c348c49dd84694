package io.pplsd.engine.search.paper;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.decomposition.Subregion;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.search.SearchContext;
import java.util.List;

/** One process of PPLS/D: the selection rule of Algorithm 2, and the acceptance criteria of Algorithms 3 and 4. */
final class PplsdWorker extends ParetoWorker {

    private final Problem problem;
    private final Subregion subregion;

    /**
     * The highest Tchebycheff value in the archive (Algorithm 3, line 3). It never falls, since a member is removed
     * only by one that dominates it.
     */
    private double bestTchebycheff = Double.NEGATIVE_INFINITY;

    /**
     * Whether the archive has a member in the subregion (line 2 of Algorithms 3 and 4). It stays true, since from
     * then on only solutions in the subregion are accepted.
     */
    private boolean archiveInSubregion;

    PplsdWorker(SearchContext context, int index, Subregion subregion, List<Member> start) {
        super(context, index, start);
        this.subregion = subregion;
        problem = context.problem();
    }

    /** Algorithm 2, lines 7 and 29: the unexplored member with the highest Tchebycheff value is next. */
    @Override
    double priority(long[] scores) {
        return subregion.tchebycheff(scores);
    }

    /**
     * Algorithm 3, acceptance criterion 1: the neighbour beats the archive's best Tchebycheff value (line 3) and
     * passes the subregion test (line 2).
     */
    @Override
    boolean acceptanceCriterion1(long[] neighbour, long[] parent) {
        return subregion.tchebycheffExceeds(neighbour, bestTchebycheff)
                && (!archiveInSubregion || inSubregion(neighbour));
    }

    /**
     * Algorithm 4, acceptance criterion 2: the neighbour passes the subregion test (line 2) and no member weakly
     * dominates it (line 3). The cheapest test runs first.
     */
    @Override
    boolean acceptanceCriterion2(long[] neighbour) {
        if (!archiveInSubregion) {
            return !archive.covers(neighbour);
        }
        return subregion.mayContain(neighbour) && !archive.covers(neighbour) && inSubregion(neighbour);
    }

    @Override
    void added(long[] scores) {
        bestTchebycheff = Math.max(bestTchebycheff, subregion.tchebycheff(scores));
        archiveInSubregion = archiveInSubregion || inSubregion(scores);
    }

    /** Infeasible solutions belong to no subregion, because their angle reflects the penalty and not the objectives. */
    private boolean inSubregion(long[] scores) {
        return subregion.contains(scores) && !problem.penalized(scores);
    }
}
