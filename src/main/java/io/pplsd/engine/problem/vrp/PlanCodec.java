package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.SolutionCodec;

/** Packs a plan, which is its routes end to end, each beginning with the depot. A place takes one byte if all fit, and otherwise two. */
public final class PlanCodec implements SolutionCodec {

    private static final int MAX_ONE_BYTE_PLACES = 256;

    private final int places;
    private final boolean wide;

    public PlanCodec(int places) {
        this.places = places;
        wide = places > MAX_ONE_BYTE_PLACES;
    }

    @Override
    public byte[] pack(int[] solution) {
        return pack(solution, solution.length);
    }

    byte[] pack(int[] solution, int length) {
        byte[] packed = new byte[wide ? 2 * length : length];
        for (int i = 0, at = 0; i < length; i++) {
            if (wide) {
                packed[at++] = (byte) (solution[i] >> Byte.SIZE);
            }
            packed[at++] = (byte) solution[i];
        }
        return packed;
    }

    @Override
    public int[] unpack(byte[] packed) {
        int[] solution = new int[wide ? packed.length / 2 : packed.length];
        for (int i = 0, at = 0; i < solution.length; i++) {
            int high = wide ? Byte.toUnsignedInt(packed[at++]) : 0;
            solution[i] = (high << Byte.SIZE) | Byte.toUnsignedInt(packed[at++]);
        }
        return solution;
    }

    @Override
    public int maxBytes() {
        return (wide ? 4 : 2) * places;
    }
}
