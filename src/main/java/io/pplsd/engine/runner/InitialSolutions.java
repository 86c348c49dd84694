package io.pplsd.engine.runner;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.Member;
import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.search.AcceptanceHistory;
import io.pplsd.engine.search.paper.TchebycheffDescent;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.Start;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the solutions that a search starts from: the given ones, a random one, or local optima reached from that. */
final class InitialSolutions {

    private static final int STEPS_PER_SLICE = 256;

    /** A repair that gives up is tried again from another random solution, once for so much of the search's limits. */
    private static final double SECONDS_PER_REPAIR = 0.05;

    private static final double EVALUATIONS_PER_REPAIR = 500_000;

    /** With no more solutions than this, one repair is thorough enough. */
    private static final long FEW_SOLUTIONS = 10_000;

    private final Problem problem;
    private final SearchSetup setup;

    /**
     * Each descent's current solution, keyed by descent index so that the result does not depend on which descent ends
     * first.
     */
    private final Map<Integer, Member> descentResults = Collections.synchronizedMap(new TreeMap<>());

    /** The random solution, or the best repair of it so far. */
    private volatile Member baseSolution;

    /** The problem's plain solution. {@code ppls-d-plus} starts from it, and the others do if the repair does not succeed. */
    private @Nullable Member plain;

    private volatile long repairEvaluations;

    /** Whether the repair has reported any solution, by which a failure can be explained. */
    private volatile boolean repairReported;

    private List<Member> members = List.of();

    InitialSolutions(Problem problem, SearchSetup setup) {
        this.problem = problem;
        this.setup = setup;
        baseSolution = setup.randomStart();
    }

    /**
     * Whether the only initial solution is infeasible with no penalty in its scores, so that it must be repaired before
     * the search can start.
     */
    boolean needsRepair() {
        Member current = baseSolution;
        return given().size() == 0 && !problem.penalized(current.scores()) && problem.violation(current.solution()) > 0;
    }

    /** Call this before the operators' tables are built, so that even a very short search has a result. */
    void buildPlainSolution(Runnable cancellationCheck) {
        plain = problem.plainSolution(cancellationCheck)
                .map(solution -> new Member(problem.scores(solution), solution, 0, 0))
                .orElse(null);
        // The paper's algorithms start from a random solution. The other constructs its own, and needs only a feasible
        // one.
        if (setup.spec().algorithm() == Algorithm.PPLS_D_PLUS) {
            settle();
        }
    }

    /** Returns whether the start is feasible, once the plain solution has replaced one that is not. */
    boolean settle() {
        if (plain != null && needsRepair()) {
            baseSolution = plain;
        }
        return !needsRepair();
    }

    /** This shard's part of the repair's evaluations. Every shard makes the same repair. */
    long evaluations() {
        return setup.share(repairEvaluations);
    }

    boolean outOfEvaluations() {
        return repairEvaluations >= setup.maxEvaluations();
    }

    List<WorkerPool.Task> repair(SearchOperators operators) {
        // A separate random stream, so that the initial solution does not depend on the number of workers.
        SplittableRandom random = new SplittableRandom(~setup.spec().seed());
        double allowed = plain != null || operators.solutionCount() <= FEW_SOLUTIONS
                ? 1
                : allowedRepairs(setup.spec().limits());
        ResumableTask repairs = new ResumableTask() {
            private ResumableTask repair = attempt(baseSolution.solution());
            private long attempts = 1;
            private long evaluations;

            @Override
            public boolean step() {
                boolean more = repair.step();
                repairEvaluations = evaluations;
                if (more || outOfEvaluations()) {
                    return !outOfEvaluations();
                }
                if (!needsRepair() || attempts++ >= allowed) {
                    return false;
                }
                byte[] next = problem.randomSolution(random);
                keepIfCloser(next);
                repair = attempt(next);
                return needsRepair();
            }

            private ResumableTask attempt(byte[] solution) {
                return operators.repair(solution, random, this::keepIfCloser, count -> evaluations += count);
            }

            private void keepIfCloser(byte[] solution) {
                repairReported = true;
                if (problem.violation(solution) <= problem.violation(baseSolution.solution())) {
                    baseSolution = new Member(problem.scores(solution), solution, 0, 0);
                }
            }
        };
        return List.of(() -> runSlice(repairs));
    }

    /**
     * Returns one task per thread. Each runs descents one after another, because a descent holds buffers while it runs.
     */
    List<WorkerPool.Task> descents(SearchOperators operators, int threads) {
        List<Supplier<TchebycheffDescent>> descents = setup.descents(operators, baseSolution);
        AtomicInteger next = new AtomicInteger();
        return Stream.<WorkerPool.Task>generate(() -> new DescentTask(descents, next))
                .limit(threads)
                .toList();
    }

    /**
     * Returns the initial solutions. They are fixed at the first call, even if descents are unfinished. The list is
     * empty if the repair has not succeeded.
     */
    List<Member> members(AcceptanceHistory history) {
        if (members.isEmpty() && settle()) {
            members = history.begin(front(), setup::subregionOf);
        }
        return members;
    }

    /** Why there is no initial solution. If the search ended before the repair had any result, nothing is known to be wrong with the instance. */
    String explainFailure(@Nullable StopReason reason) {
        if (repairReported || reason == StopReason.CONVERGED) {
            return problem.explainInfeasibility(baseSolution.solution())
                    + (reason == StopReason.TIME
                            ? " The time ran out before the search gave up."
                            : reason == StopReason.EVALUATIONS
                                    ? " The evaluations ran out before the search gave up."
                                    : "");
        }
        return reason == StopReason.TIME
                ? "The time ran out before a first feasible solution was built. Allow more seconds."
                : reason == StopReason.EVALUATIONS
                        ? "The evaluations ran out before a first feasible solution was built. Allow more of them."
                        : "The search was stopped before a first feasible solution was built.";
    }

    private Front given() {
        return setup.spec().start() instanceof Start.Given given
                ? given.front()
                : Front.empty(baseSolution.scores().length);
    }

    private Front front() {
        return given().size() > 0
                ? given()
                : Front.of(
                        baseSolution.scores().length,
                        descentResults.isEmpty() ? List.of(baseSolution) : List.copyOf(descentResults.values()));
    }

    private static double allowedRepairs(Limits limits) {
        return Math.min(
                Math.min(limits.seconds(), limits.secondsPerWorker()) / SECONDS_PER_REPAIR,
                (double) Math.min(limits.evaluations(), limits.evaluationsPerWorker()) / EVALUATIONS_PER_REPAIR);
    }

    private static boolean runSlice(ResumableTask task) {
        boolean more = true;
        for (int step = 0; step < STEPS_PER_SLICE && more; step++) {
            more = task.step();
        }
        return more;
    }

    private final class DescentTask implements WorkerPool.Task {

        private final List<Supplier<TchebycheffDescent>> descents;
        private final AtomicInteger next;
        private @Nullable TchebycheffDescent descent;
        private int index;

        DescentTask(List<Supplier<TchebycheffDescent>> descents, AtomicInteger next) {
            this.descents = descents;
            this.next = next;
        }

        @Override
        public boolean run() {
            if (descent == null) {
                index = next.getAndIncrement();
                if (index >= descents.size()) {
                    return false;
                }
                descent = descents.get(index).get();
            }
            TchebycheffDescent current = descent;
            descent = runSlice(current) ? current : null;
            descentResults.put(index, current.reached());
            return true;
        }
    }
}
