package io.pplsd.engine.problem.vrp.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the vehicles of each {@link VehicleClass}. Types that are alike are merged, and a vehicle that a stop names is set apart. */
final class VehicleGroups {
    /** Some vehicles, with the index of the first one's type. */
    record Group(int type, List<Integer> vehicles) {}

    private record Key(VehicleType type, Stop.@Nullable Vehicles namedAs) {}

    private VehicleGroups() {}

    static Collection<Group> of(Fleet fleet) {
        Set<Stop.Vehicles> named = new HashSet<>();
        for (Stop stop : fleet.stops()) {
            Optional.ofNullable(stop.assignment().pinned()).ifPresent(named::add);
            Optional.ofNullable(stop.assignment().usual()).ifPresent(named::add);
        }
        Map<Key, Group> groups = new LinkedHashMap<>();
        for (int index = 0, first = 0; index < fleet.types().size(); index++) {
            int type = index;
            VehicleType single = fleet.types().get(type).single();
            Stop.Vehicles all =
                    new Stop.Vehicles(first, first + fleet.types().get(type).count() - 1);
            Map<Stop.Vehicles, List<Integer>> byName = new LinkedHashMap<>();
            for (; first <= all.last(); first++) {
                Stop.Vehicles one = new Stop.Vehicles(first, first);
                byName.computeIfAbsent(named.contains(one) ? one : all, name -> new ArrayList<>())
                        .add(first);
            }
            byName.forEach((name, vehicles) -> groups.computeIfAbsent(
                            new Key(single, named.contains(name) ? name : null),
                            key -> new Group(type, new ArrayList<>()))
                    .vehicles()
                    .addAll(vehicles));
        }
        return groups.values();
    }
}
