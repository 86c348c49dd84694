package io.pplsd.model.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the optimised distance formulas with the textbook ones. */
class CoordinatesTest {

    private static final int SIZE = 150;

    private static double[] places(double spread) {
        Random random = new Random(1);
        return IntStream.range(0, 2 * SIZE)
                .mapToDouble(i -> 5 + (i % 2 + 1) * spread * (2 * random.nextDouble() - 1))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 3, 80})
    void haversineIsRightToNineDigitsOfTheLongestEdge(double spread) {
        Coordinates table = Coordinates.of(Metric.HAVERSINE, places(spread), 2);

        assertThat(table.magnitude()).isBetween(200_000_000L, (long) Integer.MAX_VALUE);
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < SIZE; j += 7) {
                assertThat((double) table.at(i, j))
                        .isCloseTo(
                                haversine(table.point(i), table.point(j)) * Math.pow(10, table.decimals()),
                                within(0.51))
                        .isLessThanOrEqualTo((double) table.magnitude());
            }
        }
    }

    private static double haversine(double[] a, double[] b) {
        double across = Math.sin(Math.toRadians(a[0] - b[0]) / 2);
        double along = Math.sin(Math.toRadians(a[1] - b[1]) / 2);
        double h = across * across + Math.cos(Math.toRadians(a[0])) * Math.cos(Math.toRadians(b[0])) * along * along;
        return 2 * 6_371_008.8 * Math.asin(Math.sqrt(h));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 80})
    void geoEqualsTheStandardsFormula(double spread) {
        Coordinates table = Coordinates.of(Metric.GEO, places(spread), 2);

        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < i; j++) {
                assertThat(table.at(i, j)).isEqualTo(geo(table.point(i), table.point(j)));
            }
        }
    }

    private static long geo(double[] a, double[] b) {
        double q1 = Math.cos(geoRadians(a[1]) - geoRadians(b[1]));
        double q2 = Math.cos(geoRadians(a[0]) - geoRadians(b[0]));
        double q3 = Math.cos(geoRadians(a[0]) + geoRadians(b[0]));
        return (long) (6378.388 * Math.acos(0.5 * ((1 + q1) * q2 - (1 - q1) * q3)) + 1);
    }

    private static double geoRadians(double x) {
        return 3.141592 * ((int) x + 5 * (x - (int) x) / 3) / 180;
    }

    @Test
    void aMapTooWideForExactSumsDropsDigits() {
        Coordinates table = Coordinates.of(Metric.EUC_2D, new double[] {0, 0, 3e17, 4e17}, 2);

        assertThat(table.decimals()).isEqualTo(-2);
        assertThat(table.at(0, 1)).isEqualTo(5_000_000_000_000_000L);
    }
}
