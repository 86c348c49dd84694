package io.pplsd.job.schedule;

import io.pplsd.web.ApiException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.async.DeferredResult;

/**
 * Lets any number of clients follow something in the database while holding no thread. Each thing is read once for all
 * its followers: a few times a second, since another node may change it, and at once when this node does.
 */
@Component
public class ChangePoller {

    /** The longest that a request may wait. */
    public static final int MAX_WAIT_SECONDS = 60;

    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(200);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(3);
    /** Keeps a thousand followed jobs from taking the processor from the searches. */
    private static final int PAUSE_PER_COST = 30;

    private final Map<String, Set<Follower<?>>> topics = new ConcurrentHashMap<>();
    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(1, new CustomizableThreadFactory("pplsd-watch-"));

    /** Follows one thing. Its methods are called on a shared thread and must not block. */
    public interface Follower<T> {

        /** Reads the thing. All followers of a key must read the same. */
        T read();

        void update(T value);

        /** The thing cannot be read any more; it may have been deleted. */
        void fail(RuntimeException failure);

        /** The node is shutting down. */
        void close();
    }

    ChangePoller() {
        timer.setRemoveOnCancelPolicy(true);
        timer.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        timer.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
        timer.execute(this::round);
    }

    /**
     * Answers a request's {@code wait} parameter: with the value as soon as it has ended, or as it is after so long.
     *
     * @param key names the thing, such as its id
     */
    public <T> DeferredResult<T> await(String key, double seconds, Supplier<T> read, Predicate<T> ended) {
        if (!(seconds >= 0 && seconds <= MAX_WAIT_SECONDS)) {
            throw ApiException.badRequest(
                    "wait",
                    "wait is %s, which is out of range. Use 0 to %s seconds, and ask again for longer."
                            .formatted(seconds, MAX_WAIT_SECONDS));
        }
        // The container's own timeout is only good to a second, so it is merely the safety net.
        DeferredResult<T> result = new DeferredResult<>(2000L * MAX_WAIT_SECONDS);
        Wait<T> wait = new Wait<>(result, read, ended);
        if (seconds == 0 || result.hasResult() || timer.isShutdown()) {
            wait.close();
            return result;
        }
        Runnable unfollow = follow(key, wait);
        Future<?> timeout = timer.schedule(
                () -> {
                    refresh(key);
                    wait.close();
                },
                (long) (seconds * 1000),
                TimeUnit.MILLISECONDS);
        result.onCompletion(() -> {
            unfollow.run();
            timeout.cancel(false);
        });
        return result;
    }

    /** Starts following, and gives what stops it. */
    public Runnable follow(String key, Follower<?> follower) {
        topics.compute(key, (unused, followers) -> {
            Set<Follower<?>> all = followers != null ? followers : ConcurrentHashMap.newKeySet();
            all.add(follower);
            return all;
        });
        // It may have changed between the follower's own first look and now.
        changed(key);
        return () -> topics.computeIfPresent(key, (unused, followers) -> {
            followers.remove(follower);
            return followers.isEmpty() ? null : followers;
        });
    }

    /** Tells the followers of a thing, without waiting for the next round, that a change to it has been committed. */
    public void changed(String key) {
        if (topics.containsKey(key)) {
            timer.execute(() -> refresh(key));
        }
    }

    /** The web server would otherwise wait for these requests before it shuts down. */
    @EventListener(ContextClosedEvent.class)
    void close() {
        timer.shutdown();
        topics.values().forEach(followers -> followers.forEach(Follower::close));
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void round() {
        long start = System.nanoTime();
        try {
            for (String key : topics.keySet()) {
                if (!refresh(key)) {
                    break;
                }
            }
        } finally {
            long pause = Math.min(LONGEST_PAUSE.toNanos(), PAUSE_PER_COST * (System.nanoTime() - start));
            timer.schedule(this::round, Math.max(SHORTEST_PAUSE.toNanos(), pause), TimeUnit.NANOSECONDS);
        }
    }

    /** Gives false if the database is away. The followers then go on waiting. */
    @SuppressWarnings("unchecked") // All followers of a key read the same type.
    private boolean refresh(String key) {
        List<Follower<?>> followers = List.copyOf(topics.getOrDefault(key, Set.of()));
        try {
            if (!followers.isEmpty()) {
                Object value = followers.get(0).read();
                followers.forEach(follower -> ((Follower<Object>) follower).update(value));
            }
        } catch (RuntimeException failure) {
            if (DatabaseRetry.mayPass(failure)) {
                return false;
            }
            followers.forEach(follower -> follower.fail(failure));
        }
        return true;
    }

    private static final class Wait<T> implements Follower<T> {

        private final DeferredResult<T> result;
        private final Supplier<T> read;
        private final Predicate<T> ended;
        private volatile T latest;

        Wait(DeferredResult<T> result, Supplier<T> read, Predicate<T> ended) {
            this.result = result;
            this.read = read;
            this.ended = ended;
            this.latest = read.get();
            update(latest);
        }

        @Override
        public T read() {
            return read.get();
        }

        @Override
        public void update(T value) {
            latest = value;
            if (ended.test(value)) {
                close();
            }
        }

        @Override
        public void fail(RuntimeException failure) {
            result.setErrorResult(failure);
        }

        @Override
        public void close() {
            result.setResult(latest);
        }
    }
}
