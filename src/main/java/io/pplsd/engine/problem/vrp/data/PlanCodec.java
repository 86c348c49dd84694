package io.pplsd.engine.problem.vrp.data;

import io.pplsd.engine.problem.SolutionCodec;

/** Packs a plan's numbers, less the lowest that there can be, in as few whole bytes each as hold them all. The high byte comes first. */
public final class PlanCodec implements SolutionCodec {
    private final int lowest;
    private final int width;
    private final int maxLength;

    private PlanCodec(int lowest, int highest, int maxLength) {
        this.lowest = lowest;
        this.maxLength = maxLength;
        width = Math.max(1, Integer.BYTES - Integer.numberOfLeadingZeros(highest - lowest) / Byte.SIZE);
    }

    /** For the short form, whose numbers are places. */
    public static PlanCodec ofPlaces(int places) {
        return new PlanCodec(0, places - 1, 2 * places);
    }

    /**
     * For the full form, in which vehicles are negative and breaks follow the stops.
     *
     * @param breaks the most that one vehicle has
     */
    public static PlanCodec ofTrips(int stops, int vehicles, int breaks) {
        return new PlanCodec(-vehicles, stops + breaks - 1, 2 * stops + Math.min(stops, vehicles) * breaks);
    }

    @Override
    public byte[] pack(int[] solution) {
        byte[] packed = new byte[width * solution.length];
        int at = 0;
        for (int number : solution) {
            for (int shift = Byte.SIZE * (width - 1); shift >= 0; shift -= Byte.SIZE) {
                packed[at++] = (byte) ((number - lowest) >> shift);
            }
        }
        return packed;
    }

    @Override
    public int[] unpack(byte[] packed) {
        int[] solution = new int[packed.length / width];
        for (int i = 0, at = 0; i < solution.length; i++) {
            int number = 0;
            for (int left = width; left > 0; left--) {
                number = (number << Byte.SIZE) | Byte.toUnsignedInt(packed[at++]);
            }
            solution[i] = number + lowest;
        }
        return solution;
    }

    @Override
    public int maxBytes() {
        return width * maxLength;
    }
}
