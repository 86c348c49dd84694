package io.pplsd.job.storage;

import io.pplsd.engine.result.Checkpoint;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The binary format of a shard's checkpoints: the version and their count, then each one's axis name, position on the
 * axis, and scores.
 */
public final class CheckpointsFormat {

    private static final int VERSION = 1;

    private CheckpointsFormat() {}

    public static void write(List<Checkpoint> checkpoints, DataOutputStream out) throws IOException {
        out.writeByte(VERSION);
        out.writeInt(checkpoints.size());
        for (Checkpoint checkpoint : checkpoints) {
            out.writeUTF(checkpoint.axis().name());
            out.writeDouble(checkpoint.at());
            out.writeInt(checkpoint.scores().length);
            BinaryFormats.writeLongs(checkpoint.scores(), out);
        }
    }

    public static List<Checkpoint> read(DataInputStream in) throws IOException {
        BinaryFormats.readVersion(VERSION, in);
        List<Checkpoint> checkpoints = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            checkpoints.add(new Checkpoint(
                    Checkpoint.Axis.valueOf(in.readUTF()), in.readDouble(), BinaryFormats.readLongs(in.readInt(), in)));
        }
        return checkpoints;
    }
}
