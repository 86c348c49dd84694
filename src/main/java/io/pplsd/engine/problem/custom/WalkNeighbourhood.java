package io.pplsd.engine.problem.custom;

import io.pplsd.engine.problem.NeighbourBatch;
import io.pplsd.engine.problem.Neighbourhood;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The neighbourhood of the paper's algorithms: all moves of the encoding's basic kinds. Those that are infeasible or redundant count, and are left out of the batch. */
final class WalkNeighbourhood implements Neighbourhood {

    private final UserProblem problem;
    private final Walk walk;
    private final int kinds;
    private int size;
    private int firstMove;
    private int nextOrdinal;

    WalkNeighbourhood(UserProblem problem, Walk walk) {
        this.problem = problem;
        this.walk = walk;
        kinds = problem.encoding.basicKinds(!problem.functions.constraints().isEmpty());
    }

    @Override
    public boolean isExpensive() {
        return problem.functions.deltas() == null;
    }

    @Override
    public int size(byte[] solution) {
        int[] unpacked = problem.codec().unpack(solution);
        return IntStream.range(0, kinds)
                .map(kind -> problem.encoding.moves(unpacked, kind))
                .sum();
    }

    @Override
    public void begin(byte[] solution, long[] scores, int offset) {
        walk.moveTo(problem.codec().unpack(solution));
        size = size(solution);
        firstMove = offset;
        nextOrdinal = 0;
    }

    @Override
    public void next(int count, NeighbourBatch batch) {
        batch.count = 0;
        for (int end = nextOrdinal + count; nextOrdinal < end; nextOrdinal++) {
            if (evaluate(nextOrdinal)) {
                batch.add(nextOrdinal, walk.neighbourScores);
            }
        }
    }

    /** A value plus a delta may round differently from the value that it stands for. */
    @Override
    public boolean correct(int ordinal, long[] scores) {
        neighbour(ordinal);
        boolean changed = !Arrays.equals(scores, walk.neighbourScores);
        System.arraycopy(walk.neighbourScores, 0, scores, 0, scores.length);
        return changed;
    }

    @Override
    public byte[] neighbour(int ordinal) {
        evaluate(ordinal);
        return walk.packNeighbour();
    }

    /** The scan takes the moves in a scattered order, so that the first improvement comes as soon from any kind. */
    private boolean evaluate(int ordinal) {
        int move = MoveOrder.at(firstMove, ordinal, size);
        int kind = 0;
        for (; move >= walk.moves(kind); kind++) {
            move -= walk.moves(kind);
        }
        return !problem.encoding.isRedundant(kind, move) && walk.evaluate(kind, move);
    }
}
