package io.pplsd.model.vrp.form;

import static io.pplsd.model.input.Fault.BAD_VALUE;

import io.pplsd.model.Decimals;
import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent.FleetSettings;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.stored.StoredValues;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The vehicles and their depot, in the user's units.
 *
 * @param vehicles null if there are as many as needed
 * @param capacity null if it is unlimited
 */
public record FleetTerms(
        int depot, @Nullable Integer vehicles, @Nullable BigDecimal capacity, boolean closed) {

    public static final UploadField<BigDecimal> VEHICLES =
            UploadField.positive("vehicles", "The most routes of a fleet. By default there is no limit.");

    /** The fleet that the files give, with any upload fields overriding it. */
    public static FleetTerms of(Draft draft, int depot) {
        Optional<Located<BigDecimal>> vehicles = draft.setting(VEHICLES, FleetSettings::vehicles);
        Optional<Located<BigDecimal>> capacity = draft.setting(SharedFields.CAPACITY, FleetSettings::capacity);
        return new FleetTerms(
                depot,
                vehicles.map(FleetTerms::count).orElse(null),
                capacity.map(FleetTerms::capacity).orElse(null),
                draft.setting(SharedFields.CLOSED, FleetSettings::closed)
                        .map(Located::value)
                        .orElse(true));
    }

    private static int count(Located<BigDecimal> given) {
        BigDecimal count = Decimals.checked(given.value(), given.location());
        if (count.scale() > 0 || count.signum() <= 0) {
            throw given.location()
                    .malformed(
                            BAD_VALUE,
                            "a fleet has a whole number of vehicles, and at least 1. Leave this out for no limit.");
        }
        return (int) Math.min(Integer.MAX_VALUE, count.longValue());
    }

    private static BigDecimal capacity(Located<BigDecimal> given) {
        BigDecimal capacity = Decimals.checked(given.value(), given.location());
        if (capacity.signum() <= 0) {
            throw given.location().malformed(BAD_VALUE, "the capacity must be above 0. Leave it out for no limit.");
        }
        return capacity;
    }

    public static FleetTerms read(DataInputStream in) throws IOException {
        return new FleetTerms(
                in.readInt(),
                StoredValues.read(in, Integer::valueOf),
                StoredValues.read(in, BigDecimal::new),
                in.readBoolean());
    }

    public void write(DataOutputStream out) throws IOException {
        out.writeInt(depot);
        StoredValues.write(vehicles, out);
        StoredValues.write(capacity, out);
        out.writeBoolean(closed);
    }

    public Map<String, Object> toJson() {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("depot", depot));
        Optional.ofNullable(vehicles).ifPresent(count -> fields.put("vehicles", count));
        Optional.ofNullable(capacity).ifPresent(load -> fields.put("capacity", load));
        fields.put("closed", closed);
        return fields;
    }
}
