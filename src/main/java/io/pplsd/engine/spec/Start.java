package io.pplsd.engine.spec;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.Member;
import io.pplsd.engine.problem.InvalidSolutionException;
import io.pplsd.engine.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** The solutions that a search starts from. */
public sealed interface Start {

    /** One random solution, drawn from the seed. */
    record Random() implements Start {}

    /**
     * The paper's high-quality solutions: for each weight vector with H=6, a descent from the random solution on that
     * vector's Tchebycheff function.
     */
    record LocalSearch() implements Start {}

    /** The user's solutions, an earlier job's front or a saved one. If it is empty, the start is random. */
    record Given(Front front) implements Start {}

    /**
     * Evaluates solutions given in the user's format and keeps the non-dominated ones.
     *
     * @throws InvalidFieldException if one is malformed or infeasible; its field is {@code solutions[i]}
     */
    static Given of(Problem problem, List<int[]> solutions) {
        List<Member> members = new ArrayList<>();
        for (int[] solution : solutions) {
            try {
                members.add(
                        new Member(problem.evaluate(solution), problem.codec().pack(solution), 0, 0));
            } catch (InvalidSolutionException invalid) {
                throw new InvalidFieldException(
                        "solutions[" + members.size() + "]", String.valueOf(invalid.getMessage()));
            }
        }
        return new Given(Front.of(problem.objectives().size(), members));
    }
}
