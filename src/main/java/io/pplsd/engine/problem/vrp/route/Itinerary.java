package io.pplsd.engine.problem.vrp.route;

import io.pplsd.engine.problem.vrp.data.Nodes;

/**
 * What one vehicle does between its start and its end.
 *
 * @param nodes its stops, and the reloads and breaks of its class
 */
public record Itinerary(int vehicle, int[] nodes) {
    /** There must be one. */
    public int firstStop(Nodes all) {
        int at = 0;
        while (!all.isStop(nodes[at])) {
            at++;
        }
        return nodes[at];
    }
}
