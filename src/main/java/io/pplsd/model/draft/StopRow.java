package io.pplsd.model.draft;

import static io.pplsd.model.input.Fault.FILES_DISAGREE;

import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one row says of its stop. Whatever it does not say is null. */
public record StopRow(
        @Nullable Located<BigDecimal> demand,
        @Nullable Located<BigDecimal> service,
        @Nullable Located<BigDecimal> earliest,
        @Nullable Located<BigDecimal> latest,
        @Nullable Located<BigDecimal> prize,
        DepotHint depot,
        Located<StopRules> rules) {

    private static final Located<StopRules> NO_RULES = new Located<>(StopRules.NONE, Location.NOWHERE);

    public static final StopRow EMPTY = new StopRow(null, null, null, null, null, DepotHint.NONE);

    /** The approximate heap size of a row with its values and their locations. */
    public static final int BYTES = 7 * Located.BYTES;

    /** What suggests that a row is the depot, the weakest first. */
    public enum DepotHint {
        NONE,
        FIRST_ROW,
        /** The row was added as a place that is no stop, and no depot either. */
        NO_STOP,
        /** A column marks it as the start or the end, and no other row. */
        LIKELY,
        STATED,
        /** It is in a list of depots, or a listed vehicle starts or ends there. */
        LISTED,
        /** The row was added as the depot. */
        ADDED
    }

    public StopRow(
            @Nullable Located<BigDecimal> demand,
            @Nullable Located<BigDecimal> service,
            @Nullable Located<BigDecimal> earliest,
            @Nullable Located<BigDecimal> latest,
            @Nullable Located<BigDecimal> prize,
            DepotHint depot) {
        this(demand, service, earliest, latest, prize, depot, NO_RULES);
    }

    /** Whether something other than its position marks it as a depot. */
    public boolean isDepot() {
        return depot.compareTo(DepotHint.NO_STOP) > 0;
    }

    /** Whether anything is brought or fetched. */
    public boolean hasGoods() {
        OrderRow.Goods goods = rules.value().goods();
        return rules.value().shipment() != 0
                || Stream.of(
                                Stream.ofNullable(demand).map(Located::value),
                                goods.delivery().stream(),
                                goods.pickup().stream())
                        .flatMap(amounts -> amounts)
                        .anyMatch(amount -> amount.signum() > 0);
    }

    public StopRow with(Located<StopRules> other) {
        return new StopRow(demand, service, earliest, latest, prize, depot, other);
    }

    public StopRow as(DepotHint hint) {
        return new StopRow(demand, service, earliest, latest, prize, hint, rules);
    }

    /** What this and another file's row say of the same stop. */
    public StopRow merge(StopRow other) {
        return new StopRow(
                either(demand, other.demand),
                either(service, other.service),
                either(earliest, other.earliest),
                either(latest, other.latest),
                either(prize, other.prize),
                depot.compareTo(other.depot) < 0 ? other.depot : depot,
                rules.equals(NO_RULES) ? other.rules : rules.map(own -> own.merge(other.rules.value())));
    }

    private static @Nullable Located<BigDecimal> either(
            @Nullable Located<BigDecimal> first, @Nullable Located<BigDecimal> second) {
        if (first != null && second != null && first.value().compareTo(second.value()) != 0) {
            throw second.location()
                    .invalid(
                            FILES_DISAGREE,
                            "this is given already, with another value, at {earlier}. Give it once.",
                            first.location());
        }
        return first != null ? first : second;
    }
}
