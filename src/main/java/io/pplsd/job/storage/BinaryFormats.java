package io.pplsd.job.storage;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** What the binary formats share: a version in the first byte, and big-endian arrays. */
public final class BinaryFormats {

    // Converting a block at a time is several times faster than a call for each number.
    private static final int BLOCK = 4096;

    private BinaryFormats() {}

    /** Reads the version byte, and refuses a version that this release does not know. */
    public static int readVersion(int latest, DataInputStream in) throws IOException {
        int version = in.readUnsignedByte();
        if (version > latest) {
            throw new IOException(
                    "The data is in version " + version + " of its format, from a newer release. Upgrade this node.");
        }
        return version;
    }

    public static void writeLongs(long[] values, DataOutputStream out) throws IOException {
        ByteBuffer block = ByteBuffer.allocate(Math.min(BLOCK, values.length) * Long.BYTES);
        for (int from = 0; from < values.length; from += BLOCK) {
            int count = Math.min(BLOCK, values.length - from);
            block.asLongBuffer().put(values, from, count);
            out.write(block.array(), 0, count * Long.BYTES);
        }
    }

    public static long[] readLongs(int length, DataInputStream in) throws IOException {
        long[] values = new long[length];
        ByteBuffer block = ByteBuffer.allocate(Math.min(BLOCK, length) * Long.BYTES);
        for (int from = 0; from < length; from += BLOCK) {
            int count = Math.min(BLOCK, length - from);
            in.readFully(block.array(), 0, count * Long.BYTES);
            block.asLongBuffer().get(values, from, count);
        }
        return values;
    }

    public static void writeInts(int[] values, DataOutputStream out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES);
        bytes.asIntBuffer().put(values);
        out.write(bytes.array());
    }

    public static int[] readInts(int length, DataInputStream in) throws IOException {
        int[] values = new int[length];
        ByteBuffer.wrap(readBytes(length * Integer.BYTES, in)).asIntBuffer().get(values);
        return values;
    }

    public static byte[] readBytes(int length, DataInputStream in) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }
}
