package io.pplsd.engine.problem.tsp;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.Scores;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.testing.InstanceKind;
import io.pplsd.engine.testing.PlainCosts;
import io.pplsd.engine.testing.SampleInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks each part of the tour search against a plain version of it. */
class TourPartsTest {

    private static final double[] WEIGHTS = {1, 2};

    private static final CandidateSink NO_SINK = CandidateSink.counting(count -> {});

    private final SplittableRandom random = new SplittableRandom(1);

    private static EdgeCosts costs(InstanceKind kind, int size) {
        SampleInstance sample = kind.sample(size, 2, 1);
        return new EdgeCosts(sample.objectives(), sample.tables(), RouteEnds.CLOSED);
    }

    private static SparseGraph graph(EdgeCosts costs) {
        CandidateGraph graph =
                new CandidateGraph(costs, List.of(new double[] {1, 1e-4}, new double[] {1e-4, 1}, WEIGHTS));
        IntStream.range(0, graph.parts()).forEach(part -> ResumableTask.finish(graph.build(part, NO_SINK)));
        return graph.graph();
    }

    private static CandidateEdges candidates(EdgeCosts costs) {
        CandidateEdges candidates = new CandidateEdges(costs, WEIGHTS);
        ResumableTask.finish(candidates.build(graph(costs), 30, NO_SINK));
        return candidates;
    }

    private static long[] scores(EdgeCosts costs, int[] cycle) {
        long[] scores = new long[2];
        costs.score(cycle, scores);
        return scores;
    }

    /** For each pair, the least over all paths of the dearest edge on the path, by Floyd and Warshall's algorithm. */
    private static double[][] bottlenecks(int size, SparseGraph.EdgeCost cost) {
        double[][] least = new double[size][size];
        IntStream.range(0, size).forEach(i -> Arrays.setAll(least[i], j -> cost.between(i, j)));
        for (int via = 0; via < size; via++) {
            for (double[] row : least) {
                for (int j = 0; j < size; j++) {
                    row[j] = Math.min(row[j], Math.max(row[via], least[via][j]));
                }
            }
        }
        return least;
    }

    @Test
    void alphaNearnessFollowsItsDefinition() {
        EdgeCosts costs = costs(InstanceKind.CLUSTERED, 40);
        double[] penalties = random.doubles(40, -300, 300).toArray();
        SparseGraph.EdgeCost penalised = (i, j) -> costs.weightedCost(i, j, WEIGHTS) + penalties[i] + penalties[j];
        double[][] bottlenecks = bottlenecks(40, penalised);
        SparseGraph graph = graph(costs);
        OneTree tree = new OneTree(graph, graph.costs((i, j) -> costs.weightedCost(i, j, WEIGHTS)));

        tree.build(penalties);
        NeighbourLists nearest = tree.alphaNearest(penalties, 5);

        assertThat(Arrays.stream(tree.degrees).sum()).isEqualTo(2 * 40);
        IntStream.range(0, 40)
                .forEach(i -> assertThat(
                                Arrays.stream(nearest.nodes, 5 * i, 5 * i + 5).boxed())
                        .containsExactlyElementsOf(IntStream.range(0, 40)
                                .filter(j -> j != i)
                                .boxed()
                                .sorted(Comparator.comparingDouble(
                                        j -> penalised.between(i, j) - 0.9 * bottlenecks[i][j]))
                                .limit(5)
                                .toList()));
    }

    @Test
    void theAscentRaisesABoundThatStaysBelowTheOptimum() {
        SampleInstance sample = InstanceKind.NO_GEOMETRY.sample(9, 1, 3);
        EdgeCosts costs = new EdgeCosts(sample.objectives(), sample.tables(), RouteEnds.CLOSED);
        double optimum = (double) -sample.exactFront().iterator().next().get(0);
        SparseGraph graph = new CandidateGraph(costs, List.<double[]>of(new double[] {1})).graph();
        OneTree tree = new OneTree(graph, graph.costs((i, j) -> (double) costs.cost(i, j, 0)));
        SubgradientAscent ascent = new SubgradientAscent(tree, 700, 100, NO_SINK);

        ResumableTask.finish(ascent);

        assertThat(tree.build(ascent.best))
                .isGreaterThan(tree.build(new double[9]))
                .isBetween(0.95 * optimum, optimum + 1e-6);
    }

    @Test
    void assignmentPricesGiveABoundNearTheCheapestAssignment() {
        EdgeCosts costs = costs(InstanceKind.ASYMMETRIC, 12);
        SparseGraph graph = graph(costs);
        double[] cheapest = new double[1 << 12];
        for (int taken = 1; taken < cheapest.length; taken++) {
            int set = taken;
            int from = Integer.bitCount(set) - 1;
            cheapest[set] = IntStream.range(0, 12)
                    .filter(to -> (set >> to & 1) == 1 && to != from)
                    .mapToDouble(to -> cheapest[set ^ (1 << to)] + costs.weightedCost(from, to, WEIGHTS))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        }

        double[] prices =
                AssignmentPrices.of(graph, graph.costs((i, j) -> costs.weightedCost(i, j, WEIGHTS)), 1000, NO_SINK);

        double bound = IntStream.range(0, 12)
                .mapToDouble(i -> IntStream.range(0, 12)
                                .filter(j -> j != i)
                                .mapToDouble(j -> costs.weightedCost(i, j, WEIGHTS) + prices[j])
                                .min()
                                .orElseThrow()
                        - prices[i])
                .sum();
        assertThat(bound).isBetween(0.99 * cheapest[cheapest.length - 1], cheapest[cheapest.length - 1] + 1e-6);
    }

    @Test
    void theSparseGraphHasTheNearestNeighboursAndJoinsTheClusters() {
        EdgeCosts costs = costs(InstanceKind.CLUSTERED, 300);
        SparseGraph graph = graph(costs);
        List<Set<Integer>> neighbours = IntStream.range(0, 300)
                .mapToObj(i -> Arrays.stream(graph.targets(), graph.starts()[i], graph.starts()[i + 1])
                        .boxed()
                        .collect(Collectors.toSet()))
                .toList();

        assertThat(graph.targets().length).isLessThan(60 * 300);
        IntStream.range(0, 300)
                .forEach(i -> assertThat(neighbours.get(i))
                        .containsAll(IntStream.range(0, 300)
                                .filter(j -> j != i)
                                .boxed()
                                .sorted(Comparator.comparingDouble(j -> costs.weightedCost(i, j, WEIGHTS)))
                                .limit(5)
                                .toList()));
        assertThat(bottlenecks(
                        300,
                        (i, j) -> i == j || neighbours.get(i).contains(j)
                                ? (double) costs.cost(i, j, 0)
                                : Double.POSITIVE_INFINITY))
                .isDeepEqualTo(bottlenecks(300, (i, j) -> (double) costs.cost(i, j, 0)));
    }

    @ParameterizedTest
    @EnumSource(
            value = InstanceKind.class,
            names = {"EUCLIDEAN", "CLUSTERED", "MISSING_ROADS"})
    void theGreedyTourVisitsEveryNode(InstanceKind kind) {
        EdgeCosts costs = costs(kind, 250);

        assertThat(GreedyTour.of(costs, candidates(costs)))
                .containsExactlyInAnyOrder(IntStream.range(0, 250).toArray());
    }

    @ParameterizedTest
    @EnumSource(
            value = InstanceKind.class,
            names = {"EUCLIDEAN", "NO_GEOMETRY", "ASYMMETRIC", "NEARLY_SYMMETRIC"})
    void deepMovesHaveTheirTrueScoresAndCanBeUndone(InstanceKind kind) {
        EdgeCosts costs = costs(kind, 400);
        CycleCodec codec = new CycleCodec(400, true);
        int[] start = TourConstruction.of(costs, WEIGHTS);
        Tour tour = new Tour(costs, codec);
        Tour saved = tour.emptyCopy();
        tour.load(codec.pack(start), scores(costs, start), WEIGHTS);
        saved.copyFrom(tour);
        IntSummaryStatistics cuts = new IntSummaryStatistics();
        KOptSearch search = new KOptSearch(costs, tour, move -> {
            long[] claimed = new long[2];
            if (!move.orderSegments()) {
                return false;
            }
            tour.score(move, claimed);
            if (Scores.gain(WEIGHTS, tour.scores, claimed) <= 0) {
                return false;
            }
            tour.apply(move, claimed);
            cuts.accept(move.cuts);
            assertThat(scores(costs, tour.order)).isEqualTo(claimed);
            return true;
        });
        search.configure(candidates(costs), new int[] {5, 3}, 10, 0);

        for (int trial = 0; trial < 800; trial++) {
            search.searchFrom(random.nextInt(400));
            int[] expected = (trial % 3 == 0 ? saved : tour).order.clone();
            if (trial % 3 == 0) {
                tour.revertTo(saved);
            } else {
                saved.catchUpWith(tour);
            }
            for (Tour each : List.of(tour, saved)) {
                assertThat(Arrays.equals(each.order, expected)).isTrue();
                assertThat(IntStream.range(0, 400)
                                .allMatch(p -> each.positions[each.order[p]] == p
                                        && each.edges[p]
                                                == costs.weightedCost(each.order[p], each.order[p + 1], WEIGHTS)))
                        .isTrue();
            }
        }
        assertThat(cuts.getMax()).isGreaterThan(5);
    }

    @Test
    void aMergeKeepsTheGainsOfBothTours() {
        // On a ring, the identity is optimal. One tour has a reversed segment, and the other a double bridge elsewhere.
        PlainCosts ring = PlainCosts.of(40, (i, j) -> Math.min(Math.abs(i - j), 40 - Math.abs(i - j)));
        EdgeCosts costs = new EdgeCosts(List.of(new Objective("f", Sense.MIN, 0)), List.of(ring), RouteEnds.CLOSED);
        CycleCodec codec = new CycleCodec(40, true);
        int[] reversed =
                IntStream.range(0, 40).map(i -> i >= 3 && i <= 8 ? 11 - i : i).toArray();
        int[] bridged = IntStream.range(0, 40)
                .map(i -> i >= 20 && i < 23 ? i + 6 : i >= 26 && i < 29 ? i - 6 : i)
                .toArray();
        List<Long> offered = new ArrayList<>();
        CandidateSink sink = new CandidateSink() {
            @Override
            public boolean wants(long[] scores) {
                return offered.add(scores[0]);
            }

            @Override
            public void take(long[] scores, byte[] solution) {
                assertThat(solution).isEqualTo(codec.pack(IntStream.range(0, 40).toArray()));
            }

            @Override
            public void evaluated(long moves) {}

            @Override
            public void worked(long units) {}
        };
        long[] scores = new long[1];
        costs.score(bridged, scores);
        Tour tour = new Tour(costs, codec);
        tour.load(codec.pack(bridged), scores, new double[] {1});

        new EdgeAssemblyCrossover(costs, codec, tour, random, sink).offerMerged(codec.pack(reversed), new double[] {1});

        assertThat(offered).containsExactly(-40L);
    }
}
