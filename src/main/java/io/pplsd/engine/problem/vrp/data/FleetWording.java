package io.pplsd.engine.problem.vrp.data;

import java.util.Arrays;
import java.util.stream.Collectors;

/** The user's own names and units, for messages. Names come quoted. */
public interface FleetWording {
    int MAX_NAMED = 10;

    String place(int place);

    String stop(int stop);

    /** One vehicle, or a type. */
    String vehicles(Stop.Vehicles vehicles);

    String skill(String skill);

    String load(int dimension, long load);

    String time(long time);

    String sum(RouteSum sum);

    String amount(RouteSum sum, long value);

    default String vehicle(int vehicle) {
        return vehicles(new Stop.Vehicles(vehicle, vehicle));
    }

    /** The first few stops. */
    default String stops(int[] stops) {
        return Arrays.stream(stops).limit(MAX_NAMED).mapToObj(this::stop).collect(Collectors.joining(", "))
                + (stops.length > MAX_NAMED ? " and " + (stops.length - MAX_NAMED) + " more" : "");
    }
}
