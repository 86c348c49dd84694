package io.pplsd.model;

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
        return type.definition().read(name, List.copyOf(labels), in);
    }
}
