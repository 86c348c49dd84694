package io.pplsd.benchmark.peer;

import io.pplsd.benchmark.report.Curve;
import io.pplsd.engine.archive.Front;
import io.pplsd.engine.decomposition.WeightVectors;
import io.pplsd.engine.runner.SearchRun;
import io.pplsd.model.Instance;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Another framework's MOEA/D. An evaluation takes under a microsecond, so handing evaluations to threads, which is how
 * the frameworks run in parallel, would slow them down. Each thread instead runs its own population on its share of the
 * weight vectors, and their archives are merged.
 */
public enum Peer {
    JMETAL("jMetal MOEA/D", island -> new JMetalMoead(island).run()),
    MOEA_FRAMEWORK("MOEA Framework MOEA/D", MoeaFrameworkMoead::run);

    static final int NEIGHBOURS = 10;
    static final double LOCAL_MATING_PROBABILITY = 0.9;
    static final int MAX_REPLACEMENTS = 2;

    private static final int POPULATION = 100;
    private static final int MIN_POPULATION_PER_THREAD = 2 * NEIGHBOURS;
    private static final double FIRST_SAMPLE_SECONDS = 0.01;
    private static final double SAMPLE_TIME_RATIO = 1.5;

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final Consumer<Island> search;

    Peer(String title, Consumer<Island> search) {
        this.title = title;
        this.search = search;
    }

    public String title() {
        return title;
    }

    /** Searches for the given time, and returns the front as it was at any moment. */
    public DoubleFunction<Front> run(PeerProblem problem, int threads, double seconds) {
        List<double[]> weights =
                weights(problem.objectives(), Math.max(POPULATION, MIN_POPULATION_PER_THREAD * threads));
        long startNanos = System.nanoTime();
        List<Island> islands = IntStream.range(0, threads)
                .mapToObj(thread -> IntStream.iterate(thread, index -> index < weights.size(), index -> index + threads)
                        .mapToObj(weights::get)
                        .toList())
                .map(share -> new Island(problem, share, startNanos, seconds))
                .toList();
        CompletableFuture.allOf(islands.stream()
                        .map(island -> CompletableFuture.runAsync(
                                () -> search.accept(island), task -> new Thread(task).start()))
                        .toArray(CompletableFuture[]::new))
                .join();
        return time -> Front.of(
                problem.objectives(),
                islands.stream().flatMap(island -> island.foundBy(time)).toList());
    }

    /**
     * The hypervolume over time on a closed TSP. It is computed after the search, so that it takes none of its time.
     *
     * @param referencePoint in the user's sign and units
     */
    public Curve curve(Instance instance, int threads, double seconds, double[] referencePoint) {
        DoubleFunction<Front> fronts = run(PeerPermutations.ofTours(instance), threads, seconds);
        Curve curve = new Curve(title);
        for (int step = 0; step == 0 || seconds / Math.pow(SAMPLE_TIME_RATIO, step) >= FIRST_SAMPLE_SECONDS; step++) {
            double time = seconds / Math.pow(SAMPLE_TIME_RATIO, step);
            curve.values()
                    .put(
                            time,
                            SearchRun.hypervolume(instance.outline().objectives(), fronts.apply(time), referencePoint)
                                    .value());
        }
        return curve;
    }

    private static List<double[]> weights(int objectives, int minCount) {
        int divisions = 1;
        while (WeightVectors.count(objectives, divisions) < minCount) {
            divisions++;
        }
        return WeightVectors.lattice(objectives, divisions);
    }
}
