package io.pplsd.model.vrp;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.draft.VehicleRow;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Identical vehicles from one depot, and a stop at every other place.
 *
 * @param stops for each place
 */
record ShortForm(FleetTerms fleet, List<StopTerms> stops) implements FleetForm {
    /** The approximate heap size of one place's {@link StopTerms}. */
    static final int STOP_BYTES = 240;

    static ShortForm read(int places, DataInputStream in) throws IOException {
        FleetTerms fleet = FleetTerms.read(in);
        List<StopTerms> stops = new ArrayList<>();
        while (stops.size() < places) {
            stops.add(StopTerms.read(in));
        }
        return new ShortForm(fleet, stops);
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
