package io.pplsd.roads;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongArrayList;
import com.graphhopper.storage.RoutingCHGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The best ways to many targets, by buckets (Knopp et al., 2007). A backward search from each target leaves an entry at each node that it settles. A
 * forward search from a source then reads the entries at the nodes that it settles.
 */
final class ManyToMany {
    /** For each target that a node leads to, the weight and the {@link Leg} of the way there. */
    private record Bucket(IntArrayList targets, DoubleArrayList weights, LongArrayList legs) {}

    private final RoutingCHGraph graph;
    private final UpwardSearch search;
    private final IntObjectHashMap<Bucket> buckets = new IntObjectHashMap<>();
    private final List<RoadPoint> targets = new ArrayList<>();

    /** The targets on each edge. The way between two of them need pass no node. */
    private final Map<Integer, List<Integer>> onEdge = new HashMap<>();

    ManyToMany(RoutingCHGraph graph) {
        this.graph = graph;
        search = new UpwardSearch(graph);
    }

    void addTarget(RoadPoint target) {
        int index = targets.size();
        targets.add(target);
        onEdge.computeIfAbsent(target.edge().getEdge(), absent -> new ArrayList<>())
                .add(index);
        search.run(target, true, (node, weight, leg) -> {
            if (!buckets.containsKey(node)) {
                buckets.put(node, new Bucket(new IntArrayList(), new DoubleArrayList(), new LongArrayList()));
            }
            Bucket bucket = buckets.get(node);
            bucket.targets.add(index);
            bucket.weights.add(weight);
            bucket.legs.add(leg);
        });
    }

    /** The leg to each target, or {@link Leg#NONE}. */
    long[] from(RoadPoint source) {
        double[] best = new double[targets.size()];
        long[] legs = new long[targets.size()];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        Arrays.fill(legs, Leg.NONE);
        for (int target : onEdge.getOrDefault(source.edge().getEdge(), List.of())) {
            RoadPoint.Stretch direct =
                    source.stretch(source.share(), targets.get(target).share(), graph.getWeighting());
            best[target] = direct.weight();
            legs[target] = Double.isInfinite(direct.weight()) ? Leg.NONE : direct.leg();
        }
        search.run(source, false, (node, weight, leg) -> {
            Bucket bucket = buckets.get(node);
            for (int at = 0; bucket != null && at < bucket.targets.size(); at++) {
                int target = bucket.targets.buffer[at];
                double through = weight + bucket.weights.buffer[at];
                if (through < best[target]) {
                    best[target] = through;
                    legs[target] = leg + bucket.legs.buffer[at];
                }
            }
        });
        return legs;
    }
}
