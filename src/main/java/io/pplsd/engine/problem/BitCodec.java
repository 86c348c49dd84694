package io.pplsd.engine.problem;

import java.util.stream.IntStream;

/** Packs a solution of {@code size} bits: variable i is bit i % 8 of byte i / 8. */
public record BitCodec(int size) implements SolutionCodec {

    public static void flip(byte[] packed, int variable) {
        packed[variable >> 3] ^= (byte) (1 << (variable & 7));
    }

    @Override
    public byte[] pack(int[] solution) {
        byte[] packed = new byte[maxBytes()];
        for (int i = 0; i < size; i++) {
            if (solution[i] == 1) {
                flip(packed, i);
            }
        }
        return packed;
    }

    @Override
    public int[] unpack(byte[] packed) {
        return IntStream.range(0, size)
                .map(i -> (packed[i >> 3] >> (i & 7)) & 1)
                .toArray();
    }

    @Override
    public int maxBytes() {
        return (size + 7) / 8;
    }
}
