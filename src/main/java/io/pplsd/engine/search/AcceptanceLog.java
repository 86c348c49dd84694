package io.pplsd.engine.search;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.problem.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One lane's part of the {@link AcceptanceHistory}. It creates the {@link Member} for each solution that the lane accepts.
 */
public final class AcceptanceLog {

    private final AcceptanceHistory history;
    private final Problem problem;
    private final int idStep;
    private final long[] best;
    private final long[] worst;
    private long nextId;

    AcceptanceLog(AcceptanceHistory history, Problem problem, int firstId, int idStep) {
        this.history = history;
        this.problem = problem;
        this.idStep = idStep;
        nextId = firstId;
        best = new long[problem.objectives().size()];
        worst = new long[best.length];
        Arrays.fill(best, Long.MIN_VALUE);
        Arrays.fill(worst, Long.MAX_VALUE);
    }

    /** Creates a member with a new id and a copy of the scores, and records it unless it is infeasible. */
    public Member accept(long[] scores, byte[] solution, int subregion, @Nullable Member parent) {
        Member member = new Member(Arrays.copyOf(scores, scores.length), solution, subregion, nextId);
        nextId += idStep;
        if (!problem.penalized(scores)) {
            for (int k = 0; k < scores.length; k++) {
                best[k] = Math.max(best[k], scores[k]);
                worst[k] = Math.min(worst[k], scores[k]);
            }
            history.add(member, parent);
        }
        return member;
    }

    long[] best() {
        return best;
    }

    long[] worst() {
        return worst;
    }
}
