package io.pplsd.format.tsplib;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.CellRows;
import io.pplsd.format.read.CoordinateChecks;
import io.pplsd.format.read.DecimalScaling;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.Tokenizer;
import io.pplsd.model.CostKind;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Matrix;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads the numbers of a TSPLIB file's sections, however their lines are wrapped. */
final class TsplibSections {

    private static final Pattern NEXT_PART = Pattern.compile("(?i)EOF|[A-Z]+_[A-Z_]+:?.*");

    /** Each node's number and coordinates, in the order of the instance. */
    record Nodes(List<String> numbers, List<double[]> points) {

        /** A run of each node's coordinates, side by side. */
        double[] slice(int from, int length) {
            double[] values = new double[points.size() * length];
            for (int i = 0; i < points.size(); i++) {
                System.arraycopy(points.get(i), from, values, i * length, length);
            }
            return values;
        }
    }

    private final Tokenizer words;
    private final ReadContext context;
    private final int size;

    TsplibSections(Tokenizer words, ReadContext context, int size) {
        this.words = words;
        this.context = context;
        this.size = size;
    }

    /** Nodes that are numbered from 0 or 1 without a gap go by their numbers, and others keep the file's order. */
    Nodes nodes(String section, int coordinates) throws IOException {
        Map<Long, double[]> nodes = new LinkedHashMap<>();
        String shape = "Each node is its number and " + coordinates + " coordinates.";
        while (nodes.size() < size) {
            int read = nodes.size();
            nextNodeWord(section, read);
            long number = Tokenizer.count(words.text(), shape + " This node's number", words.location());
            if (number < 0 || (number > size && !words.startsLine())) {
                throw words.location().invalid(number + " is not a node number from 1 to " + size + ". " + shape);
            }
            double[] point = new double[coordinates];
            if (nodes.put(number, point) != null) {
                throw words.location().invalid("node " + number + " is listed twice. " + shape);
            }
            for (int axis = 0; axis < coordinates; axis++) {
                nextNodeWord(section, read);
                point[axis] = coordinate();
            }
        }
        TreeMap<Long, double[]> sorted = new TreeMap<>(nodes);
        Map<Long, double[]> ordered =
                sorted.firstKey() <= 1 && sorted.lastKey() - sorted.firstKey() == size - 1 ? sorted : nodes;
        return new Nodes(ordered.keySet().stream().map(String::valueOf).toList(), List.copyOf(ordered.values()));
    }

    private void nextNodeWord(String section, int read) throws IOException {
        if (!nextInSection()) {
            throw words.location().invalid(section + " ends after " + read + " nodes, but DIMENSION is " + size + ".");
        }
    }

    private double coordinate() {
        long cell = words.cell();
        if (!Cell.isNumber(cell) && cell != Cell.TOO_LARGE) {
            throw words.location()
                    .invalid(Names.quote(words.text())
                            + " is not a number. Write a coordinate, with a point before its decimals.");
        }
        double value = Double.parseDouble(words.text().replace('−', '-'));
        if (!CoordinateChecks.isCoordinate(value)) {
            throw words.location().invalid(CoordinateChecks.tooLarge(words.text()));
        }
        return value;
    }

    Matrix weights(EdgeWeightFormat layout) throws IOException {
        long total = layout.cells(size);
        CellRows.expect(total, size, context, words.location());
        CellRows rows = new CellRows(context);
        long read = 0;
        for (int row = 0; row < size; row++) {
            for (int column = layout.from(row); column < layout.to(row, size); column++, read++) {
                if (!nextInSection()) {
                    throw words.location()
                            .invalid("EDGE_WEIGHT_SECTION ends after " + read + " numbers, but " + layout
                                    + " with DIMENSION " + size + " has " + total + ".");
                }
                long cell = words.cell();
                if (!Cell.isNumber(cell) && cell != Cell.MISSING && (row != column || cell == Cell.TEXT)) {
                    throw words.location().invalid(Cell.complaint(cell, words.text(), true));
                }
                rows.add(cell);
            }
            rows.endRow();
        }
        Matrix matrix = DecimalScaling.matrix(
                size, (i, j) -> layout.cell(rows, i, j), CostKind.ROADS, context, context.location());
        rows.discard();
        return matrix;
    }

    private boolean nextInSection() throws IOException {
        return words.next()
                && !(words.startsLine()
                        && words.cell() == Cell.TEXT
                        && NEXT_PART.matcher(words.text()).matches());
    }
}
