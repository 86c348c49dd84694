package io.pplsd.format.tsplib;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.REPEATED_VALUE;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.Tokenizer;
import io.pplsd.format.read.understand.costs.CellRows;
import io.pplsd.format.read.understand.costs.DecimalScaling;
import io.pplsd.model.CostKind;
import io.pplsd.model.Decimals;
import io.pplsd.model.input.Located;
import io.pplsd.model.table.Matrix;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads the numbers of a TSPLIB file's sections, however their lines are wrapped. */
final class TsplibSections {

    private static final Pattern NEXT_KEYWORD = Pattern.compile("(?i)EOF|[A-Z]+_[A-Z_]+:?.*");

    /** Each node's number and coordinates, in the order of the instance. */
    record Nodes(List<String> numbers, List<double[]> points) {

        /** Coordinates {@code from} to {@code from + length - 1} of every node, in one flat array. */
        double[] slice(int from, int length) {
            double[] values = new double[points.size() * length];
            for (int i = 0; i < points.size(); i++) {
                System.arraycopy(points.get(i), from, values, i * length, length);
            }
            return values;
        }
    }

    /** More than a fleet may have, so that too many are refused as such. */
    private static final int MAX_DIMENSIONS = 32;

    private final Tokenizer tokenizer;
    private final ReadContext context;
    private final int size;

    TsplibSections(Tokenizer tokenizer, ReadContext context, int size) {
        this.tokenizer = tokenizer;
        this.context = context;
        this.size = size;
    }

    /**
     * Reads the nodes. They are sorted by number if the numbers are consecutive from 0 or 1, and otherwise keep the
     * file's order.
     */
    Nodes nodes(String section, int coordinates) throws IOException {
        Map<Long, double[]> nodes = new LinkedHashMap<>();
        String shape = "Each node is its number and " + coordinates
                + (coordinates == 1
                        ? " value."
                        : section.startsWith("TIME")
                                ? " times."
                                : FleetKeywords.includes(section) ? " values." : " coordinates.");
        while (nodes.size() < size) {
            int read = nodes.size();
            nextNodeToken(section, read);
            long number = Tokenizer.parseCount(tokenizer.text(), shape + " This node's number", tokenizer.location());
            if (number < 0 || (number > size && !tokenizer.startsLine())) {
                throw tokenizer
                        .location()
                        .invalid(
                                BAD_VALUE,
                                "{number} is not a node number from 1 to {size}. {=advice}",
                                number,
                                size,
                                shape);
            }
            double[] point = new double[coordinates];
            if (nodes.put(number, point) != null) {
                throw tokenizer
                        .location()
                        .invalid(REPEATED_VALUE, "node {number} is listed twice. {=advice}", number, shape);
            }
            for (int axis = 0; axis < coordinates; axis++) {
                nextNodeToken(section, read);
                point[axis] = coordinate();
            }
        }
        TreeMap<Long, double[]> sorted = new TreeMap<>(nodes);
        Map<Long, double[]> ordered =
                sorted.firstKey() <= 1 && sorted.lastKey() - sorted.firstKey() == size - 1 ? sorted : nodes;
        return new Nodes(ordered.keySet().stream().map(String::valueOf).toList(), List.copyOf(ordered.values()));
    }

    /** Reads the nodes' loads, which have as many dimensions as the first line shows. A line with several nodes has one. */
    Nodes loads(String section) throws IOException {
        List<String> first =
                List.of(tokenizer.peekLine().replaceFirst("#.*", "").strip().split("\\h+"));
        boolean severalNodes = first.size() >= 3
                && first.get(0).matches("[01]")
                && first.get(2).equals(first.get(0).equals("0") ? "1" : "2");
        return nodes(section, severalNodes ? 1 : Math.max(1, Math.min(MAX_DIMENSIONS, first.size() - 1)));
    }

    /** Reads a list of at least one depot. Its closing -1 is optional. */
    List<Located<String>> depots() throws IOException {
        List<Located<String>> depots = new ArrayList<>();
        while ((depots.isEmpty() ? nextInSection() : tokenizer.numberFollows() && tokenizer.next())
                && !tokenizer.text().equals("-1")) {
            if (depots.size() == size) {
                throw tokenizer
                        .location()
                        .invalid(BAD_SHAPE, "DEPOT_SECTION has more depots than DIMENSION has nodes.");
            }
            depots.add(new Located<>(
                    Long.toString(Tokenizer.parseCount(tokenizer.text(), "the depot", tokenizer.location())),
                    tokenizer.location()));
        }
        if (depots.isEmpty()) {
            throw tokenizer.location().invalid(MISSING_VALUE, "DEPOT_SECTION has no depot.");
        }
        return depots;
    }

    /** Reads a line for each vehicle: its number, from 1 on, and then any number of values. */
    List<Located<List<BigDecimal>>> vehicles(String section) throws IOException {
        List<Located<List<BigDecimal>>> rows = new ArrayList<>();
        while (tokenizer.numberFollows()
                && tokenizer.next()
                && !(tokenizer.startsLine() && tokenizer.text().equals("-1"))) {
            context.heap().reserve(Located.BYTES, tokenizer.location());
            if (!tokenizer.startsLine() && !rows.isEmpty()) {
                rows.get(rows.size() - 1)
                        .value()
                        .add(Decimals.checked(BigDecimal.valueOf(coordinate()), tokenizer.location()));
            } else if (Tokenizer.parseCount(tokenizer.text(), "the vehicle's number", tokenizer.location())
                    == rows.size() + 1) {
                rows.add(new Located<>(new ArrayList<>(), tokenizer.location()));
            } else {
                throw tokenizer
                        .location()
                        .invalid(
                                BAD_VALUE,
                                "{=section} has vehicle {=number} where {expected} should be. Give each a line, in order.",
                                section,
                                tokenizer.text(),
                                rows.size() + 1);
            }
        }
        return rows;
    }

    private void nextNodeToken(String section, int read) throws IOException {
        if (!nextInSection()) {
            throw tokenizer
                    .location()
                    .invalid(
                            BAD_SHAPE,
                            "{=section} ends after {count} nodes, but DIMENSION is {size}.",
                            section,
                            read,
                            size);
        }
    }

    private double coordinate() {
        long cell = tokenizer.cell();
        if (!Cell.isNumber(cell) && cell != Cell.TOO_LARGE) {
            throw tokenizer
                    .location()
                    .invalid(
                            BAD_VALUE,
                            "{text} is not a number. Write one with a point before its decimals.",
                            tokenizer.text());
        }
        return Tokenizer.parseCoordinate(tokenizer.text(), tokenizer::location);
    }

    Matrix weights(EdgeWeightFormat layout) throws IOException {
        long total = layout.cells(size);
        CellRows.checkCapacity(total, size, context, tokenizer.location());
        CellRows rows = new CellRows(context);
        long read = 0;
        for (int row = 0; row < size; row++) {
            for (int column = layout.from(row); column < layout.to(row, size); column++, read++) {
                if (!nextInSection()) {
                    throw tokenizer
                            .location()
                            .invalid(
                                    BAD_SHAPE,
                                    "EDGE_WEIGHT_SECTION ends after {count} numbers, but {=layout} with DIMENSION {size} has {needed}.",
                                    read,
                                    layout.name(),
                                    size,
                                    total);
                }
                long cell = tokenizer.cell();
                if (!Cell.isNumber(cell) && cell != Cell.MISSING && (row != column || cell == Cell.TEXT)) {
                    throw Cell.notACost(cell, tokenizer.text(), true, tokenizer.location());
                }
                rows.add(cell);
            }
            rows.endRow();
        }
        Matrix matrix = DecimalScaling.matrix(
                size,
                (i, j) -> i == j ? Cell.ZERO : layout.cell(rows, i, j),
                CostKind.ROADS,
                context,
                context.location());
        rows.discard();
        return matrix;
    }

    private boolean nextInSection() throws IOException {
        tokenizer.skipComments();
        return tokenizer.next()
                && !(tokenizer.startsLine()
                        && tokenizer.cell() == Cell.TEXT
                        && NEXT_KEYWORD.matcher(tokenizer.text()).matches());
    }
}
