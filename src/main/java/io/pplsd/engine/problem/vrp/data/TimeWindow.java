package io.pplsd.engine.problem.vrp.data;

/** When a service may begin, or a vehicle may work. */
public record TimeWindow(long opens, long closes) {
    /** Later than any arrival, and small enough to add to. */
    public static final long NO_DEADLINE = 1L << 61;

    public static final TimeWindow ALWAYS = new TimeWindow(-NO_DEADLINE, NO_DEADLINE);
}
