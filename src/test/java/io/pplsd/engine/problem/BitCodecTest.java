package io.pplsd.engine.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BitCodecTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 9, 64, 203})
    void theNextDifferenceIsTheNextBitOfTheExclusiveOr(int size) {
        SplittableRandom random = new SplittableRandom(size);
        byte[] first = new BitCodec(size).pack(random.ints(size, 0, 2).toArray());
        byte[] second = first.clone();
        random.ints(1 + size / 10, 0, size).forEach(variable -> BitCodec.flip(second, variable));
        BitSet differing = BitSet.valueOf(first);
        differing.xor(BitSet.valueOf(second));

        for (int from = 0; from <= size; from++) {
            assertThat(BitCodec.nextDifference(first, second, from)).isEqualTo(differing.nextSetBit(from));
        }
    }
}
