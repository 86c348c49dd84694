package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.vrp.data.TimeWindow;

/**
 * A vehicle's call at one of its nodes.
 *
 * @param index that of the stop or of the break, and otherwise 0
 * @param place for a break, where the vehicle stands
 * @param onBoard for each dimension, the load with which the vehicle leaves, or arrives at its end
 */
public record Visit(Kind kind, int index, int place, Times times, long[] onBoard) {
    public enum Kind {
        START,
        STOP,
        RELOAD,
        BREAK,
        END
    }

    /**
     * When a vehicle arrives, begins its service after any wait, and leaves.
     *
     * @param window the one in which the service begins, or after which it is late
     */
    public record Times(long arrival, long begin, long departure, TimeWindow window) {
        public long lateness() {
            return Math.max(0, begin - window.closes());
        }
    }
}
