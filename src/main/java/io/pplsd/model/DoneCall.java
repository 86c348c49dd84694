package io.pplsd.model;

import java.math.BigDecimal;

/**
 * What a vehicle had done, or had set out to do, when the rest of its day was planned again.
 *
 * @param kind start, stop, load, reload, break or end; or unavailable, where the vehicle dropped out
 * @param noted the place whose notes it has, or -1
 */
public record DoneCall(
        String vehicle, String kind, String name, int place, int noted, BigDecimal begin, BigDecimal departure) {}
