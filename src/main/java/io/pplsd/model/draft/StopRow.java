package io.pplsd.model.draft;

import static io.pplsd.model.input.Fault.FILES_DISAGREE;

import io.pplsd.model.input.Located;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What one row says of its stop. Whatever it does not say is null. */
public record StopRow(
        @Nullable Located<BigDecimal> demand,
        @Nullable Located<BigDecimal> service,
        @Nullable Located<BigDecimal> earliest,
        @Nullable Located<BigDecimal> latest,
        @Nullable Located<BigDecimal> prize,
        DepotHint depot) {

    public static final StopRow EMPTY = new StopRow(null, null, null, null, null, DepotHint.NONE);

    /** The approximate heap size of a row with its values and their locations. */
    public static final int BYTES = 5 * Located.BYTES;

    /** What suggests that a row is the depot, the weakest first. */
    public enum DepotHint {
        NONE,
        FIRST_ROW,
        /** A column marks it as the start or the end, and no other row. */
        LIKELY,
        STATED,
        /** The row was added as the depot. */
        ADDED
    }

    public StopRow as(DepotHint hint) {
        return new StopRow(demand, service, earliest, latest, prize, hint);
    }

    /** What this and another file's row say of the same stop. */
    public StopRow merge(StopRow other) {
        return new StopRow(
                either(demand, other.demand),
                either(service, other.service),
                either(earliest, other.earliest),
                either(latest, other.latest),
                either(prize, other.prize),
                depot.compareTo(other.depot) < 0 ? other.depot : depot);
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
