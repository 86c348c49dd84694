package io.pplsd.benchmark.peer;

import java.util.ArrayList;
import java.util.List;
import org.moeaframework.algorithm.MOEAD;
import org.moeaframework.core.Solution;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.util.weights.WeightGenerator;

/** MOEA Framework's MOEA/D, whose scalarising function is always Tchebycheff's. A solution's array is one of its attributes. */
final class MoeaFrameworkMoead {

    private static final String ARRAY = "array";

    private MoeaFrameworkMoead() {}

    static void run(Island island) {
        IslandProblem problem = new IslandProblem(island);
        MOEAD search = new MOEAD(
                problem,
                island.weights.size(),
                Peer.NEIGHBOURS,
                new GivenWeights(island.weights),
                new RandomInitialization(problem),
                new IslandVariation(island),
                Peer.LOCAL_MATING_PROBABILITY,
                Peer.MAX_REPLACEMENTS);
        while (island.hasTime()) {
            search.step();
        }
    }

    private static int[] array(Solution solution) {
        return (int[]) solution.getAttribute(ARRAY);
    }

    private static Solution solution(int[] array, Island island) {
        Solution solution = new Solution(0, island.problem.objectives());
        solution.setAttribute(ARRAY, array);
        return solution;
    }

    private static final class IslandProblem extends AbstractProblem {

        private final Island island;

        IslandProblem(Island island) {
            super(0, island.problem.objectives());
            this.island = island;
        }

        @Override
        public void evaluate(Solution solution) {
            solution.setObjectiveValues(island.evaluate(array(solution)));
        }

        @Override
        public Solution newSolution() {
            return solution(island.problem.randomSolution(), island);
        }
    }

    private record IslandVariation(Island island) implements Variation {

        @Override
        public Solution[] evolve(Solution[] parents) {
            return new Solution[] {solution(island.problem.child(array(parents[0]), array(parents[1])), island)};
        }

        @Override
        public int getArity() {
            return 2;
        }

        @Override
        public String getName() {
            return "island";
        }
    }

    private record GivenWeights(List<double[]> weights) implements WeightGenerator {

        @Override
        public int size() {
            return weights.size();
        }

        @Override
        public List<double[]> generate() {
            return new ArrayList<>(weights);
        }
    }
}
