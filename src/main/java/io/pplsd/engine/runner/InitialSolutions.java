package io.pplsd.engine.runner;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.Member;
import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.search.AcceptanceHistory;
import io.pplsd.engine.search.paper.TchebycheffDescent;
import io.pplsd.engine.spec.Start;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The solutions that a search starts from, and the descents that make them if the start is a local search. */
final class InitialSolutions {

    private final SearchSetup setup;
    private final int objectives;

    /** By descent, so that the start does not depend on which ends first. */
    private final Map<Integer, Member> reached = Collections.synchronizedMap(new TreeMap<>());

    private List<Member> members = List.of();

    InitialSolutions(SearchSetup setup) {
        this.setup = setup;
        objectives = setup.randomStart().scores().length;
    }

    /** A few tasks share the descents, since each descent holds buffers while it is under way. */
    List<WorkerPool.Task> descents(SearchOperators operators, int threads) {
        List<Supplier<TchebycheffDescent>> descents = setup.descents(operators);
        AtomicInteger next = new AtomicInteger();
        return Stream.<WorkerPool.Task>generate(() -> new Descender(descents, next))
                .limit(threads)
                .toList();
    }

    /** The start, or as much of it as there was when this was first called. */
    List<Member> members(AcceptanceHistory history) {
        if (members.isEmpty()) {
            members = history.begin(front(), setup::subregionOf);
        }
        return members;
    }

    private Front front() {
        if (setup.spec().start() instanceof Start.Given given && given.front().size() > 0) {
            return given.front();
        }
        return Front.of(objectives, reached.isEmpty() ? List.of(setup.randomStart()) : List.copyOf(reached.values()));
    }

    private final class Descender implements WorkerPool.Task {
        private static final int STEPS_PER_TURN = 256;

        private final List<Supplier<TchebycheffDescent>> descents;
        private final AtomicInteger next;
        private @Nullable TchebycheffDescent descent;
        private int index;

        Descender(List<Supplier<TchebycheffDescent>> descents, AtomicInteger next) {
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
            boolean more = true;
            for (int step = 0; step < STEPS_PER_TURN && more; step++) {
                more = current.step();
            }
            reached.put(index, current.reached());
            descent = more ? current : null;
            return true;
        }
    }
}
