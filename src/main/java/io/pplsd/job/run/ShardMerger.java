package io.pplsd.job.run;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.indicator.HypervolumeResult;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.runner.SearchRun;
import io.pplsd.instance.InstanceStore;
import io.pplsd.job.Job;
import io.pplsd.job.JobFinalizer;
import io.pplsd.job.JobService;
import io.pplsd.job.front.FrontStore;
import io.pplsd.job.front.FrontSummary;
import io.pplsd.job.front.StoredFront;
import io.pplsd.job.schedule.DatabaseRetry;
import io.pplsd.job.storage.BlobStore;
import java.util.List;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * Merges the fronts of a job's shards into its final front. Only the scores are held in memory; the solutions are
 * streamed.
 */
@Component
class ShardMerger {

    private static final Logger log = LoggerFactory.getLogger(ShardMerger.class);

    private final JobService jobs;
    private final InstanceStore instances;
    private final FrontStore fronts;
    private final BlobStore blobs;
    private final JobFinalizer finalizer;

    ShardMerger(JobService jobs, InstanceStore instances, FrontStore fronts, BlobStore blobs, JobFinalizer finalizer) {
        this.jobs = jobs;
        this.instances = instances;
        this.fronts = fronts;
        this.blobs = blobs;
        this.finalizer = finalizer;
    }

    /**
     * Synchronized to allow one merge at a time on a node, since merges are not counted in the {@link MemoryBudget}.
     */
    synchronized void merge(String jobId) {
        try {
            jobs.find(jobId)
                    .filter(job -> !job.status().ended())
                    .ifPresent(job ->
                            instances.outline(job.instanceId()).ifPresent(outline -> merge(job, outline.objectives())));
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (DatabaseRetry.isTransient(failure)) {
                throw failure;
            }
            log.error("The shards of job {} could not be merged", jobId, failure);
            finalizer.endUnmerged(jobId, ProgressWriter.failure(failure));
        }
    }

    private void merge(Job job, List<Objective> objectives) {
        int maxSize = Objects.requireNonNullElse(job.spec().maxFrontSize(), Integer.MAX_VALUE);
        StoredFront union = fronts.union(job.id(), objectives.size(), maxSize);
        Front points = union.withoutSolutions();
        double[] reference = job.resolved() == null ? null : job.resolved().referencePoint();
        HypervolumeResult hypervolume = reference == null
                ? new HypervolumeResult(0, true)
                : SearchRun.hypervolume(objectives, points, reference);
        String draft = fronts.write(union);
        finalizer.endMerged(job.id(), draft, FrontSummary.of(points, hypervolume, objectives, reference));
        blobs.deleteDraft(draft);
    }
}
