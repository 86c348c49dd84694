package io.pplsd.model.knapsack;

import io.pplsd.model.Decimals;
import io.pplsd.model.Draft;
import io.pplsd.model.StoredValues;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A named value for each item, as whole multiples of ten to the power {@code -decimals}. The unit is only for display. */
record ItemValues(String name, @Nullable String unit, long[] scaled, int decimals) {

    ItemValues(String name, long[] scaled, int decimals) {
        this(name, null, scaled, decimals);
    }

    /** Keeps all decimal places while their sum fits a long, and warns if it does not. */
    static ItemValues of(String name, @Nullable String unit, List<JsonValue> cells, Draft.Warnings warnings) {
        List<BigDecimal> numbers = cells.stream().map(JsonValue::number).toList();
        int needed = Decimals.needed(numbers.stream());
        int decimals = Decimals.fitting(
                needed,
                numbers.stream()
                        .mapToDouble(number -> Math.abs(number.doubleValue()))
                        .sum());
        boolean vanished = numbers.stream().allMatch(number -> number.signum() == 0)
                && cells.stream().anyMatch(cell -> cell.value() instanceof BigDecimal given && given.signum() != 0);
        if (vanished) {
            throw cells.get(0)
                    .location()
                    .invalid("the values of " + Names.quote(name)
                            + " are all below 1e-12, and would be 0. Write them in a smaller unit.");
        }
        if (decimals < needed) {
            warnings.warn(
                    "rounded",
                    Location.ofFile(null),
                    "The values of " + Names.quote(name) + " were rounded to multiples of "
                            + Decimals.value(1, decimals).toPlainString() + ", so that their sums stay exact.");
        }
        return new ItemValues(
                name,
                unit,
                numbers.stream()
                        .mapToLong(number -> Decimals.scaled(number, decimals))
                        .toArray(),
                decimals);
    }

    static ItemValues read(DataInputStream in, int size) throws IOException {
        String name = in.readUTF();
        String unit = StoredValues.read(in, text -> text);
        long[] scaled = new long[size];
        for (int item = 0; item < size; item++) {
            scaled[item] = in.readLong();
        }
        return new ItemValues(name, unit, scaled, in.readInt());
    }

    void write(DataOutputStream out) throws IOException {
        out.writeUTF(name);
        StoredValues.write(unit, out);
        for (long value : scaled) {
            out.writeLong(value);
        }
        out.writeInt(decimals);
    }

    /** The exact values, each made when it is read. */
    List<BigDecimal> values() {
        return new AbstractList<>() {
            @Override
            public BigDecimal get(int item) {
                return Decimals.value(scaled[item], decimals);
            }

            @Override
            public int size() {
                return scaled.length;
            }
        };
    }

    BigDecimal sum(int[] solution) {
        return Decimals.value(
                IntStream.range(0, scaled.length)
                        .mapToLong(item -> solution[item] * scaled[item])
                        .sum(),
                decimals);
    }
}
