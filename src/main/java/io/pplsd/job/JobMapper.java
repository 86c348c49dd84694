package io.pplsd.job;

import io.pplsd.engine.result.Effort;
import io.pplsd.job.JobSpec.StartSpec;
import io.pplsd.job.shard.EffortSums;
import io.pplsd.job.shard.ShardRepository;
import io.pplsd.job.storage.StoredJson;
import io.pplsd.web.Notice;
import org.springframework.stereotype.Component;

/** Turns a job's row into the job that a user sees. */
@Component
class JobMapper {

    private final StartSolutions starts;
    private final ShardRepository shards;

    JobMapper(StartSolutions starts, ShardRepository shards) {
        this.starts = starts;
        this.shards = shards;
    }

    Job of(JobEntity job) {
        JobSpec spec = StoredJson.read(job.spec, JobSpec.class);
        if (job.startSolutions > 0) {
            spec = spec.withStart(
                    new StartSpec(StartSpec.Kind.SOLUTIONS, starts.solutions(job.id, job.startSolutions), null));
        }
        return new Job(
                job.id,
                job.instanceId,
                spec.name(),
                job.status,
                job.stopReason,
                spec,
                StoredJson.readNullable(job.resolved, Job.Derived.class),
                progress(job),
                job.attempts,
                job.warnings(),
                StoredJson.readNullable(job.error, Notice.class),
                job.createdAt,
                job.startedAt,
                job.finishedAt);
    }

    private Job.Progress progress(JobEntity job) {
        Effort effort = job.effort != null
                ? StoredJson.read(job.effort, Effort.class)
                : job.status == JobStatus.QUEUED ? EffortSums.NONE : shards.effort(job.id);
        // 100 percent is reserved for a job that has succeeded, whose final front can be read.
        double percent =
                job.status == JobStatus.SUCCEEDED ? 100 : Math.min(99.9, Math.floor(1000 * effort.fraction()) / 10);
        return new Job.Progress(
                percent,
                effort.elapsedSeconds(),
                effort.cpuSeconds(),
                effort.evaluations(),
                job.frontSize,
                job.hypervolume,
                job.hypervolumeExact);
    }
}
