package io.pplsd.job.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.job.schedule.JobFilter;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The jobs that did not fit in this node's memory, oldest first. Their tasks stay in the queue, for any node to take.
 * Not thread-safe.
 *
 * <p>Later jobs may start before a waiting one only while searches older than it keep it from fitting anyway, as in
 * backfill scheduling. After that no other job starts until it has. If that takes too long, the searches that are then
 * running count as older, and its next turn is twice as long. So neither it nor the small jobs wait for ever.
 *
 * @param <S> a running search
 */
final class MemoryWaitList<S> {

    static final Duration FIRST_TURN = Duration.ofSeconds(30);

    /** A job that fits and does not ask within this time has been deleted, or taken by another node. */
    static final Duration GRACE = Duration.ofSeconds(2);

    /** Bounds the length of the filter. Beyond it, further jobs are left in the queue unseen. */
    private static final int MAX_WAITING = 50;

    private final Map<String, Waiter> waiters = new LinkedHashMap<>();
    private final InstantSource clock;

    private final class Waiter {

        final Predicate<List<S>> fitsBeside;
        List<S> older;
        Duration turn = FIRST_TURN;

        @Nullable
        Instant turnEnds;

        @Nullable
        Instant graceEnds;

        Waiter(Predicate<List<S>> fitsBeside, List<S> running) {
            this.fitsBeside = fitsBeside;
            older = List.copyOf(running);
        }

        boolean hasTurn(List<S> running, Instant now) {
            if (turnEnds != null && now.isAfter(turnEnds)) {
                older = List.copyOf(running);
                turn = turn.multipliedBy(2);
                turnEnds = null;
            }
            boolean hasTurn =
                    fitsBeside.test(older.stream().filter(running::contains).toList());
            turnEnds = hasTurn ? requireNonNullElse(turnEnds, now.plus(turn)) : null;
            return hasTurn;
        }

        boolean hasLeft(List<S> running, Instant now) {
            graceEnds = fitsBeside.test(running) ? requireNonNullElse(graceEnds, now.plus(GRACE)) : null;
            return graceEnds != null && now.isAfter(graceEnds);
        }
    }

    MemoryWaitList(InstantSource clock) {
        this.clock = clock;
    }

    /** Returns whether a job may start now, and otherwise puts it on the list. */
    boolean tryEnter(String jobId, Predicate<List<S>> fitsBeside, List<S> running) {
        if (fitsBeside.test(running) && next(running).orElse(jobId).equals(jobId)) {
            waiters.remove(jobId);
            return true;
        }
        waiters.putIfAbsent(jobId, new Waiter(fitsBeside, running));
        return false;
    }

    /** The jobs that are worth asking for. */
    JobFilter filter(List<S> running) {
        return next(running)
                .map(jobId -> requireNonNull(waiters.get(jobId)).fitsBeside.test(running)
                        ? JobFilter.only(Set.of(jobId))
                        : JobFilter.NONE)
                .orElseGet(() ->
                        waiters.size() < MAX_WAITING ? JobFilter.except(Set.copyOf(waiters.keySet())) : JobFilter.NONE);
    }

    /** The job that must start before any other, if there is one. */
    private Optional<String> next(List<S> running) {
        Instant now = clock.instant();
        waiters.values().removeIf(waiter -> waiter.hasLeft(running, now));
        return waiters.entrySet().stream()
                .filter(each -> each.getValue().hasTurn(running, now))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
