package io.pplsd.model.knapsack;

import static io.pplsd.model.input.Fault.BAD_VALUE;

import io.pplsd.model.Decimals;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.ItemColumn;
import io.pplsd.model.input.Located;
import io.pplsd.model.stored.StoredValues;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A named value for each item, as whole multiples of ten to the power {@code -decimals}. The unit is only for display. */
record ItemValues(String name, @Nullable String unit, long[] scaled, int decimals) {

    ItemValues(String name, long[] scaled, int decimals) {
        this(name, null, scaled, decimals);
    }

    /** Keeps all decimal places while their sum fits a long, and warns if it does not. */
    static ItemValues of(String name, ItemColumn column, Draft draft) {
        List<Located<BigDecimal>> cells = column.values();
        List<BigDecimal> numbers = cells.stream()
                .map(cell -> Decimals.checked(cell.value(), cell.location()))
                .toList();
        int needed = Decimals.needed(numbers.stream());
        int decimals = Decimals.fitting(
                needed,
                numbers.stream()
                        .mapToDouble(number -> Math.abs(number.doubleValue()))
                        .sum());
        if (numbers.stream().allMatch(number -> number.signum() == 0)
                && cells.stream().anyMatch(cell -> cell.value().signum() != 0)) {
            throw cells.get(0)
                    .location()
                    .invalid(
                            BAD_VALUE,
                            "the values of {column} are all below 1e-12, and would be 0. Write them in a smaller unit.",
                            name);
        }
        if (decimals < needed) {
            draft.warn(
                    "rounded",
                    "The values of {column} were rounded to multiples of {step}, so that their sums stay exact.",
                    name,
                    Decimals.value(1, decimals));
        }
        return new ItemValues(
                name,
                column.unit(),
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

    /** See {@link Decimals#roundingAllowance}. */
    long roundingAllowance() {
        double sum = Arrays.stream(scaled).mapToDouble(Math::abs).sum() * StrictMath.pow(10, -decimals);
        return Decimals.roundingAllowance(
                decimals, sum, Arrays.stream(scaled).filter(value -> value != 0).count());
    }

    BigDecimal sum(int[] solution) {
        return Decimals.value(
                IntStream.range(0, scaled.length)
                        .mapToLong(item -> solution[item] * scaled[item])
                        .sum(),
                decimals);
    }
}
