package io.pplsd.engine.runner;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.Member;
import io.pplsd.engine.archive.ScoreRange;
import io.pplsd.engine.indicator.Hypervolume;
import io.pplsd.engine.indicator.HypervolumeResult;
import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.Observation;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.result.ResolvedParameters;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.result.Trajectory;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.engine.search.AcceptanceHistory;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.spec.Start;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One search, or one shard of it. All methods but {@link #execute} are cheap, and safe from any thread at any time. */
public final class SearchRun {

    /** A plain solution may take until this time whatever the limit, so that the shortest search has a result. */
    private static final double PLAIN_SOLUTION_SECONDS = 1;

    private final Problem problem;
    private final SearchSpec spec;
    private final WorkerPool pool;
    private final MemoryTracker memoryTracker;
    private final Termination termination;
    private final AcceptanceHistory history;
    private volatile @Nullable RoundScheduler activeScheduler;
    private volatile long startEvaluations;

    /**
     * Makes a search that has not started.
     *
     * @param memoryBudget the bytes that its solutions, and the copies made to observe them, may use; it is read
     *     repeatedly, so it may change
     */
    public SearchRun(Problem problem, SearchSpec spec, WorkerPool pool, LongSupplier memoryBudget) {
        this.problem = problem;
        this.spec = spec;
        this.pool = pool;
        termination = new Termination(spec.limits().seconds(), pool);
        memoryTracker = new MemoryTracker(problem, memoryBudget, termination);
        history = new AcceptanceHistory(
                problem,
                spec.reporting().trajectory()
                        ? Trajectory.CAPACITY / spec.placement().shards()
                        : 0);
    }

    /** A search that has the process to itself, and may fill half of the heap. */
    public static SearchRun standalone(Problem problem, SearchSpec spec, WorkerPool pool) {
        long budget = Runtime.getRuntime().maxMemory() / 2;
        return new SearchRun(problem, spec, pool, () -> budget);
    }

    /** Returns a front's hypervolume in the user's units, computed as for the final observation. */
    public static HypervolumeResult hypervolume(List<Objective> objectives, Front front, double[] referencePoint) {
        return FrontObserver.hypervolume(objectives, front, referencePoint, Hypervolume::of);
    }

    /**
     * Returns a front's hypervolume as computed while a search runs: an estimate where the exact value is expensive.
     */
    public static HypervolumeResult quickHypervolume(List<Objective> objectives, Front front, double[] referencePoint) {
        return FrontObserver.hypervolume(objectives, front, referencePoint, Hypervolume::quick);
    }

    /** The bytes that each stored solution counts against a search's memory budget. */
    public static long bytesPerSolution(Problem problem) {
        return MemoryTracker.bytesPerMember(problem);
    }

    /** Searches on the pool and blocks until the end. The clock starts here. An interrupt stops the search. */
    public Outcome execute(RunListener listener) {
        termination.startClock();
        problem.sample(() -> termination.halted() || Thread.currentThread().isInterrupted());
        SearchSetup setup = new SearchSetup(problem, spec);
        ResolvedParameters resolved = setup.resolved();
        listener.started(resolved);
        InitialSolutions initialSolutions = new InitialSolutions(problem, setup);
        FrontObserver observer = new FrontObserver(problem, setup, resolved.referencePoint());
        RoundScheduler scheduler = prepare(setup, initialSolutions);
        if (scheduler != null) {
            activeScheduler = scheduler;
            runToEnd(
                    scheduler::nextStage,
                    group -> {
                        Snapshot snapshot =
                                group.whilePaused(() -> new Snapshot(scheduler.members(), scheduler.effort()));
                        listener.observed(observer.observe(snapshot.members, snapshot.effort));
                    },
                    observer::dueSeconds);
        }
        return buildOutcome(scheduler, initialSolutions, observer);
    }

    /** Ends the search within milliseconds, with {@link StopReason#USER}. */
    public void stop() {
        stop(StopReason.USER);
    }

    public void stop(StopReason reason) {
        termination.halt(reason);
    }

    /**
     * Ends the search as {@link #stop} does, once a condition holds. The search's threads test it every few
     * milliseconds.
     */
    public void stopWhen(BooleanSupplier condition) {
        termination.cancelWhen(condition);
    }

    public Effort effort() {
        RoundScheduler scheduler = activeScheduler;
        double seconds = termination.seconds();
        return scheduler != null
                ? scheduler.effort()
                : new Effort(
                        seconds,
                        0,
                        0,
                        startEvaluations,
                        Math.min(1, seconds / spec.limits().seconds()));
    }

    /** This shard's workers, once they have been set up. */
    public List<WorkerStatus> workers() {
        RoundScheduler scheduler = activeScheduler;
        return scheduler == null
                ? List.of()
                : scheduler.tasks().stream().map(WorkerTask::status).toList();
    }

    private record Snapshot(List<Member> members, Effort effort) {}

    /**
     * Builds the operators' tables, the initial solutions and the workers. Returns null if the search is halted or
     * fails first.
     */
    private @Nullable RoundScheduler prepare(SearchSetup setup, InitialSolutions initialSolutions) {

        try {
            memoryTracker.addWorkers(setup.indexes().length);
            if (initialSolutions.needsRepair()) {
                initialSolutions.buildPlainSolution(() -> {
                    if (termination.seconds() > PLAIN_SOLUTION_SECONDS) {
                        termination.throwIfHalted();
                    }
                });
            }
            SearchOperators operators = problem.operators(termination::throwIfHalted);
            if (initialSolutions.needsRepair()) {
                runStage(initialSolutions.repair(operators));
            }
            startEvaluations = initialSolutions.evaluations();
            if (!initialSolutions.settle()) {
                termination.halt(initialSolutions.outOfEvaluations() ? StopReason.EVALUATIONS : StopReason.CONVERGED);
            } else if (spec.start() instanceof Start.LocalSearch) {
                runStage(initialSolutions.descents(operators, pool.threads()));
            }
            termination.throwIfHalted();
            List<Member> start = initialSolutions.members(history);
            return new RoundScheduler(
                    setup,
                    setup.search(operators, start, history, termination::throwIfHalted),
                    start,
                    startEvaluations,
                    termination,
                    pool,
                    memoryTracker);
        } catch (RuntimeException | OutOfMemoryError thrown) {
            termination.fail(thrown);
            return null;
        }
    }

    private void runStage(List<WorkerPool.Task> tasks) {
        Iterator<List<WorkerPool.Task>> stages =
                List.of(tasks, List.<WorkerPool.Task>of()).iterator();
        runToEnd(stages::next, group -> {}, () -> Double.POSITIVE_INFINITY);
    }

    /**
     * Runs stages on the pool until they end or the search is halted, and meanwhile calls {@code onObservationDue}
     * whenever an observation is due.
     */
    private void runToEnd(
            Supplier<List<? extends WorkerPool.Task>> stages,
            Consumer<WorkerPool.TaskGroup> onObservationDue,
            DoubleSupplier dueSeconds) {
        WorkerPool.TaskGroup group = pool.submit(spec.placement().threads(), () -> termination.guarded(stages));
        boolean interrupted = false;
        for (boolean ended = false; !ended; ) {
            try {
                ended = group.awaitEnd(
                        termination.halted()
                                ? Long.MAX_VALUE
                                : (long) ((dueSeconds.getAsDouble() - termination.seconds()) * 1e9));
                if (!ended && !termination.halted()) {
                    onObservationDue.accept(group);
                }
            } catch (InterruptedException interrupt) {
                interrupted = true;
                stop();
            } catch (RuntimeException | OutOfMemoryError thrown) {
                termination.fail(thrown);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private Outcome buildOutcome(
            @Nullable RoundScheduler scheduler, InitialSolutions initialSolutions, FrontObserver observer) {
        StopReason stopReason = termination.stopClock(scheduler != null);
        if (scheduler != null) {
            scheduler.tasks().forEach(WorkerTask::publish);
        }
        // A search that was halted while it was being set up has only its initial solutions.
        List<Member> members = scheduler != null ? scheduler.members() : initialSolutions.members(history);
        Observation last = observer.observeFinal(members, effort());
        Throwable failure = termination.failure();
        StopReason reason = stopReason == null && scheduler != null ? scheduler.stopReason() : stopReason;
        List<Trajectory.Node> nodes = history.acceptedSolutions().stream()
                .map(accepted ->
                        new Trajectory.Node(accepted.id(), accepted.parent(), accepted.subregion(), accepted.scores()))
                .toList();

        return new Outcome(
                last,
                failure == null ? reason : null,
                failure,
                last.front().size() > 0
                        ? null
                        : members.isEmpty()
                                ? initialSolutions.explainFailure(reason)
                                : problem.explainInfeasibility(members.get(0).solution()),
                workers(),
                new Outcome.History(
                        new ScoreRange(history.best(), history.worst()),
                        new Trajectory(nodes, history.truncated()),
                        spec.reporting().checkpoints() && scheduler != null
                                ? scheduler.checkpoints(problem, last)
                                : List.of()));
    }
}
