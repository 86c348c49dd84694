package io.pplsd.job.front;

import io.pplsd.engine.archive.FrontPoints;
import io.pplsd.job.storage.BinaryFormats;
import io.pplsd.job.storage.BlobReader;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The binary format of a front: the version, the counts of objectives and points, the earlier points that it keeps, all scores,
 * all subregions, the length of each packed solution, and all packed solutions. The solutions come last, so that points
 * can be filtered and chosen without reading any.
 *
 * <p>A <em>delta</em> holds only the points that are new since the shard's last save, and a bit for each point of the
 * blobs since the last whole front, which says whether that point is still on the front. Version 1 has no deltas, and
 * one length for all solutions, after the counts.
 */
final class FrontFormat {

    private static final int VERSION = 2;
    private static final int HEADER_BYTES = 1 + 3 * Integer.BYTES;

    /** Stands for the length of the bits in a front that is no delta. */
    private static final int WHOLE = -1;

    private FrontFormat() {}

    /**
     * A stored front without its solutions.
     *
     * @param kept null for a whole front
     */
    record Head(int objectives, @Nullable BitSet kept, long[] scores, int[] subregions, Layout layout) {}

    /** The byte offset of each solution in the blob, followed by the end offset of the last. */
    record Layout(long[] offsets) {

        int length(int index) {
            return (int) (offsets[index + 1] - offsets[index]);
        }

        byte[] solution(BlobReader blob, int index) {
            return blob.read(offsets[index], in -> BinaryFormats.readBytes(length(index), in));
        }
    }

    static void write(FrontPoints front, @Nullable BitSet kept, DataOutputStream out) throws IOException {
        int size = front.size();
        out.writeByte(VERSION);
        byte[] bits = kept == null ? new byte[0] : kept.toByteArray();
        BinaryFormats.writeInts(new int[] {front.objectives(), size, kept == null ? WHOLE : bits.length}, out);
        out.write(bits);
        BinaryFormats.writeLongs(front.scores(), out);
        BinaryFormats.writeInts(IntStream.range(0, size).map(front::subregion).toArray(), out);
        BinaryFormats.writeInts(
                IntStream.range(0, size).map(front::solutionLength).toArray(), out);
        for (int i = 0; i < size; i++) {
            out.write(front.solution(i));
        }
    }

    static Head readHead(DataInputStream in) throws IOException {
        int version = BinaryFormats.readVersion(VERSION, in);
        int objectives = in.readInt();
        int size = in.readInt();
        int sharedLength = version == 1 ? in.readInt() : 0;
        int keptBytes = version == 1 ? WHOLE : in.readInt();
        byte[] bits = BinaryFormats.readBytes(Math.max(0, keptBytes), in);
        long[] scores = BinaryFormats.readLongs(size * objectives, in);
        int[] subregions = BinaryFormats.readInts(size, in);
        int[] lengths = BinaryFormats.readInts(version == 1 ? 0 : size, in);
        long[] offsets = new long[size + 1];
        offsets[0] = HEADER_BYTES
                + bits.length
                + (long) Long.BYTES * scores.length
                + (long) Integer.BYTES * (size + lengths.length);
        for (int i = 0; i < size; i++) {
            offsets[i + 1] = offsets[i] + (version == 1 ? sharedLength : lengths[i]);
        }
        return new Head(
                objectives, keptBytes == WHOLE ? null : BitSet.valueOf(bits), scores, subregions, new Layout(offsets));
    }
}
