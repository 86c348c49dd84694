package io.pplsd.model.stored;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes and reads the optional values of a {@link StoredForm}, each as text that is empty if it is absent. */
public final class StoredValues {

    private StoredValues() {}

    public static void write(@Nullable Object value, DataOutputStream out) throws IOException {
        out.writeUTF(value == null ? "" : value.toString());
    }

    public static <T> @Nullable T read(DataInputStream in, Function<String, T> parser) throws IOException {
        String text = in.readUTF();
        return text.isEmpty() ? null : parser.apply(text);
    }

    /** Reads a number that was not absent. */
    public static BigDecimal readNumber(DataInputStream in) throws IOException {
        return new BigDecimal(in.readUTF());
    }
}
