package io.pplsd.roads;

import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongLongHashMap;
import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHEdgeIteratorState;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.EdgeIteratorState;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Dijkstra's search in a contraction hierarchy, along the edges that lead to higher nodes. */
final class UpwardSearch {
    /** Is told of each node that is settled, with the weight and the {@link Leg} between it and the search's point. */
    @FunctionalInterface
    interface Visitor {
        void visit(int node, double weight, long leg);
    }

    /**
     * @param edge the one by which the node was reached from {@code parent}, or -1 at an end of the point's road
     * @param leg up to the parent, or else up to the node
     */
    private record Label(int node, double weight, int edge, int parent, long leg) {}

    private final RoutingCHGraph graph;
    private final RoutingCHEdgeExplorer outgoing;
    private final RoutingCHEdgeExplorer incoming;
    private final IntObjectHashMap<Label> labels = new IntObjectHashMap<>();
    private final PriorityQueue<Label> queue = new PriorityQueue<>(Comparator.comparingDouble(Label::weight));

    /** The leg of each shortcut that has been unpacked, in each direction. */
    private final LongLongHashMap shortcuts = new LongLongHashMap();

    UpwardSearch(RoutingCHGraph graph) {
        this.graph = graph;
        outgoing = graph.createOutEdgeExplorer();
        incoming = graph.createInEdgeExplorer();
    }

    /** @param backward whether the ways lead to the point, and not from it */
    void run(RoadPoint point, boolean backward, Visitor visitor) {
        labels.clear();
        for (int end = 0; end <= 1; end++) {
            RoadPoint.Stretch stretch =
                    point.stretch(backward ? end : point.share(), backward ? point.share() : end, graph.getWeighting());
            offer(new Label(
                    end == 0 ? point.edge().getBaseNode() : point.edge().getAdjNode(),
                    stretch.weight(),
                    -1,
                    -1,
                    stretch.leg()));
        }
        for (Label label; (label = queue.poll()) != null; ) {
            if (label.weight > labels.get(label.node).weight || isStalled(label, backward)) {
                continue;
            }
            long leg = label.leg
                    + (label.edge < 0
                            ? 0
                            : backward
                                    ? leg(label.edge, label.node, label.parent)
                                    : leg(label.edge, label.parent, label.node));
            visitor.visit(label.node, label.weight, leg);
            int level = graph.getLevel(label.node);
            for (RoutingCHEdgeIterator edge = (backward ? incoming : outgoing).setBaseNode(label.node); edge.next(); ) {
                if (graph.getLevel(edge.getAdjNode()) > level) {
                    offer(new Label(
                            edge.getAdjNode(),
                            label.weight + edge.getWeight(backward),
                            edge.getEdge(),
                            label.node,
                            leg));
                }
            }
        }
    }

    private void offer(Label label) {
        Label known = labels.get(label.node);
        if (label.weight < (known == null ? Double.POSITIVE_INFINITY : known.weight)) {
            labels.put(label.node, label);
            queue.add(label);
        }
    }

    /** Stall-on-demand: no best way goes up through a node that is reached better from above. */
    private boolean isStalled(Label label, boolean backward) {
        // Shortcuts' weights are stored to a thousandth.
        double bound = label.weight - 0.01;
        for (RoutingCHEdgeIterator edge = (backward ? outgoing : incoming).setBaseNode(label.node); edge.next(); ) {
            Label other = labels.get(edge.getAdjNode());
            if (other != null && other.weight + edge.getWeight(!backward) < bound) {
                return true;
            }
        }
        return false;
    }

    private long leg(int edge, int from, int to) {
        if (edge < graph.getBaseGraph().getEdges()) {
            EdgeIteratorState road = graph.getBaseGraph().getEdgeIteratorState(edge, to);
            return Leg.of(road.getDistance(), (double) graph.getWeighting().calcEdgeMillis(road, false));
        }
        long key = 2L * edge + (from < to ? 0 : 1);
        long leg = shortcuts.getOrDefault(key, Leg.NONE);
        if (leg == Leg.NONE) {
            RoutingCHEdgeIteratorState shortcut = graph.getEdgeIteratorState(edge, to);
            boolean inOrder = graph.getEdgeIteratorState(shortcut.getSkippedEdge1(), from) != null;
            int first = inOrder ? shortcut.getSkippedEdge1() : shortcut.getSkippedEdge2();
            int second = inOrder ? shortcut.getSkippedEdge2() : shortcut.getSkippedEdge1();
            int middle = graph.getEdgeIteratorState(first, from).getBaseNode();
            leg = leg(first, from, middle) + leg(second, middle, to);
            shortcuts.put(key, leg);
        }
        return leg;
    }
}
