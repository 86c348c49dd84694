package io.pplsd.engine.problem.vrp.data;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something to do at a place.
 *
 * @param delivery for each dimension of load, what is brought from the trip's start
 * @param pickup for each dimension, what is carried to the trip's end
 * @param windows at least one, in order and without overlaps
 * @param prize what leaving it out costs, or {@link #REQUIRED}
 */
public record Stop(
        int place,
        long[] delivery,
        long[] pickup,
        long service,
        List<TimeWindow> windows,
        long prize,
        Assignment assignment) {
    public static final long REQUIRED = -1;

    /**
     * Which vehicles may and should serve a stop.
     *
     * @param pinned the only ones that may, or null for any with the skills
     * @param usual those that served it before, or null if it is new
     */
    public record Assignment(
            Set<String> skills,
            @Nullable Vehicles pinned,
            @Nullable Vehicles usual) {
        public static final Assignment FREE = new Assignment(Set.of(), null, null);

        public boolean allows(int vehicle, VehicleType type) {
            return (pinned == null || pinned.contain(vehicle)) && type.skills().containsAll(skills);
        }
    }

    /** One vehicle, or all of one type, by their numbers in the whole fleet. */
    public record Vehicles(int first, int last) {
        /** A vehicle that is no longer in the fleet. */
        public static final Vehicles NONE = new Vehicles(0, -1);

        public boolean contain(int vehicle) {
            return first <= vehicle && vehicle <= last;
        }
    }
}
