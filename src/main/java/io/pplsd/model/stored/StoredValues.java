package io.pplsd.model.stored;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes and reads the lists and the optional values of a {@link StoredForm}. A value is text, which is empty if it is absent. */
public final class StoredValues {
    @FunctionalInterface
    public interface Encoder<T> {
        void write(T value, DataOutputStream out) throws IOException;
    }

    @FunctionalInterface
    public interface Decoder<T> {
        T read(DataInputStream in) throws IOException;
    }

    private StoredValues() {}

    public static void write(@Nullable Object value, DataOutputStream out) throws IOException {
        out.writeUTF(value == null ? "" : value.toString());
    }

    public static <T> @Nullable T read(DataInputStream in, Function<String, T> parser) throws IOException {
        String text = in.readUTF();
        return text.isEmpty() ? null : parser.apply(text);
    }

    public static <T> void writeList(List<T> values, Encoder<T> encoder, DataOutputStream out) throws IOException {
        out.writeInt(values.size());
        for (T value : values) {
            encoder.write(value, out);
        }
    }

    public static <T> List<T> readList(DataInputStream in, Decoder<T> decoder) throws IOException {
        List<T> values = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.add(decoder.read(in));
        }
        return List.copyOf(values);
    }

    public static <T> void writeMap(Map<String, T> values, Encoder<T> encoder, DataOutputStream out)
            throws IOException {
        out.writeInt(values.size());
        for (Map.Entry<String, T> entry : values.entrySet()) {
            out.writeUTF(entry.getKey());
            encoder.write(entry.getValue(), out);
        }
    }

    /** The map keeps its order. */
    public static <T> Map<String, T> readMap(DataInputStream in, Decoder<T> decoder) throws IOException {
        Map<String, T> values = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.put(in.readUTF(), decoder.read(in));
        }
        return values;
    }

    /** Reads a number that was not absent. */
    public static BigDecimal readNumber(DataInputStream in) throws IOException {
        return new BigDecimal(in.readUTF());
    }
}
