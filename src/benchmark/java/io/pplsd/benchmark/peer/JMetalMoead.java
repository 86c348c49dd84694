package io.pplsd.benchmark.peer;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.uma.jmetal.algorithm.multiobjective.moead.AbstractMOEAD;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.AbstractSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.PseudoRandomGenerator;

/** jMetal's MOEA/D with weighted sums. jMetal's own loop supports only real variables, so this one calls the same mating and replacement on arrays. */
@SuppressWarnings("serial")
final class JMetalMoead extends AbstractMOEAD<JMetalMoead.ArraySolution> {

    static {
        JMetalRandom.getInstance().setRandomGenerator(new PerThreadRandom());
    }

    private final Island island;

    /** An evaluated solution whose one variable is an array. It is never changed, so it is its own copy. */
    static final class ArraySolution extends AbstractSolution<int[]> {

        ArraySolution(int[] solution, Island island) {
            super(1, island.problem.objectives());
            variables().set(0, solution);
            System.arraycopy(island.evaluate(solution), 0, objectives(), 0, objectives().length);
        }

        @Override
        public ArraySolution copy() {
            return this;
        }
    }

    JMetalMoead(Island island) {
        super(
                new IslandProblem(island),
                island.weights.size(),
                island.weights.size(),
                Integer.MAX_VALUE,
                null,
                null,
                FunctionType.AGG,
                "",
                Peer.LOCAL_MATING_PROBABILITY,
                Peer.MAX_REPLACEMENTS,
                Peer.NEIGHBOURS);
        this.island = island;
    }

    @Override
    public void run() {
        lambda = island.weights.toArray(double[][]::new);
        initializeNeighborhood();
        population = new ArrayList<>(
                Stream.generate(problem::createSolution).limit(populationSize).toList());
        while (island.hasTime()) {
            for (int subproblem = 0; subproblem < populationSize; subproblem++) {
                NeighborType mates = chooseNeighborType();
                List<Integer> parents = matingSelection(subproblem, 2, mates);
                int[] child = island.problem.child(
                        population.get(parents.get(0)).variables().get(0),
                        population.get(parents.get(1)).variables().get(0));
                updateNeighborhood(new ArraySolution(child, island), subproblem, mates);
            }
        }
    }

    @Override
    public String name() {
        return "MOEA/D";
    }

    @Override
    public String description() {
        return "MOEA/D on arrays";
    }

    private record IslandProblem(Island island) implements Problem<ArraySolution> {

        @Override
        public int numberOfVariables() {
            return 1;
        }

        @Override
        public int numberOfObjectives() {
            return island.problem.objectives();
        }

        @Override
        public int numberOfConstraints() {
            return 0;
        }

        @Override
        public String name() {
            return "island";
        }

        @Override
        public ArraySolution evaluate(ArraySolution evaluated) {
            return evaluated;
        }

        @Override
        public ArraySolution createSolution() {
            return new ArraySolution(island.problem.randomSolution(), island);
        }
    }

    /** A thread-local random source. jMetal's default is shared by all threads, which would contend for it. */
    private static final class PerThreadRandom implements PseudoRandomGenerator {

        @Override
        public int nextInt(int min, int max) {
            return ThreadLocalRandom.current().nextInt(min, max + 1);
        }

        @Override
        public double nextDouble(double min, double bound) {
            return ThreadLocalRandom.current().nextDouble(min, bound);
        }

        @Override
        public double nextDouble() {
            return ThreadLocalRandom.current().nextDouble();
        }

        @Override
        public void setSeed(long seed) {
            throw new UnsupportedOperationException("A timed run cannot be repeated, so it takes no seed");
        }

        @Override
        public long getSeed() {
            return 0;
        }

        @Override
        public String getName() {
            return "ThreadLocalRandom";
        }
    }
}
