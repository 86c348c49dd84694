package io.pplsd.job;

import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.StopReason;
import io.pplsd.job.front.FrontSummary;
import io.pplsd.job.storage.StoredJson;
import io.pplsd.web.Notice;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A job's row. It is changed only under its row lock, and structured values in it are {@link StoredJson}. */
@Entity
@Table(name = "job")
@DynamicUpdate
@SuppressWarnings("NullAway.Init")
class JobEntity {

    @Id
    String id;

    @Column(insertable = false, updatable = false)
    long ordinal;

    String instanceId;

    /** The spec as JSON, without the user's starting solutions, which are stored as a blob. */
    String spec;

    int startSolutions;
    int shards;

    @Nullable
    String idempotencyKey;

    @Nullable
    String requestHash;

    /** Whether it is an experiment's run, which lives as long as the experiment. */
    boolean owned;

    boolean checkpoints;

    @Enumerated(EnumType.STRING)
    JobStatus status = JobStatus.QUEUED;

    boolean stopRequested;

    @Enumerated(EnumType.STRING)
    @Nullable
    StopReason stopReason;

    int attempts;

    @Nullable
    String resolved;

    /** The total effort of all shards as JSON, set when the job ends. */
    @Nullable
    String effort;

    long frontVersion;
    int frontSize;
    double hypervolume;
    boolean hypervolumeExact = true;
    String warnings = "[]";

    @Nullable
    String error;

    Instant createdAt = now();

    @Nullable
    Instant startedAt;

    @Nullable
    Instant finishedAt;

    List<Notice> warnings() {
        return List.of(StoredJson.read(warnings, Notice[].class));
    }

    void warn(Notice warning) {
        if (warnings().stream().noneMatch(other -> other.code().equals(warning.code()))) {
            warnings = StoredJson.write(
                    Stream.concat(warnings().stream(), Stream.of(warning)).toList());
        }
    }

    void start(int attempt) {
        status = JobStatus.RUNNING;
        attempts = Math.max(attempts, attempt);
        startedAt = Objects.requireNonNullElseGet(startedAt, JobEntity::now);
    }

    void summarise(FrontSummary front) {
        frontSize = front.size();
        hypervolume = front.hypervolume().value();
        hypervolumeExact = front.hypervolume().exact();
    }

    /** Keeps the first cause, and tells the other shards to stop. */
    void fail(Notice cause) {
        error = Objects.requireNonNullElseGet(error, () -> StoredJson.write(cause));
        stopRequested = true;
    }

    void end(StopReason reason, Effort total) {
        status = error != null ? JobStatus.FAILED : reason.isInterruption() ? JobStatus.STOPPED : JobStatus.SUCCEEDED;
        stopReason = error != null ? null : reason;
        effort = StoredJson.write(total);
        finishedAt = now();
    }

    // Truncated to milliseconds, because the database would round a more precise time.
    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
