package io.pplsd.engine.spec;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.problem.Problem;
import java.util.List;

/** The solutions that a search starts from. */
public sealed interface Start {

    /** One random solution, drawn from the seed. */
    record Random() implements Start {}

    /** The paper's high-quality solutions: a descent from the random solution on the guide of each H=6 weight. */
    record LocalSearch() implements Start {}

    /** The user's solutions, an earlier job's front or a saved one. If it is empty, the start is random. */
    record Given(Front front) implements Start {}

    /**
     * The non-dominated ones among solutions in the user's form.
     *
     * @throws io.pplsd.engine.problem.InvalidSolutionException if one of them is not valid
     */
    static Given of(Problem problem, List<int[]> solutions) {
        int objectives = problem.objectives().size();
        return new Given(Front.merge(solutions.stream()
                .map(each ->
                        new Front(objectives, problem.evaluate(each), new byte[][] {problem.pack(each)}, new int[1]))
                .toList()));
    }
}
