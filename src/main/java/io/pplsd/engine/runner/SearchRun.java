package io.pplsd.engine.runner;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.Member;
import io.pplsd.engine.archive.ScoreRange;
import io.pplsd.engine.indicator.Hypervolume;
import io.pplsd.engine.indicator.Volume;
import io.pplsd.engine.pool.WorkerPool;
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

    private final Problem problem;
    private final SearchSpec spec;
    private final WorkerPool pool;
    private final MemoryTracker memoryTracker;
    private final Termination termination;
    private final AcceptanceHistory history;
    private volatile @Nullable RoundScheduler rounds;

    /**
     * Makes a search that has not started.
     *
     * @param memoryBudget the bytes that its solutions, and the copies made to observe them, may take; asked again and
     *     again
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

    /** The hypervolume of a front, in the user's units, as the last observation measures it. */
    public static Volume hypervolume(Problem problem, Front front, double[] referencePoint) {
        return FrontObserver.measure(problem, front, referencePoint, Hypervolume::of);
    }

    /**
     * The same as an observation of a running search measures it, with an estimate where the exact value takes long.
     */
    public static Volume quickHypervolume(Problem problem, Front front, double[] referencePoint) {
        return FrontObserver.measure(problem, front, referencePoint, Hypervolume::quick);
    }

    /** What each solution that a search holds counts against its memory budget. */
    public static long bytesPerSolution(Problem problem) {
        return MemoryTracker.ofMember(problem);
    }

    /** Searches on the pool and blocks until the end. The clock starts here. An interrupt stops the search. */
    public Outcome execute(RunListener listener) {
        termination.startClock();
        SearchSetup setup = new SearchSetup(problem, spec);
        ResolvedParameters resolved = setup.resolved();
        listener.started(resolved);
        InitialSolutions initialSolutions = new InitialSolutions(problem, setup);
        FrontObserver observer = new FrontObserver(problem, setup, resolved.referencePoint());
        RoundScheduler search = prepare(setup, initialSolutions);
        if (search != null) {
            rounds = search;
            runToEnd(
                    search::next,
                    group -> {
                        Moment moment = group.betweenTurns(() -> new Moment(search.members(), search.effort()));
                        listener.observed(observer.observe(moment.members, moment.effort));
                    },
                    observer::due);
        }
        return conclude(search, initialSolutions, observer);
    }

    /** Ends the search within milliseconds, with {@link StopReason#USER}. */
    public void stop() {
        termination.halt(StopReason.USER);
    }

    /** Ends the search as {@link #stop} does, once a condition holds. The search's threads test it every few milliseconds. */
    public void stopWhen(BooleanSupplier condition) {
        termination.cancelWhen(condition);
    }

    public Effort effort() {
        RoundScheduler search = rounds;
        double seconds = termination.seconds();
        return search != null
                ? search.effort()
                : new Effort(
                        seconds, 0, 0, 0, Math.min(1, seconds / spec.limits().seconds()));
    }

    /** This shard's workers, once they have been set up. */
    public List<WorkerStatus> workers() {
        RoundScheduler search = rounds;
        return search == null
                ? List.of()
                : search.tasks().stream().map(WorkerTask::status).toList();
    }

    private record Moment(List<Member> members, Effort effort) {}

    /** Builds the tables, the start and the workers. Gives null if the search was halted first. */
    private @Nullable RoundScheduler prepare(SearchSetup setup, InitialSolutions initialSolutions) {

        try {
            memoryTracker.addWorkers(setup.indexes().length);
            SearchOperators operators = problem.operators(termination::interrupt);
            if (initialSolutions.needsRepair()) {
                runStage(initialSolutions.repair(operators));
            }
            if (initialSolutions.needsRepair()) {
                termination.halt(StopReason.CONVERGED);
            } else if (spec.start() instanceof Start.LocalSearch) {
                runStage(initialSolutions.descents(operators, pool.threads()));
            }
            termination.interrupt();
            List<Member> start = initialSolutions.members(history);
            return new RoundScheduler(
                    setup,
                    setup.search(operators, start, history, termination::interrupt),
                    start,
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

    /** Runs stages on the pool until they end or the search is halted, and meanwhile looks in whenever that is due. */
    private void runToEnd(
            Supplier<List<? extends WorkerPool.Task>> stages, Consumer<WorkerPool.TaskGroup> look, DoubleSupplier due) {
        WorkerPool.TaskGroup group = pool.open(spec.placement().threads(), () -> termination.guarded(stages));
        boolean interrupted = false;
        for (boolean ended = false; !ended; ) {
            try {
                ended = group.awaitEnd(
                        termination.halted()
                                ? Long.MAX_VALUE
                                : (long) ((due.getAsDouble() - termination.seconds()) * 1e9));
                if (!ended && !termination.halted()) {
                    look.accept(group);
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

    private Outcome conclude(
            @Nullable RoundScheduler search, InitialSolutions initialSolutions, FrontObserver observer) {
        StopReason stopReason = termination.stopClock(search != null);
        // A search that was halted while it was being set up has only its start.
        List<Member> members = search != null ? search.members() : initialSolutions.members(history);
        Observation last = observer.last(members, effort());
        Throwable failure = termination.failure();
        StopReason reason = stopReason == null && search != null ? search.stopReason() : stopReason;
        List<Trajectory.Node> nodes = history.acceptedSolutions().stream()
                .map(accepted ->
                        new Trajectory.Node(accepted.id(), accepted.parent(), accepted.subregion(), accepted.scores()))
                .toList();
        byte[] closest = members.isEmpty()
                ? initialSolutions.closestToFeasible()
                : members.get(0).solution();
        return new Outcome(
                last,
                failure == null ? reason : null,
                failure,
                last.front().size() > 0 ? null : problem.explainInfeasibility(closest),
                workers(),
                new Outcome.History(
                        new ScoreRange(history.best(), history.worst()),
                        new Trajectory(nodes, history.truncated()),
                        spec.reporting().checkpoints() && search != null
                                ? search.checkpoints(problem, last)
                                : List.of()));
    }
}
