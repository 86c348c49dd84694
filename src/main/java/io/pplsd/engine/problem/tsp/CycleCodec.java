package io.pplsd.engine.problem.tsp;

/**
 * Packs a cycle as its cities in order, each in one byte, or in two (low byte first) if there are more than 256. A
 * closed tour begins with city 0. An open route's cycle passes through one extra node, numbered after the cities; it
 * is packed from just after that node, and without it.
 */
final class CycleCodec {

    private final int cities;
    private final boolean wide;
    private final int anchor;

    /** How many nodes of a cycle, from the anchor on, are not packed. */
    private final int implied;

    CycleCodec(int cities, boolean closed) {
        if (cities > 1 << Short.SIZE) {
            throw new IllegalArgumentException("A tour can have at most 65,536 cities, not " + cities + ".");
        }
        this.cities = cities;
        wide = cities > 1 << Byte.SIZE;
        anchor = closed ? 0 : cities;
        implied = closed ? 0 : 1;
    }

    int bytes() {
        return wide ? 2 * cities : cities;
    }

    /** Packs a cycle that may begin at any node. */
    byte[] pack(int[] cycle) {
        int first = 0;
        while (cycle[first] != anchor) {
            first++;
        }
        byte[] packed = new byte[bytes()];
        int tail = cycle.length - first - implied;
        write(cycle, first + implied, packed, 0, tail);
        write(cycle, 0, packed, tail, first);
        return packed;
    }

    /** Writes the cycle from its anchor on. */
    void unpack(byte[] packed, int[] cycle) {
        cycle[0] = anchor;
        for (int i = 0; i < cities; i++) {
            cycle[implied + i] = wide ? (packed[2 * i] & 0xFF) | (packed[2 * i + 1] & 0xFF) << 8 : packed[i] & 0xFF;
        }
    }

    /** A copy in which the nodes at some positions of the cycle, from 1 up and both ends included, are reversed. */
    byte[] reversed(byte[] packed, int first, int last) {
        byte[] copy = packed.clone();
        for (int to = first - implied, from = last - implied; to <= last - implied; to++, from--) {
            if (wide) {
                copy[2 * to] = packed[2 * from];
                copy[2 * to + 1] = packed[2 * from + 1];
            } else {
                copy[to] = packed[from];
            }
        }
        return copy;
    }

    private void write(int[] cycle, int from, byte[] packed, int to, int count) {
        for (int i = 0; i < count; i++) {
            int city = cycle[from + i];
            if (wide) {
                packed[2 * (to + i)] = (byte) city;
                packed[2 * (to + i) + 1] = (byte) (city >> 8);
            } else {
                packed[to + i] = (byte) city;
            }
        }
    }
}
