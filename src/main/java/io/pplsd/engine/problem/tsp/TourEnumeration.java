package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Offers one contiguous part of the lexicographic order of all cycles that begin at node 0. */
final class TourEnumeration implements ResumableTask {

    private final EdgeCosts edgeCosts;
    private final CycleCodec codec;
    private final CandidateSink sink;
    private final int[] cycle;
    private final long[] scores;
    private long remaining;

    TourEnumeration(EdgeCosts edgeCosts, CycleCodec codec, int part, int parts, CandidateSink sink) {
        this.edgeCosts = edgeCosts;
        this.codec = codec;
        this.sink = sink;
        scores = new long[edgeCosts.objectives];
        long first = cycleCount(edgeCosts.nodes) * part / parts;
        remaining = cycleCount(edgeCosts.nodes) * (part + 1) / parts - first;
        List<Integer> unused =
                new ArrayList<>(IntStream.range(1, edgeCosts.nodes).boxed().toList());
        cycle = new int[edgeCosts.nodes];
        for (int position = 1; position < cycle.length; position++) {
            long block = cycleCount(unused.size());
            cycle[position] = unused.remove((int) (first / block));
            first %= block;
        }
    }

    /** Returns the number of directed Hamiltonian cycles, (nodes - 1)!. */
    static long cycleCount(int nodes) {
        return LongStream.range(1, nodes).reduce(1, Math::multiplyExact);
    }

    @Override
    public boolean step() {
        for (int i = 0; i < 64 && remaining > 0; i++) {
            if (!edgeCosts.symmetric || cycle[1] <= cycle[cycle.length - 1]) {
                offer();
            }
            if (--remaining > 0) {
                nextPermutation();
            }
        }
        return remaining > 0;
    }

    private void offer() {
        edgeCosts.score(cycle, scores);
        sink.evaluated(1);
        if (sink.wants(scores)) {
            sink.take(scores, codec.pack(cycle));
        }
    }

    private void nextPermutation() {
        int pivot = cycle.length - 2;
        while (cycle[pivot] > cycle[pivot + 1]) {
            pivot--;
        }
        int successor = cycle.length - 1;
        while (cycle[successor] < cycle[pivot]) {
            successor--;
        }
        swap(pivot, successor);
        for (int low = pivot + 1, high = cycle.length - 1; low < high; low++, high--) {
            swap(low, high);
        }
    }

    private void swap(int first, int second) {
        int node = cycle[first];
        cycle[first] = cycle[second];
        cycle[second] = node;
    }
}
