package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.InvalidSolutionException;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.ScoreDistribution;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.problem.SolutionCodec;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The multiobjective TSP: visit every city once, and optimise the total cost in each objective. */
public final class Tsp implements Problem {

    private final List<Objective> objectives;
    private final RouteEnds route;
    private final int size;
    private final EdgeCosts edgeCosts;
    private final RouteCodec codec;
    private final Map<Integer, ScoreDistribution> distributions = new ConcurrentHashMap<>();

    /**
     * Takes one cost matrix per objective, all of the same size. A road that is missing from one is missing for all
     * objectives.
     */
    public Tsp(List<Objective> objectives, List<? extends Costs> costs, RouteEnds route) {
        this.objectives = List.copyOf(objectives);
        this.route = route;
        size = costs.get(0).size();
        codec = new RouteCodec(size, route);
        edgeCosts = new EdgeCosts(objectives, costs, route);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public List<Objective> objectives() {
        return objectives;
    }

    @Override
    public long[] evaluate(int[] solution) {
        requirePermutation(solution);
        if (!route.mayStartAt(solution[0])) {
            throw wrongEnd("start", route.start(), solution[0]);
        }
        if (!route.mayEndAt(solution[size - 1])) {
            throw wrongEnd("end", route.end(), solution[size - 1]);
        }
        for (int i = 0; i < (route.closed() ? size : size - 1); i++) {
            int next = solution[(i + 1) % size];
            if (edgeCosts.missing(solution[i], next)) {
                throw new InvalidSolutionException(
                        "The tour goes from city %d to city %d, at position %d, but there is no such road."
                                .formatted(solution[i], next, i));
            }
        }
        return scores(codec.pack(solution));
    }

    @Override
    public SolutionCodec codec() {
        return codec;
    }

    @Override
    public long tableBytes() {
        return TourOperators.bytes(edgeCosts);
    }

    @Override
    public byte[] randomSolution(SplittableRandom random) {
        int[] stops = new int[size];
        for (int i = 0; i < size; i++) {
            int other = random.nextInt(i + 1);
            stops[i] = stops[other];
            stops[other] = i;
        }
        place(stops, route.start(), 0);
        place(stops, route.end(), size - 1);
        return codec.pack(stops);
    }

    @Override
    public long[] scores(byte[] packed) {
        long[] scores = new long[objectives.size()];
        edgeCosts.score(codec.cycle(packed), scores);
        return scores;
    }

    /** The number of missing roads that the tour takes. */
    @Override
    public double violation(byte[] packed) {
        return (double) edgeCosts.penaltyCount(scores(packed));
    }

    @Override
    public boolean penalized(long[] scores) {
        return edgeCosts.penaltyCount(scores) > 0;
    }

    @Override
    public String explainInfeasibility(byte[] closest) {
        return "No feasible tour was found: every tour tried uses a missing road. Check that the roads join all"
                + " places. If they do, use ppls-d-plus with more time, or give a feasible tour as the start.";
    }

    /** Returns the random tour's scores, with each missing road counted as the most expensive existing one. */
    @Override
    public long[] origin(byte[] randomSolution) {
        int[] stops = codec.unpack(randomSolution);
        long[] origin = new long[objectives.size()];
        int missing = 0;
        for (int i = 0; i < (route.closed() ? size : size - 1); i++) {
            if (edgeCosts.missing(stops[i], stops[(i + 1) % size])) {
                missing++;
                continue;
            }
            for (int k = 0; k < origin.length; k++) {
                origin[k] -= edgeCosts.cost(stops[i], stops[(i + 1) % size], k);
            }
        }
        for (int k = 0; k < origin.length && missing > 0; k++) {
            origin[k] -= missing * edgeCosts.maxCost(k);
        }
        return origin;
    }

    @Override
    public ScoreDistribution distribution(int objective) {
        boolean mixedSenses =
                objectives.stream().map(Objective::sense).distinct().count() > 1;
        return distributions.computeIfAbsent(
                objective, k -> new CostSample(edgeCosts, size, k).distribution(mixedSenses));
    }

    @Override
    public SearchOperators operators(Runnable cancellationCheck) {
        return new TourOperators(edgeCosts.tabulated(cancellationCheck), codec.cycles, cancellationCheck);
    }

    private void requirePermutation(int[] solution) {
        if (solution.length != size) {
            throw new InvalidSolutionException(
                    "The tour has %d stops, but the instance has %d cities. List each city once, with no return to the first."
                            .formatted(solution.length, size));
        }
        BitSet seen = new BitSet(size);
        for (int i = 0; i < size; i++) {
            if (solution[i] < 0 || solution[i] >= size) {
                throw new InvalidSolutionException("Position %d of the tour is %d. Cities are numbered from 0 to %d."
                        .formatted(i, solution[i], size - 1));
            }
            if (seen.get(solution[i])) {
                throw new InvalidSolutionException(
                        "Position %d of the tour visits city %d again. List each city once.".formatted(i, solution[i]));
            }
            seen.set(solution[i]);
        }
    }

    private static void place(int[] stops, @Nullable Integer city, int position) {
        for (int i = 0; city != null && i < stops.length; i++) {
            if (stops[i] == city) {
                stops[i] = stops[position];
                stops[position] = city;
            }
        }
    }

    private static InvalidSolutionException wrongEnd(String end, @Nullable Integer required, int city) {
        return new InvalidSolutionException(
                "The route must %s at city %s, not at city %d.".formatted(end, required, city));
    }
}
