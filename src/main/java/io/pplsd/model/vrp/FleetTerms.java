package io.pplsd.model.vrp;

import io.pplsd.model.Draft;
import io.pplsd.model.JsonFields;
import io.pplsd.model.SharedFields;
import io.pplsd.model.StoredValues;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The vehicles and their depot, in the user's units.
 *
 * @param vehicles null if there are as many as needed
 * @param capacity null if it is unlimited
 */
record FleetTerms(
        int depot, @Nullable Integer vehicles, @Nullable BigDecimal capacity, boolean closed) {

    static final UploadField<BigDecimal> VEHICLES =
            UploadField.positive("vehicles", "The most routes of a fleet. By default there is no limit.");

    static final UploadField<String> DEPOT = UploadField.text(
            "depot", "Where a fleet's routes begin: an index from 0, or else a label. By default the first place.");

    private static final List<String> MEMBERS = List.of("depot", "vehicles", "capacity", "closed");
    private static final Set<String> DEPOT_NAMES = Set.of("depot", "dépôt", "warehouse", "lager");

    /** The fleet that the files give, with any upload fields overriding it. */
    static FleetTerms of(Draft draft) {
        Map<String, JsonValue> given = new HashMap<>(draft.field(JsonFields.FLEET)
                .map(fleet -> fleet.members(MEMBERS))
                .orElse(Map.of()));
        for (UploadField<?> field : List.of(VEHICLES, SharedFields.CAPACITY, SharedFields.CLOSED)) {
            Optional.ofNullable(draft.options().get(field))
                    .ifPresent(value -> given.put(field.name(), new JsonValue(field.location(), value)));
        }
        JsonValue vehicles = given.get("vehicles");
        JsonValue capacity = given.get("capacity");
        JsonValue closed = given.get("closed");
        if (vehicles != null && vehicles.wholeNumber() < 1) {
            throw vehicles.location().malformed("a fleet has at least 1 vehicle. Leave this out for no limit.");
        }
        if (capacity != null && capacity.number().signum() <= 0) {
            throw capacity.location().malformed("the capacity must be above 0. Leave it out for no limit.");
        }
        return new FleetTerms(
                depot(draft, given.get("depot")),
                vehicles == null ? null : (int) Math.min(Integer.MAX_VALUE, vehicles.wholeNumber()),
                capacity == null ? null : capacity.number(),
                closed == null || closed.flag());
    }

    static FleetTerms read(DataInputStream in) throws IOException {
        return new FleetTerms(
                in.readInt(),
                StoredValues.read(in, Integer::valueOf),
                StoredValues.read(in, BigDecimal::new),
                in.readBoolean());
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(depot);
        StoredValues.write(vehicles, out);
        StoredValues.write(capacity, out);
        out.writeBoolean(closed);
    }

    Map<String, Object> toJson() {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("depot", depot));
        Optional.ofNullable(vehicles).ifPresent(count -> fields.put("vehicles", count));
        Optional.ofNullable(capacity).ifPresent(load -> fields.put("capacity", load));
        fields.put("closed", closed);
        return fields;
    }

    private static int depot(Draft draft, @Nullable JsonValue inFile) {
        Long uploaded = draft.index(DEPOT);
        if (uploaded != null) {
            int depot = place(uploaded, draft, DEPOT.location());
            int labelled = draft.labels().indexOf(draft.options().get(DEPOT));
            if (labelled >= 0 && labelled != depot) {
                warnOfGuess(
                        depot,
                        "the number was read as an index, counted from 0. The place with that name has the index "
                                + labelled + ".",
                        draft);
            }
            return depot;
        }
        if (inFile != null) {
            return draft.fileWith(JsonFields.FLEET)
                    .orElseThrow()
                    .toInstanceIndex(place(inFile.wholeNumber(), draft, inFile.location()));
        }
        if (draft.field(JsonFields.OBJECTIVES).isEmpty()) {
            doubtAboutFirstPlace(draft)
                    .ifPresent(doubt -> warnOfGuess(
                            0,
                            "it is the first place, but " + doubt + ". Name the depot in the upload field \"depot\".",
                            draft));
        }
        return 0;
    }

    private static Optional<String> doubtAboutFirstPlace(Draft draft) {
        Stream<String> named = draft.labels().stream()
                .skip(1)
                .filter(label -> DEPOT_NAMES.contains(Names.normalised(label)))
                .map(label -> "there is also " + Names.quote(label));
        Stream<String> listedFirst = draft.files().stream()
                .filter(file -> !file.byName().isEmpty() && file.order()[0] != 0)
                .map(file ->
                        "the list begins with " + Names.quote(draft.labels().get(file.toInstanceIndex(0))));
        Stream<String> demanding = draft.fileWith(JsonFields.DEMANDS).stream()
                .map(file -> file.inInstanceOrder(file.get(JsonFields.DEMANDS)).get(0))
                .filter(demand -> !demand.isNull() && demand.number().signum() > 0)
                .map(demand -> "it has a demand, which is not served");
        return Stream.of(named, listedFirst, demanding)
                .flatMap(doubts -> doubts)
                .findFirst();
    }

    private static void warnOfGuess(int depot, String reason, Draft draft) {
        draft.warnings()
                .warn(
                        "depot-guessed",
                        Location.ofFile(null),
                        Names.quote(draft.labels().get(depot)) + " was taken as the depot: " + reason);
    }

    private static int place(long index, Draft draft, Location location) {
        if (index < 0 || index >= draft.size()) {
            throw location.malformed(index + " is not the index of a place, from 0 to " + (draft.size() - 1) + ".");
        }
        return (int) index;
    }
}
