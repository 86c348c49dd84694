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
     * Line 5. Each member waits an exponential time from when it is queued. Such a wait has no memory, so the next to
     * end is a uniform pick among all that are waiting.
     */
    @Override
    final double priority(long[] scores) {
        return unexplored.lastPriority() + StrictMath.log(1 - random.nextDouble());
    }

    /** Line 7. */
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
