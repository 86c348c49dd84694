package io.pplsd.model.draft;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stop of the full form, in the user's units.
 *
 * @param name null if it goes by its place's label
 * @param windows none for any time
 * @param prize what leaving it out costs, or null if it must be served
 */
public record OrderRow(
        int place,
        @Nullable String name,
        Goods goods,
        BigDecimal service,
        List<Interval> windows,
        Crew crew,
        @Nullable BigDecimal prize) {
    /** Each has a number for each dimension, or none for zeros. */
    public record Goods(List<BigDecimal> delivery, List<BigDecimal> pickup) {
        public static final Goods NONE = new Goods(List.of(), List.of());
    }

    /**
     * Who may serve it.
     *
     * @param vehicle the name of the only one that may
     * @param usual the name of the one that did before
     */
    public record Crew(
            List<String> skills,
            @Nullable String vehicle,
            @Nullable String usual) {
        public static final Crew ANY = new Crew(List.of(), null, null);

        public Crew pinnedTo(@Nullable String other) {
            return new Crew(skills, other, usual);
        }

        public Crew usually(@Nullable String other) {
            return new Crew(skills, vehicle, other);
        }
    }

    public OrderRow at(int otherPlace) {
        return new OrderRow(otherPlace, name, goods, service, windows, crew, prize);
    }

    public OrderRow with(Goods other) {
        return new OrderRow(place, name, other, service, windows, crew, prize);
    }

    public OrderRow with(Crew other) {
        return new OrderRow(place, name, goods, service, windows, other, prize);
    }

    public OrderRow worth(@Nullable BigDecimal other) {
        return new OrderRow(place, name, goods, service, windows, crew, other);
    }

    public OrderRow within(List<Interval> otherWindows) {
        return new OrderRow(place, name, goods, service, otherWindows, crew, prize);
    }
}
