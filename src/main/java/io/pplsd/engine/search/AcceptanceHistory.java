package io.pplsd.engine.search;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.Member;
import io.pplsd.engine.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A record of the feasible solutions that a search accepts: the range of their scores and, optionally, each solution
 * with its parent.
 */
public final class AcceptanceHistory {

    /** An accepted solution's scores and its parent's id, which is null for an initial solution. */
    public record AcceptedSolution(long id, @Nullable Long parent, int subregion, long[] scores) {}

    private final Problem problem;
    private final int capacity;
    private final List<AcceptanceLog> logs = new ArrayList<>();
    private final List<AcceptedSolution> acceptedSolutions = new ArrayList<>();
    private volatile boolean truncated;

    /** Records at most {@code capacity} accepted solutions. With 0, it tracks only the range of scores. */
    public AcceptanceHistory(Problem problem, int capacity) {
        this.problem = problem;
        this.capacity = capacity;
    }

    /** Creates the members that a search starts from. Their ids count up from 0. */
    public List<Member> begin(Front start, ToIntFunction<long[]> subregion) {
        AcceptanceLog acceptanceLog = acceptanceLog(0, 1, 0);
        List<Member> members = new ArrayList<>(start.size());
        for (int i = 0; i < start.size(); i++) {
            long[] scores = start.scores(i);
            members.add(acceptanceLog.accept(scores, start.solution(i), subregion.applyAsInt(scores), null));
        }
        return members;
    }

    public long[] best() {
        return fold(AcceptanceLog::best, Long.MIN_VALUE, Math::max);
    }

    public long[] worst() {
        return fold(AcceptanceLog::worst, Long.MAX_VALUE, Math::min);
    }

    /**
     * Returns the recorded solutions by depth in the tree of parents and then by id, so that the order does not
     * depend on thread timing.
     */
    public synchronized List<AcceptedSolution> acceptedSolutions() {
        Map<Long, Integer> generations = new HashMap<>();
        for (AcceptedSolution accepted : acceptedSolutions) {
            generations.put(
                    accepted.id, accepted.parent == null ? 0 : 1 + generations.getOrDefault(accepted.parent, 0));
        }
        return acceptedSolutions.stream()
                .sorted(Comparator.comparingInt((AcceptedSolution accepted) -> generations.getOrDefault(accepted.id, 0))
                        .thenComparingLong(AcceptedSolution::id))
                .toList();
    }

    public boolean truncated() {
        return truncated;
    }

    /**
     * Creates a worker's log. Workers take ids from interleaved sequences, so ids are unique without
     * synchronisation.
     */
    AcceptanceLog acceptanceLog(int worker, int workers, int firstId) {
        AcceptanceLog acceptanceLog = new AcceptanceLog(this, problem, firstId + worker, workers);
        logs.add(acceptanceLog);
        return acceptanceLog;
    }

    void add(Member member, @Nullable Member parent) {
        if (capacity == 0 || truncated) {
            return;
        }
        Long parentId = parent != null && !problem.penalized(parent.scores()) ? parent.id() : null;
        synchronized (this) {
            if (acceptedSolutions.size() < capacity) {
                acceptedSolutions.add(new AcceptedSolution(member.id(), parentId, member.subregion(), member.scores()));
            } else {
                truncated = true;
            }
        }
    }

    private long[] fold(Function<AcceptanceLog, long[]> extreme, long identity, LongBinaryOperator pick) {
        return IntStream.range(0, problem.objectives().size())
                .mapToLong(k -> logs.stream()
                        .mapToLong(acceptanceLog -> extreme.apply(acceptanceLog)[k])
                        .reduce(identity, pick))
                .toArray();
    }
}
