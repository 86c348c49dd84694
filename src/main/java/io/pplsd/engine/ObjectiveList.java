package io.pplsd.engine;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.Sense;
import java.util.ArrayList;
import java.util.List;

/** The objectives that have been added to a {@link Solver}. */
final class ObjectiveList {

    private final List<Objective> objectives = new ArrayList<>();

    void add(Sense sense, int decimals) {
        Solver.require(
                objectives.size() < Problem.MAX_OBJECTIVES,
                "There can be " + Problem.MAX_OBJECTIVES + " objectives at most.");
        objectives.add(new Objective("f" + (objectives.size() + 1), sense, decimals));
    }

    List<Objective> all() {
        Solver.require(!objectives.isEmpty(), "There is no objective. Call minimize or maximize first.");
        return List.copyOf(objectives);
    }
}
