package io.pplsd.job.storage;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The binary format of solutions as the user posted them: the version and their count, then each one's length and
 * numbers. Version 1 has one length for all, after the count.
 */
public final class SolutionsFormat {

    private static final int VERSION = 2;

    private SolutionsFormat() {}

    public static void write(List<int[]> solutions, DataOutputStream out) throws IOException {
        out.writeByte(VERSION);
        out.writeInt(solutions.size());
        for (int[] solution : solutions) {
            out.writeInt(solution.length);
            BinaryFormats.writeInts(solution, out);
        }
    }

    public static List<int[]> read(DataInputStream in) throws IOException {
        int version = BinaryFormats.readVersion(VERSION, in);
        int count = in.readInt();
        int sharedLength = version == 1 ? in.readInt() : 0;
        List<int[]> solutions = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            solutions.add(BinaryFormats.readInts(version == 1 ? sharedLength : in.readInt(), in));
        }
        return solutions;
    }
}
