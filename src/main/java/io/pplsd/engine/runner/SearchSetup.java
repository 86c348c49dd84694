package io.pplsd.engine.runner;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.decomposition.Decomposition;
import io.pplsd.engine.decomposition.WeightVectors;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.result.ResolvedParameters;
import io.pplsd.engine.search.AcceptanceHistory;
import io.pplsd.engine.search.Search;
import io.pplsd.engine.search.SearchContext;
import io.pplsd.engine.search.paper.PaperSearch;
import io.pplsd.engine.search.paper.TchebycheffDescent;
import io.pplsd.engine.search.plus.PlusSearch;
import io.pplsd.engine.spec.SearchSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values derived from a spec and its problem alone, which are therefore the same on every node and in every
 * attempt.
 */
final class SearchSetup {

    private static final int LOCAL_SEARCH_DIVISIONS = 6;

    private final Problem problem;
    private final SearchSpec spec;
    private final int[] indexes;
    private final Member randomStart;
    private final List<SplittableRandom> streams;
    private final SplittableRandom descentStreams;
    private final double[] origin;
    private final double[] units;
    private final Decomposition decomposition;

    /**
     * Splits the seed's random stream in a fixed order: the random solution, the local-search start, then each worker.
     */
    SearchSetup(Problem problem, SearchSpec spec) {
        this.problem = problem;
        this.spec = spec;
        int objectives = problem.objectives().size();
        int workers = spec.workers(objectives);
        indexes = IntStream.iterate(
                        spec.placement().shard(),
                        index -> index < workers,
                        index -> index + spec.placement().shards())
                .toArray();
        SplittableRandom root = new SplittableRandom(spec.seed());
        byte[] solution = problem.randomSolution(root.split());
        randomStart = new Member(problem.scores(solution), solution, 0, 0);
        descentStreams = root.split();
        streams = Stream.generate(root::split).limit(workers).toList();
        origin = spec.subregions().origin() != null
                ? scores(problem.objectives(), spec.subregions().origin())
                : Arrays.stream(problem.origin(solution)).asDoubleStream().toArray();
        units = IntStream.range(0, objectives).mapToDouble(this::unit).toArray();
        List<double[]> weights = spec.subregions().weights() != null
                ? spec.subregions().weights()
                : WeightVectors.lattice(
                        objectives,
                        spec.algorithm().decomposed() ? spec.subregions().divisions() : 1);
        decomposition = new Decomposition(weights, origin, units);
    }

    /** Converts objective values in the user's units to scores. */
    static double[] scores(List<Objective> objectives, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(k -> objectives.get(k).score(values[k]))
                .toArray();
    }

    SearchSpec spec() {
        return spec;
    }

    /** The indices of this shard's workers. */
    int[] indexes() {
        return indexes;
    }

    Member randomStart() {
        return randomStart;
    }

    double[] weights(int worker) {
        return spec.algorithm().decomposed() ? decomposition.weights(worker) : new double[0];
    }

    int subregionOf(long[] scores) {
        return spec.algorithm().decomposed() ? decomposition.locate(scores) : 0;
    }

    /** This shard's part of an amount, in proportion to its workers. The parts add up to the whole. */
    long share(long total) {
        if (total == Long.MAX_VALUE) {
            return total;
        }
        int workers = streams.size();
        return total / workers * indexes.length
                + Arrays.stream(indexes)
                        .filter(index -> index < total % workers)
                        .count();
    }

    int maxFrontSize() {
        boolean bounded = spec.reporting().maxFrontSize() < Integer.MAX_VALUE;
        return bounded
                ? (int) Math.max(
                        Math.min(spec.reporting().maxFrontSize(), origin.length),
                        share(spec.reporting().maxFrontSize()))
                : Integer.MAX_VALUE;
    }

    ResolvedParameters resolved() {
        double[] reference = spec.reporting().referencePoint() != null
                ? spec.reporting().referencePoint()
                : values(k -> Math.floor(problem.distribution(k).pessimisticScore()));
        return new ResolvedParameters(
                streams.size(),
                spec.subregions().origin() != null ? spec.subregions().origin() : values(k -> origin[k]),
                reference);
    }

    /**
     * Returns lazy suppliers of the descents of the local-search start. Call it only once: it consumes random streams.
     */
    List<Supplier<TchebycheffDescent>> descents(SearchOperators operators, Member from) {
        Decomposition directions =
                new Decomposition(WeightVectors.lattice(origin.length, LOCAL_SEARCH_DIVISIONS), origin, units);
        List<Supplier<TchebycheffDescent>> descents = new ArrayList<>();
        for (int index = 0; index < directions.size(); index++) {
            int direction = index;
            SplittableRandom random = descentStreams.split();
            descents.add(() ->
                    new TchebycheffDescent(operators.neighbourhood(), directions.subregion(direction), random, from));
        }
        return descents;
    }

    Search search(
            SearchOperators operators, List<Member> start, AcceptanceHistory history, Runnable cancellationCheck) {
        SearchContext context = new SearchContext(
                problem,
                operators,
                decomposition,
                start,
                new SearchContext.Workers(indexes, streams, spec.placement().shards()),
                history,
                cancellationCheck);
        return switch (spec.algorithm()) {
            case PPLS_D_PLUS ->
                new PlusSearch(
                        context,
                        maxFrontSize(),
                        maxEvaluations(),
                        spec.subregions().weights() != null);
            case PPLS_D -> PaperSearch.pplsd(context);
            case PLS -> PaperSearch.pls(context);
            case PLS_ABI, P_PLS_ABI -> PaperSearch.plsAbi(context);
        };
    }

    /** The limit on the evaluations of all shards together. */
    long maxEvaluations() {
        // The cast saturates, so an unlimited budget stays Long.MAX_VALUE.
        return Math.min(
                spec.limits().evaluations(), (long) ((double) spec.limits().evaluationsPerWorker() * streams.size()));
    }

    private double unit(int objective) {
        return spec.subregions().normalize()
                ? problem.distribution(objective).deviation()
                : StrictMath.pow(10, problem.objectives().get(objective).decimals());
    }

    private double[] values(IntToDoubleFunction score) {
        return IntStream.range(0, origin.length)
                .mapToDouble(k -> problem.objectives().get(k).value(score.applyAsDouble(k)))
                .toArray();
    }
}
