package io.pplsd.engine.problem.vrp.route;

import static io.pplsd.engine.problem.vrp.data.Slots.FINISH;
import static io.pplsd.engine.problem.vrp.data.Slots.LATENESS;
import static io.pplsd.engine.problem.vrp.data.Slots.WORKTIME;

import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.TimeWindow;

/** The times of a route from its start up to some node. Visiting the next node extends it. */
public final class TimeSegment {
    /** When the vehicle leaves the last node, if it set out when its shift began. */
    public long clock;

    public long lateness;

    /** The travel and the service, without waiting. */
    long work;

    /** The latest departure from the start that makes no node later than it is. Of several windows, it heeds only the last. */
    long latestStart;

    private final Nodes nodes;

    /**
     * Where windows are hard, lateness is only a penalty, and a late service counts as begun at its window's end, so that one delay is not
     * charged at every later stop (time warp; Nagata and others, 2010).
     */
    private final boolean warps;

    public TimeSegment(Nodes nodes, boolean warps) {
        this.nodes = nodes;
        this.warps = warps;
    }

    /** Begins anew, with a departure at this time. */
    public void start(long departure) {
        clock = departure;
        lateness = 0;
        work = 0;
        latestStart = TimeWindow.NO_DEADLINE;
    }

    /** Travels to a node and serves it. Returns when the service begins. */
    public long visit(int node, long travel) {
        long begin = nodes.begin(node, clock + travel);
        long late = Math.max(0, begin - nodes.latest[node]);
        lateness += late;
        latestStart = Math.min(latestStart, nodes.latest[node] + late - work - travel);
        work += travel + nodes.service[node];
        clock = begin - (warps ? late : 0) + nodes.service[node];
        return begin;
    }

    /** The time from the latest departure that ends no later, if each node has one window. */
    long worktime() {
        return Math.max(work, clock - latestStart);
    }

    /** Sets the times in a route's totals, for a segment that has reached the end. */
    void writeTo(long[] totals, long opening) {
        totals[LATENESS] = lateness;
        totals[FINISH] = clock - opening;
        totals[WORKTIME] = worktime();
    }
}
