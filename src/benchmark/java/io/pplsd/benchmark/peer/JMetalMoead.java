package io.pplsd.benchmark.peer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.uma.jmetal.algorithm.multiobjective.moead.AbstractMOEAD;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.permutationsolution.impl.IntegerPermutationSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.PseudoRandomGenerator;

/**
 * jMetal's MOEA/D with weighted sums, which suit the convex fronts of the TSP. jMetal's own loop supports only real
 * variables, so this one calls the same mating and replacement on permutations.
 */
@SuppressWarnings("serial")
final class JMetalMoead extends AbstractMOEAD<IntegerPermutationSolution> {

    static {
        JMetalRandom.getInstance().setRandomGenerator(new PerThreadRandom());
    }

    private final Island island;

    JMetalMoead(Island island) {
        super(
                new TspProblem(island),
                island.weights().size(),
                island.weights().size(),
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
        lambda = island.weights().toArray(double[][]::new);
        initializeNeighborhood();
        population = new ArrayList<>();
        while (population.size() < populationSize) {
            population.add(problem.evaluate(problem.createSolution()));
        }
        while (island.hasTime()) {
            for (int subproblem = 0; subproblem < populationSize; subproblem++) {
                NeighborType mates = chooseNeighborType();
                IntegerPermutationSolution child = population
                        .get(matingSelection(subproblem, 1, mates).get(0))
                        .copy();
                island.invert((first, second) -> Collections.swap(child.variables(), first, second));
                updateNeighborhood(problem.evaluate(child), subproblem, mates);
            }
        }
    }

    @Override
    public String name() {
        return "MOEA/D";
    }

    @Override
    public String description() {
        return "MOEA/D on tours";
    }

    private record TspProblem(Island island) implements Problem<IntegerPermutationSolution> {

        @Override
        public int numberOfVariables() {
            return island.cities();
        }

        @Override
        public int numberOfObjectives() {
            return island.objectives();
        }

        @Override
        public int numberOfConstraints() {
            return 0;
        }

        @Override
        public String name() {
            return "mTSP";
        }

        @Override
        public IntegerPermutationSolution evaluate(IntegerPermutationSolution tour) {
            List<Integer> cities = tour.variables();
            System.arraycopy(island.evaluate(cities::get), 0, tour.objectives(), 0, island.objectives());
            return tour;
        }

        @Override
        public IntegerPermutationSolution createSolution() {
            return new IntegerPermutationSolution(island.cities(), island.objectives(), 0);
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
