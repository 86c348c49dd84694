package io.pplsd.model.vrp.form;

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
public final class VehicleNames {
    private final List<String> all = new ArrayList<>();
    private final Map<String, Stop.Vehicles> meanings = new LinkedHashMap<>();
    /** Empty until a name is not found as it stands. */
    private final Map<String, Stop.Vehicles> normalised = new HashMap<>();

    public VehicleNames(List<VehicleRow> rows) {
        Map<String, Stop.Vehicles> aliases = new LinkedHashMap<>();
        boolean someGoByNumbers =
                rows.stream().anyMatch(row -> row.name() != null && row.name().matches("\\d+"));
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
                if (!someGoByNumbers) {
                    aliases.putIfAbsent(number, one);
                }
            }
        }
        aliases.forEach(meanings::putIfAbsent);
        // Rows that are named "Van 1", "Van 2" and so on are a type too.
        for (int first = 0, last = 0; first < all.size(); first = ++last) {
            String type = all.get(first).replaceFirst(" \\d+$", "");
            while (last + 1 < all.size()
                    && all.get(last + 1).replaceFirst(" \\d+$", "").equals(type)) {
                last++;
            }
            meanings.putIfAbsent(type, new Stop.Vehicles(first, last));
        }
    }

    /** The name of each vehicle. */
    public List<String> all() {
        return all;
    }

    /** The vehicles of a type's name, or the one with a name or a number. Case and punctuation may differ if no name is the same. */
    public Optional<Stop.Vehicles> find(String name) {
        if (normalised.isEmpty() && !meanings.containsKey(name)) {
            meanings.forEach((known, vehicles) -> normalised.putIfAbsent(Names.key(known), vehicles));
        }
        return Optional.ofNullable(meanings.get(name)).or(() -> Optional.ofNullable(normalised.get(Names.key(name))));
    }

    public String of(Stop.Vehicles vehicles) {
        String first = all.get(vehicles.first());
        return vehicles.first() == vehicles.last() ? first : first.replaceFirst(" \\d+$", "");
    }
}
