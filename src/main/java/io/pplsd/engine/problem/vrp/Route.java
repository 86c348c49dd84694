package io.pplsd.engine.problem.vrp;

import java.util.Arrays;

/** One vehicle's stops, at positions 1 to {@link #size}, with the depot before and after them. Its sums follow every change. */
final class Route {

    private static final int INITIAL_CAPACITY = 16;

    int[] places = new int[INITIAL_CAPACITY];

    /** For each table, the cost from each position to the next. */
    final long[][] legs;

    final long[] sums;
    int size;
    long load;
    int missingRoads;

    /** Its index among the plan's routes. */
    int index;

    private final FleetTables data;
    private final Schedule schedule;
    private final PrefixSums prefixSums;
    private boolean scheduled;
    private boolean summed;

    Route(FleetTables data, int index) {
        this.data = data;
        this.index = index;
        legs = new long[data.tables.length][INITIAL_CAPACITY];
        sums = new long[data.tables.length];
        Arrays.fill(places, data.depot);
        schedule = new Schedule(data, this);
        prefixSums = new PrefixSums(data, this);
    }

    /** Puts a stop at a position, and moves the later ones back. */
    void insert(int stop, int position) {
        if (size + 2 == places.length) {
            places = Arrays.copyOf(places, 2 * places.length);
            Arrays.setAll(legs, table -> Arrays.copyOf(legs[table], places.length));
        }
        int before = places[position - 1];
        int after = places[position];
        System.arraycopy(places, position, places, position + 1, size + 2 - position);
        places[position] = stop;
        for (int table = 0; table < legs.length; table++) {
            long[] costs = legs[table];
            System.arraycopy(costs, position, costs, position + 1, size + 1 - position);
            sums[table] -= costs[position - 1];
            costs[position - 1] = data.tables[table].into(stop, before);
            costs[position] = data.tables[table].between(stop, after);
            sums[table] += costs[position - 1] + costs[position];
        }
        account(before, stop, after, 1);
    }

    void remove(int position) {
        int before = places[position - 1];
        int stop = places[position];
        int after = places[position + 1];
        System.arraycopy(places, position + 1, places, position, size + 1 - position);
        for (int table = 0; table < legs.length; table++) {
            long[] costs = legs[table];
            sums[table] -= costs[position - 1] + costs[position];
            System.arraycopy(costs, position + 1, costs, position, size - position);
            costs[position - 1] = data.tables[table].between(before, after);
            sums[table] += costs[position - 1];
        }
        account(before, stop, after, -1);
    }

    /** Its times, which are computed again when they are first needed after a change. */
    Schedule schedule() {
        if (!scheduled) {
            schedule.update();
            scheduled = true;
        }
        return schedule;
    }

    PrefixSums prefixSums() {
        if (!summed) {
            prefixSums.update();
            summed = true;
        }
        return prefixSums;
    }

    /** Its part of a measure that is a maximum over the routes. */
    long value(Measure measure, int table) {
        return measure == Measure.LONGEST ? sums[table] : schedule().duration;
    }

    private void account(int before, int stop, int after, int sign) {
        size += sign;
        load += sign * data.demands[stop];
        if (!data.complete) {
            missingRoads +=
                    sign * (data.missing(before, stop) + data.missing(stop, after) - data.missing(before, after));
        }
        scheduled = false;
        summed = false;
    }
}
