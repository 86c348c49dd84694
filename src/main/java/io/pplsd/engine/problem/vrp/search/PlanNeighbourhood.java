package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.NeighbourBatch;
import io.pplsd.engine.problem.Neighbourhood;
import io.pplsd.engine.problem.vrp.data.StopNeighbours;
import io.pplsd.engine.problem.vrp.route.Plan;

/**
 * The neighbourhood of the paper's algorithms: every {@link MoveKind}, for each stop, with spare vehicles and each of its nearest stops as the
 * target. Moves that do not exist or are infeasible count, and are left out of the batch.
 */
final class PlanNeighbourhood implements Neighbourhood {
    private final int stops;
    private final Plan plan;
    private final PlanMoves moves;
    private final int movesPerStop;
    private int firstStop;
    private int nextOrdinal;

    PlanNeighbourhood(SearchTables tables) {
        stops = tables.data.stops.length;
        plan = new Plan(tables.data);
        moves = new PlanMoves(tables, plan);
        movesPerStop = moves.kinds.length * moves.targets(StopNeighbours.MAX_COUNT);
    }

    @Override
    public int size(byte[] solution) {
        return stops * movesPerStop;
    }

    @Override
    public void begin(byte[] solution, long[] scores, int offset) {
        plan.load(solution);
        moves.prepare();
        firstStop = offset % stops;
        nextOrdinal = 0;
    }

    @Override
    public void next(int count, NeighbourBatch batch) {
        batch.count = 0;
        for (int end = nextOrdinal + count; nextOrdinal < end; ) {
            int stop = stopOf(nextOrdinal);
            int target = targetOf(nextOrdinal);
            for (int kind = nextOrdinal % moves.kinds.length;
                    kind < moves.kinds.length && nextOrdinal < end;
                    kind++, nextOrdinal++) {
                if (moves.evaluate(moves.kinds[kind], stop, target)) {
                    batch.add(nextOrdinal, moves.scores);
                }
            }
        }
    }

    @Override
    public byte[] neighbour(int ordinal) {
        moves.evaluate(moves.kinds[ordinal % moves.kinds.length], stopOf(ordinal), targetOf(ordinal));
        return moves.pack();
    }

    private int stopOf(int ordinal) {
        return (firstStop + ordinal / movesPerStop) % stops;
    }

    private int targetOf(int ordinal) {
        return moves.target(stopOf(ordinal), ordinal % movesPerStop / moves.kinds.length);
    }
}
