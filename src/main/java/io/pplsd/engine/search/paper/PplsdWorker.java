package io.pplsd.engine.search.paper;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.decomposition.Subregion;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.search.SearchContext;
import java.util.List;

/** One process of PPLS/D: the rules that Algorithms 2, 3 and 4 add to the loop. */
final class PplsdWorker extends ParetoWorker {

    private final Problem problem;
    private final Subregion subregion;

    /** The archive's best guide value. It never falls, since a member is removed only by one that is nowhere worse. */
    private double bestTchebycheff = Double.NEGATIVE_INFINITY;

    /** Whether the archive has a member in the subregion. Once it has, only another such member can remove that one. */
    private boolean archiveInSubregion;

    PplsdWorker(SearchContext context, int index, Subregion subregion, List<Member> start) {
        super(context, index, start);
        this.subregion = subregion;
        problem = context.problem();
    }

    /** Algorithm 2, line 7. */
    @Override
    double priority(long[] scores) {
        return subregion.tchebycheff(scores);
    }

    /** Algorithm 3. */
    @Override
    boolean acceptanceCriterion1(long[] neighbour, long[] parent) {
        return subregion.tchebycheffExceeds(neighbour, bestTchebycheff)
                && (!archiveInSubregion || inSubregion(neighbour));
    }

    /** Algorithm 4, with the cheapest test first. */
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

    /** An infeasible solution's angle is that of its penalty, so it is in no subregion. */
    private boolean inSubregion(long[] scores) {
        return subregion.contains(scores) && !problem.penalized(scores);
    }
}
