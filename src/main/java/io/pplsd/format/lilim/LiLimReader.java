package io.pplsd.format.lilim;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;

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
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.MeasureRow;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.ShipmentRow;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Reads the vehicles' number, capacity and speed, and a line for each task, the depot first. Each task is one end of a shipment. Distances are
 * not rounded, and are the travel times too.
 */
final class LiLimReader {
    private static final String COST = "distance";
    private static final String SHAPE =
            "Each task is a line with its number, x, y, demand, earliest and latest time, service time, and the numbers of its pickup and its delivery.";

    private record Task(
            Location location,
            int number,
            BigDecimal demand,
            Interval window,
            BigDecimal service,
            int pickup,
            int delivery) {}

    private final Tokenizer tokenizer;
    private final ReadContext context;
    private final DoubleStream.Builder points = DoubleStream.builder();
    private final List<Task> tasks = new ArrayList<>();

    LiLimReader(Reader text, ReadContext context) {
        tokenizer = new Tokenizer(text, context.location());
        this.context = context;
    }

    ParsedFile read() throws IOException {
        tokenizer.next();
        Location head = tokenizer.location();
        int vehicles = whole(number());
        BigDecimal capacity = nextNumber();
        BigDecimal speed = nextNumber();
        // The published files have a speed of 0 or 1, and mean 1.
        if (speed.signum() != 0 && speed.compareTo(BigDecimal.ONE) != 0) {
            throw tokenizer
                    .location()
                    .invalid(
                            NOT_SUPPORTED,
                            "a speed of {speed} is not supported. The distances are the travel times, so it must be 1.",
                            speed);
        }
        while (tokenizer.next() && !tokenizer.text().matches("(?i)EOF|-1")) {
            readTask();
        }

        Location file = context.location();
        List<Task> served = tasks.subList(1, tasks.size());
        served.forEach(this::requirePair);
        FileContent fleet = new FileContent.FullFleet(
                file,
                List.of(new Located<>(
                        VehicleRow.plain(vehicles, 0, true, List.of(capacity), tasks.get(0).window), head)),
                served.stream()
                        .map(task -> new Located<>(
                                new OrderRow(
                                        task.number,
                                        null,
                                        OrderRow.Goods.NONE,
                                        task.service,
                                        List.of(task.window),
                                        OrderRow.Crew.ANY,
                                        null),
                                task.location))
                        .toList(),
                served.stream()
                        .filter(task -> task.delivery > 0)
                        .map(task -> new Located<>(
                                new ShipmentRow(task.number - 1, task.delivery - 1, List.of(task.demand)),
                                task.location))
                        .toList(),
                null);
        List<MeasureRow> objectives = Stream.of("total", "vehicles")
                .map(measure -> new MeasureRow(null, new Located<>(measure, file), null))
                .toList();
        NamedCosts distances = new NamedCosts(
                COST, Sense.MIN, Coordinates.of(Metric.EUCLIDEAN, points.build().toArray(), 2));
        return ParsedFile.of(
                        context, CostKind.ROADS, Items.of(file, Names.numbers(0, tasks.size())), List.of(distances))
                .as(context.stem(), ProblemType.using(FileContent.FullFleet.class))
                .plus(List.of(
                        fleet,
                        new FileContent.FleetSettings(
                                file, null, null, null, new Located<>(COST, file), new Located<>(objectives, file))));
    }

    private void readTask() throws IOException {
        Location line = tokenizer.location();
        if (!tokenizer.startsLine()) {
            throw line.invalid(BAD_SHAPE, "the line has too many numbers. " + SHAPE);
        }
        context.limits().checkSize(tasks.size() + 1L, line);
        context.heap().reserve(2L * FileContent.FullFleet.ROW_BYTES, line);
        int number = whole(number());
        if (number != tasks.size()) {
            throw line.invalid(
                    BAD_VALUE,
                    "task {number} stands where task {expected} should. Number them in order, from 0.",
                    number,
                    tasks.size());
        }
        points.add(nextNumber().doubleValue()).add(nextNumber().doubleValue());
        tasks.add(new Task(
                line,
                number,
                nextNumber(),
                new Interval(nextNumber(), nextNumber()),
                nextNumber(),
                whole(nextNumber()),
                whole(nextNumber())));
    }

    private void requirePair(Task task) {
        int other = task.pickup + task.delivery;
        Task partner = (task.pickup == 0) != (task.delivery == 0) && other < tasks.size() ? tasks.get(other) : null;
        if (partner == null || (task.pickup == 0 ? partner.pickup : partner.delivery) != task.number) {
            throw task.location.invalid(
                    BAD_VALUE,
                    "task {number} must name either its pickup or its delivery, and that task must name it too.",
                    task.number);
        }
        if (task.demand.add(partner.demand).signum() != 0) {
            throw task.location.invalid(
                    BAD_VALUE,
                    "task {number} has a demand of {demand}, so task {other} must have {needed}.",
                    task.number,
                    task.demand,
                    other,
                    task.demand.negate());
        }
    }

    private BigDecimal nextNumber() throws IOException {
        Location last = tokenizer.location();
        if (!tokenizer.next() || tokenizer.startsLine()) {
            throw last.invalid(BAD_SHAPE, "the line ends too early. " + SHAPE);
        }
        return number();
    }

    private BigDecimal number() {
        if (!Cell.isNumber(tokenizer.cell())) {
            throw tokenizer.location().invalid(BAD_VALUE, "{text} is not a number. " + SHAPE, tokenizer.text());
        }
        return Decimals.checked(Cell.decimal(tokenizer.cell()), tokenizer.location());
    }

    private int whole(BigDecimal number) {
        if (number.scale() > 0 || number.signum() < 0 || number.longValue() > Integer.MAX_VALUE / 2) {
            throw tokenizer
                    .location()
                    .invalid(BAD_VALUE, "{text} is not a count, or the number of a task. " + SHAPE, tokenizer.text());
        }
        return number.intValue();
    }
}
