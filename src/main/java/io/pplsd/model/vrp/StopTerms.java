package io.pplsd.model.vrp;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.Draft;
import io.pplsd.model.JsonFields;
import io.pplsd.model.StoredValues;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Location;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one place asks for, in the user's units.
 *
 * @param prize what leaving it out costs, or null if it must be served
 */
record StopTerms(
        BigDecimal demand,
        BigDecimal serviceTime,
        @Nullable BigDecimal earliest,
        @Nullable BigDecimal latest,
        @Nullable BigDecimal prize) {

    /** The terms of each place that the files give. Of the depot's, only the window counts. */
    static List<StopTerms> of(Draft draft, int depot) {
        List<JsonValue> demands = column(draft, JsonFields.DEMANDS);
        List<JsonValue> serviceTimes = column(draft, JsonFields.SERVICE_TIMES);
        List<JsonValue> windows = column(draft, JsonFields.TIME_WINDOWS);
        List<JsonValue> prizes = column(draft, JsonFields.PRIZES);
        return IntStream.range(0, draft.size())
                .mapToObj(place -> (place == depot
                                ? new StopTerms(BigDecimal.ZERO, BigDecimal.ZERO, null, null, null)
                                : new StopTerms(
                                        requireNonNullElse(amount(demands.get(place), "demand"), BigDecimal.ZERO),
                                        requireNonNullElse(
                                                amount(serviceTimes.get(place), "service time"), BigDecimal.ZERO),
                                        null,
                                        null,
                                        amount(prizes.get(place), "prize")))
                        .within(windows.get(place)))
                .toList();
    }

    static StopTerms read(DataInputStream in) throws IOException {
        return new StopTerms(
                StoredValues.readNumber(in),
                StoredValues.readNumber(in),
                StoredValues.read(in, BigDecimal::new),
                StoredValues.read(in, BigDecimal::new),
                StoredValues.read(in, BigDecimal::new));
    }

    void write(DataOutputStream out) throws IOException {
        for (BigDecimal value : Arrays.<@Nullable BigDecimal>asList(demand, serviceTime, earliest, latest, prize)) {
            StoredValues.write(value, out);
        }
    }

    boolean hasWindow() {
        return earliest != null || latest != null;
    }

    private StopTerms within(JsonValue window) {
        if (window.isNull() || window.items().isEmpty()) {
            return this;
        }
        List<JsonValue> ends = window.items(2);
        BigDecimal opens = ends.get(0).isNull() ? null : ends.get(0).number();
        BigDecimal closes = ends.get(1).isNull() ? null : ends.get(1).number();
        if (opens != null && closes != null && opens.compareTo(closes) > 0) {
            throw ends.get(1)
                    .location()
                    .invalid("the window ends at " + closes.toPlainString() + ", before it begins at "
                            + opens.toPlainString() + ". Write a time after midnight as 25:00, say.");
        }
        return new StopTerms(demand, serviceTime, opens, closes, prize);
    }

    private static List<JsonValue> column(Draft draft, String field) {
        return draft.fileWith(field)
                .map(file -> file.inInstanceOrder(file.get(field)))
                .orElseGet(() -> Collections.nCopies(draft.size(), new JsonValue(Location.ofField(field), null)));
    }

    private static @Nullable BigDecimal amount(JsonValue cell, String what) {
        BigDecimal amount = cell.isNull() ? null : cell.number();
        if (amount != null && amount.signum() < 0) {
            throw cell.location()
                    .invalid("the " + what + " is " + amount.toPlainString() + ", but cannot be negative.");
        }
        return amount;
    }
}
