package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Costs;
import java.util.Arrays;

/**
 * A vehicle's call at a stop or at the depot.
 *
 * @param legCosts each cost of the road that leads here, or {@link Costs#MISSING}; zeros at the start
 * @param begin when the service begins, after any wait
 */
public record Visit(int place, long[] legCosts, long arrival, long begin, long departure, long lateness) {

    boolean tookMissingRoad() {
        return Arrays.stream(legCosts).anyMatch(cost -> cost == Costs.MISSING);
    }
}
