package io.pplsd.model.draft;

import java.math.BigDecimal;
import java.util.List;

/**
 * Goods that go from one stop to another, by their indices.
 *
 * @param amount a number for each dimension, or none for zeros
 */
public record ShipmentRow(int from, int to, List<BigDecimal> amount) {}
