package io.pplsd.format.read.understand.costs;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.PAST_LIMIT;
import static io.pplsd.model.input.Fault.REPEATED_VALUE;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Costs;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadFields;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.MissingCells;
import io.pplsd.model.CostKind;
import io.pplsd.model.input.Location;
import io.pplsd.model.table.Matrix;
import io.pplsd.model.table.Row;
import io.pplsd.model.table.SparseMatrix;
import io.pplsd.model.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pairs of indices with one or more {@link Cell}s each: the roads of a list, or the terms of a quadratic function. */
public final class PairList {

    /** Roads are held as a matrix, which is faster to search, if it has at most this many cells, or that many for each road. */
    private static final long MAX_CELLS_OF_SMALL_MATRIX = 1 << 20;

    private static final int MAX_CELLS_PER_ROAD = 4;

    /** What it means when a pair is listed again. */
    public enum Repeats {
        REFUSED,
        ALLOWED_IF_EQUAL,
        SUMMED
    }

    /**
     * Says where a pair is in its file.
     *
     * @param phrase comes before an origin's number in a message, such as "on line"
     */
    public record Origins(String phrase, IntFunction<Location> location) {

        public static Origins lines(Location file) {
            return new Origins("on line", file::atLine);
        }

        public static Origins items(Location array) {
            return new Origins(
                    "in entry", item -> array.inField(requireNonNullElse(array.field(), "") + "[" + item + "]"));
        }
    }

    private final ReadContext context;
    private final Origins origins;
    private final CellRows from;
    private final CellRows to;
    private final CellRows origin;
    private final List<CellRows> values;
    private int count;
    private long greatestIndex = -1;

    public PairList(int valuesPerPair, Origins origins, ReadContext context) {
        this.context = context;
        this.origins = origins;
        from = new CellRows(context);
        to = new CellRows(context);
        origin = new CellRows(context);
        values = Stream.generate(() -> new CellRows(context))
                .limit(valuesPerPair)
                .toList();
    }

    public void add(long first, long second, int itsOrigin, long... cells) {
        from.append(first);
        to.append(second);
        origin.append(itsOrigin);
        for (int k = 0; k < cells.length; k++) {
            values.get(k).append(cells[k]);
        }
        greatestIndex = Math.max(greatestIndex, Math.max(first, second));
        count++;
    }

    public int count() {
        return count;
    }

    /** The least size that holds every index. */
    public long impliedSize() {
        return greatestIndex + 1;
    }

    /** A table of road costs for each value. If no pair is listed both ways, each road is taken to hold for both. */
    public List<Table> roads(int size, Location location) {
        PairIndex oneWay = index(size, false, Repeats.ALLOWED_IF_EQUAL);
        Boolean given = context.options().get(ReadFields.MIRROR);
        long bothWays = oneWay.countBothWays();
        boolean mirror = given != null ? given : size > 1 && bothWays == 0;
        if (given == null && bothWays > 0 && 3 * bothWays < count) {
            context.warn(
                    "one-way-roads",
                    location,
                    "most roads are listed in one direction only, and were taken as one-way because some are listed in both. If all hold both ways, set {@mirror} to true.");
        }
        if (mirror && given == null) {
            context.warn(
                    "triangle",
                    location,
                    "no road is listed in both directions, so each was taken to hold in both. If that is wrong, set {@mirror} to false.");
        }
        if (!mirror) {
            return roads(oneWay, location);
        }
        oneWay.discard();
        return roads(index(size, true, Repeats.ALLOWED_IF_EQUAL), location);
    }

    /** As {@link #roads}, for a list that must have every pair of places. */
    public List<Table> completeRoads(int size, Location location, String advice) {
        PairIndex index = index(size, false, Repeats.ALLOWED_IF_EQUAL);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                if (row != column && index.find(row, column) < 0) {
                    throw location.invalid(
                            MISSING_VALUE,
                            "there is nothing from place {from} to place {to}.{=advice}",
                            row,
                            column,
                            advice);
                }
            }
        }
        return roads(index, location);
    }

    private List<Table> roads(PairIndex index, Location location) {
        long cells = (long) index.size() * index.size();
        boolean dense = cells <= Math.max(MAX_CELLS_OF_SMALL_MATRIX, (long) MAX_CELLS_PER_ROAD * index.count());
        List<Table> tables = new ArrayList<>();
        for (CellRows costs : values) {
            IntToLongFunction cost = pair -> from.get(pair) == to.get(pair)
                    ? Cell.MISSING
                    : MissingCells.of(context).replace(costs.get(pair));
            SparseMatrix sparse = sparse(index, cost, CostKind.ROADS, Repeats.ALLOWED_IF_EQUAL, location);
            costs.discard();
            tables.add(dense ? dense(sparse, location) : sparse);
        }
        index.discard();
        return tables;
    }

    /** The first values as a matrix Q. If it is symmetric, each pair also stands for its reverse. */
    public Table coefficients(int size, Repeats repeats, boolean symmetric, Location location) {
        PairIndex index = index(size, symmetric, repeats);
        Table table = sparse(index, values.get(0)::get, CostKind.COEFFICIENTS, repeats, location);
        index.discard();
        Stream.of(from, to, origin, values.get(0)).forEach(CellRows::discard);
        return table;
    }

    private PairIndex index(int size, boolean mirror, Repeats repeats) {
        for (int pair = 0; pair < count; pair++) {
            long index = from.get(pair) < 0 || from.get(pair) >= size ? from.get(pair) : to.get(pair);
            if (index < 0 || index >= size) {
                throw locate(pair)
                        .invalid(
                                BAD_VALUE,
                                "the index {index} is outside 0 to {last}. Indices count from 0.",
                                index,
                                size - 1);
            }
        }
        PairIndex index =
                new PairIndex(size, count, pair -> (int) from.get(pair), pair -> (int) to.get(pair), mirror, context);
        index.forEachRepeat((earlier, pair) -> {
            boolean equal = values.stream().allMatch(cells -> cells.get(earlier) == cells.get(pair));
            if (repeats == Repeats.REFUSED || (repeats == Repeats.ALLOWED_IF_EQUAL && !equal)) {
                throw locate(pair)
                        .invalid(
                                REPEATED_VALUE,
                                "this pair was given already, {=where} {=earlier}{=differs}. Give each pair once.",
                                origins.phrase(),
                                origin.get(earlier),
                                equal ? "" : ", with another value");
            }
        });
        return index;
    }

    private SparseMatrix sparse(
            PairIndex index, IntToLongFunction cells, CostKind kind, Repeats repeats, Location location) {
        int size = index.size();
        int decimals = DecimalScaling.decimals(
                size,
                action -> IntStream.range(0, count)
                        .mapToLong(cells)
                        .filter(cell -> cell != Cell.MISSING)
                        .forEach(action),
                context,
                location);
        int[][] columns = new int[size][];
        Row[] rows = new Row[size];
        for (int row = 0; row < size; row++) {
            int[] rowColumns = new int[index.entries(row)];
            long[] costs = new long[rowColumns.length];
            int length = 0;
            for (int entry = 0; entry < rowColumns.length; entry++) {
                int pair = index.pair(row, entry);
                long cell = cells.applyAsLong(pair);
                boolean repeat = entry > 0 && index.column(row, entry) == index.column(row, entry - 1);
                if (repeat && repeats == Repeats.SUMMED) {
                    costs[length - 1] += Cell.scaled(cell, decimals);
                    if (Math.abs(costs[length - 1]) > Costs.limit(size)) {
                        throw locate(pair)
                                .invalid(
                                        PAST_LIMIT,
                                        "the sum of this pair's values has too many digits. Give each pair once.");
                    }
                } else if (!repeat && cell != Cell.MISSING) {
                    rowColumns[length] = index.column(row, entry);
                    costs[length++] = Cell.scaled(cell, decimals);
                }
            }
            columns[row] = Arrays.copyOf(rowColumns, length);
            rows[row] = Row.of(length, entry -> costs[entry]);
            context.heap().reserve(rows[row].bytes() + (long) Integer.BYTES * length, location);
        }
        return new SparseMatrix(columns, rows, decimals, kind == CostKind.ROADS);
    }

    private Matrix dense(SparseMatrix sparse, Location location) {
        Row[] rows = new Row[sparse.size()];
        for (int i = 0; i < rows.length; i++) {
            int row = i;
            rows[row] = Row.of(rows.length, column -> sparse.at(row, column));
            context.heap().reserve(rows[row].bytes(), location);
        }
        context.heap().release(sparse.bytes());
        return new Matrix(rows, sparse.decimals());
    }

    private Location locate(int pair) {
        return origins.location().apply((int) origin.get(pair));
    }
}
