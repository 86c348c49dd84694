package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.SolutionCodec;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Packs a tour or an open route, given as its cities in order, as the cycle that the search works on. */
public final class RouteCodec implements SolutionCodec {

    final CycleCodec cycles;
    private final int cities;
    private final RouteEnds ends;

    public RouteCodec(int cities, RouteEnds ends) {
        this.cities = cities;
        this.ends = ends;
        cycles = new CycleCodec(cities, ends.closed());
    }

    @Override
    public byte[] pack(int[] solution) {
        int[] cycle = Arrays.copyOf(solution, ends.nodes(cities));
        Arrays.fill(cycle, cities, cycle.length, cities);
        return cycles.pack(cycle);
    }

    @Override
    public int[] unpack(byte[] packed) {
        int[] cycle = cycle(packed);
        int[] stops = Arrays.copyOfRange(cycle, cycle.length - cities, cycle.length);
        // With symmetric costs the search does not distinguish a route from its reverse.
        boolean reversed = !ends.mayStartAt(stops[0]) || !ends.mayEndAt(stops[cities - 1]);
        return reversed
                ? IntStream.range(0, cities).map(i -> stops[cities - 1 - i]).toArray()
                : stops;
    }

    @Override
    public int maxBytes() {
        return cycles.bytes();
    }

    int[] cycle(byte[] packed) {
        int[] cycle = new int[ends.nodes(cities)];
        cycles.unpack(packed, cycle);
        return cycle;
    }
}
