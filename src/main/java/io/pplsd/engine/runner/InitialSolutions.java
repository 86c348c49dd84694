package io.pplsd.engine.runner;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.Member;
import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.search.AcceptanceHistory;
import io.pplsd.engine.search.paper.TchebycheffDescent;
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

    private static final int STEPS_PER_TURN = 256;

    private final Problem problem;
    private final SearchSetup setup;

    /** Keyed by descent, so that the start does not depend on which descent ends first. */
    private final Map<Integer, Member> reached = Collections.synchronizedMap(new TreeMap<>());

    /** The random solution, or the best repair of it so far. */
    private volatile Member seed;

    private List<Member> members = List.of();

    InitialSolutions(Problem problem, SearchSetup setup) {
        this.problem = problem;
        this.setup = setup;
        seed = setup.randomStart();
    }

    /** Whether the search cannot start, because its only solution is infeasible and its scores do not show that. */
    boolean needsRepair() {
        Member current = seed;
        return given().size() == 0 && !problem.penalized(current.scores()) && problem.violation(current.solution()) > 0;
    }

    List<WorkerPool.Task> repair(SearchOperators operators) {
        // A stream of its own, so that the start does not depend on the number of workers.
        SplittableRandom random = new SplittableRandom(~setup.spec().seed());
        ResumableTask repair = operators.repair(
                seed.solution(), random, solution -> seed = new Member(problem.scores(solution), solution, 0, 0));
        return List.of(() -> takeTurn(repair));
    }

    /** One task for each thread, which take the descents in turn, because a descent holds buffers while it runs. */
    List<WorkerPool.Task> descents(SearchOperators operators, int threads) {
        List<Supplier<TchebycheffDescent>> descents = setup.descents(operators, seed);
        AtomicInteger next = new AtomicInteger();
        return Stream.<WorkerPool.Task>generate(() -> new DescentTask(descents, next))
                .limit(threads)
                .toList();
    }

    /** The start, or as much of it as there was at the first call. It is empty if the repair has not succeeded. */
    List<Member> members(AcceptanceHistory history) {
        if (members.isEmpty() && !needsRepair()) {
            members = history.begin(front(), setup::subregionOf);
        }
        return members;
    }

    /** The solution with the least violation, where no feasible one was found. */
    byte[] closestToFeasible() {
        return seed.solution();
    }

    private Front given() {
        return setup.spec().start() instanceof Start.Given given ? given.front() : Front.empty(seed.scores().length);
    }

    private Front front() {
        return given().size() > 0
                ? given()
                : Front.of(seed.scores().length, reached.isEmpty() ? List.of(seed) : List.copyOf(reached.values()));
    }

    private static boolean takeTurn(ResumableTask task) {
        boolean more = true;
        for (int step = 0; step < STEPS_PER_TURN && more; step++) {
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
            descent = takeTurn(current) ? current : null;
            reached.put(index, current.reached());
            return true;
        }
    }
}
