package io.pplsd.model.vrp.form;

import io.pplsd.model.stored.StoredValues;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * What a fleet's lists say about the units of its loads and rates. A unit that is not known is empty.
 *
 * @param loads for each dimension, as far as they are known
 * @param rates by their names
 */
public record FleetUnits(List<String> loads, Map<String, String> rates) {
    public static final FleetUnits NONE = new FleetUnits(List.of(), Map.of());

    public static FleetUnits read(DataInputStream in) throws IOException {
        return new FleetUnits(
                StoredValues.readList(in, each -> each.readUTF()), StoredValues.readMap(in, each -> each.readUTF()));
    }

    public void write(DataOutputStream out) throws IOException {
        StoredValues.writeList(loads, StoredValues::write, out);
        StoredValues.writeMap(rates, StoredValues::write, out);
    }
}
