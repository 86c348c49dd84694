package io.pplsd.model.stored;

import io.pplsd.engine.problem.Sense;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.UnitOfLength;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.road.RoadProfile;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Matrix;
import io.pplsd.model.table.Metric;
import io.pplsd.model.table.Row;
import io.pplsd.model.table.SparseMatrix;
import io.pplsd.model.table.Table;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Writes and reads an instance's tables in the {@link StoredForm}, streaming one row at a time. */
public final class CostTableCodec {

    private static final int MATRIX = 1;
    private static final int SPARSE = 2;
    private static final int COORDINATES = 3;
    private static final int SPARSE_ROADS = 4;
    private static final int COORDINATES_AT_SPEED = 5;
    private static final int MAX_VARINT_BYTES = 10;

    private CostTableCodec() {}

    public static void write(List<NamedCosts> costs, @Nullable Coordinates display, DataOutputStream out)
            throws IOException {
        out.writeInt(costs.size());
        for (NamedCosts each : costs) {
            out.writeUTF(each.name());
            out.writeUTF(each.sense().name());
            writeTable(each.table(), out);
            StoredValues.write(each.unit(), out);
            StoredValues.write(each.length(), out);
            StoredValues.write(each.profile(), out);
        }
        out.writeBoolean(display != null);
        if (display != null) {
            writeTable(display, out);
        }
    }

    public static List<NamedCosts> read(DataInputStream in, StoredForm.Header header) throws IOException {
        boolean hasUnits = header.version() >= 4;
        List<NamedCosts> costs = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            costs.add(new NamedCosts(
                    in.readUTF(),
                    Sense.valueOf(in.readUTF()),
                    readTable(in, header.size()),
                    hasUnits ? StoredValues.read(in, UnitOfTime::valueOf) : null,
                    hasUnits ? StoredValues.read(in, UnitOfLength::valueOf) : null,
                    hasUnits ? StoredValues.read(in, RoadProfile::valueOf) : null));
        }
        return List.copyOf(costs);
    }

    /** Reads the coordinates for drawing, which follow the costs. */
    public static @Nullable Coordinates readDisplay(DataInputStream in, int size) throws IOException {
        return in.readBoolean() ? (Coordinates) readTable(in, size) : null;
    }

    private static void writeTable(Table table, DataOutputStream out) throws IOException {
        out.writeInt(table.decimals());
        if (table instanceof Coordinates coordinates) {
            out.writeByte(coordinates.speed() == 0 ? COORDINATES : COORDINATES_AT_SPEED);
            if (coordinates.speed() != 0) {
                out.writeDouble(coordinates.speed());
            }
            out.writeUTF(coordinates.metric().name());
            out.writeByte(coordinates.dimensions());
            for (int city = 0; city < table.size(); city++) {
                for (double value : coordinates.point(city)) {
                    out.writeDouble(value);
                }
            }
        } else if (table instanceof SparseMatrix sparse) {
            out.writeByte(sparse.roads() ? SPARSE_ROADS : SPARSE);
            for (int i = 0; i < table.size(); i++) {
                int row = i;
                out.writeInt(sparse.entries(row));
                writeRow(sparse.entries(row), entry -> sparse.column(row, entry), out);
                writeRow(sparse.entries(row), entry -> sparse.value(row, entry), out);
            }
        } else {
            out.writeByte(MATRIX);
            for (int i = 0; i < table.size(); i++) {
                int from = i;
                writeRow(table.size(), to -> table.at(from, to), out);
            }
        }
    }

    private static Table readTable(DataInputStream in, int size) throws IOException {
        int decimals = in.readInt();
        int kind = in.readUnsignedByte();
        return switch (kind) {
            case MATRIX -> readMatrix(in, size, decimals);
            case SPARSE, SPARSE_ROADS -> readSparse(in, size, decimals, kind == SPARSE_ROADS);
            case COORDINATES -> readCoordinates(in, size, decimals, 0);
            case COORDINATES_AT_SPEED -> readCoordinates(in, size, decimals, in.readDouble());
            default -> throw new IOException("The stored instance has a table of the unknown kind " + kind + ".");
        };
    }

    private static Matrix readMatrix(DataInputStream in, int size, int decimals) throws IOException {
        Row[] rows = new Row[size];
        for (int i = 0; i < size; i++) {
            rows[i] = readRow(in, size);
        }
        return new Matrix(rows, decimals);
    }

    private static SparseMatrix readSparse(DataInputStream in, int size, int decimals, boolean roads)
            throws IOException {
        int[][] columns = new int[size][];
        Row[] values = new Row[size];
        for (int i = 0; i < size; i++) {
            columns[i] = new int[in.readInt()];
            Row stored = readRow(in, columns[i].length);
            Arrays.setAll(columns[i], entry -> (int) stored.get(entry));
            values[i] = readRow(in, columns[i].length);
        }
        return new SparseMatrix(columns, values, decimals, roads);
    }

    private static Coordinates readCoordinates(DataInputStream in, int size, int decimals, double speed)
            throws IOException {
        Metric metric = Metric.valueOf(in.readUTF());
        int dimensions = in.readUnsignedByte();
        double[] values = new double[size * dimensions];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.readDouble();
        }
        return new Coordinates(metric, values, dimensions, decimals, speed);
    }

    /**
     * Writes a byte count and then zigzag varints. The marker of a missing road, {@code Long.MIN_VALUE}, would take ten bytes, so one is added to each zigzag value, which wraps the marker to zero.
     */
    private static void writeRow(int length, IntToLongFunction values, DataOutputStream out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(MAX_VARINT_BYTES * length);
        for (int i = 0; i < length; i++) {
            long value = values.applyAsLong(i);
            long code = ((value << 1) ^ (value >> 63)) + 1;
            for (; (code >>> 7) != 0; code >>>= 7) {
                bytes.put((byte) (code | 0x80));
            }
            bytes.put((byte) code);
        }
        out.writeInt(bytes.position());
        out.write(bytes.array(), 0, bytes.position());
    }

    private static Row readRow(DataInputStream in, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(in.readInt());
        in.readFully(bytes.array());
        return Row.of(length, i -> readValue(bytes));
    }

    private static long readValue(ByteBuffer bytes) {
        long code = 0;
        byte next = -1;
        for (int shift = 0; next < 0; shift += 7) {
            next = bytes.get();
            code |= (next & 0x7FL) << shift;
        }
        code--;
        return (code >>> 1) ^ -(code & 1);
    }
}
