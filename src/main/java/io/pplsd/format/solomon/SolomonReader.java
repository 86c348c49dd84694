package io.pplsd.format.solomon;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_SYNTAX;
import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static io.pplsd.model.input.Fault.REPEATED_VALUE;

import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.Tokenizer;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.model.CostKind;
import io.pplsd.model.Decimals;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Reads a name, the vehicles' number and capacity, and a line for each customer, the depot first. Distances are not rounded to whole numbers, and are the travel times too. */
final class SolomonReader {

    private static final String COST = "distance";
    private static final String SHAPE =
            "Each customer is a line with its number, x, y, demand, ready time, due date and service time.";
    private static final int COLUMNS = 7;

    /** The words of the headers. Any other could mean a column or a limit that is not read. */
    private static final Set<String> HEADER_WORDS = Set.of(
            "NUMBER",
            "CAPACITY",
            "CUSTOMER",
            "CUST",
            "NO",
            "XCOORD",
            "YCOORD",
            "DEMAND",
            "READY",
            "TIME",
            "DUE",
            "DATE",
            "SERVICE");

    private final Tokenizer tokenizer;
    private final ReadContext context;
    private final Set<String> labels = new LinkedHashSet<>();
    private final DoubleStream.Builder points = DoubleStream.builder();
    private final List<StopRow> stops = new ArrayList<>();

    SolomonReader(Reader text, ReadContext context) {
        tokenizer = new Tokenizer(text, context.location());
        this.context = context;
    }

    ParsedFile read() throws IOException {
        String name = context.stem();
        for (boolean first = true; tokenizer.next() && !tokenizer.text().equalsIgnoreCase("VEHICLE"); first = false) {
            String line = (tokenizer.text() + " " + tokenizer.restOfLine()).strip();
            name = first && !Names.tidy(line, Names.MAX_LENGTH).isBlank() ? Names.tidy(line, Names.MAX_LENGTH) : name;
        }
        Located<BigDecimal> vehicles = numberAfterHeaders("the number of vehicles");
        Located<BigDecimal> capacity = numberAfterHeaders("the capacity");
        readCustomer(numberAfterHeaders("the depot"));
        while (tokenizer.next() && !tokenizer.text().equalsIgnoreCase("EOF")) {
            context.limits().checkSize(stops.size() + 1L, tokenizer.location());
            readCustomer(number());
        }
        Location file = context.location();
        NamedCosts distances = new NamedCosts(
                COST, Sense.MIN, Coordinates.of(Metric.EUCLIDEAN, points.build().toArray(), 2));
        return ParsedFile.of(context, CostKind.ROADS, Items.of(file, List.copyOf(labels)), List.of(distances))
                .as(name, ProblemType.using(FileContent.StopList.class))
                .plus(List.of(
                        new FileContent.StopList(file, stops, null, false),
                        new FileContent.FleetSettings(
                                file, vehicles, capacity, null, new Located<>(COST, file), null)));
    }

    private void readCustomer(Located<BigDecimal> first) throws IOException {
        Location line = first.location();
        if (!tokenizer.startsLine()) {
            throw line.invalid(BAD_SHAPE, "the line has too many numbers. " + SHAPE);
        }
        if (!labels.add(Long.toString(Tokenizer.parseCount(tokenizer.text(), "the customer's number", line)))) {
            throw line.invalid(REPEATED_VALUE, "customer {number} is listed twice.", first.value());
        }
        context.heap().reserve(StopRow.BYTES, line);
        List<Located<BigDecimal>> row = new ArrayList<>(List.of(first));
        while (row.size() < COLUMNS) {
            if (!tokenizer.next() || tokenizer.startsLine()) {
                throw line.invalid(BAD_SHAPE, "the line has only {count} numbers. " + SHAPE, row.size());
            }
            row.add(number());
        }
        row.subList(1, 3)
                .forEach(axis -> points.add(
                        Decimals.checked(axis.value(), axis.location()).doubleValue()));
        stops.add(new StopRow(
                row.get(3),
                row.get(6),
                row.get(4),
                row.get(5),
                null,
                stops.isEmpty() ? StopRow.DepotHint.STATED : StopRow.DepotHint.NONE));
    }

    private Located<BigDecimal> numberAfterHeaders(String what) throws IOException {
        while (tokenizer.next()) {
            if (Cell.isNumber(tokenizer.cell())) {
                return number();
            }
            if (!HEADER_WORDS.contains(tokenizer.text().replace(".", "").toUpperCase(Locale.ROOT))) {
                throw tokenizer
                        .location()
                        .invalid(
                                NOT_SUPPORTED,
                                "{text} is not supported here, before {=what}. " + SHAPE,
                                tokenizer.text(),
                                what);
            }
        }
        throw tokenizer.location().invalid(BAD_SYNTAX, "the file ends before {=what}.", what);
    }

    private Located<BigDecimal> number() {
        if (!Cell.isNumber(tokenizer.cell())) {
            throw tokenizer.location().invalid(BAD_VALUE, "{text} is not a number. " + SHAPE, tokenizer.text());
        }
        return new Located<>(Cell.decimal(tokenizer.cell()), tokenizer.location());
    }
}
