package io.pplsd.engine.problem.vrp.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoadSegmentTest {
    private static LoadSegment of(long[] deliveries, long[] pickups, int from, int to) {
        LoadSegment segment = new LoadSegment();
        IntStream.range(from, to).forEach(stop -> segment.appendStop(deliveries[stop], pickups[stop]));
        return segment;
    }

    @Test
    void aPickupBeforeADeliveryNeedsRoomForBoth() {
        assertThat(of(new long[] {0, 5}, new long[] {4, 0}, 0, 2).peak).isEqualTo(9);
        assertThat(of(new long[] {5, 0}, new long[] {0, 4}, 0, 2).peak).isEqualTo(5);
    }

    @Test
    void aShipmentIsOnBoardOnlyBetweenItsStops() {
        assertThat(of(new long[4], new long[] {3, -3, 4, -4}, 0, 4).peak).isEqualTo(4);
        assertThat(of(new long[4], new long[] {3, 4, -3, -4}, 0, 4).peak).isEqualTo(7);
    }

    @Test
    void twoSegmentsJoinToTheLoadsOfAWalkWhereverTheyAreCut() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            long[] deliveries = random.longs(8, 0, 9).toArray();
            long[] pickups = random.longs(8, -4, 9).toArray();
            long load = Arrays.stream(deliveries).sum();
            long peak = load;
            for (int stop = 0; stop < 8; stop++) {
                load += pickups[stop] - deliveries[stop];
                peak = Math.max(peak, load);
            }
            LoadSegment joined = of(deliveries, pickups, 0, trial % 9);

            joined.append(of(deliveries, pickups, trial % 9, 8));

            assertThat(new long[] {joined.delivery, joined.pickup, joined.peak})
                    .containsExactly(Arrays.stream(deliveries).sum(), load, peak);
        }
    }
}
