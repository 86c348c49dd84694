package io.pplsd.format.solomon;

import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.Cell;
import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.Items;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.Tokenizer;
import io.pplsd.model.CostKind;
import io.pplsd.model.JsonFields;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadOptions;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads a name, the vehicles' number and capacity, and a line for each customer, the depot first. Distances are not rounded to whole numbers, and are the travel times too. */
final class SolomonReader {

    private static final String COST = "distance";
    private static final String SHAPE =
            "Each customer is a line with its number, x, y, demand, ready time, due date and service time.";
    private static final int COLUMNS = 7;

    /** The approximate heap size of a customer's values with their locations. */
    private static final int CUSTOMER_BYTES = 1000;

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

    SolomonReader(Reader text, ReadContext context) {
        tokenizer = new Tokenizer(text, context.location());
        this.context = context;
    }

    FileContent read() throws IOException {
        String name = context.stem();
        for (boolean first = true; tokenizer.next() && !tokenizer.text().equalsIgnoreCase("VEHICLE"); first = false) {
            String line = (tokenizer.text() + " " + tokenizer.restOfLine()).strip();
            name = first && !Names.tidy(line, Names.MAX_LENGTH).isBlank() ? Names.tidy(line, Names.MAX_LENGTH) : name;
        }
        JsonValue vehicles = numberAfterHeaders("the number of vehicles");
        JsonValue capacity = numberAfterHeaders("the capacity");
        List<List<JsonValue>> customers = new ArrayList<>(List.of(customer(numberAfterHeaders("the depot"))));
        while (tokenizer.next() && !tokenizer.text().equalsIgnoreCase("EOF")) {
            context.limits().checkSize(customers.size() + 1L, tokenizer.location());
            customers.add(customer(number()));
        }
        Location file = context.location();
        Map<String, JsonValue> fields = Map.of(
                JsonFields.FLEET, new JsonValue(file, Map.of("vehicles", vehicles, "capacity", capacity)),
                JsonFields.TRAVEL_TIME, new JsonValue(file, COST),
                JsonFields.DEMANDS,
                        new JsonValue(
                                file, customers.stream().map(row -> row.get(3)).toList()),
                JsonFields.TIME_WINDOWS,
                        new JsonValue(
                                file,
                                customers.stream()
                                        .map(row -> new JsonValue(file, row.subList(4, 6)))
                                        .toList()),
                JsonFields.SERVICE_TIMES,
                        new JsonValue(
                                file, customers.stream().map(row -> row.get(6)).toList()));
        double[] points = customers.stream()
                .flatMap(row -> row.subList(1, 3).stream())
                .mapToDouble(cell -> cell.number().doubleValue())
                .toArray();
        return new FileContent(
                name,
                ProblemType.chosenFor(CostKind.ROADS, UploadOptions.NONE, fields.keySet()),
                Items.of(file, labels(customers)),
                List.of(new NamedCosts(COST, Sense.MIN, Coordinates.of(Metric.EUCLIDEAN, points, 2))),
                null,
                fields);
    }

    private static List<String> labels(List<List<JsonValue>> customers) {
        List<String> labels = customers.stream()
                .map(row -> Long.toString(row.get(0).wholeNumber()))
                .toList();
        int repeat = Names.firstRepeat(labels);
        if (repeat >= 0) {
            throw customers
                    .get(repeat)
                    .get(0)
                    .location()
                    .invalid("customer " + labels.get(repeat) + " is listed twice.");
        }
        return labels;
    }

    private List<JsonValue> customer(JsonValue first) throws IOException {
        if (!tokenizer.startsLine()) {
            throw first.location().invalid("the line has too many numbers. " + SHAPE);
        }
        context.heap().reserve(CUSTOMER_BYTES, first.location());
        List<JsonValue> row = new ArrayList<>(List.of(first));
        while (row.size() < COLUMNS) {
            if (!tokenizer.next() || tokenizer.startsLine()) {
                throw first.location().invalid("the line has only " + row.size() + " numbers. " + SHAPE);
            }
            row.add(number());
        }
        return row;
    }

    private JsonValue numberAfterHeaders(String what) throws IOException {
        while (tokenizer.next()) {
            if (Cell.isNumber(tokenizer.cell())) {
                return number();
            }
            if (!HEADER_WORDS.contains(tokenizer.text().replace(".", "").toUpperCase(Locale.ROOT))) {
                throw tokenizer
                        .location()
                        .invalid(Names.quote(tokenizer.text()) + " is not supported here, before " + what + ". "
                                + SHAPE);
            }
        }
        throw tokenizer.location().invalid("the file ends before " + what + ".");
    }

    private JsonValue number() {
        if (!Cell.isNumber(tokenizer.cell())) {
            throw tokenizer.location().invalid(Names.quote(tokenizer.text()) + " is not a number. " + SHAPE);
        }
        return new JsonValue(tokenizer.location(), Cell.decimal(tokenizer.cell()));
    }
}
