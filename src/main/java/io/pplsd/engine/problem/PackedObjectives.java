package io.pplsd.engine.problem;

import java.util.stream.IntStream;

/**
 * Packs several objectives' signed values into bit fields of one long (a <em>word</em>), so that one addition
 * updates them all. Packing is linear, so a sum or difference of words is correct as long as each result fits its
 * field.
 */
public final class PackedObjectives {

    private final int perWord;
    private final int words;
    private final int bits;
    private final long signBits;

    /** Sizes the bit fields for values whose magnitude is at most {@code bound}. */
    public PackedObjectives(int objectives, long bound) {
        int needed = Long.SIZE + 1 - Long.numberOfLeadingZeros(bound + 1);
        perWord = Math.min(objectives, Long.SIZE / needed);
        words = (objectives + perWord - 1) / perWord;
        bits = needed;
        signBits = IntStream.range(0, perWord)
                .mapToLong(field -> 1L << (field * needed + needed - 1))
                .sum();
    }

    public int words() {
        return words;
    }

    /** The index of the word that holds an objective. */
    public int word(int objective) {
        return objective / perWord;
    }

    /** Returns a word with a value in one objective's bit field and zero in the others. */
    public long pack(int objective, long value) {
        return value << shift(objective);
    }

    public long unpack(int objective, long word) {
        return (((word + signBits) >>> shift(objective)) & mask()) - half();
    }

    /** Sets {@code values[i]} to {@code base} plus one objective's value in {@code packed[i]}. */
    public void unpack(int objective, long[] packed, int count, long base, long[] values) {
        int shift = shift(objective);
        long bias = signBits;
        long mask = mask();
        long offset = base - half();
        for (int i = 0; i < count; i++) {
            values[i] = (((packed[i] + bias) >>> shift) & mask) + offset;
        }
    }

    /**
     * A mask of each field's top bit. {@code (word + positiveBias()) & topBits()} has that bit set for each positive
     * field.
     */
    public long topBits() {
        return signBits;
    }

    public long positiveBias() {
        return signBits - (signBits >>> (bits - 1));
    }

    private int shift(int objective) {
        return objective % perWord * bits;
    }

    private long mask() {
        return -1L >>> (Long.SIZE - bits);
    }

    private long half() {
        return 1L << (bits - 1);
    }
}
