package io.pplsd.engine.problem.custom;

import io.pplsd.engine.problem.SolutionCodec;
import java.util.Arrays;

/** Packs any whole numbers, the small ones in a byte each (zigzag LEB128). */
record VarintCodec(int maxBytes) implements SolutionCodec {

    private static final int MAX_VARINT_BYTES = 5;

    @Override
    public byte[] pack(int[] solution) {
        byte[] bytes = new byte[MAX_VARINT_BYTES * solution.length];
        int length = 0;
        for (int element : solution) {
            int code = (element << 1) ^ (element >> 31);
            for (; (code >>> 7) != 0; code >>>= 7) {
                bytes[length++] = (byte) (code | 0x80);
            }
            bytes[length++] = (byte) code;
        }
        return Arrays.copyOf(bytes, length);
    }

    @Override
    public int[] unpack(byte[] packed) {
        int[] solution = new int[packed.length];
        int length = 0;
        for (int at = 0; at < packed.length; length++) {
            int code = 0;
            for (int shift = 0; shift == 0 || packed[at - 1] < 0; shift += 7) {
                code |= (packed[at++] & 0x7F) << shift;
            }
            solution[length] = (code >>> 1) ^ -(code & 1);
        }
        return length == solution.length ? solution : Arrays.copyOf(solution, length);
    }
}
