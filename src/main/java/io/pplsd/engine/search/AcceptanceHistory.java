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

/** What a search notes about the feasible solutions that it accepts: their range and, if asked, their family tree. */
public final class AcceptanceHistory {

    /** An accepted solution's scores and its parent's id, which is null for a start. */
    public record AcceptedSolution(long id, @Nullable Long parent, int subregion, long[] scores) {}

    private final Problem problem;
    private final int capacity;
    private final List<AcceptanceLog> logs = new ArrayList<>();
    private final List<AcceptedSolution> acceptedSolutions = new ArrayList<>();
    private volatile boolean truncated;

    /** Keeps so many births at most. With none, the tree costs nothing. */
    public AcceptanceHistory(Problem problem, int capacity) {
        this.problem = problem;
        this.capacity = capacity;
    }

    /** Makes the members that a search starts from. Their ids count up from 0. */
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

    /** Generation by generation, so that the order does not depend on how the threads ran. */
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

    /** Workers draw their ids from interleaved sequences, so that they need not agree on any. */
    AcceptanceLog acceptanceLog(int worker, int workers, int firstId) {
        AcceptanceLog acceptanceLog = new AcceptanceLog(this, problem, firstId + worker, workers);
        logs.add(acceptanceLog);
        return acceptanceLog;
    }

    void note(Member member, @Nullable Member parent) {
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
