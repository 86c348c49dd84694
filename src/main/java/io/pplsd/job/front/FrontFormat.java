package io.pplsd.job.front;

import io.pplsd.engine.archive.FrontPoints;
import io.pplsd.job.storage.BinaryFormats;
import io.pplsd.job.storage.BlobReader;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.stream.IntStream;

/**
 * The binary format of a front: the version, the counts of objectives and points, all scores, all subregions, the
 * length of each packed solution, and all packed solutions. Version 1 has one length for all, after the counts. The
 * solutions come last, so that points can be filtered and chosen without reading any.
 */
final class FrontFormat {

    private static final int VERSION = 2;

    private FrontFormat() {}

    /** A stored front without its solutions. */
    record Head(int objectives, long[] scores, int[] subregions, Layout layout) {}

    /** The byte offset of each solution in the blob, followed by the end offset of the last. */
    record Layout(long[] offsets) {

        int length(int index) {
            return (int) (offsets[index + 1] - offsets[index]);
        }

        byte[] solution(BlobReader blob, int index) {
            return blob.read(offsets[index], in -> BinaryFormats.readBytes(length(index), in));
        }
    }

    static void write(FrontPoints front, DataOutputStream out) throws IOException {
        int size = front.size();
        out.writeByte(VERSION);
        BinaryFormats.writeInts(new int[] {front.objectives(), size}, out);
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
        long[] scores = BinaryFormats.readLongs(size * objectives, in);
        int[] subregions = BinaryFormats.readInts(size, in);
        int[] lengths = BinaryFormats.readInts(version == 1 ? 0 : size, in);
        long[] offsets = new long[size + 1];
        offsets[0] = 1 + (long) Long.BYTES * scores.length + Integer.BYTES * (2L + size + (version == 1 ? 1 : size));
        for (int i = 0; i < size; i++) {
            offsets[i + 1] = offsets[i] + (version == 1 ? sharedLength : lengths[i]);
        }
        return new Head(objectives, scores, subregions, new Layout(offsets));
    }
}
