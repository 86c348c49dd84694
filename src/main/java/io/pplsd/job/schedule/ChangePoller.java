package io.pplsd.job.schedule;

import io.pplsd.web.ApiException;
import jakarta.annotation.PreDestroy;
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
 * Polls database values for long polling and event streams, without holding a thread for each client. Each key is read
 * once for all its subscribers: a few times a second, since another node may change it, and immediately when this node
 * changes it.
 */
@Component
public class ChangePoller {

    /** The longest that a request may wait. */
    public static final int MAX_WAIT_SECONDS = 60;

    public static final String WAIT_DESCRIPTION =
            "Seconds to wait for the end, 60 at most. Keep it below your client's read time-out, which is 10 s in generated Java clients, and ask again until the status is final.";

    private static final Duration MIN_INTERVAL = Duration.ofMillis(200);
    private static final Duration MAX_INTERVAL = Duration.ofSeconds(3);
    /**
     * The interval between polls as a multiple of the last poll's duration, so that polling a thousand jobs does not
     * take the processor from the searches.
     */
    private static final int INTERVAL_PER_POLL_TIME = 30;

    private final Map<String, Set<Subscriber<?>>> topics = new ConcurrentHashMap<>();
    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(1, new CustomizableThreadFactory("pplsd-watch-"));

    /** Receives the value of one key. Its methods are called on a shared thread and must not block. */
    public interface Subscriber<T> {

        /** Reads the current value. Only one subscriber of a key is asked, so all must return the same. */
        T read();

        void update(T value);

        /** Called when the value can no longer be read, for example because it has been deleted. */
        void fail(RuntimeException failure);

        /** Called when the node shuts down. */
        void close();
    }

    ChangePoller() {
        timer.setRemoveOnCancelPolicy(true);
        timer.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        timer.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
        timer.execute(this::pollAll);
    }

    /**
     * Long polling for a request's {@code wait} parameter. Completes with the value as soon as {@code ended} accepts
     * it, or with the current value after {@code seconds}.
     *
     * @param key identifies the value, such as a job's id
     */
    public <T> DeferredResult<T> await(String key, double seconds, Supplier<T> read, Predicate<T> ended) {
        if (!(seconds >= 0 && seconds <= MAX_WAIT_SECONDS)) {
            throw ApiException.badRequest(
                    "wait",
                    "wait is %s, which is out of range. Use 0 to %s seconds, and ask again for longer."
                            .formatted(seconds, MAX_WAIT_SECONDS));
        }
        // The servlet container's timeout is only accurate to a second, so it serves only as a fallback.
        DeferredResult<T> result = new DeferredResult<>(2000L * MAX_WAIT_SECONDS);
        LongPoll<T> longPoll = new LongPoll<>(result, read, ended);
        if (seconds == 0 || result.hasResult() || timer.isShutdown()) {
            longPoll.close();
            return result;
        }
        Runnable unsubscribe = subscribe(key, longPoll);
        Future<?> timeout = timer.schedule(
                () -> {
                    refresh(key);
                    longPoll.close();
                },
                (long) (seconds * 1000),
                TimeUnit.MILLISECONDS);
        result.onCompletion(() -> {
            unsubscribe.run();
            timeout.cancel(false);
        });
        return result;
    }

    /** Subscribes to a key, and returns the action that unsubscribes. */
    public Runnable subscribe(String key, Subscriber<?> subscriber) {
        topics.compute(key, (unused, subscribers) -> {
            Set<Subscriber<?>> all = subscribers != null ? subscribers : ConcurrentHashMap.newKeySet();
            all.add(subscriber);
            return all;
        });
        // The value may have changed since the subscriber first read it.
        notifyChanged(key);
        return () -> topics.computeIfPresent(key, (unused, subscribers) -> {
            subscribers.remove(subscriber);
            return subscribers.isEmpty() ? null : subscribers;
        });
    }

    /** Refreshes a key's subscribers without waiting for the next poll. Call it after a change has been committed. */
    public void notifyChanged(String key) {
        if (topics.containsKey(key)) {
            timer.execute(() -> refresh(key));
        }
    }

    /** Completes all open requests, which the web server would otherwise wait for before it shuts down. */
    @EventListener(ContextClosedEvent.class)
    @PreDestroy
    void close() {
        timer.shutdown();
        topics.values().forEach(subscribers -> subscribers.forEach(Subscriber::close));
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void pollAll() {
        long start = System.nanoTime();
        try {
            for (String key : topics.keySet()) {
                if (!refresh(key)) {
                    break;
                }
            }
        } finally {
            long interval = Math.min(MAX_INTERVAL.toNanos(), INTERVAL_PER_POLL_TIME * (System.nanoTime() - start));
            timer.schedule(this::pollAll, Math.max(MIN_INTERVAL.toNanos(), interval), TimeUnit.NANOSECONDS);
        }
    }

    /** Updates a key's subscribers. Returns false if the database is unavailable, in which case they keep waiting. */
    @SuppressWarnings("unchecked") // All subscribers of a key read the same type.
    private boolean refresh(String key) {
        List<Subscriber<?>> subscribers = List.copyOf(topics.getOrDefault(key, Set.of()));
        try {
            if (!subscribers.isEmpty()) {
                Object value = subscribers.get(0).read();
                subscribers.forEach(subscriber -> ((Subscriber<Object>) subscriber).update(value));
            }
        } catch (RuntimeException failure) {
            if (DatabaseRetry.isTransient(failure)) {
                return false;
            }
            subscribers.forEach(subscriber -> subscriber.fail(failure));
        }
        return true;
    }

    private static final class LongPoll<T> implements Subscriber<T> {

        private final DeferredResult<T> result;
        private final Supplier<T> read;
        private final Predicate<T> ended;
        private volatile T latest;

        LongPoll(DeferredResult<T> result, Supplier<T> read, Predicate<T> ended) {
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
