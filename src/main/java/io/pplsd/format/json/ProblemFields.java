package io.pplsd.format.json;

import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;

import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.ReadLimits;
import io.pplsd.format.read.decode.JsonValue;
import io.pplsd.model.Decimals;
import io.pplsd.model.ProblemType;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.FileContent.FleetSettings;
import io.pplsd.model.draft.FileContent.ItemLimit;
import io.pplsd.model.draft.FileContent.ItemObjective;
import io.pplsd.model.draft.FileContent.NoteColumn;
import io.pplsd.model.draft.FileContent.StopList;
import io.pplsd.model.draft.FileContent.TourSettings;
import io.pplsd.model.draft.ItemColumn;
import io.pplsd.model.draft.MeasureRow;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the fields of the API's JSON that belong to one problem into typed content. */
final class ProblemFields {

    static final List<String> NAMES = List.of(
            "notes",
            "route",
            "demands",
            "fleet",
            "prizes",
            "serviceTimes",
            "timeUnit",
            "timeWindows",
            "travelTime",
            "vehicles",
            "stops",
            "shipments",
            "constraints");

    private final JsonValue file;
    private final int size;
    private final ReadLimits limits;

    /** @param file an object with those of the fields that were given */
    ProblemFields(JsonValue file, int size, ReadLimits limits) {
        this.limits = limits;
        this.file = file;
        this.size = size;
    }

    /** Whether the fields ask for a fleet, where no problem is named. */
    static boolean implyFleet(JsonValue file) {
        return Stream.of("fleet", "timeWindows", "prizes")
                .anyMatch(name -> file.member(name).isPresent());
    }

    /**
     * The content of the fields. Those that have their defaults give none, since generated clients send them for every problem.
     *
     * @param objectives none if they are tables of costs
     */
    List<FileContent> contents(ProblemType problem, List<JsonValue> objectives) {
        List<FileContent> contents = new ArrayList<>();
        file.member("notes")
                .ifPresent(notes -> notes.members()
                        .forEach((header, texts) -> contents.add(new NoteColumn(
                                texts.location(),
                                Names.check(header, texts.location()),
                                texts.items(size).stream()
                                        .map(text ->
                                                text.isNull() ? "" : text.text().value())
                                        .toList()))));
        file.member("route")
                .map(this::tour)
                .filter(tour -> !tour.closed() || tour.start() != null || tour.end() != null)
                .ifPresent(contents::add);
        boolean ofItems = problem.uses(ItemObjective.class);
        Optional<FileContent> full = FullFleetFields.read(file, size, timeUnit(), limits);
        full.ifPresent(contents::add);
        stops(problem, full.isPresent()).ifPresent(contents::add);
        fleet(ofItems ? List.of() : objectives).ifPresent(contents::add);
        for (JsonValue objective : ofItems ? objectives : List.<JsonValue>of()) {
            objective.requireOnly("name", "sense", "unit", "values");
            contents.add(new ItemObjective(
                    objective.location(),
                    column(objective),
                    objective.member("sense").map(ProblemFields::sense).orElse(Sense.MAX)));
        }
        for (JsonValue limit : file.member("constraints").map(JsonValue::items).orElse(List.of())) {
            limit.requireOnly("name", "unit", "values", "min", "max");
            contents.add(new ItemLimit(limit.location(), column(limit), bound(limit, "min"), bound(limit, "max")));
        }
        return contents;
    }

    private TourSettings tour(JsonValue route) {
        route.requireOnly("closed", "start", "end");
        return new TourSettings(
                route.location(),
                route.member("closed").map(closed -> closed.flag().value()).orElse(true),
                route.member("start").map(start -> start.index(size)).orElse(null),
                route.member("end").map(end -> end.index(size)).orElse(null));
    }

    private @Nullable UnitOfTime timeUnit() {
        return file.member("timeUnit")
                .map(name -> Names.choose(UnitOfTime.values(), name.text().value(), name.location()))
                .orElse(null);
    }

    /** The stops of the short form. Beside the full form, neither the unit of time nor the default depot makes any. */
    private Optional<StopList> stops(ProblemType problem, boolean full) {
        Optional<JsonValue> depot = file.member("fleet")
                .flatMap(fleet -> fleet.member("depot"))
                .filter(index -> (problem.uses(StopList.class) && !full)
                        || index.index(size).value() != 0);
        Optional<JsonValue> unit = file.member("timeUnit").filter(given -> !full);
        return Stream.concat(
                        Stream.of("demands", "serviceTimes", "timeWindows", "prizes")
                                .map(file::member),
                        Stream.of(unit, depot))
                .flatMap(Optional::stream)
                .findFirst()
                .map(first -> {
                    long stated = depot.map(index -> index.index(size).value()).orElse(-1L);
                    List<StopRow> rows = IntStream.range(0, size)
                            .mapToObj(place -> {
                                Optional<List<JsonValue>> window = cell("timeWindows", place)
                                        .filter(ends -> !ends.isEmpty())
                                        .map(ends -> ends.items(2));
                                return new StopRow(
                                        number(cell("demands", place)),
                                        number(cell("serviceTimes", place)),
                                        number(window.map(ends -> ends.get(0))),
                                        number(window.map(ends -> ends.get(1))),
                                        number(cell("prizes", place)),
                                        place == stated ? StopRow.DepotHint.STATED : StopRow.DepotHint.NONE);
                            })
                            .toList();
                    return new StopList(first.location(), rows, timeUnit(), false);
                });
    }

    private Optional<FleetSettings> fleet(List<JsonValue> objectives) {
        JsonValue fleet = file.member("fleet")
                .orElse(new JsonValue(file.location().inField("travelTime"), Map.of()))
                .requireOnly("depot", "vehicles", "capacity", "closed");
        FleetSettings settings = new FleetSettings(
                fleet.location(),
                number(fleet.member("vehicles")),
                number(fleet.member("capacity")),
                fleet.member("closed")
                        .map(JsonValue::flag)
                        .filter(closed -> !closed.value())
                        .orElse(null),
                file.member("travelTime").map(JsonValue::text).orElse(null),
                objectives.isEmpty()
                        ? null
                        : new Located<>(
                                objectives.stream().map(ProblemFields::measure).toList(),
                                objectives.get(0).location()));
        return Optional.of(settings)
                .filter(any -> !settings.equals(new FleetSettings(fleet.location(), null, null, null, null, null)));
    }

    private static MeasureRow measure(JsonValue objective) {
        objective.requireOnly("name", "sense", "measure", "of");
        if (objective.member("sense").map(ProblemFields::sense).orElse(Sense.MIN) == Sense.MAX) {
            throw objective
                    .location()
                    .malformed(NOT_SUPPORTED, "a fleet's objectives are all minimised. Leave the sense out.");
        }
        return new MeasureRow(
                name(objective, "name"),
                objective
                        .member("measure")
                        .orElseThrow(() -> objective
                                .location()
                                .malformed(MISSING_VALUE, "the measure is missing. Give one such as total or longest."))
                        .text(),
                objective.member("of").map(JsonValue::text).orElse(null));
    }

    private ItemColumn column(JsonValue owner) {
        JsonValue values = owner.member("values")
                .orElseThrow(() ->
                        owner.location().malformed(MISSING_VALUE, "the values are missing. Give one for each item."));
        return new ItemColumn(
                name(owner, "name"),
                name(owner, "unit"),
                values.items(size).stream().map(JsonValue::number).toList());
    }

    private Optional<JsonValue> cell(String list, int place) {
        return file.member(list).map(values -> values.items(size).get(place)).filter(value -> !value.isNull());
    }

    private static @Nullable Located<BigDecimal> number(Optional<JsonValue> value) {
        return value.filter(given -> !given.isNull()).map(JsonValue::number).orElse(null);
    }

    private static @Nullable BigDecimal bound(JsonValue limit, String side) {
        return limit.member(side)
                .map(bound -> Decimals.checked(bound.number().value(), bound.location()))
                .orElse(null);
    }

    private static @Nullable String name(JsonValue owner, String member) {
        return owner.member(member)
                .map(name -> Names.check(name.text().value(), name.location()))
                .orElse(null);
    }

    private static Sense sense(JsonValue sense) {
        return Names.choose(Sense.values(), sense.text().value(), sense.location());
    }
}
