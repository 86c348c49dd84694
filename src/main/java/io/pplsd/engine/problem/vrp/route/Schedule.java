package io.pplsd.engine.problem.vrp.route;

import static io.pplsd.engine.problem.vrp.data.Slots.WORKTIME;

import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.TimeWindow;

/**
 * The times of a sequence of nodes, with enough about each head and each tail that joining them takes constant time. Only a change in the
 * lateness needs a walk, up to where the change is absorbed.
 */
public final class Schedule {
    /** The whole route. */
    final TimeSegment whole;

    /** For each position, the {@link TimeSegment} up to and including it. */
    long[] departures = {};

    long[] latenessUpTo = {};
    private long[] workUpTo = {};
    private long[] latestStarts = {};

    /** For each position, the latest arrival at which the lateness from there on is least (forward time slack; Savelsbergh, 1992). */
    private long[] latestArrivals = {};

    /** For each position, the earliest end that the first windows from there on allow. */
    private long[] earliestEnds = {};

    private final Nodes nodes;
    int[] sequence = {};
    long[] travel = {};
    int end;

    /** With {@code warps} as for a {@link TimeSegment}. */
    public Schedule(Nodes nodes, boolean warps) {
        this.nodes = nodes;
        whole = new TimeSegment(nodes, warps);
    }

    /**
     * Takes nodes from a start to an end, which must then not change while this is read.
     *
     * @param travel for each position, the time to the next
     */
    public void update(int[] sequence, long[] travel, int end) {
        this.sequence = sequence;
        this.travel = travel;
        this.end = end;
        if (departures.length <= end) {
            departures = new long[sequence.length];
            latenessUpTo = new long[sequence.length];
            workUpTo = new long[sequence.length];
            latestStarts = new long[sequence.length];
            latestArrivals = new long[sequence.length];
            earliestEnds = new long[sequence.length];
        }
        TimeSegment head = whole;
        head.start(nodes.earliest[sequence[0]]);
        departures[0] = head.clock;
        latestStarts[0] = head.latestStart;
        for (int position = 1; position <= end; position++) {
            head.visit(sequence[position], travel[position - 1]);
            departures[position] = head.clock;
            latenessUpTo[position] = head.lateness;
            workUpTo[position] = head.work;
            latestStarts[position] = head.latestStart;
        }
        long latestDeparture = TimeWindow.NO_DEADLINE;
        long earliestEnd = departures[0];
        for (int position = end; position > 0; position--) {
            int node = sequence[position];
            latestArrivals[position] = nodes.latestBegin(node, latestDeparture - nodes.service[node]);
            latestDeparture = latestArrivals[position] - travel[position - 1];
            earliestEnd = Math.max(earliestEnd, nodes.earliest[node] + workFrom(position));
            earliestEnds[position] = earliestEnd;
        }
    }

    /** Sets the times in a route's totals. */
    void writeTo(long[] totals, long opening) {
        whole.writeTo(totals, opening);
        totals[WORKTIME] = whole.clock - latestDeparture();
    }

    /** The latest departure at which the route ends no later and no node's lateness grows. */
    public long latestDeparture() {
        if (!nodes.severalWindows) {
            return whole.clock - whole.worktime();
        }
        long latest = whole.clock;
        for (int position = end; position > 0; position--) {
            long service = nodes.service[sequence[position]];
            latest = Math.max(departures[position] - service, nodes.latestBegin(sequence[position], latest - service))
                    - travel[position - 1];
        }
        return latest;
    }

    /** The first position that is late, or the end. */
    int firstLatePosition() {
        int position = 1;
        while (position < end && latenessUpTo[position] == 0) {
            position++;
        }
        return position;
    }

    /** Whether a stop before a position would be on time, and make nothing later, given its travel from the one before and to there. */
    public boolean fits(int stop, int position, long travelIn, long travelOut) {
        long begin = nodes.begin(stop, departures[position - 1] + travelIn);
        return begin <= nodes.latest[stop] && begin + nodes.service[stop] + travelOut <= latestArrivals[position];
    }

    /** The first position in a range whose node could still be reached in time after serving a stop, even with no travel. */
    public int firstOpenPosition(int stop, int first, int last) {
        long ready = nodes.earliest[stop] + nodes.service[stop];
        int position = first;
        while (position <= last && latestArrivals[position] < ready) {
            position++;
        }
        return position;
    }

    /** The last position in a range before which the vehicle leaves in time for a stop's window, even with no travel. */
    public int lastOpenPosition(int stop, int first, int last) {
        int position = last;
        while (position >= first && departures[position - 1] > nodes.latest[stop]) {
            position--;
        }
        return position;
    }

    /** Sets a segment to the head up to and including a position. */
    void copyHead(int position, TimeSegment head) {
        head.clock = departures[position];
        head.lateness = latenessUpTo[position];
        head.work = workUpTo[position];
        head.latestStart = latestStarts[position];
    }

    /**
     * Extends a segment by a leg and the tail from a position. Returns false, and leaves the segment undefined, if the lateness is then above a
     * limit. Under several windows, the end and the worktime are only lower bounds.
     */
    boolean appendTail(TimeSegment head, long leg, int position, long maxLateness) {
        long arrival = head.clock + leg;
        if (head.lateness >= maxLateness && arrival > latestArrivals[position]) {
            return false;
        }
        long work = head.work + leg;
        long latestStart = Math.min(head.latestStart, Math.max(arrival, latestArrivals[position]) - work);
        int at = position;
        for (long travelIn = leg; at <= end; travelIn = travel[at++]) {
            long delay = head.clock + travelIn - departures[at - 1] - travel[at - 1];
            long latenessLeft = whole.lateness - latenessUpTo[at - 1];
            if (delay == 0
                    || (delay > 0
                            ? head.clock + travelIn <= latestArrivals[at] || head.lateness + latenessLeft > maxLateness
                            : latenessLeft == 0)) {
                break;
            }
            head.visit(sequence[at], travelIn);
        }
        head.lateness += whole.lateness - latenessUpTo[at - 1];
        head.clock = Math.max(arrival + workFrom(position), earliestEnds[position]);
        head.work = work + workFrom(position);
        head.latestStart = latestStart;
        return head.lateness <= maxLateness;
    }

    /** The travel and service from the arrival at a position to the end. */
    private long workFrom(int position) {
        return whole.work - workUpTo[position - 1] - travel[position - 1];
    }
}
