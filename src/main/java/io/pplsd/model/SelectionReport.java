package io.pplsd.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a selection uses of each limit, and the numbers behind that.
 *
 * @param columns each item's value in each objective and constraint, by their names
 */
public record SelectionReport(List<LimitUse> limits, Map<String, List<BigDecimal>> columns) {

    public static final SelectionReport NONE = new SelectionReport(List.of(), Map.of());

    /** A constraint's sum over the chosen items, and its bounds. */
    public record LimitUse(
            String name,
            BigDecimal value,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max) {}
}
