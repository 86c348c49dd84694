package io.pplsd.format.read.understand.costs;

import static io.pplsd.model.input.Fault.BAD_VALUE;

import io.pplsd.engine.problem.Costs;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.MissingCells;
import io.pplsd.model.CostKind;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Message;
import io.pplsd.model.table.Matrix;
import io.pplsd.model.table.Row;
import java.math.BigDecimal;
import java.util.function.LongConsumer;

/**
 * Scales one objective's numbers to integer costs by a power of ten. It uses the fewest decimals that keep them exact,
 * and rounds, with a warning, only if sums of exact costs could overflow.
 */
public final class DecimalScaling {

    /** A margin for the rounding error of comparing magnitudes as doubles. */
    private static final double SAFETY_FACTOR = 1 - 1e-12;

    /** A square matrix of {@link Cell}s that are all numbers or missing roads. */
    @FunctionalInterface
    public interface Square {
        long cell(int row, int column);
    }

    /** A sequence of numeric {@link Cell}s that can be iterated more than once. */
    @FunctionalInterface
    public interface Numbers {
        void forEach(LongConsumer action);
    }

    private int decimals;
    private long greatest = Cell.ZERO;
    private boolean anyLost;
    private long nonZero;
    private long rounded;
    private long roundedToZero;
    private long example;
    private int commonTrailingZeros;

    private DecimalScaling() {}

    /** Builds the scaled matrix. For road costs the diagonal is set to zero, because no tour uses it, and the numbers that stand for no road are replaced. */
    public static Matrix matrix(int size, Square source, CostKind kind, ReadContext context, Location location) {
        boolean roads = kind == CostKind.ROADS;
        MissingCells missing = MissingCells.of(context);
        if (roads) {
            Diagonal.of(size, i -> missing.replace(source.cell(i, i))).warnOfCosts(context, location);
        }
        Square cells = !roads
                ? source
                : (row, column) -> row == column ? Cell.ZERO : missing.replace(source.cell(row, column));
        int decimals = decimals(size, action -> forEachNumber(size, cells, action), context, location);
        Row[] rows = new Row[size];
        for (int i = 0; i < size; i++) {
            int row = i;
            rows[i] = Row.of(size, column -> {
                long cell = cells.cell(row, column);
                return cell == Cell.MISSING ? Costs.MISSING : Cell.scaled(cell, decimals);
            });
            context.heap().reserve(rows[i].bytes(), location);
        }
        return new Matrix(rows, decimals);
    }

    private static void forEachNumber(int size, Square source, LongConsumer action) {
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                long cell = source.cell(row, column);
                if (cell != Cell.MISSING) {
                    action.accept(cell);
                }
            }
        }
    }

    /** The number of decimals to keep for these numbers in an instance of this size. */
    public static int decimals(int size, Numbers numbers, ReadContext context, Location location) {
        DecimalScaling scaling = new DecimalScaling();
        numbers.forEach(scaling::measure);
        int exact = scaling.decimals;
        while (Cell.magnitude(scaling.greatest) * Math.pow(10, scaling.decimals) > SAFETY_FACTOR * Costs.limit(size)) {
            scaling.decimals--;
        }
        if (scaling.decimals == exact && !scaling.anyLost) {
            return exact;
        }
        scaling.commonTrailingZeros = Math.max(scaling.decimals, 0);
        numbers.forEach(scaling::round);
        scaling.report(size, context, location);
        return scaling.decimals - scaling.commonTrailingZeros;
    }

    private void measure(long number) {
        decimals = Math.max(decimals, Cell.decimals(number));
        anyLost |= !Cell.isExact(number, decimals);
        if (Cell.magnitude(number) > Cell.magnitude(greatest)) {
            greatest = number;
        }
    }

    private void round(long number) {
        long cost = Cell.scaled(number, decimals);
        nonZero += number == Cell.ZERO ? 0 : 1;
        if (!Cell.isExact(number, decimals)) {
            example = rounded++ == 0 ? number : example;
            roundedToZero += cost == 0 ? 1 : 0;
        }
        // Find the trailing zeros that all costs share, as after rounding 0.30000000000000004. They would only waste
        // memory.
        int zeros = 0;
        for (; zeros < commonTrailingZeros && cost % 10 == 0; cost /= 10) {
            zeros++;
        }
        commonTrailingZeros = zeros;
    }

    private void report(int size, ReadContext context, Location location) {
        if (rounded == 0) {
            return;
        }
        Message advice = decimals >= 0
                ? Message.NONE
                : Message.of(
                        " If {greatest} stands for no road, write null in its place, or name it in {@missing}.",
                        Cell.decimal(greatest));
        if (decimals < 0 && 2 * roundedToZero > nonZero) {
            throw location.invalid(
                    BAD_VALUE,
                    "beside a cost of {greatest}, most others would be rounded to 0.{advice}",
                    Cell.decimal(greatest),
                    advice);
        }
        context.warn(
                "rounded",
                location,
                "{count} of the costs, such as {example}, were rounded to multiples of {step}, so that sums over {size} items stay exact.{advice}",
                rounded,
                Cell.decimal(example),
                BigDecimal.ONE.scaleByPowerOfTen(commonTrailingZeros - decimals),
                size,
                advice);
    }
}
