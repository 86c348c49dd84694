package io.pplsd.engine.problem;

import java.util.stream.IntStream;

/** Packs a solution of {@code size} bits: variable i is bit i % 8 of byte i / 8. */
public record BitCodec(int size) implements SolutionCodec {

    public static void flip(byte[] packed, int variable) {
        packed[variable >> 3] ^= (byte) (1 << (variable & 7));
    }

    public static boolean isSet(byte[] packed, int variable) {
        return ((packed[variable >> 3] >> (variable & 7)) & 1) == 1;
    }

    /** The first variable from {@code from} on in which two solutions differ, or -1. */
    public static int nextDifference(byte[] first, byte[] second, int from) {
        for (int at = from >> 3, mask = 0xFF << (from & 7); at < first.length; at++, mask = 0xFF) {
            int differing = (first[at] ^ second[at]) & mask & 0xFF;
            if (differing != 0) {
                return Byte.SIZE * at + Integer.numberOfTrailingZeros(differing);
            }
        }
        return -1;
    }

    /**
     * Checks that an array has a 0 or a 1 for each index.
     *
     * @param things what the indices stand for, in the plural
     */
    public void requireBits(int[] solution, String things) {
        if (solution.length != size) {
            throw new InvalidSolutionException(
                    "The solution has %s bits, but the instance has %s %s. Give a 0 or a 1 for each."
                            .formatted(solution.length, size, things));
        }
        for (int i = 0; i < size; i++) {
            if (solution[i] != 0 && solution[i] != 1) {
                throw new InvalidSolutionException(
                        "Position %s of the solution is %s. Each bit must be 0 or 1.".formatted(i, solution[i]));
            }
        }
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
        return IntStream.range(0, size).map(i -> isSet(packed, i) ? 1 : 0).toArray();
    }

    @Override
    public int maxBytes() {
        return (size + 7) / 8;
    }
}
