package io.pplsd.engine.runner;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Checkpoint;
import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.Observation;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.engine.search.Phase;
import io.pplsd.engine.search.Search;
import io.pplsd.engine.spec.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Supplies the pool with the stages of a running search: rounds of worker tasks, and the exchange tasks between rounds.
 * It divides the remaining evaluation budget among the workers.
 */
final class RoundScheduler {

    private final SearchSetup setup;
    private final Search search;
    private final List<Member> start;
    private final long startEvaluations;
    private final Termination termination;
    private final WorkerPool pool;
    private final List<WorkerTask> tasks;
    private final DoubleAdder exchangeCpuSeconds = new DoubleAdder();

    RoundScheduler(
            SearchSetup setup,
            Search search,
            List<Member> start,
            long startEvaluations,
            Termination termination,
            WorkerPool pool,
            MemoryTracker memoryTracker) {
        this.setup = setup;
        this.search = search;
        this.start = start;
        this.startEvaluations = startEvaluations;
        this.termination = termination;
        this.pool = pool;
        memoryTracker.addMembers(start.size());
        tasks = IntStream.range(0, setup.indexes().length)
                .mapToObj(slot -> new WorkerTask(
                        setup.indexes()[slot], search.workers().get(slot), setup, termination, pool, memoryTracker))
                .toList();
    }

    List<WorkerTask> tasks() {
        return tasks;
    }

    /** Returns the next stage's tasks, or an empty list when the search is finished. */
    List<? extends WorkerPool.Task> nextStage() {
        return betweenRounds(this::planStage);
    }

    private List<? extends WorkerPool.Task> planStage() {
        tasks.forEach(WorkerTask::retireIfAtLimit);
        List<Runnable> exchange = search.exchange(budgetUsed());
        if (!exchange.isEmpty()) {
            return exchange.stream().map(this::once).toList();
        }
        tasks.forEach(WorkerTask::publish);
        List<WorkerTask> eligible = tasks.stream().filter(WorkerTask::eligible).toList();
        long remaining = setup.share(setup.spec().limits().evaluations()) - evaluations();
        if (eligible.isEmpty() || remaining <= 0) {
            return List.of();
        }
        return eligible.stream()
                .flatMap(task -> task.beginRound(1 + (remaining - 1) / eligible.size()).stream())
                .toList();
    }

    /** The stop reason of a search that ended without being halted. */
    StopReason stopReason() {
        if (tasks.stream().allMatch(task -> task.status().phase() == Phase.CONVERGED)) {
            return StopReason.CONVERGED;
        }
        return tasks.stream().anyMatch(WorkerTask::outOfTime) ? StopReason.TIME : StopReason.EVALUATIONS;
    }

    Effort effort() {
        Limits limits = setup.spec().limits();
        double cpuSeconds = exchangeCpuSeconds.sum();
        double maxCpuSeconds = 0;
        double workersDone = 0;
        for (WorkerTask task : tasks) {
            cpuSeconds += task.cpuSeconds();
            maxCpuSeconds = Math.max(maxCpuSeconds, task.cpuSeconds());
            WorkerStatus status = task.status();
            double fractionUsed = Math.max(
                    task.cpuSeconds() / limits.secondsPerWorker(),
                    (double) status.evaluations() / limits.evaluationsPerWorker());
            workersDone += status.phase() == Phase.CONVERGED ? 1 : Math.min(1, fractionUsed);
        }
        long evaluations = evaluations();
        double seconds = termination.seconds();
        double fraction = Math.max(
                seconds / limits.seconds(), (double) evaluations / Math.max(1, setup.share(limits.evaluations())));
        if (limits.secondsPerWorker() < Double.POSITIVE_INFINITY || limits.evaluationsPerWorker() < Long.MAX_VALUE) {
            fraction = Math.max(fraction, workersDone / tasks.size());
        }
        return new Effort(seconds, cpuSeconds, maxCpuSeconds, evaluations, Math.min(1, fraction));
    }

    /** Returns all solutions that the search holds, including dominated ones. No task may be running. */
    List<Member> members() {
        List<Member> members = new ArrayList<>(start);
        search.workers().forEach(worker -> worker.addMembersTo(members));
        search.addMembersTo(members);
        return members;
    }

    /** Returns the merged checkpoints on every axis. The search must have ended. */
    List<Checkpoint> checkpoints(Problem problem, Observation last) {
        long[] startScores = start.stream()
                .flatMapToLong(member -> Arrays.stream(member.scores()))
                .toArray();
        List<CheckpointLog> logs = tasks.stream()
                .map(WorkerTask::checkpoints)
                .filter(Objects::nonNull)
                .toList();
        List<Checkpoint> checkpoints = new ArrayList<>();
        for (Checkpoint.Axis axis : Checkpoint.Axis.values()) {
            double end = switch (axis) {
                case SECONDS -> last.effort().elapsedSeconds();
                case PARALLEL_SECONDS -> last.effort().parallelSeconds();
                case EVALUATIONS_PER_WORKER ->
                    tasks.stream()
                            .mapToDouble(task -> (double) task.status().evaluations())
                            .max()
                            .orElse(0);
            };
            checkpoints.addAll(CheckpointLog.merge(logs, axis, end, problem, startScores, last.front()));
        }
        return checkpoints;
    }

    /** The share of the budget that is used. Where evaluations are limited, only they count, so that the search stays repeatable. */
    private double budgetUsed() {
        long limit = setup.share(setup.maxEvaluations());
        return limit == Long.MAX_VALUE ? effort().fraction() : (double) evaluations() / Math.max(1, limit);
    }

    private long evaluations() {
        return startEvaluations
                + tasks.stream().mapToLong(task -> task.status().evaluations()).sum();
    }

    private WorkerPool.Task once(Runnable work) {
        return () -> betweenRounds(() -> {
            work.run();
            return false;
        });
    }

    /** Runs work that belongs to no worker. Its processor time counts for the search as a whole. */
    private <T> T betweenRounds(Supplier<T> work) {
        double before = Termination.cpuSeconds();
        T result = pool.timeExchange(work);
        exchangeCpuSeconds.add(Termination.cpuSeconds() - before);
        return result;
    }
}
