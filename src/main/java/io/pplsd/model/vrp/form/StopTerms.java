package io.pplsd.model.vrp.form;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.Decimals;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.stored.StoredValues;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one place asks for, in the user's units.
 *
 * @param prize what leaving it out costs, or null if it must be served
 */
public record StopTerms(
        BigDecimal demand,
        BigDecimal serviceTime,
        @Nullable BigDecimal earliest,
        @Nullable BigDecimal latest,
        @Nullable BigDecimal prize) {

    /** The terms of a row. Of the depot's, only the window counts. */
    public static StopTerms of(StopRow row, boolean depot) {
        BigDecimal opens = number(row.earliest());
        BigDecimal closes = number(row.latest());
        if (opens != null && closes != null && opens.compareTo(closes) > 0) {
            throw requireNonNull(row.latest())
                    .location()
                    .invalid(
                            BAD_VALUE,
                            "the window ends at {latest}, before it begins at {earliest}. Write a time after midnight as 25:00, say.",
                            closes,
                            opens);
        }
        StopRow served = depot ? StopRow.EMPTY : row;
        return new StopTerms(
                requireNonNullElse(amount(served.demand(), "demand"), BigDecimal.ZERO),
                requireNonNullElse(amount(served.service(), "service time"), BigDecimal.ZERO),
                opens,
                closes,
                amount(served.prize(), "prize"));
    }

    public static StopTerms read(DataInputStream in) throws IOException {
        return new StopTerms(
                StoredValues.readNumber(in),
                StoredValues.readNumber(in),
                StoredValues.read(in, BigDecimal::new),
                StoredValues.read(in, BigDecimal::new),
                StoredValues.read(in, BigDecimal::new));
    }

    public void write(DataOutputStream out) throws IOException {
        for (BigDecimal value : Arrays.<@Nullable BigDecimal>asList(demand, serviceTime, earliest, latest, prize)) {
            StoredValues.write(value, out);
        }
    }

    public boolean hasWindow() {
        return earliest != null || latest != null;
    }

    public Interval window() {
        return new Interval(earliest, latest);
    }

    /** As a stop of the full form. */
    public OrderRow at(int place) {
        return new OrderRow(
                place,
                null,
                new OrderRow.Goods(List.of(demand), List.of()),
                serviceTime,
                hasWindow() ? List.of(window()) : List.of(),
                OrderRow.Crew.ANY,
                prize);
    }

    public StopTerms within(@Nullable BigDecimal opens, @Nullable BigDecimal closes) {
        return new StopTerms(demand, serviceTime, opens, closes, prize);
    }

    /** The same stop, with the prize 1 if it has none. */
    public StopTerms optional() {
        return new StopTerms(demand, serviceTime, earliest, latest, requireNonNullElse(prize, BigDecimal.ONE));
    }

    public StopTerms required() {
        return new StopTerms(demand, serviceTime, earliest, latest, null);
    }

    private static @Nullable BigDecimal number(@Nullable Located<BigDecimal> cell) {
        return cell == null ? null : Decimals.checked(cell.value(), cell.location());
    }

    private static @Nullable BigDecimal amount(@Nullable Located<BigDecimal> cell, String what) {
        if (cell != null && cell.value().signum() < 0) {
            throw cell.location()
                    .invalid(
                            BAD_VALUE,
                            "the {=what} is {value}, but cannot be negative.",
                            what,
                            requireNonNull(number(cell)));
        }
        return number(cell);
    }
}
