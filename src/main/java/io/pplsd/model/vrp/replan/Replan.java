package io.pplsd.model.vrp.replan;

import io.pplsd.model.DoneCall;
import io.pplsd.model.stored.StoredValues;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What an instance keeps of the earlier plan that it was made with.
 *
 * @param start that plan as a solution of the instance, as far as it still applies
 * @param stops what became of each of the instance's stops
 * @param done the calls that were done at the upload field {@code now}, each vehicle's in its order
 * @param carried by their names, what the vehicles have picked up by then, which has been taken off their capacities
 * @param dimensions how many dimensions of load are the user's; one more may count the stops
 */
public record Replan(
        List<Integer> start,
        List<Origin> stops,
        List<DoneCall> done,
        Map<String, List<BigDecimal>> carried,
        int dimensions) {
    /** Begins the name of a stop that takes on the goods for another. */
    static final String LOAD_PREFIX = "Load for ";

    /** The constants' names are stored with instances. */
    public enum Origin {
        /** The earlier plan has it. */
        PLANNED,
        NEW,
        /** Its goods are on board a vehicle. */
        PINNED,
        /** It was added to take on the goods for another. */
        LOADING
    }

    public static Replan read(DataInputStream in) throws IOException {
        return new Replan(
                StoredValues.readList(in, each -> each.readInt()),
                StoredValues.readList(in, each -> Origin.valueOf(each.readUTF())),
                StoredValues.readList(
                        in,
                        each -> new DoneCall(
                                each.readUTF(),
                                each.readUTF(),
                                each.readUTF(),
                                each.readInt(),
                                each.readInt(),
                                StoredValues.readNumber(each),
                                StoredValues.readNumber(each))),
                StoredValues.readList(
                                in,
                                each -> Map.entry(
                                        each.readUTF(), StoredValues.readList(each, StoredValues::readNumber)))
                        .stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                in.readInt());
    }

    public void write(DataOutputStream out) throws IOException {
        StoredValues.writeList(start, (number, each) -> each.writeInt(number), out);
        StoredValues.writeList(stops, StoredValues::write, out);
        StoredValues.writeList(
                done,
                (call, each) -> {
                    each.writeUTF(call.vehicle());
                    each.writeUTF(call.kind());
                    each.writeUTF(call.name());
                    each.writeInt(call.place());
                    each.writeInt(call.noted());
                    StoredValues.write(call.begin(), each);
                    StoredValues.write(call.departure(), each);
                },
                out);
        StoredValues.writeList(
                List.copyOf(new TreeMap<>(carried).entrySet()),
                (load, each) -> {
                    each.writeUTF(load.getKey());
                    StoredValues.writeList(load.getValue(), StoredValues::write, each);
                },
                out);
        out.writeInt(dimensions);
    }
}
