package io.pplsd.model.draft;

import io.pplsd.model.input.Located;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value for each item. The unit is only for display. */
public record ItemColumn(@Nullable String name, @Nullable String unit, List<Located<BigDecimal>> values) {

    ItemColumn select(int[] order) {
        return new ItemColumn(
                name, unit, Arrays.stream(order).mapToObj(values::get).toList());
    }
}
