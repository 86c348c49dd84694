package io.pplsd.job.storage;

import io.pplsd.engine.result.Trajectory;
import io.pplsd.engine.result.Trajectory.Node;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.AbstractList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A job's trajectory, read node by node from the blobs of its shards. Not thread-safe.
 *
 * <p>A blob holds the version, whether it is truncated, the counts of objectives, roots and other nodes, and then
 * fixed-width nodes, roots first. Shards share their starting solutions, so a root is listed only where it first
 * appears.
 */
public final class StoredTrajectory extends AbstractList<Node> {

    private static final int VERSION = 1;
    private static final int HEADER_BYTES = 2 + 3 * Integer.BYTES;
    private static final long NO_PARENT = Long.MIN_VALUE;

    private final List<Part> parts;
    private final List<Node> roots;

    private record Part(BlobReader reader, boolean truncated, int objectives, int roots, int descendants) {

        Node node(int index) {
            long width = (2L + objectives) * Long.BYTES + Integer.BYTES;
            return reader.read(HEADER_BYTES + index * width, in -> {
                long id = in.readLong();
                long parent = in.readLong();
                return new Node(
                        id, parent == NO_PARENT ? null : parent, in.readInt(), BinaryFormats.readLongs(objectives, in));
            });
        }
    }

    public StoredTrajectory(BlobStore blobs, List<String> ids) {
        parts = ids.stream().map(blobs::open).map(StoredTrajectory::part).toList();
        Map<Long, Node> distinct = new LinkedHashMap<>();
        for (Part part : parts) {
            IntStream.range(0, part.roots())
                    .mapToObj(part::node)
                    .forEach(root -> distinct.putIfAbsent(root.id(), root));
        }
        roots = List.copyOf(distinct.values());
    }

    public static void write(Trajectory trajectory, int objectives, DataOutputStream out) throws IOException {
        List<Node> nodes = trajectory.nodes().stream()
                .sorted(Comparator.comparing(node -> node.parent() != null))
                .toList();
        int roots = (int) nodes.stream().filter(node -> node.parent() == null).count();
        out.writeByte(VERSION);
        out.writeBoolean(trajectory.truncated());
        BinaryFormats.writeInts(new int[] {objectives, roots, nodes.size() - roots}, out);
        for (Node node : nodes) {
            out.writeLong(node.id());
            out.writeLong(Objects.requireNonNullElse(node.parent(), NO_PARENT));
            out.writeInt(node.subregion());
            BinaryFormats.writeLongs(node.scores(), out);
        }
    }

    private static Part part(BlobReader reader) {
        return reader.read(0, in -> {
            BinaryFormats.readVersion(VERSION, in);
            return new Part(reader, in.readBoolean(), in.readInt(), in.readInt(), in.readInt());
        });
    }

    public boolean truncated() {
        return parts.stream().anyMatch(Part::truncated);
    }

    @Override
    public int size() {
        return roots.size() + parts.stream().mapToInt(Part::descendants).sum();
    }

    @Override
    public Node get(int index) {
        if (index < roots.size()) {
            return roots.get(index);
        }
        int left = index - roots.size();
        for (Part part : parts) {
            if (left < part.descendants()) {
                return part.node(part.roots() + left);
            }
            left -= part.descendants();
        }
        throw new IndexOutOfBoundsException(index);
    }
}
