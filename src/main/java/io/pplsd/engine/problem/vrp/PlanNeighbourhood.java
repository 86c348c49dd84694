package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.NeighbourBatch;
import io.pplsd.engine.problem.Neighbourhood;

/**
 * The neighbourhood of the paper's algorithms: every {@link MoveKind}, for each stop, with the depot and each of its
 * nearest stops as the target. Moves that do not exist or are infeasible count, and are left out of the batch.
 */
final class PlanNeighbourhood implements Neighbourhood {

    private final FleetTables data;
    private final Plan plan;
    private final PlanMoves moves;
    private final int movesPerStop;
    private int firstStop;
    private int nextOrdinal;

    PlanNeighbourhood(FleetTables data) {
        this.data = data;
        plan = new Plan(data);
        moves = new PlanMoves(data, plan);
        movesPerStop = PlanMoves.KINDS.size() * Math.min(FleetTables.MAX_NEIGHBOURS + 1, data.stops.length);
    }

    @Override
    public int size(byte[] solution) {
        return data.stops.length * movesPerStop;
    }

    @Override
    public void begin(byte[] solution, long[] scores, int offset) {
        plan.load(solution);
        moves.prepare();
        firstStop = offset % Math.max(1, data.stops.length);
        nextOrdinal = 0;
    }

    @Override
    public void next(int count, NeighbourBatch batch) {
        batch.count = 0;
        for (int end = nextOrdinal + count; nextOrdinal < end; nextOrdinal++) {
            if (evaluate(nextOrdinal)) {
                batch.add(nextOrdinal, moves.scores);
            }
        }
    }

    @Override
    public byte[] neighbour(int ordinal) {
        evaluate(ordinal);
        return moves.pack();
    }

    private boolean evaluate(int ordinal) {
        int kinds = PlanMoves.KINDS.size();
        int stop = data.stops[(firstStop + ordinal / movesPerStop) % data.stops.length];
        int rank = ordinal % movesPerStop / kinds;
        return moves.evaluate(
                PlanMoves.KINDS.get(ordinal % kinds), stop, rank == 0 ? data.depot : data.neighbours(stop)[rank - 1]);
    }
}
