package io.pplsd.model.stored;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.SolutionCodec;
import io.pplsd.model.Instance;
import io.pplsd.model.Notes;
import io.pplsd.model.Outline;
import io.pplsd.model.ProblemType;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The binary format of stored instances: the version, name, problem, labels and notes, and then the problem's own data. Every
 * later release must read what this one writes, so a change of layout needs a new version.
 */
public final class StoredForm {

    /** Version 1 has no notes. Before version 3, every fleet is in the short form. Before version 4, there are no units and no earlier plans. */
    private static final int VERSION = 4;

    private StoredForm() {}

    public static void write(Instance instance, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        out.writeByte(VERSION);
        out.writeUTF(instance.name());
        out.writeUTF(instance.type().name());
        out.writeInt(instance.size());
        writeTexts(instance.labels(), out);
        out.writeInt(instance.notes().columns().size());
        for (Map.Entry<String, List<String>> column : instance.notes().columns().entrySet()) {
            out.writeUTF(column.getKey());
            writeTexts(column.getValue(), out);
        }
        instance.write(out);
        out.flush();
    }

    public static Instance read(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        Header header = readHeader(in);
        return header.type.definition().read(header, in);
    }

    /** Reads only the start of an instance. The objectives must be given, because they are stored among the costs. */
    public static Outline readOutline(InputStream stream, List<Objective> objectives) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        Header header = readHeader(in);
        return header.type.definition().readOutline(header, objectives, in);
    }

    /** What precedes a problem's own data. */
    public record Header(int version, String name, ProblemType type, List<String> labels, Notes notes) {

        public int size() {
            return labels.size();
        }

        /** The outline of an instance whose solutions have the labels' indices. */
        public Outline outline(List<Objective> objectives, SolutionCodec codec) {
            return new Outline(type, labels, notes, objectives, codec, null);
        }
    }

    private static Header readHeader(DataInputStream in) throws IOException {
        int version = in.readUnsignedByte();
        if (version < 1 || version > VERSION) {
            throw new IOException("The instance is stored in version " + version + ", which needs a later release.");
        }
        String name = in.readUTF();
        ProblemType type = ProblemType.valueOf(in.readUTF());
        List<String> labels = readTexts(in.readInt(), in);
        Map<String, List<String>> notes = new LinkedHashMap<>();
        for (int left = version == 1 ? 0 : in.readInt(); left > 0; left--) {
            notes.put(in.readUTF(), readTexts(labels.size(), in));
        }
        return new Header(version, name, type, labels, new Notes(notes));
    }

    private static void writeTexts(List<String> texts, DataOutputStream out) throws IOException {
        for (String text : texts) {
            out.writeUTF(text);
        }
    }

    private static List<String> readTexts(int count, DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        while (texts.size() < count) {
            texts.add(in.readUTF());
        }
        return List.copyOf(texts);
    }
}
