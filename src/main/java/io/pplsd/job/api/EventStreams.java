package io.pplsd.job.api;

import io.pplsd.job.Job;
import io.pplsd.job.JobService;
import io.pplsd.job.schedule.ChangePoller;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.http.MediaType;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/**
 * Streams a job's progress as server-sent events. A stream holds a thread only while it writes, and buffers only the
 * latest update. Updates come from the database, so a slow client cannot slow a search.
 */
@Component
class EventStreams implements DisposableBean {

    private static final int WRITER_THREADS = 16;
    /**
     * How often an unchanged job is sent again. Only a write detects a disconnected client, and it keeps proxies from
     * closing the stream.
     */
    private static final Duration KEEP_ALIVE_INTERVAL = Duration.ofSeconds(10);

    private final JobService jobs;
    private final ChangePoller poller;
    private final ThreadPoolExecutor writers = new ThreadPoolExecutor(
            WRITER_THREADS,
            WRITER_THREADS,
            10,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            new CustomizableThreadFactory("pplsd-events-"),
            new ThreadPoolExecutor.DiscardPolicy());

    EventStreams(JobService jobs, ChangePoller poller) {
        this.jobs = jobs;
        this.poller = poller;
        writers.allowCoreThreadTimeOut(true);
    }

    SseEmitter open(Job job) {
        EventStream stream = new EventStream(job.id());
        // The first event is only buffered, since the reply has not begun.
        stream.send(job);
        if (!job.status().ended()) {
            Runnable unsubscribe = poller.subscribe(job.id(), stream);
            stream.emitter.onCompletion(unsubscribe);
            stream.emitter.onError(failure -> unsubscribe.run());
        }
        return stream.emitter;
    }

    @Override
    public void destroy() {
        writers.shutdown();
    }

    private final class EventStream implements ChangePoller.Subscriber<Job> {

        private final SseEmitter emitter = new SseEmitter(0L);
        private final String jobId;
        private @Nullable Job unsent;
        private boolean writing;
        private boolean closed;
        private List<Object> lastState = List.of();
        private long lastSent;

        EventStream(String jobId) {
            this.jobId = jobId;
        }

        @Override
        public Job read() {
            return jobs.get(jobId);
        }

        @Override
        public synchronized void update(Job job) {
            if (closed
                    || (state(job).equals(lastState) && System.nanoTime() - lastSent < KEEP_ALIVE_INTERVAL.toNanos())) {
                return;
            }
            unsent = job;
            if (!writing) {
                writing = true;
                writers.execute(this::drain);
            }
        }

        @Override
        public void fail(RuntimeException failure) {
            close();
        }

        @Override
        public synchronized void close() {
            if (!closed) {
                closed = true;
                writers.execute(emitter::complete);
            }
        }

        private void drain() {
            for (Job job = take(); job != null; job = take()) {
                send(job);
            }
        }

        private synchronized @Nullable Job take() {
            Job job = closed ? null : unsent;
            unsent = null;
            writing = job != null;
            return job;
        }

        private void send(Job job) {
            boolean ended = job.status().ended();
            synchronized (this) {
                closed |= ended;
                lastState = state(job);
                lastSent = System.nanoTime();
            }
            try {
                emitter.send(
                        SseEmitter.event().name(ended ? "finished" : "progress").data(job, MediaType.APPLICATION_JSON));
                if (ended) {
                    emitter.complete();
                }
            } catch (IOException | IllegalStateException clientGone) {
                close();
            }
        }

        private static List<Object> state(Job job) {
            return List.of(job.status(), job.attempts(), job.progress());
        }
    }
}
