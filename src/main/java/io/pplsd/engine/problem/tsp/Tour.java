package io.pplsd.engine.problem.tsp;

/** A mutable cycle, with its scores and the cost of each edge under one weight vector. */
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
    private final long[] reversalCosts;

    /** The start and the length of each range of positions that has changed. */
    private final int[] changes = new int[128];

    private int changeCount;
    private int changedPositions;
    private boolean reversalCostsValid;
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
        reversalCosts = new long[edgeCosts.symmetric ? 0 : (size + 1) * edgeCosts.objectives];
    }

    Tour emptyCopy() {
        return new Tour(edgeCosts, codec);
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
        reversalCostsValid = false;
    }

    void copyFrom(Tour other) {
        other.changed(0, size);
        equalise(other, other);
    }

    /** Undoes this tour's changes since it last equalled the other. */
    void revertTo(Tour other) {
        equalise(other, this);
    }

    /** Takes over the other tour's changes since it last equalled this one. */
    void catchUpWith(Tour other) {
        equalise(other, other);
    }

    /** Copies from {@code source} the positions that one of the two tours has changed. */
    private void equalise(Tour source, Tour changer) {
        weights = source.weights;
        for (int i = 0; i < changer.changeCount; i += 2) {
            int from = changer.changes[i];
            int to = from + changer.changes[i + 1];
            copyRange(source, from, Math.min(to, size));
            copyRange(source, 0, Math.max(0, to - size));
        }
        order[size] = order[0];
        System.arraycopy(source.scores, 0, scores, 0, scores.length);
        reversalCostsValid &= changer.changeCount == 0;
        changer.changeCount = 0;
        changer.changedPositions = 0;
    }

    private void copyRange(Tour source, int from, int to) {
        System.arraycopy(source.order, from, order, from, to - from);
        System.arraycopy(source.edges, from, edges, from, to - from);
        if (to - from == size) {
            System.arraycopy(source.positions, 0, positions, 0, size);
        } else {
            for (int p = from; p < to; p++) {
                positions[order[p]] = p;
            }
        }
    }

    /** Logs a cyclic range of positions. Once the ranges add up to much of the tour, one copy of all of it is cheaper. */
    private void changed(int from, int count) {
        changedPositions = Math.min(size, changedPositions + count);
        boolean all = 4 * changedPositions >= size || changeCount == changes.length;
        changeCount = all ? 0 : changeCount;
        changedPositions = all ? size : changedPositions;
        changes[changeCount++] = all ? 0 : from;
        changes[changeCount++] = all ? size : count;
    }

    boolean hasEdge(int from, int to) {
        return order[positions[from] + 1] == to || (edgeCosts.symmetric && order[positions[to] + 1] == from);
    }

    /** Returns the node at a {@link KOptMove} endpoint. */
    int node(int end) {
        return order[(end + 1) >> 1];
    }

    /**
     * Writes the scores that the tour would have after a move. With asymmetric costs, call {@link KOptMove#orderSegments}
     * first.
     */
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
                subtractReversalCost(position(move.exits[i]), position(move.entries[i]), result);
            }
        }
    }

    byte[] pack() {
        System.arraycopy(order, 0, movedNodes, 0, size);
        return codec.pack(movedNodes);
    }

    /** Returns the packed tour that a move would produce. {@link KOptMove#orderSegments} must have returned true. */
    byte[] pack(KOptMove move) {
        for (int segment = 0, count = 0; segment < move.cuts; segment++) {
            count = copySegment(move, segment, count);
        }
        return codec.pack(movedNodes);
    }

    /**
     * Applies a move for which {@link KOptMove#orderSegments} returned true, and sets the new scores. The longest segment
     * stays in place unless it has to be reversed.
     */
    void apply(KOptMove move, long[] newScores) {
        System.arraycopy(newScores, 0, scores, 0, scores.length);
        reversalCostsValid = false;
        if (edgeCosts.symmetric && !move.forwards(longestSegment(move))) {
            move.mirror();
        }
        int longest = longestSegment(move);
        int moved = move.forwards(longest) ? move.cuts - 1 : move.cuts;
        int before = position(move.exits[longest]);
        int count = 0;
        for (int i = 1; i <= moved; i++) {
            int segment = (longest + i) % move.cuts;
            count = copySegment(move, segment, count);
            int next = node(move.entries[(segment + 1) % move.cuts]);
            movedEdges[count - 1] = edgeCosts.weightedCost(movedNodes[count - 1], next, weights);
        }
        for (int i = 0, p = before; i < count; i++) {
            p = p + 1 == size ? 0 : p + 1;
            order[p] = movedNodes[i];
            positions[movedNodes[i]] = p;
            edges[p] = movedEdges[i];
        }
        order[size] = order[0];
        changed(before, !edgeCosts.symmetric && move.reverses() ? size : count + 1);
        edges[before] = edgeCosts.weightedCost(order[before], order[before + 1], weights);
        for (int p = 0; p < size && !edgeCosts.symmetric && move.reverses(); p++) {
            edges[p] = edgeCosts.weightedCost(order[p], order[p + 1], weights);
        }
    }

    /**
     * Appends a segment's nodes and edge costs to {@link #movedNodes} and {@link #movedEdges}. Returns the new node
     * count.
     */
    private int copySegment(KOptMove move, int segment, int count) {
        int p = position(move.entries[segment]);
        int end = count + length(move, segment);
        if (move.forwards(segment)) {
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

    private int longestSegment(KOptMove move) {
        int longest = 0;
        for (int segment = 1; segment < move.cuts; segment++) {
            longest = length(move, segment) > length(move, longest) ? segment : longest;
        }
        return longest;
    }

    private int length(KOptMove move, int segment) {
        int span = position(move.exits[segment]) - position(move.entries[segment]);
        span = move.forwards(segment) ? span : -span;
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

    private void subtractReversalCost(int first, int last, long[] result) {
        if (!reversalCostsValid) {
            edgeCosts.sumReversalCosts(order, reversalCosts);
            reversalCostsValid = true;
        }
        int m = result.length;
        for (int k = 0; k < m; k++) {
            result[k] -= reversalCosts[last * m + k]
                    - reversalCosts[first * m + k]
                    + (last < first ? reversalCosts[size * m + k] : 0);
        }
    }
}
