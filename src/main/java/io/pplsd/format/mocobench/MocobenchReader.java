package io.pplsd.format.mocobench;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_SYNTAX;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.Tokenizer;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.costs.CellRows;
import io.pplsd.format.read.understand.costs.DecimalScaling;
import io.pplsd.model.CostKind;
import io.pplsd.model.input.Location;
import io.pplsd.model.table.Matrix;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads mocobench's mUBQP files: a line for each cell, column by column, with a number for each objective. */
final class MocobenchReader {

    private static final Pattern SPACES = Pattern.compile(" +");
    private static final String HEADER = "\"p MUBQP rho objectives variables density\"";

    private final Tokenizer tokenizer;
    private final ReadContext context;

    MocobenchReader(Reader text, ReadContext context) {
        tokenizer = new Tokenizer(text, context.location());
        this.context = context;
    }

    ParsedFile read() throws IOException {
        String[] header = SPACES.split(parameterLine(HEADER), -1);
        Location location = tokenizer.location();
        if (header.length < 4 || !header[0].equalsIgnoreCase("MUBQP")) {
            throw location.invalid(BAD_SYNTAX, "this line must be {=expected}.", HEADER);
        }
        int objectives = context.limits()
                .checkObjectives(Tokenizer.parseCount(header[2], "the number of objectives", location), location);
        int size = context.limits()
                .checkSize(Tokenizer.parseCount(header[3], "the number of variables", location), location);
        CellRows.checkCapacity((long) objectives * size * size, size, context, location);
        if (!parameterLine("\"p matrices\"").equalsIgnoreCase("matrices")) {
            throw tokenizer.location().invalid(BAD_SYNTAX, "this line must be \"p matrices\".");
        }
        List<Matrix> matrices = new ArrayList<>();
        for (CellRows columns : cells(objectives, size)) {
            matrices.add(DecimalScaling.matrix(
                    size, (i, j) -> columns.get(j, i), CostKind.COEFFICIENTS, context, context.location()));
            columns.discard();
        }
        return ParsedFile.ofTables(context, CostKind.COEFFICIENTS, Items.unnamed(context.location(), size), matrices);
    }

    private String parameterLine(String expected) throws IOException {
        if (!nextToken() || !tokenizer.text().equalsIgnoreCase("p")) {
            throw tokenizer
                    .location()
                    .invalid(
                            BAD_SYNTAX,
                            "expected the line {=expected} here, or a comment that starts with \"c\".",
                            expected);
        }
        return tokenizer.restOfLine();
    }

    private List<CellRows> cells(int objectives, int size) throws IOException {
        List<CellRows> matrices =
                Stream.generate(() -> new CellRows(context)).limit(objectives).toList();
        long total = (long) size * size;
        String shape = size + " variables need " + total + " lines of " + objectives + " numbers";
        for (long read = 0; read < total; read++) {
            for (int k = 0; k < objectives; k++) {
                if (!nextToken()) {
                    throw tokenizer
                            .location()
                            .invalid(
                                    BAD_SHAPE,
                                    "the file ends after {count} lines of numbers, but {=shape}.",
                                    read,
                                    shape);
                }
                long cell = tokenizer.cell();
                if (!Cell.isNumber(cell)) {
                    throw Cell.notACost(cell, tokenizer.text(), false, tokenizer.location());
                }
                if (k > 0 && tokenizer.startsLine()) {
                    throw tokenizer
                            .location()
                            .invalid(
                                    BAD_SHAPE,
                                    "the line before this one has too few or too many numbers: {=shape}.",
                                    shape);
                }
                matrices.get(k).add(cell);
            }
            if (matrices.get(0).pending() == size) {
                matrices.forEach(CellRows::endRow);
            }
        }
        if (nextToken()) {
            throw tokenizer
                    .location()
                    .invalid(BAD_SHAPE, "{text} comes after the last cell: {=shape}.", tokenizer.text(), shape);
        }
        return matrices;
    }

    private boolean nextToken() throws IOException {
        while (tokenizer.next()) {
            if (!tokenizer.startsLine()
                    || tokenizer.cell() != Cell.TEXT
                    || !tokenizer.text().equalsIgnoreCase("c")) {
                return true;
            }
            tokenizer.restOfLine();
        }
        return false;
    }
}
