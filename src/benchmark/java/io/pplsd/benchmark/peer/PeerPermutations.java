package io.pplsd.benchmark.peer;

import io.pplsd.model.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.ToLongFunction;

/**
 * Permutations whose costs are minimised, varied by one mutation.
 *
 * @param reverses whether the mutation reverses a segment, which suits tours, or only swaps its ends
 */
public record PeerPermutations(int size, List<ToLongFunction<int[]>> costs, boolean reverses) implements PeerProblem {

    /** A closed tour with minimised costs, on flat tables. */
    public static PeerPermutations ofTours(Instance instance) {
        int cities = instance.size();
        return new PeerPermutations(
                cities,
                instance.costs().stream()
                        .map(costs -> {
                            long[] table = new long[cities * cities];
                            Arrays.setAll(table, cell -> costs.table().at(cell / cities, cell % cities));
                            return (ToLongFunction<int[]>) tour -> length(tour, table);
                        })
                        .toList(),
                true);
    }

    @Override
    public int objectives() {
        return costs.size();
    }

    @Override
    public int[] randomSolution() {
        return ThreadLocalRandom.current().ints(0, size).distinct().limit(size).toArray();
    }

    @Override
    public int[] child(int[] first, int[] second) {
        int[] child = first.clone();
        int one = ThreadLocalRandom.current().nextInt(size);
        int other = (one + 1 + ThreadLocalRandom.current().nextInt(size - 1)) % size;
        for (int low = Math.min(one, other), high = Math.max(one, other);
                low < high;
                low = reverses ? low + 1 : size, high--) {
            child[low] = first[high];
            child[high] = first[low];
        }
        return child;
    }

    @Override
    public long[] scores(int[] solution) {
        long[] scores = new long[costs.size()];
        Arrays.setAll(scores, k -> -costs.get(k).applyAsLong(solution));
        return scores;
    }

    private static long length(int[] tour, long[] table) {
        long length = 0;
        for (int position = 0, from = tour[tour.length - 1]; position < tour.length; from = tour[position++]) {
            length += table[from * tour.length + tour[position]];
        }
        return length;
    }
}
