package io.pplsd.model;

import io.pplsd.engine.problem.Objective;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * The binary format of stored instances: the version, name, problem and labels, and then the problem's own data. Every
 * later release must read what this one writes, so a change of layout needs a new version.
 */
public final class StoredForm {

    private static final int VERSION = 1;

    private StoredForm() {}

    public static void write(Instance instance, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        out.writeByte(VERSION);
        out.writeUTF(instance.name());
        out.writeUTF(instance.type().name());
        out.writeInt(instance.size());
        for (String label : instance.labels()) {
            out.writeUTF(label);
        }
        instance.write(out);
        out.flush();
    }

    public static Instance read(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        Header header = readHeader(in);
        return header.type.definition().read(header.name, header.labels, in);
    }

    /** Reads only the start of an instance. The objectives must be given, because they are stored among the costs. */
    public static Outline readOutline(InputStream stream, List<Objective> objectives) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        Header header = readHeader(in);
        return new Outline(
                header.type, header.labels, objectives, header.type.definition().readCodec(header.labels.size(), in));
    }

    private record Header(String name, ProblemType type, List<String> labels) {}

    private static Header readHeader(DataInputStream in) throws IOException {
        int version = in.readUnsignedByte();
        if (version != VERSION) {
            throw new IOException("The instance is stored in version " + version + ", which needs a later release.");
        }
        String name = in.readUTF();
        ProblemType type = ProblemType.valueOf(in.readUTF());
        List<String> labels = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            labels.add(in.readUTF());
        }
        return new Header(name, type, List.copyOf(labels));
    }
}
