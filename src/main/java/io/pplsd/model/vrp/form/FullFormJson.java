package io.pplsd.model.vrp.form;

import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.VehicleRow;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the full form's fields of the API's JSON. Those that have their defaults are left out. */
final class FullFormJson {
    private final Map<String, Object> fields = new LinkedHashMap<>();

    private FullFormJson() {}

    static Map<String, Object> of(FullForm form) {
        return new FullFormJson()
                .put(
                        "vehicles",
                        form.vehicles().stream().map(FullFormJson::vehicle).toList())
                .put("stops", form.stops().stream().map(FullFormJson::stop).toList())
                .put(
                        "shipments",
                        form.shipments().stream()
                                .map(each -> new FullFormJson()
                                        .put("from", each.from())
                                        .put("to", each.to())
                                        .put("amount", each.amount())
                                        .fields)
                                .toList())
                .fields;
    }

    private static Map<String, Object> vehicle(VehicleRow vehicle) {
        VehicleRow.Places places = vehicle.places();
        VehicleRow.Day day = vehicle.day();
        return new FullFormJson()
                .put("name", vehicle.name())
                .put("count", vehicle.count(), 1)
                .put("start", places.start())
                .put("end", places.end(), places.start())
                .put("closed", places.closed(), true)
                .put("underway", places.underway(), false)
                .put("capacity", vehicle.loading().capacity())
                .put("shift", ends(day.shift()), ends(Interval.ALWAYS))
                .put("skills", vehicle.skills())
                .put("travelTime", day.travelTime())
                .put("max", vehicle.sums().max(), Map.of())
                .put("trips", vehicle.loading().trips(), 1)
                .put("reloadTime", vehicle.loading().reloadTime(), BigDecimal.ZERO)
                .put(
                        "breaks",
                        day.breaks().stream()
                                .map(rest -> new FullFormJson()
                                        .put("window", ends(rest.window()))
                                        .put("duration", rest.duration())
                                        .fields)
                                .toList())
                .put("rates", vehicle.sums().rates(), Map.of())
                .fields;
    }

    private static Map<String, Object> stop(OrderRow stop) {
        return new FullFormJson()
                .put("place", stop.place())
                .put("name", stop.name())
                .put("delivery", stop.goods().delivery())
                .put("pickup", stop.goods().pickup())
                .put("service", stop.service(), BigDecimal.ZERO)
                .put("windows", stop.windows().stream().map(FullFormJson::ends).toList())
                .put("skills", stop.crew().skills())
                .put("vehicle", stop.crew().vehicle())
                .put("usual", stop.crew().usual())
                .put("prize", stop.prize())
                .fields;
    }

    private static List<@Nullable BigDecimal> ends(Interval interval) {
        return Arrays.<@Nullable BigDecimal>asList(interval.opens(), interval.closes());
    }

    private FullFormJson put(String name, @Nullable Object value) {
        return put(name, value, List.of());
    }

    private FullFormJson put(String name, @Nullable Object value, Object byDefault) {
        if (value != null && !value.equals(byDefault)) {
            fields.put(name, value);
        }
        return this;
    }
}
