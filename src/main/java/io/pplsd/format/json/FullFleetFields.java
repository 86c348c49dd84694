package io.pplsd.format.json;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;

import io.pplsd.format.read.ReadLimits;
import io.pplsd.format.read.decode.JsonValue;
import io.pplsd.model.Decimals;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.ShipmentRow;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the fields of the API's JSON for a fleet in the full form into typed rows. */
final class FullFleetFields {
    static final List<String> NAMES = List.of("vehicles", "stops", "shipments");

    private final int places;

    private FullFleetFields(int places) {
        this.places = places;
    }

    /** The fleet, if the file has any of its fields. */
    static Optional<FileContent> read(JsonValue file, int places, @Nullable UnitOfTime unit, ReadLimits limits) {
        FullFleetFields fields = new FullFleetFields(places);
        return NAMES.stream()
                .map(file::member)
                .flatMap(Optional::stream)
                .findFirst()
                .map(first -> {
                    int stops = file.member("stops")
                            .map(all -> limits.checkSize(all.items().size(), all.location()))
                            .orElse(0);
                    return new FileContent.FullFleet(
                            first.location(),
                            rows(file, "vehicles", fields::vehicle),
                            rows(file, "stops", fields::stop),
                            rows(file, "shipments", each -> shipment(each, stops)),
                            unit);
                });
    }

    private VehicleRow vehicle(JsonValue vehicle) {
        vehicle.requireOnly(
                "name",
                "count",
                "start",
                "end",
                "closed",
                "underway",
                "capacity",
                "shift",
                "skills",
                "travelTime",
                "max",
                "trips",
                "reloadTime",
                "breaks",
                "rates");
        int start = vehicle.member("start").map(this::place).orElse(0);
        return new VehicleRow(
                name(vehicle, "name"),
                count(vehicle, "count"),
                new VehicleRow.Places(
                        start,
                        vehicle.member("end").map(this::place).orElse(start),
                        flag(vehicle, "closed", true),
                        flag(vehicle, "underway", false)),
                new VehicleRow.Day(
                        vehicle.member("shift").map(FullFleetFields::interval).orElse(Interval.ALWAYS),
                        name(vehicle, "travelTime"),
                        list(vehicle, "breaks", FullFleetFields::rest)),
                new VehicleRow.Loading(
                        load(vehicle, "capacity"), count(vehicle, "trips"), duration(vehicle, "reloadTime")),
                list(vehicle, "skills", FullFleetFields::name),
                new VehicleRow.Sums(
                        vehicle.member("max")
                                .map(max -> byName(max, FullFleetFields::number))
                                .orElse(Map.of()),
                        vehicle.member("rates")
                                .map(rates -> byName(rates, rate -> byName(rate, FullFleetFields::number)))
                                .orElse(Map.of())));
    }

    private OrderRow stop(JsonValue stop) {
        stop.requireOnly(
                "place", "name", "delivery", "pickup", "service", "windows", "skills", "vehicle", "usual", "prize");
        return new OrderRow(
                place(required(stop, "place")),
                name(stop, "name"),
                new OrderRow.Goods(load(stop, "delivery"), load(stop, "pickup")),
                duration(stop, "service"),
                list(stop, "windows", FullFleetFields::interval),
                new OrderRow.Crew(
                        list(stop, "skills", FullFleetFields::name), name(stop, "vehicle"), name(stop, "usual")),
                stop.member("prize").map(FullFleetFields::number).orElse(null));
    }

    private static ShipmentRow shipment(JsonValue shipment, int stops) {
        shipment.requireOnly("from", "to", "amount");
        return new ShipmentRow(
                required(shipment, "from").index(stops, "stop"),
                required(shipment, "to").index(stops, "stop"),
                load(shipment, "amount"));
    }

    private static VehicleRow.Rest rest(JsonValue rest) {
        rest.requireOnly("window", "duration");
        return new VehicleRow.Rest(interval(required(rest, "window")), number(required(rest, "duration")));
    }

    private int place(JsonValue index) {
        return index.index(places, "place");
    }

    private static Interval interval(JsonValue ends) {
        JsonValue opens = ends.items(2).get(0);
        JsonValue closes = ends.items(2).get(1);
        return new Interval(opens.isNull() ? null : number(opens), closes.isNull() ? null : number(closes));
    }

    /** A load of one dimension may be a bare number. */
    private static List<BigDecimal> load(JsonValue owner, String member) {
        return owner.member(member)
                .filter(load -> load.value() instanceof BigDecimal)
                .map(load -> List.of(number(load)))
                .orElseGet(() -> list(owner, member, FullFleetFields::number));
    }

    private static BigDecimal duration(JsonValue owner, String member) {
        return owner.member(member).map(FullFleetFields::number).orElse(BigDecimal.ZERO);
    }

    private static int count(JsonValue owner, String member) {
        return owner.member(member)
                .map(given -> {
                    BigDecimal count = number(given);
                    if (count.scale() > 0 || count.signum() <= 0) {
                        throw given.location().malformed(BAD_VALUE, "this must be a whole number, and at least 1.");
                    }
                    return (int) Math.min(Integer.MAX_VALUE, count.longValue());
                })
                .orElse(1);
    }

    private static boolean flag(JsonValue owner, String member, boolean byDefault) {
        return owner.member(member).map(flag -> flag.flag().value()).orElse(byDefault);
    }

    private static @Nullable String name(JsonValue owner, String member) {
        return owner.member(member).map(FullFleetFields::name).orElse(null);
    }

    /** Vehicles and skills often go by numbers. */
    private static String name(JsonValue name) {
        return name.value() instanceof BigDecimal
                ? number(name).toPlainString()
                : Names.check(name.text().value(), name.location());
    }

    private static BigDecimal number(JsonValue number) {
        return Decimals.checked(number.number().value(), number.location());
    }

    private static JsonValue required(JsonValue owner, String member) {
        return owner.member(member)
                .orElseThrow(() -> owner.location().malformed(MISSING_VALUE, "the field {=field} is missing.", member));
    }

    private static <T> Map<String, T> byName(JsonValue object, Function<JsonValue, T> reader) {
        Map<String, T> values = new LinkedHashMap<>();
        object.members().forEach((name, value) -> values.put(Names.check(name, value.location()), reader.apply(value)));
        return values;
    }

    private static <T> List<T> list(JsonValue owner, String member, Function<JsonValue, T> reader) {
        return owner.member(member).map(JsonValue::items).orElse(List.of()).stream()
                .map(reader)
                .toList();
    }

    private static <T> List<Located<T>> rows(JsonValue file, String member, Function<JsonValue, T> reader) {
        return list(file, member, row -> new Located<>(reader.apply(row), row.location()));
    }
}
