package io.pplsd.engine.problem.vrp.route;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A route's times with its driver's breaks. A route does not hold its breaks, since nearly any change moves the best position for them. Each
 * one that is needed is put where it causes the least lateness, then the least worktime, and then the earliest end.
 */
final class BreakSchedule {
    private final FleetTables data;
    private final Nodes nodes;
    private final Schedule schedule;
    private final TimeSegment trial;

    /** The route with the breaks among its nodes. A break is reached with no travel. */
    private int[] sequence = {};

    private long[] travel = {};
    private int end;
    private int taken;

    /** The position of the last break that is taken, or 0. */
    private int lastBreak;

    /** Whether every break that is needed begins within its window. */
    boolean holds;

    BreakSchedule(FleetTables data) {
        this.data = data;
        nodes = data.nodes;
        schedule = new Schedule(data.nodes, data.hardWindows);
        trial = new TimeSegment(nodes, data.hardWindows);
    }

    /**
     * Adds the breaks to a route, and returns the schedule with them.
     *
     * @param direct the route's schedule without breaks
     * @param given the nodes between the start and the end with the breaks that have their positions already, or null
     */
    Schedule place(VehicleClass vehicle, Schedule direct, int @Nullable [] given) {
        end = direct.end;
        if (sequence.length <= end + vehicle.breaks) {
            sequence = new int[2 * (end + vehicle.breaks)];
            travel = new long[sequence.length];
        }
        System.arraycopy(direct.sequence, 0, sequence, 0, end + 1);
        System.arraycopy(direct.travel, 0, travel, 0, end);
        taken = 0;
        lastBreak = 0;
        holds = true;
        for (int at = 0; given != null && at < given.length; at++) {
            if (given[at] >= vehicle.firstBreak) {
                takeAfter(at, vehicle);
                holds &= schedule.latenessUpTo[at + 1] == schedule.latenessUpTo[at];
            }
        }
        Schedule current = taken == 0 ? direct : schedule;
        for (; holds && current.whole.clock > doneBy(vehicle, taken); current = schedule) {
            takeAfter(bestPosition(vehicle, current), vehicle);
        }
        return current;
    }

    /** The nodes between the start and the end. */
    int[] nodes() {
        return Arrays.copyOfRange(sequence, 1, end);
    }

    /**
     * The position after which the next break is best taken, among those that leave time for the later breaks. They are tried backwards. Once the
     * break must wait for its window, an earlier position only delays more stops, and can gain nothing but worktime.
     */
    private int bestPosition(VehicleClass vehicle, Schedule current) {
        int node = vehicle.firstBreak + taken;
        long latestForAll = latestBeginForAll(vehicle);
        long doneBy = doneBy(vehicle, taken + 1);
        int best = -1;
        long lateness = Long.MAX_VALUE;
        long waiting = 0;
        long finish = 0;
        int position = end - 1;
        while (position >= lastBreak && current.departures[position] > nodes.latest[node]) {
            position--;
        }
        for (; position >= lastBreak; position--) {
            current.copyHead(position, trial);
            long begin = trial.visit(node, 0);
            boolean noLater = current.appendTail(trial, travel[position], position + 1, lateness);
            // Every position has the same work, so the waiting tells their worktimes apart.
            long idle = data.slots.durations ? trial.worktime() - trial.work : 0;
            if (noLater
                    && (begin <= latestForAll || trial.clock <= doneBy)
                    && (trial.lateness < lateness || idle < waiting || (idle == waiting && trial.clock < finish))) {
                best = position;
                lateness = trial.lateness;
                waiting = idle;
                finish = trial.clock;
            }
            if (best >= 0 && begin == nodes.earliest[node] && (!noLater || waiting == 0)) {
                break;
            }
        }
        holds = best >= 0;
        return Math.max(best, lastBreak);
    }

    private void takeAfter(int position, VehicleClass vehicle) {
        System.arraycopy(sequence, position, sequence, position + 1, end + 1 - position);
        System.arraycopy(travel, position, travel, position + 1, end - position);
        travel[position] = 0;
        lastBreak = position + 1;
        sequence[lastBreak] = vehicle.firstBreak + taken++;
        schedule.update(sequence, travel, ++end);
    }

    /** The time by which a vehicle must be done to leave out its breaks from one on. */
    private long doneBy(VehicleClass vehicle, int first) {
        long time = Long.MAX_VALUE;
        for (int index = first; index < vehicle.breaks; index++) {
            time = Math.min(time, nodes.latest[vehicle.firstBreak + index]);
        }
        return time;
    }

    /** The latest beginning of the next break that lets all later ones follow it. */
    private long latestBeginForAll(VehicleClass vehicle) {
        long time = Long.MAX_VALUE;
        for (int node = vehicle.firstBreak + vehicle.breaks - 1; node >= vehicle.firstBreak + taken; node--) {
            time = Math.min(nodes.latest[node], time - nodes.service[node]);
        }
        return time;
    }
}
