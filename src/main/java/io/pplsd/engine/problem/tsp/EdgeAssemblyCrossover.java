package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Scores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Nagata's edge assembly crossover (EAX) of the current tour with a second parent, the <em>mate</em>. The edges that
 * are in only one parent are split into AB-cycles, which alternate between the tour's edges and the mate's. Each
 * AB-cycle is a k-opt move, of any size, taken from a good solution nearby. Their score changes add up, so
 * combinations are cheap to evaluate. Children with subtours are discarded, not repaired.
 */
final class EdgeAssemblyCrossover {

    /** The number of AB-cycles, those with the highest gains, of which every subset is tried. */
    private static final int MAX_COMBINED = 6;

    /** The most AB-cycles that a merge considers, since it tries pairs of them. */
    private static final int MAX_MERGED = 64;

    /** The most AB-cycles on a relinking path, since each costs a pass over all before it. */
    private static final int MAX_RELINKED = 24;

    private static final int NONE = -1;

    private final EdgeCosts edgeCosts;
    private final CycleCodec codec;
    private final Tour tour;
    private final SplittableRandom random;
    private final CandidateSink sink;
    private final KOptMove move;
    private final int[] mate;

    /**
     * Two entries per node: its neighbours by edges that only the mate has, or {@link #NONE} once an AB-cycle has
     * used the edge.
     */
    private final int[] mateEdges;

    /** For each position, whether the tour's edge from there is absent from the mate and not yet in an AB-cycle. */
    private final boolean[] onlyInTour;

    /** The {@link KOptMove} endpoints at which the alternating walk entered each of the tour's edges. */
    private final int[] path;

    /** For each node, its index in {@link #path}, or {@link #NONE}. */
    private final int[] pathIndexes;

    /** The added edges of all AB-cycles, one cycle after another, in the format of {@link KOptMove#joins}. */
    private final int[] joins;

    private final List<AbCycle> cycles = new ArrayList<>();
    private final long[] scores;

    /** An AB-cycle: its range in {@link #joins}, its change to each score, and the weighted sum of those changes. */
    private record AbCycle(int begin, int end, long[] change, double gain) {}

    EdgeAssemblyCrossover(
            EdgeCosts edgeCosts, CycleCodec codec, Tour tour, SplittableRandom random, CandidateSink sink) {
        this.edgeCosts = edgeCosts;
        this.codec = codec;
        this.tour = tour;
        this.random = random;
        this.sink = sink;
        move = new KOptMove(tour.size);
        mate = new int[tour.size];
        mateEdges = new int[2 * tour.size];
        onlyInTour = new boolean[tour.size];
        path = new int[tour.size];
        pathIndexes = new int[tour.size];
        joins = new int[2 * tour.size];
        scores = new long[edgeCosts.objectives];
        Arrays.fill(mateEdges, NONE);
        Arrays.fill(pathIndexes, NONE);
    }

    void offerChildren(byte[] solution, double[] weights) {
        findCycles(solution, weights);
        offerSubsets();
        if (cycles.size() > MAX_COMBINED) {
            offerRelinkingPath();
        }
    }

    /** Splits the differing edges into AB-cycles, sorted by falling gain. */
    private void findCycles(byte[] solution, double[] weights) {
        findDifferingEdges(solution);
        cycles.clear();
        for (int position = 0; position < tour.size; position++) {
            if (onlyInTour[position]) {
                traceAbCycles(tour.order[position], weights);
            }
        }
        sink.worked(tour.size / 2);
        cycles.sort(Comparator.comparingDouble(AbCycle::gain).reversed());
    }

    private void findDifferingEdges(byte[] solution) {
        codec.unpack(solution, mate);
        Arrays.fill(onlyInTour, true);
        for (int i = 0, from = mate[tour.size - 1]; i < tour.size; from = mate[i++]) {
            int to = mate[i];
            if (tour.order[tour.positions[from] + 1] == to) {
                onlyInTour[tour.positions[from]] = false;
            } else if (edgeCosts.symmetric && tour.order[tour.positions[to] + 1] == from) {
                onlyInTour[tour.positions[to]] = false;
            } else {
                // The walk follows the tour's edges forwards, so it follows the mate's edges backwards.
                mateEdges[2 * to] = from;
                mateEdges[2 * from + 1] = edgeCosts.symmetric ? to : NONE;
            }
        }
    }

    /** Follows the tour's edges and the mate's alternately, and splits off an AB-cycle whenever it revisits a node. */
    private void traceAbCycles(int start, double[] weights) {
        int length = 0;
        int node = start;
        do {
            pathIndexes[node] = length;
            path[length] = takeTourEdge(node);
            node = takeMateEdge(tour.node(path[length++] ^ 1));
            if (pathIndexes[node] != NONE) {
                int first = pathIndexes[node];
                addAbCycle(first, length, weights);
                length = first;
            }
        } while (length > 0);
    }

    private int takeTourEdge(int node) {
        int ahead = tour.positions[node];
        int behind = (ahead == 0 ? tour.size : ahead) - 1;
        boolean forwards = !edgeCosts.symmetric || (onlyInTour[ahead] && (!onlyInTour[behind] || random.nextBoolean()));
        onlyInTour[forwards ? ahead : behind] = false;
        return forwards ? 2 * ahead : 2 * behind + 1;
    }

    private int takeMateEdge(int node) {
        boolean first = mateEdges[2 * node] != NONE && (mateEdges[2 * node + 1] == NONE || random.nextBoolean());
        int side = first ? 0 : 1;
        int other = mateEdges[2 * node + side];
        mateEdges[2 * node + side] = NONE;
        mateEdges[2 * other + 1 - side] = NONE;
        return other;
    }

    private void addAbCycle(int first, int last, double[] weights) {
        int begin = cycles.isEmpty() ? 0 : cycles.get(cycles.size() - 1).end;
        int at = begin;
        long[] change = new long[scores.length];
        for (int i = first; i < last; i++) {
            int left = path[i] ^ 1;
            int next = path[i + 1 == last ? first : i + 1];
            joins[at++] = left;
            joins[at++] = next;
            pathIndexes[tour.node(path[i])] = NONE;
            for (int k = 0; k < change.length; k++) {
                change[k] += edgeCosts.cost(tour.node(path[i]), tour.node(left), k)
                        - edgeCosts.cost(tour.node(next), tour.node(left), k);
            }
        }
        cycles.add(new AbCycle(begin, at, change, Scores.weightedSum(weights, change)));
        sink.worked(2L * (last - first));
    }

    /**
     * Offers the child for each subset of the best AB-cycles, in Gray code order, so that consecutive subsets differ
     * by one cycle.
     */
    private void offerSubsets() {
        int combined = Math.min(cycles.size(), MAX_COMBINED);
        System.arraycopy(tour.scores, 0, scores, 0, scores.length);
        for (int step = 1; step < 1 << combined; step++) {
            int subset = step ^ (step >> 1);
            int changed = Integer.numberOfTrailingZeros(step);
            addScoreChange(cycles.get(changed), (subset >> changed & 1) == 1 ? 1 : -1);
            if (sink.wants(scores)) {
                move.cuts = 0;
                for (int rest = subset; rest != 0; rest &= rest - 1) {
                    include(cycles.get(Integer.numberOfTrailingZeros(rest)));
                }
                if (formsOneCycle()) {
                    sink.take(scores, tour.pack(move));
                }
            }
        }
        sink.evaluated((1 << combined) - 1);
    }

    /**
     * Path relinking towards the mate: adds one AB-cycle at a time, best first, and skips any that would create
     * subtours.
     */
    private void offerRelinkingPath() {
        System.arraycopy(tour.scores, 0, scores, 0, scores.length);
        move.cuts = 0;
        for (AbCycle cycle : cycles.subList(0, Math.min(cycles.size(), MAX_RELINKED))) {
            if (tryInclude(List.of(cycle)) && sink.wants(scores)) {
                sink.take(scores, tour.pack(move));
            }
        }
        sink.evaluated(cycles.size());
    }

    /**
     * Offers the child with every improving AB-cycle that fits. One that fits only with a second, as each half of a double
     * bridge does, is tried with each of the others.
     */
    void offerMerged(byte[] solution, double[] weights) {
        findCycles(solution, weights);
        System.arraycopy(tour.scores, 0, scores, 0, scores.length);
        move.cuts = 0;
        List<AbCycle> left = new ArrayList<>(cycles.subList(0, Math.min(cycles.size(), MAX_MERGED)));
        left.removeIf(cycle -> cycle.gain > 0 && tryInclude(List.of(cycle)));
        for (int i = 0; i < left.size() && left.get(i).gain > 0; i++) {
            for (int j = i + 1; j < left.size() && left.get(i).gain + left.get(j).gain > 0; j++) {
                if (tryInclude(List.of(left.get(i), left.get(j)))) {
                    left.remove(j);
                    break;
                }
            }
        }
        if (move.cuts > 0 && formsOneCycle() && sink.wants(scores)) {
            sink.take(scores, tour.pack(move));
        }
    }

    /** Adds AB-cycles to the move and to the scores, unless that would create subtours. */
    private boolean tryInclude(List<AbCycle> more) {
        int cuts = move.cuts;
        more.forEach(this::include);
        if (!formsOneCycle()) {
            move.cuts = cuts;
            return false;
        }
        more.forEach(cycle -> addScoreChange(cycle, 1));
        return true;
    }

    private void include(AbCycle cycle) {
        System.arraycopy(joins, cycle.begin, move.joins, 2 * move.cuts, cycle.end - cycle.begin);
        move.cuts += (cycle.end - cycle.begin) / 2;
    }

    private boolean formsOneCycle() {
        sink.worked(2L * move.cuts);
        return move.orderSegments();
    }

    private void addScoreChange(AbCycle cycle, int sign) {
        for (int k = 0; k < scores.length; k++) {
            scores[k] += sign * cycle.change[k];
        }
    }
}
