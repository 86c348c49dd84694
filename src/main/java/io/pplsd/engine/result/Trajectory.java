package io.pplsd.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The solutions that a search accepted, each with its parent (the paper's Figures 7 and 8).
 *
 * @param nodes parents before their children
 * @param truncated whether more were accepted than {@link #CAPACITY}
 */
public record Trajectory(List<Node> nodes, boolean truncated) {

    /** The maximum number of nodes that all shards of a search keep together. */
    public static final int CAPACITY = 200_000;

    public static final Trajectory NONE = new Trajectory(List.of(), false);

    /**
     * One accepted solution.
     *
     * @param id unique across shards, except that each shard lists the same starting solutions under the same ids
     * @param parent null for a starting solution
     */
    public record Node(long id, @Nullable Long parent, int subregion, long[] scores) {}
}
