package io.pplsd.engine.search.paper;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.search.SearchContext;
import java.util.List;

/**
 * Algorithm 1, Pareto local search: explore a random unexplored member, and accept all its non-dominated neighbours.
 */
class PlsWorker extends ParetoWorker {

    PlsWorker(SearchContext context, int index, List<Member> start) {
        super(context, index, start);
    }

    /**
     * Algorithm 1, line 5: uniform random selection. Each member gets an exponentially distributed waiting time when
     * it is queued. That distribution is memoryless, so every queued member is equally likely to be next.
     */
    @Override
    final double priority(long[] scores) {
        return unexplored.lastPriority() + StrictMath.log(1 - random.nextDouble());
    }

    /** Algorithm 1, line 7: accepts a neighbour that no member of the archive weakly dominates. */
    @Override
    final boolean acceptanceCriterion2(long[] neighbour) {
        return !archive.covers(neighbour);
    }

    @Override
    boolean hasFirstRound() {
        return false;
    }

    @Override
    boolean acceptanceCriterion1(long[] neighbour, long[] parent) {
        return false;
    }
}
