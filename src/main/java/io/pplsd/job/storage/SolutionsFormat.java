package io.pplsd.job.storage;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Solutions in the user's form: the version, their count and length, then each one's numbers. */
public final class SolutionsFormat {

    private SolutionsFormat() {}

    /** Writes one or more solutions of one length. */
    public static void write(List<int[]> solutions, DataOutputStream out) throws IOException {
        BinaryFormats.writeVersion(out);
        out.writeInt(solutions.size());
        out.writeInt(solutions.get(0).length);
        for (int[] solution : solutions) {
            BinaryFormats.writeInts(solution, out);
        }
    }

    public static List<int[]> read(DataInputStream in) throws IOException {
        BinaryFormats.checkVersion(in);
        int count = in.readInt();
        int length = in.readInt();
        List<int[]> solutions = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            solutions.add(BinaryFormats.readInts(length, in));
        }
        return solutions;
    }
}
