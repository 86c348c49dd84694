package io.pplsd.engine.problem.custom;

import io.pplsd.engine.problem.BitCodec;
import io.pplsd.engine.problem.GrayCode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Strings of 0s and 1s. A move flips one bit or two. */
public final class BitStrings implements Encoding {

    private static final int ONE_FLIP = 0;

    private final int size;
    private final Pairs pairs;

    public BitStrings(int size) {
        this.size = size;
        pairs = new Pairs(size);
    }

    @Override
    public int[] randomSolution(SplittableRandom random) {
        return random.ints(size, 0, 2).toArray();
    }

    /** Strings with ever fewer 1s or 0s, down to none. */
    @Override
    public List<int[]> unusualSolutions(SplittableRandom random) {
        return IntStream.concat(
                        IntStream.iterate(4, odds -> odds <= size, odds -> 2 * odds), IntStream.of(Integer.MAX_VALUE))
                .boxed()
                .flatMap(odds -> IntStream.of(1, 0)
                        .mapToObj(rare -> random.ints(size, 0, odds)
                                .map(draw -> draw == 0 ? rare : 1 - rare)
                                .toArray()))
                .toList();
    }

    @Override
    public int kinds() {
        return 2;
    }

    /** Under constraints, one flip often leads to no feasible neighbour. */
    @Override
    public int basicKinds(boolean constrained) {
        return constrained ? 2 : 1;
    }

    @Override
    public int moves(int[] solution, int kind) {
        return kind == ONE_FLIP ? size : pairs.count();
    }

    @Override
    public boolean recombines() {
        return true;
    }

    /** Flips a bit in which the mate differs. A second flip is of the opposite value, which suits most constraints. */
    @Override
    public int moveTowards(int[] bits, int[] mate, int kind, SplittableRandom random) {
        int first = pairs.find(bit -> bits[bit] != mate[bit], random);
        if (first < 0 || kind == ONE_FLIP) {
            return first;
        }
        boolean both = random.nextBoolean();
        int second = pairs.find(bit -> bits[bit] != bits[first] && (!both || bits[bit] != mate[bit]), random);
        return second < 0 ? -1 : pairs.of(first, second);
    }

    @Override
    public int[] apply(int[] bits, int kind, int move) {
        if (kind == ONE_FLIP) {
            bits[move] ^= 1;
        } else {
            bits[pairs.lower(move)] ^= 1;
            bits[pairs.higher(move)] ^= 1;
        }
        return bits;
    }

    @Override
    public void requireValid(int[] solution) {
        new BitCodec(size).requireBits(solution, "bits");
    }

    @Override
    public long solutionCount() {
        return GrayCode.count(size);
    }

    @Override
    public int[] solution(long index) {
        return IntStream.range(0, size).map(bit -> (int) (index >> bit) & 1).toArray();
    }
}
