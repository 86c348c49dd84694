package io.pplsd.engine.search.paper;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.problem.Scores;
import io.pplsd.engine.search.SearchContext;
import java.util.List;

/**
 * PLS-ABI (section IV-B): accepts the first neighbour that dominates the current solution or, failing that, the
 * first that the archive does not weakly dominate. When all members are explored, it re-checks them as PLS does.
 */
final class PlsAbiWorker extends PlsWorker {

    PlsAbiWorker(SearchContext context, int index, List<Member> start) {
        super(context, index, start);
    }

    @Override
    boolean hasFirstRound() {
        return true;
    }

    @Override
    boolean acceptanceCriterion1(long[] neighbour, long[] parent) {
        return Scores.covers(neighbour, parent) && !Scores.covers(parent, neighbour);
    }

    @Override
    boolean acceptsOnlyOne() {
        return true;
    }
}
