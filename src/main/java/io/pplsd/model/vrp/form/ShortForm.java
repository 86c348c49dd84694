package io.pplsd.model.vrp.form;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Names;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Identical vehicles from one depot, and a stop at every other place.
 *
 * @param stops for each place
 */
public record ShortForm(FleetTerms fleet, List<StopTerms> stops) implements FleetForm {
    /** The approximate heap size of one place's {@link StopTerms}. */
    public static final int STOP_BYTES = 240;

    public static ShortForm read(int places, DataInputStream in) throws IOException {
        FleetTerms fleet = FleetTerms.read(in);
        List<StopTerms> stops = new ArrayList<>();
        while (stops.size() < places) {
            stops.add(StopTerms.read(in));
        }
        return new ShortForm(fleet, stops);
    }

    /** The short form of a fleet, if that holds all of it: its vehicles are alike and go by their numbers, and every other place has one plain stop. */
    public static Optional<ShortForm> holding(FullForm form, int places) {
        VehicleRow first = form.vehicles().get(0);
        int depot = first.places().start();
        List<BigDecimal> capacity = first.loading().capacity();
        VehicleRow plain =
                VehicleRow.plain(1, depot, true, capacity, first.day().shift());
        List<String> names = new VehicleNames(form.vehicles()).all();
        if (capacity.size() > 1
                || capacity.contains(BigDecimal.ZERO)
                || !form.shipments().isEmpty()
                || form.stops().size() != places - 1
                || !names.equals(Names.numbers(1, names.size()))
                || !form.vehicles().stream()
                        .allMatch(row -> row.times(1).named(null).equals(plain))
                || !form.stops().stream()
                        .allMatch(stop -> stop.place() != depot
                                && stop.windows().size() <= 1
                                && stop.goods().pickup().isEmpty()
                                && stop.crew().equals(OrderRow.Crew.ANY))) {
            return Optional.empty();
        }
        List<StopTerms> stops = form.stops().stream()
                .map(stop -> {
                    Interval window = stop.windows().stream().findFirst().orElse(Interval.ALWAYS);
                    return new StopTerms(
                            stop.goods().delivery().stream().findFirst().orElse(BigDecimal.ZERO),
                            stop.service(),
                            window.opens(),
                            window.closes(),
                            stop.prize());
                })
                .collect(Collectors.toCollection(ArrayList::new));
        stops.add(
                depot,
                new StopTerms(
                        BigDecimal.ZERO,
                        BigDecimal.ZERO,
                        first.day().shift().opens(),
                        first.day().shift().closes(),
                        null));
        return Optional.of(new ShortForm(
                new FleetTerms(
                        depot, names.size(), capacity.stream().findFirst().orElse(null), true),
                stops));
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        fleet.write(out);
        for (StopTerms stop : stops) {
            stop.write(out);
        }
    }

    @Override
    public FullForm expanded() {
        int count = stops.size() - 1;
        VehicleRow vehicles = VehicleRow.plain(
                Math.min(count, requireNonNullElse(fleet.vehicles(), count)),
                fleet.depot(),
                fleet.closed(),
                Stream.ofNullable(fleet.capacity()).toList(),
                stops.get(fleet.depot()).window());
        return new FullForm(
                List.of(vehicles),
                IntStream.range(0, stops.size())
                        .filter(place -> place != fleet.depot())
                        .mapToObj(place -> stops.get(place).at(place))
                        .toList(),
                List.of());
    }

    @Override
    public Map<String, Object> toJson() {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("fleet", fleet.toJson()));
        if (stops.stream().anyMatch(stop -> stop.demand().signum() > 0)) {
            fields.put("demands", stops.stream().map(StopTerms::demand).toList());
        }
        if (stops.stream().anyMatch(stop -> stop.serviceTime().signum() > 0)) {
            fields.put(
                    "serviceTimes", stops.stream().map(StopTerms::serviceTime).toList());
        }
        if (stops.stream().anyMatch(StopTerms::hasWindow)) {
            fields.put(
                    "timeWindows",
                    stops.stream()
                            .map(stop -> stop.hasWindow() ? Arrays.asList(stop.earliest(), stop.latest()) : null)
                            .toList());
        }
        if (stops.stream().anyMatch(stop -> stop.prize() != null)) {
            fields.put("prizes", stops.stream().map(StopTerms::prize).toList());
        }
        return fields;
    }

    @Override
    public long bytes() {
        return (long) STOP_BYTES * stops.size();
    }
}
