package io.pplsd.model.vrp;

import io.pplsd.engine.problem.vrp.data.Stop;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names of a fleet's vehicles, and which of them a name means. */
final class VehicleNames {
    private final List<String> all = new ArrayList<>();
    private final Map<String, Stop.Vehicles> meanings = new LinkedHashMap<>();
    /** Empty until a name is not found as it stands. */
    private final Map<String, Stop.Vehicles> normalised = new HashMap<>();

    VehicleNames(List<VehicleRow> rows) {
        Map<String, Stop.Vehicles> aliases = new LinkedHashMap<>();
        for (VehicleRow row : rows) {
            if (row.name() != null) {
                meanings.put(row.name(), new Stop.Vehicles(all.size(), all.size() + row.count() - 1));
            }
            for (int k = 1; k <= row.count(); k++) {
                Stop.Vehicles one = new Stop.Vehicles(all.size(), all.size());
                String number = Integer.toString(all.size() + 1);
                String numbered = row.name() == null ? number : row.name() + " " + k;
                all.add(row.name() != null && row.count() == 1 ? row.name() : numbered);
                meanings.putIfAbsent(all.get(one.first()), one);
                aliases.putIfAbsent(numbered, one);
                aliases.putIfAbsent(number, one);
            }
        }
        aliases.forEach(meanings::putIfAbsent);
    }

    /** The name of each vehicle. */
    List<String> all() {
        return all;
    }

    /** The vehicles of a type's name, or the one with a name or a number. Case and punctuation may differ if no name is the same. */
    Optional<Stop.Vehicles> find(String name) {
        if (normalised.isEmpty() && !meanings.containsKey(name)) {
            meanings.forEach((known, vehicles) -> normalised.putIfAbsent(Names.normalised(known), vehicles));
            normalised.remove("");
        }
        return Optional.ofNullable(meanings.get(name))
                .or(() -> Optional.ofNullable(normalised.get(Names.normalised(name))));
    }

    String of(Stop.Vehicles vehicles) {
        String first = all.get(vehicles.first());
        return vehicles.first() == vehicles.last() ? first : first.substring(0, first.length() - " 1".length());
    }
}
