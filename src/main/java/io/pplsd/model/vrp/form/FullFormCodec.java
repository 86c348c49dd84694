package io.pplsd.model.vrp.form;

import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.ShipmentRow;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.stored.StoredForm;
import io.pplsd.model.stored.StoredValues;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The full form's part of a {@link StoredForm}. */
public final class FullFormCodec {
    private FullFormCodec() {}

    public static void write(FullForm form, DataOutputStream out) throws IOException {
        StoredValues.writeList(form.vehicles(), FullFormCodec::writeVehicle, out);
        StoredValues.writeList(form.stops(), FullFormCodec::writeStop, out);
        StoredValues.writeList(form.shipments(), FullFormCodec::writeShipment, out);
    }

    public static FullForm read(DataInputStream in) throws IOException {
        return new FullForm(
                StoredValues.readList(in, FullFormCodec::readVehicle),
                StoredValues.readList(in, FullFormCodec::readStop),
                StoredValues.readList(in, each -> new ShipmentRow(each.readInt(), each.readInt(), readNumbers(each))));
    }

    private static void writeVehicle(VehicleRow vehicle, DataOutputStream out) throws IOException {
        StoredValues.write(vehicle.name(), out);
        out.writeInt(vehicle.count());
        out.writeInt(vehicle.places().start());
        out.writeInt(vehicle.places().end());
        out.writeBoolean(vehicle.places().closed());
        out.writeBoolean(vehicle.places().underway());
        writeInterval(vehicle.day().shift(), out);
        StoredValues.write(vehicle.day().travelTime(), out);
        StoredValues.writeList(vehicle.day().breaks(), FullFormCodec::writeRest, out);
        StoredValues.writeList(vehicle.loading().capacity(), StoredValues::write, out);
        out.writeInt(vehicle.loading().trips());
        StoredValues.write(vehicle.loading().reloadTime(), out);
        StoredValues.writeList(vehicle.skills(), StoredValues::write, out);
        StoredValues.writeMap(vehicle.sums().max(), StoredValues::write, out);
        StoredValues.writeMap(
                vehicle.sums().rates(), (rate, each) -> StoredValues.writeMap(rate, StoredValues::write, each), out);
    }

    private static VehicleRow readVehicle(DataInputStream in) throws IOException {
        return new VehicleRow(
                readName(in),
                in.readInt(),
                new VehicleRow.Places(in.readInt(), in.readInt(), in.readBoolean(), in.readBoolean()),
                new VehicleRow.Day(
                        readInterval(in),
                        readName(in),
                        StoredValues.readList(
                                in, each -> new VehicleRow.Rest(readInterval(each), StoredValues.readNumber(each)))),
                new VehicleRow.Loading(readNumbers(in), in.readInt(), StoredValues.readNumber(in)),
                readTexts(in),
                new VehicleRow.Sums(
                        StoredValues.readMap(in, StoredValues::readNumber),
                        StoredValues.readMap(in, each -> StoredValues.readMap(each, StoredValues::readNumber))));
    }

    private static void writeStop(OrderRow stop, DataOutputStream out) throws IOException {
        out.writeInt(stop.place());
        StoredValues.write(stop.name(), out);
        StoredValues.writeList(stop.goods().delivery(), StoredValues::write, out);
        StoredValues.writeList(stop.goods().pickup(), StoredValues::write, out);
        StoredValues.write(stop.service(), out);
        StoredValues.writeList(stop.windows(), FullFormCodec::writeInterval, out);
        StoredValues.writeList(stop.crew().skills(), StoredValues::write, out);
        StoredValues.write(stop.crew().vehicle(), out);
        StoredValues.write(stop.crew().usual(), out);
        StoredValues.write(stop.prize(), out);
    }

    private static OrderRow readStop(DataInputStream in) throws IOException {
        return new OrderRow(
                in.readInt(),
                readName(in),
                new OrderRow.Goods(readNumbers(in), readNumbers(in)),
                StoredValues.readNumber(in),
                StoredValues.readList(in, FullFormCodec::readInterval),
                new OrderRow.Crew(readTexts(in), readName(in), readName(in)),
                StoredValues.read(in, BigDecimal::new));
    }

    private static void writeShipment(ShipmentRow shipment, DataOutputStream out) throws IOException {
        out.writeInt(shipment.from());
        out.writeInt(shipment.to());
        StoredValues.writeList(shipment.amount(), StoredValues::write, out);
    }

    private static void writeRest(VehicleRow.Rest rest, DataOutputStream out) throws IOException {
        writeInterval(rest.window(), out);
        StoredValues.write(rest.duration(), out);
    }

    private static void writeInterval(Interval interval, DataOutputStream out) throws IOException {
        StoredValues.write(interval.opens(), out);
        StoredValues.write(interval.closes(), out);
    }

    private static Interval readInterval(DataInputStream in) throws IOException {
        return new Interval(StoredValues.read(in, BigDecimal::new), StoredValues.read(in, BigDecimal::new));
    }

    private static @Nullable String readName(DataInputStream in) throws IOException {
        return StoredValues.read(in, text -> text);
    }

    private static List<String> readTexts(DataInputStream in) throws IOException {
        return StoredValues.readList(in, each -> each.readUTF());
    }

    private static List<BigDecimal> readNumbers(DataInputStream in) throws IOException {
        return StoredValues.readList(in, StoredValues::readNumber);
    }
}
