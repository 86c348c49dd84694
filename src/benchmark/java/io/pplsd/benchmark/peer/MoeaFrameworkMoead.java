package io.pplsd.benchmark.peer;

import java.util.ArrayList;
import java.util.List;
import org.moeaframework.algorithm.MOEAD;
import org.moeaframework.core.Solution;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.operator.Mutation;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.util.weights.WeightGenerator;

/** MOEA Framework's MOEA/D, whose scalarising function is always Tchebycheff's. */
final class MoeaFrameworkMoead {

    private MoeaFrameworkMoead() {}

    static void run(Island island) {
        TspProblem problem = new TspProblem(island);
        MOEAD search = new MOEAD(
                problem,
                island.weights().size(),
                Peer.NEIGHBOURS,
                new GivenWeights(island.weights()),
                new RandomInitialization(problem),
                new Inversion(island),
                Peer.LOCAL_MATING_PROBABILITY,
                Peer.MAX_REPLACEMENTS);
        while (island.hasTime()) {
            search.step();
        }
    }

    private static Permutation tour(Solution solution) {
        return (Permutation) solution.getVariable(0);
    }

    private static final class TspProblem extends AbstractProblem {

        private final Island island;

        TspProblem(Island island) {
            super(1, island.objectives());
            this.island = island;
        }

        @Override
        public void evaluate(Solution solution) {
            solution.setObjectiveValues(island.evaluate(tour(solution)::get));
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(1, island.objectives());
            solution.setVariable(0, new Permutation(island.cities()));
            return solution;
        }
    }

    private record Inversion(Island island) implements Mutation {

        @Override
        public Solution mutate(Solution parent) {
            Solution child = parent.copy();
            island.invert(tour(child)::swap);
            return child;
        }

        @Override
        public String getName() {
            return "inversion";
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
