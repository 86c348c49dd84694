package io.pplsd.engine.problem.tsp;

/** A cycle that is changed in place, with its scores and its edges' costs along one direction. */
final class Tour {

    final int size;

    /** The node at each position, and the first one again at the end. */
    final int[] order;

    final int[] positions;

    /** The weighted cost of the edge out of each position. */
    final double[] edges;

    final long[] scores;

    private final EdgeCosts edgeCosts;
    private final CycleCodec codec;
    private final int[] movedNodes;
    private final double[] movedEdges;
    private final long[] skews;
    private boolean skewsKnown;
    private double[] weights = new double[0];

    Tour(EdgeCosts edgeCosts, CycleCodec codec) {
        this.edgeCosts = edgeCosts;
        this.codec = codec;
        size = edgeCosts.nodes;
        order = new int[size + 1];
        positions = new int[size];
        edges = new double[size];
        scores = new long[edgeCosts.objectives];
        movedNodes = new int[size];
        movedEdges = new double[size];
        skews = new long[edgeCosts.symmetric ? 0 : (size + 1) * edgeCosts.objectives];
    }

    void load(byte[] solution, long[] scores, double[] weights) {
        this.weights = weights;
        System.arraycopy(scores, 0, this.scores, 0, scores.length);
        codec.unpack(solution, order);
        order[size] = order[0];
        for (int p = 0; p < size; p++) {
            positions[order[p]] = p;
            edges[p] = edgeCosts.weightedCost(order[p], order[p + 1], weights);
        }
        skewsKnown = false;
    }

    void copyFrom(Tour other) {
        weights = other.weights;
        System.arraycopy(other.order, 0, order, 0, size + 1);
        System.arraycopy(other.positions, 0, positions, 0, size);
        System.arraycopy(other.edges, 0, edges, 0, size);
        System.arraycopy(other.scores, 0, scores, 0, scores.length);
        skewsKnown = false;
    }

    /** The node at an {@link KOptMove}'s end. */
    int node(int end) {
        return order[(end + 1) >> 1];
    }

    /** Writes the scores that an exchange would give. On asymmetric roads it must be connected. */
    void score(KOptMove move, long[] result) {
        System.arraycopy(scores, 0, result, 0, result.length);
        for (int i = 0; i < 2 * move.cuts; i++) {
            int end = move.joins[i];
            if ((end & 1) == 0) {
                addCost(node(end), node(end + 1), 1, result);
            }
        }
        for (int i = 0; i < move.cuts; i++) {
            if (edgeCosts.symmetric) {
                addCost(node(move.joins[2 * i]), node(move.joins[2 * i + 1]), -1, result);
                continue;
            }
            addCost(node(move.exits[i]), node(move.entries[(i + 1) % move.cuts]), -1, result);
            if (!move.forwards(i)) {
                subtractSkew(position(move.exits[i]), position(move.entries[i]), result);
            }
        }
    }

    byte[] pack() {
        System.arraycopy(order, 0, movedNodes, 0, size);
        return codec.pack(movedNodes);
    }

    /** The tour that a connected exchange would give. */
    byte[] pack(KOptMove move) {
        for (int piece = 0, count = 0; piece < move.cuts; piece++) {
            count = copyPiece(move, piece, count);
        }
        return codec.pack(movedNodes);
    }

    /** Makes a connected exchange, which gives these scores. The longest piece that can stay in place does. */
    void apply(KOptMove move, long[] newScores) {
        System.arraycopy(newScores, 0, scores, 0, scores.length);
        skewsKnown = false;
        if (edgeCosts.symmetric && !move.forwards(longestPiece(move))) {
            move.mirror();
        }
        int longest = longestPiece(move);
        int moved = move.forwards(longest) ? move.cuts - 1 : move.cuts;
        int before = position(move.exits[longest]);
        int count = 0;
        for (int i = 1; i <= moved; i++) {
            int piece = (longest + i) % move.cuts;
            count = copyPiece(move, piece, count);
            int next = node(move.entries[(piece + 1) % move.cuts]);
            movedEdges[count - 1] = edgeCosts.weightedCost(movedNodes[count - 1], next, weights);
        }
        for (int i = 0, p = before; i < count; i++) {
            p = p + 1 == size ? 0 : p + 1;
            order[p] = movedNodes[i];
            positions[movedNodes[i]] = p;
            edges[p] = movedEdges[i];
        }
        order[size] = order[0];
        edges[before] = edgeCosts.weightedCost(order[before], order[before + 1], weights);
        for (int p = 0; p < size && !edgeCosts.symmetric && move.reverses(); p++) {
            edges[p] = edgeCosts.weightedCost(order[p], order[p + 1], weights);
        }
    }

    /** Appends a piece's nodes, and the edges between them, to those that move. Gives the new count. */
    private int copyPiece(KOptMove move, int piece, int count) {
        int p = position(move.entries[piece]);
        int end = count + length(move, piece);
        if (move.forwards(piece)) {
            int beforeWrap = Math.min(end - count, size - p);
            System.arraycopy(order, p, movedNodes, count, beforeWrap);
            System.arraycopy(edges, p, movedEdges, count, beforeWrap);
            System.arraycopy(order, 0, movedNodes, count + beforeWrap, end - count - beforeWrap);
            System.arraycopy(edges, 0, movedEdges, count + beforeWrap, end - count - beforeWrap);
            return end;
        }
        for (int i = count; i < end; i++) {
            movedNodes[i] = order[p];
            p = (p == 0 ? size : p) - 1;
            movedEdges[i] = edges[p];
        }
        return end;
    }

    private int longestPiece(KOptMove move) {
        int longest = 0;
        for (int piece = 1; piece < move.cuts; piece++) {
            longest = length(move, piece) > length(move, longest) ? piece : longest;
        }
        return longest;
    }

    private int length(KOptMove move, int piece) {
        int span = position(move.exits[piece]) - position(move.entries[piece]);
        span = move.forwards(piece) ? span : -span;
        return 1 + (span < 0 ? span + size : span);
    }

    private int position(int end) {
        int position = (end + 1) >> 1;
        return position == size ? 0 : position;
    }

    private void addCost(int from, int to, int sign, long[] result) {
        for (int k = 0; k < result.length; k++) {
            result[k] += sign * edgeCosts.cost(from, to, k);
        }
    }

    private void subtractSkew(int first, int last, long[] result) {
        if (!skewsKnown) {
            edgeCosts.sumSkews(order, skews);
            skewsKnown = true;
        }
        int m = result.length;
        for (int k = 0; k < m; k++) {
            result[k] -= skews[last * m + k] - skews[first * m + k] + (last < first ? skews[size * m + k] : 0);
        }
    }
}
