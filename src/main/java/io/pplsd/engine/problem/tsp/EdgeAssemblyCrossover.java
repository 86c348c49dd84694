package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Scores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Carries over to a tour the ways in which a relative differs from it. Their difference falls into cycles that
 * alternate between the tour's edges and the relative's, as in Nagata's edge assembly crossover. Each cycle is a move
 * that has proved good nearby, of any length, and their effects add up, so combinations cost little to try.
 */
final class EdgeAssemblyCrossover {

    /** Every subset of so many cycles, the ones that gain most, is tried. */
    private static final int MAX_COMBINED = 6;

    private static final int NONE = -1;

    private final EdgeCosts edgeCosts;
    private final CycleCodec codec;
    private final Tour tour;
    private final SplittableRandom random;
    private final CandidateSink sink;
    private final KOptMove move;
    private final int[] relative;

    /** Two entries a node: where the relative's own edges lead from it, until a cycle has used them. */
    private final int[] links;

    /** By position: whether the relative lacks the tour's edge, until a cycle has used it. */
    private final boolean[] lacking;

    /** The ends by which the walk has entered the tour's edges, and for each node its place among them. */
    private final int[] path;

    private final int[] places;

    /** The joins of all cycles, one cycle after another. */
    private final int[] joins;

    private final List<Cycle> cycles = new ArrayList<>();
    private final long[] scores;

    private record Cycle(int begin, int end, long[] change, double gain) {}

    EdgeAssemblyCrossover(
            EdgeCosts edgeCosts, CycleCodec codec, Tour tour, SplittableRandom random, CandidateSink sink) {
        this.edgeCosts = edgeCosts;
        this.codec = codec;
        this.tour = tour;
        this.random = random;
        this.sink = sink;
        move = new KOptMove(tour.size);
        relative = new int[tour.size];
        links = new int[2 * tour.size];
        lacking = new boolean[tour.size];
        path = new int[tour.size];
        places = new int[tour.size];
        joins = new int[2 * tour.size];
        scores = new long[edgeCosts.objectives];
        Arrays.fill(links, NONE);
        Arrays.fill(places, NONE);
    }

    void offerChildren(byte[] solution, double[] weights) {
        compareWith(solution);
        cycles.clear();
        for (int position = 0; position < tour.size; position++) {
            if (lacking[position]) {
                walk(tour.order[position], weights);
            }
        }
        sink.worked(tour.size / 2);
        cycles.sort(Comparator.comparingDouble(Cycle::gain).reversed());
        offerSubsets();
        if (cycles.size() > MAX_COMBINED) {
            offerSteps();
        }
    }

    private void compareWith(byte[] solution) {
        codec.unpack(solution, relative);
        Arrays.fill(lacking, true);
        for (int i = 0, from = relative[tour.size - 1]; i < tour.size; from = relative[i++]) {
            int to = relative[i];
            if (tour.order[tour.positions[from] + 1] == to) {
                lacking[tour.positions[from]] = false;
            } else if (edgeCosts.symmetric && tour.order[tour.positions[to] + 1] == from) {
                lacking[tour.positions[to]] = false;
            } else {
                // A walk runs along the tour's directed edges, so it runs against the relative's.
                links[2 * to] = from;
                links[2 * from + 1] = edgeCosts.symmetric ? to : NONE;
            }
        }
    }

    /** Takes the tour's edges and the relative's in turn, and splits a cycle off whenever it is back at a node. */
    private void walk(int start, double[] weights) {
        int length = 0;
        int node = start;
        do {
            places[node] = length;
            path[length] = takeEdge(node);
            node = takeLink(tour.node(path[length++] ^ 1));
            if (places[node] != NONE) {
                int first = places[node];
                addCycle(first, length, weights);
                length = first;
            }
        } while (length > 0);
    }

    private int takeEdge(int node) {
        int ahead = tour.positions[node];
        int behind = (ahead == 0 ? tour.size : ahead) - 1;
        boolean forwards = !edgeCosts.symmetric || (lacking[ahead] && (!lacking[behind] || random.nextBoolean()));
        lacking[forwards ? ahead : behind] = false;
        return forwards ? 2 * ahead : 2 * behind + 1;
    }

    private int takeLink(int node) {
        boolean first = links[2 * node] != NONE && (links[2 * node + 1] == NONE || random.nextBoolean());
        int side = first ? 0 : 1;
        int other = links[2 * node + side];
        links[2 * node + side] = NONE;
        links[2 * other + 1 - side] = NONE;
        return other;
    }

    private void addCycle(int first, int last, double[] weights) {
        int begin = cycles.isEmpty() ? 0 : cycles.get(cycles.size() - 1).end;
        int at = begin;
        long[] change = new long[scores.length];
        for (int i = first; i < last; i++) {
            int left = path[i] ^ 1;
            int next = path[i + 1 == last ? first : i + 1];
            joins[at++] = left;
            joins[at++] = next;
            places[tour.node(path[i])] = NONE;
            for (int k = 0; k < change.length; k++) {
                change[k] += edgeCosts.cost(tour.node(path[i]), tour.node(left), k)
                        - edgeCosts.cost(tour.node(next), tour.node(left), k);
            }
        }
        cycles.add(new Cycle(begin, at, change, Scores.weightedSum(weights, change)));
        sink.worked(2L * (last - first));
    }

    /** In the order of the Gray code, so that each subset is one cycle from the last. */
    private void offerSubsets() {
        int combined = Math.min(cycles.size(), MAX_COMBINED);
        System.arraycopy(tour.scores, 0, scores, 0, scores.length);
        for (int step = 1; step < 1 << combined; step++) {
            int subset = step ^ (step >> 1);
            int changed = Integer.numberOfTrailingZeros(step);
            shiftScores(cycles.get(changed), (subset >> changed & 1) == 1 ? 1 : -1);
            if (sink.wants(scores)) {
                move.cuts = 0;
                for (int rest = subset; rest != 0; rest &= rest - 1) {
                    include(cycles.get(Integer.numberOfTrailingZeros(rest)));
                }
                if (connects()) {
                    sink.take(scores, tour.pack(move));
                }
            }
        }
        sink.evaluated((1 << combined) - 1);
    }

    /** Goes towards the relative a cycle at a time, best first, leaving out any that would break the tour apart. */
    private void offerSteps() {
        System.arraycopy(tour.scores, 0, scores, 0, scores.length);
        move.cuts = 0;
        for (Cycle cycle : cycles) {
            int cuts = move.cuts;
            include(cycle);
            if (!connects()) {
                move.cuts = cuts;
                continue;
            }
            shiftScores(cycle, 1);
            if (sink.wants(scores)) {
                sink.take(scores, tour.pack(move));
            }
        }
        sink.evaluated(cycles.size());
    }

    private void include(Cycle cycle) {
        System.arraycopy(joins, cycle.begin, move.joins, 2 * move.cuts, cycle.end - cycle.begin);
        move.cuts += (cycle.end - cycle.begin) / 2;
    }

    private boolean connects() {
        sink.worked(2L * move.cuts);
        return move.connect();
    }

    private void shiftScores(Cycle cycle, int sign) {
        for (int k = 0; k < scores.length; k++) {
            scores[k] += sign * cycle.change[k];
        }
    }
}
