package io.pplsd.engine.problem.tsp;

/**
 * Packs a cycle as its cities in order, each in one byte, or in two (low byte first) if there are more than 256. A
 * closed tour begins with city 0. An open route's cycle passes through a dummy node, numbered after the cities;
 * packing starts just after that node and omits it.
 */
final class CycleCodec {

    private final int cities;
    private final boolean twoBytes;
    /** The node at which an unpacked cycle starts: city 0, or an open route's dummy node. */
    private final int anchor;

    /** The number of leading nodes that the packed form omits: 1 for the dummy node, otherwise 0. */
    private final int omitted;

    CycleCodec(int cities, boolean closed) {
        if (cities > 1 << Short.SIZE) {
            throw new IllegalArgumentException("A tour can have at most 65,536 cities, not " + cities + ".");
        }
        this.cities = cities;
        twoBytes = cities > 1 << Byte.SIZE;
        anchor = closed ? 0 : cities;
        omitted = closed ? 0 : 1;
    }

    int bytes() {
        return twoBytes ? 2 * cities : cities;
    }

    /** Packs a cycle that may begin at any node. */
    byte[] pack(int[] cycle) {
        int first = 0;
        while (cycle[first] != anchor) {
            first++;
        }
        byte[] packed = new byte[bytes()];
        int tail = cycle.length - first - omitted;
        write(cycle, first + omitted, packed, 0, tail);
        write(cycle, 0, packed, tail, first);
        return packed;
    }

    /** Unpacks into {@code cycle}, starting with the anchor node. */
    void unpack(byte[] packed, int[] cycle) {
        cycle[0] = anchor;
        for (int i = 0; i < cities; i++) {
            cycle[omitted + i] = twoBytes ? (packed[2 * i] & 0xFF) | (packed[2 * i + 1] & 0xFF) << 8 : packed[i] & 0xFF;
        }
    }

    /**
     * Returns a copy with the cycle's positions {@code first} to {@code last} reversed. Both are inclusive and at
     * least 1.
     */
    byte[] reversed(byte[] packed, int first, int last) {
        byte[] copy = packed.clone();
        for (int to = first - omitted, from = last - omitted; to <= last - omitted; to++, from--) {
            if (twoBytes) {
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
            if (twoBytes) {
                packed[2 * (to + i)] = (byte) city;
                packed[2 * (to + i) + 1] = (byte) (city >> 8);
            } else {
                packed[to + i] = (byte) city;
            }
        }
    }
}
