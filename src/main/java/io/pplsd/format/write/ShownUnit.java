package io.pplsd.format.write;

import java.math.BigDecimal;
import java.math.MathContext;

/** The unit in which a workbook shows a figure: kilometres for metres, minutes for seconds, and any other as it is. */
record ShownUnit(String name, int divisor) {
    /** Takes a unit as {@link io.pplsd.model.Quantity#unit} names it, or an empty string. */
    static ShownUnit of(String unit) {
        return switch (unit) {
            case "metres" -> new ShownUnit("km", 1000);
            case "seconds" -> new ShownUnit("min", 60);
            case "minutes" -> new ShownUnit("min", 1);
            default -> new ShownUnit(unit, 1);
        };
    }

    /** A title with the unit, unless it has it already. */
    String header(String title) {
        return name.isEmpty() || title.endsWith(" " + name) || title.equals(name) || title.contains("(" + name + ")")
                ? title
                : title + " (" + name + ")";
    }

    BigDecimal shown(BigDecimal value) {
        return value.divide(BigDecimal.valueOf(divisor), MathContext.DECIMAL64);
    }
}
