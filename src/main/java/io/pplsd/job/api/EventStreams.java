package io.pplsd.job.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.pplsd.job.Job;
import io.pplsd.job.JobService;
import io.pplsd.job.schedule.ChangePoller;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Opens streams of a job's progress as server-sent events. Updates come from the database, so a slow client cannot slow a search. */
@Component
class EventStreams {

    /** All streams of a job are given the same update, and so share its bytes. */
    private final Cache<Job, byte[]> events = Caffeine.newBuilder().weakKeys().build();

    private final JobService jobs;
    private final ChangePoller poller;
    private final JsonMapper json;

    EventStreams(JobService jobs, ChangePoller poller, JsonMapper json) {
        this.jobs = jobs;
        this.poller = poller;
        this.json = json;
    }

    void open(String jobId, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Job job = jobs.get(jobId);
        byte[] first = event(job);
        response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE);
        // A proxy would otherwise hold the events back until its buffer is full.
        response.setHeader("X-Accel-Buffering", "no");
        NonBlockingStream stream = new NonBlockingStream(request.startAsync());
        stream.offer(first, job.status().ended());
        if (!job.status().ended()) {
            stream.onClose(poller.subscribe(jobId, new Updates(job, stream)));
        }
    }

    private byte[] event(Job job) {
        return events.get(
                job,
                key -> "event:%s\ndata:%s\n\n"
                        .formatted(
                                job.status().ended() ? "finished" : "progress",
                                json.writeValueAsString(job).replace("\n", "\ndata:"))
                        .getBytes(UTF_8));
    }

    private final class Updates implements ChangePoller.Subscriber<Job> {

        /** How often an unchanged job is sent again. Only a write detects a disconnected client, and it keeps proxies from closing the stream. */
        private static final Duration KEEP_ALIVE_INTERVAL = Duration.ofSeconds(10);

        private final NonBlockingStream stream;
        private Job last;
        private long lastSent = System.nanoTime();

        Updates(Job first, NonBlockingStream stream) {
            this.stream = stream;
            last = first;
        }

        @Override
        public Job read() {
            return jobs.get(last.id());
        }

        @Override
        public void update(Job job) {
            boolean changed = job.status() != last.status()
                    || job.attempts() != last.attempts()
                    || !job.progress().equals(last.progress());
            if (changed || System.nanoTime() - lastSent >= KEEP_ALIVE_INTERVAL.toNanos()) {
                stream.offer(event(job), job.status().ended());
                last = job;
                lastSent = System.nanoTime();
            }
        }

        @Override
        public void fail(RuntimeException failure) {
            close();
        }

        @Override
        public void close() {
            stream.close();
        }
    }
}
