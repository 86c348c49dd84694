package io.pplsd.job.run;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.ScoreRange;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.Observation;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.result.ResolvedParameters;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.engine.runner.RunListener;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.job.AttemptService.Report;
import io.pplsd.job.Job;
import io.pplsd.job.front.FrontStore;
import io.pplsd.job.front.FrontSummary;
import io.pplsd.job.shard.SavedProgress;
import io.pplsd.job.storage.BlobKind;
import io.pplsd.job.storage.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects what a search reports until it is stored. Nothing here waits for the database. */
final class ProgressBuffer implements RunListener {

    private final SearchSpec search;
    private final List<Objective> objectives;
    private final ResumePoint resumePoint;

    private final List<Snapshot> snapshots = new ArrayList<>();
    private Job.@Nullable Derived resolved;
    private @Nullable Observation unsaved;
    private @Nullable ScoreRange extremes;
    private @Nullable String infeasibility;

    ProgressBuffer(SearchSpec search, List<Objective> objectives, ResumePoint resumePoint) {
        this.search = search;
        this.objectives = objectives;
        this.resumePoint = resumePoint;
        this.extremes = resumePoint.base().extremes();
    }

    @Override
    public synchronized void started(ResolvedParameters derived) {
        boolean divided = search.algorithm().parallel() && search.subregions().weights() == null;
        resolved = new Job.Derived(
                derived.workers(),
                divided ? search.subregions().divisions() : null,
                derived.origin(),
                derived.referencePoint());
    }

    @Override
    public synchronized void observed(Observation observation) {
        Front front = observation.front();
        if (front.size() > 0) {
            // Track the score range here too, because the search's own record of it is lost in a crash.
            include(ScoreRange.of(front.scores(), front.objectives()));
        }
        if (resumePoint.isBehindSaved(observation.effort())) {
            return;
        }
        unsaved = observation;
        if (observation.milestone()) {
            snapshots.add(Snapshot.of(
                    resumePoint.total(observation.effort()),
                    front.size(),
                    observation.hypervolume().value()));
        }
    }

    synchronized void ended(Outcome outcome) {
        infeasibility = outcome.infeasibility();
        if (infeasibility == null) {
            include(outcome.history().accepted());
        }
    }

    private void include(ScoreRange more) {
        extremes = more.union(extremes);
    }

    synchronized Job.@Nullable Derived resolved() {
        return resolved;
    }

    /** Returns the latest observation, or null if it has already been stored. */
    synchronized @Nullable Observation unsaved() {
        return unsaved;
    }

    /** Builds the report to store for an observation, leaving out any snapshot taken after it. */
    synchronized Report report(
            Observation observation,
            List<WorkerStatus> workers,
            FrontStore.@Nullable Draft front,
            Map<BlobKind, String> records) {
        Effort effort = resumePoint.total(observation.effort());
        return new Report(
                new SavedProgress(effort, resumePoint.total(workers), extremes, infeasibility),
                front,
                FrontSummary.of(
                        observation.front(),
                        observation.hypervolume(),
                        objectives,
                        resolved == null ? null : resolved.referencePoint()),
                snapshots.stream()
                        .filter(snapshot -> snapshot.elapsedSeconds() <= effort.elapsedSeconds())
                        .toList(),
                records);
    }

    @SuppressWarnings("ReferenceEquality") // A newer observation may have come during the save.
    synchronized void stored(Observation observation, Report report) {
        snapshots.subList(0, report.snapshots().size()).clear();
        if (unsaved == observation) {
            unsaved = null;
        }
    }
}
