package io.pplsd.job.front;

import io.pplsd.job.storage.BinaryFormats;
import io.pplsd.job.storage.BlobReader;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.function.IntFunction;

/**
 * A front as bytes: the version; the counts of objectives, points and bytes in a solution; all scores; all subregions;
 * all packed solutions. Choosing among points reads no solution, and a solution's place follows from its index.
 */
final class FrontFormat {

    private static final int HEADER_BYTES = 1 + 3 * Integer.BYTES;

    private FrontFormat() {}

    /** All of a stored front but its solutions. */
    record Head(int objectives, long[] scores, int[] subregions, int solutionBytes) {

        Layout layout() {
            return new Layout(
                    HEADER_BYTES + (long) scores.length * Long.BYTES + (long) subregions.length * Integer.BYTES,
                    solutionBytes);
        }
    }

    /** Where the solutions of a stored front begin, and how long each is. */
    record Layout(long start, int solutionBytes) {

        byte[] solution(BlobReader blob, int index) {
            return blob.read(start + (long) index * solutionBytes, in -> BinaryFormats.readBytes(solutionBytes, in));
        }
    }

    static void write(
            int objectives, long[] scores, int[] subregions, IntFunction<byte[]> solutions, DataOutputStream out)
            throws IOException {
        int size = subregions.length;
        int solutionBytes = size == 0 ? 0 : solutions.apply(0).length;
        BinaryFormats.writeVersion(out);
        BinaryFormats.writeInts(new int[] {objectives, size, solutionBytes}, out);
        BinaryFormats.writeLongs(scores, out);
        BinaryFormats.writeInts(subregions, out);
        for (int i = 0; i < size; i++) {
            out.write(solutions.apply(i));
        }
    }

    static Head readHead(DataInputStream in) throws IOException {
        BinaryFormats.checkVersion(in);
        int objectives = in.readInt();
        int size = in.readInt();
        int solutionBytes = in.readInt();
        return new Head(
                objectives,
                BinaryFormats.readLongs(size * objectives, in),
                BinaryFormats.readInts(size, in),
                solutionBytes);
    }
}
