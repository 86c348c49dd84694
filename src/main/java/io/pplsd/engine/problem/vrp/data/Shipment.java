package io.pplsd.engine.problem.vrp.data;

/** Goods that one trip carries from one stop to a later one. A stop is in at most one shipment. */
public record Shipment(int from, int to, long[] amount) {}
