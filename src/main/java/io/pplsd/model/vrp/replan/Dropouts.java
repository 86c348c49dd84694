package io.pplsd.model.vrp.replan;

import static io.pplsd.model.input.Fault.INFEASIBLE;
import static io.pplsd.model.input.Fault.UNKNOWN_NAME;

import io.pplsd.engine.problem.vrp.data.Stop;
import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.vrp.form.FullForm;
import io.pplsd.model.vrp.form.VehicleNames;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The vehicles that the upload field {@code unavailable} names. */
public final class Dropouts {
    /** Each vehicle alone, under its own name. */
    final List<VehicleRow> vehicles;

    private final VehicleNames names;
    private final BitSet unavailable = new BitSet();
    private final Draft draft;

    /** @param vehicleName the name that the fleet has for a vehicle that the user calls so */
    public Dropouts(FullForm form, Draft draft, UnaryOperator<String> vehicleName) {
        this.draft = draft;
        names = new VehicleNames(form.vehicles());
        Iterator<String> each = names.all().iterator();
        vehicles = form.vehicles().stream()
                .flatMap(row -> Collections.nCopies(row.count(), row).stream())
                .map(row -> row.times(1).named(each.next()))
                .toList();
        for (String name : draft.options().all(SharedFields.UNAVAILABLE)) {
            Stop.Vehicles named = names.find(vehicleName.apply(name))
                    .orElseThrow(() -> SharedFields.UNAVAILABLE
                            .location()
                            .invalid(
                                    UNKNOWN_NAME,
                                    "{name} is not among the vehicles, which are {names}.",
                                    name,
                                    names.all()));
            unavailable.set(named.first(), named.last() + 1);
        }
    }

    boolean isAvailable(int vehicle) {
        return !unavailable.get(vehicle);
    }

    /** The fleet without them. */
    public FullForm removeFrom(FullForm form) {
        return unavailable.isEmpty()
                ? form
                : withOnly(
                        IntStream.range(0, vehicles.size())
                                .filter(this::isAvailable)
                                .mapToObj(vehicles::get)
                                .toList(),
                        form);
    }

    /** The fleet with only some vehicles. Its stops name them as they are named, since their numbers change, and lose their pins to the others. */
    FullForm withOnly(List<VehicleRow> left, FullForm form) {
        if (left.isEmpty()) {
            throw (unavailable.isEmpty() ? SharedFields.NOW : SharedFields.UNAVAILABLE)
                    .location()
                    .invalid(INFEASIBLE, "no vehicle is left to work.");
        }
        VehicleNames working = new VehicleNames(left);
        List<String> freed = new ArrayList<>();
        List<OrderRow> stops = new ArrayList<>();
        for (OrderRow stop : form.stops()) {
            String pinned = ownName(stop.crew().vehicle());
            boolean lost = pinned != null && working.find(pinned).isEmpty();
            if (lost) {
                freed.add(form.stopName(stops.size(), draft.labels()));
            }
            stops.add(stop.with(new OrderRow.Crew(
                    stop.crew().skills(),
                    lost ? null : pinned,
                    ownName(stop.crew().usual()))));
        }
        if (!freed.isEmpty()) {
            draft.warn(
                    "unknown-vehicle",
                    "The vehicle that {stops} must go with is not working, so any other may serve them.",
                    freed);
        }
        return new FullForm(left, stops, form.shipments());
    }

    private @Nullable String ownName(@Nullable String name) {
        return name == null ? null : names.find(name).map(names::of).orElse(name);
    }
}
