package io.pplsd.engine.problem.vrp.data;

import io.pplsd.engine.problem.Costs;
import java.util.List;

/**
 * The costs between places. A road that is missing from one is missing from all.
 *
 * @param travelTimes each cost again, scaled as the stops' times are
 * @param complete whether there is a road between every two places
 */
public record RoadCosts(List<? extends Costs> costs, List<? extends Costs> travelTimes, boolean complete) {
    public RoadCosts(List<? extends Costs> costs, List<? extends Costs> travelTimes) {
        this(costs, travelTimes, costs.stream().allMatch(Costs::complete));
    }

    public int places() {
        return costs.get(0).size();
    }

    /** The first cost between two places, which is the greatest that there is if they have no road. */
    long firstCost(long from, long to) {
        long cost = from == to ? 0 : costs.get(0).at((int) from, (int) to);
        return cost == Costs.MISSING ? costs.get(0).magnitude() : cost;
    }

    public boolean exists(int from, int to) {
        for (int k = 0; k < costs.size() && !complete && from != to; k++) {
            if (costs.get(k).at(from, to) == Costs.MISSING) {
                return false;
            }
        }
        return true;
    }
}
