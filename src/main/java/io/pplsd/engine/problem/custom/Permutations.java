package io.pplsd.engine.problem.custom;

import io.pplsd.engine.problem.InvalidSolutionException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Orders of 0 to n - 1. Swaps suit assignments, reversals suit tours, and insertions suit schedules, so it has them all. */
public final class Permutations implements Encoding {

    private static final int SWAP = 0;
    private static final int REVERSAL = 1;

    /** Of each pair's two insertions, the even one moves the earlier element and the odd one the later. */
    private static final int INSERTION = 2;

    private static final int MAX_COUNTABLE_SIZE = 20;

    private final int size;
    private final Pairs pairs;

    public Permutations(int size) {
        this.size = size;
        pairs = new Pairs(size);
    }

    @Override
    public int[] randomSolution(SplittableRandom random) {
        int[] order = IntStream.range(0, size).toArray();
        for (int position = 1; position < size; position++) {
            swap(order, position, random.nextInt(position + 1));
        }
        return order;
    }

    @Override
    public int kinds() {
        return INSERTION + 1;
    }

    @Override
    public int moves(int[] solution, int kind) {
        return kind == INSERTION ? 2 * pairs.count() : pairs.count();
    }

    @Override
    public boolean isRedundant(int kind, int move) {
        int pair = kind == INSERTION ? move / 2 : move;
        return kind != SWAP && pairs.higher(pair) - pairs.lower(pair) < (kind == REVERSAL ? 3 : 2);
    }

    @Override
    public boolean recombines() {
        return true;
    }

    /** A swap puts an element where the mate has it. The other moves join two elements that are adjacent in the mate. */
    @Override
    public int moveTowards(int[] order, int[] mate, int kind, SplittableRandom random) {
        int[] positionOf = new int[size];
        for (int position = 0; position < size; position++) {
            positionOf[order[position]] = position;
        }
        if (kind == SWAP) {
            int position = pairs.find(at -> order[at] != mate[at], random);
            return position < 0 ? -1 : pairs.of(position, positionOf[mate[position]]);
        }
        int link = pairs.find(at -> at > 0 && Math.abs(positionOf[mate[at - 1]] - positionOf[mate[at]]) > 1, random);
        if (link < 0) {
            return -1;
        }
        int low = Math.min(positionOf[mate[link - 1]], positionOf[mate[link]]);
        int high = Math.max(positionOf[mate[link - 1]], positionOf[mate[link]]);
        boolean movesLow = random.nextBoolean();
        int pair = movesLow ? pairs.of(low, high - 1) : pairs.of(low + 1, high);
        return kind == REVERSAL ? pair : 2 * pair + (movesLow ? 0 : 1);
    }

    @Override
    public int[] apply(int[] order, int kind, int move) {
        int pair = kind == INSERTION ? move / 2 : move;
        int low = pairs.lower(pair);
        int high = pairs.higher(pair);
        if (kind == INSERTION) {
            boolean forwards = move % 2 == 0;
            int moved = order[forwards ? low : high];
            System.arraycopy(order, forwards ? low + 1 : low, order, forwards ? low : low + 1, high - low);
            order[forwards ? high : low] = moved;
            return order;
        }
        do {
            swap(order, low++, high--);
        } while (kind == REVERSAL && low < high);
        return order;
    }

    @Override
    public void requireValid(int[] solution) {
        if (!Arrays.equals(
                Arrays.stream(solution).sorted().toArray(),
                IntStream.range(0, size).toArray())) {
            throw new InvalidSolutionException("A permutation has each of 0 to " + (size - 1) + " once.");
        }
    }

    @Override
    public long solutionCount() {
        return size > MAX_COUNTABLE_SIZE
                ? Long.MAX_VALUE
                : LongStream.rangeClosed(1, size).reduce(1, Math::multiplyExact);
    }

    @Override
    public int[] solution(long index) {
        int[] order = IntStream.range(0, size).toArray();
        long rest = index;
        for (int position = 1; position < size; position++) {
            swap(order, position, (int) (rest % (position + 1)));
            rest /= position + 1;
        }
        return order;
    }

    private static void swap(int[] order, int first, int second) {
        int kept = order[first];
        order[first] = order[second];
        order[second] = kept;
    }
}
