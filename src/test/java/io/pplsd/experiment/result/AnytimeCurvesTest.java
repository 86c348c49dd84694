package io.pplsd.experiment.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.result.Checkpoint;
import io.pplsd.experiment.result.InstanceResult.CurvePoint;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnytimeCurvesTest {

    @Test
    void aRunThatHasEndedCountsWithItsLastValue() {
        AnytimeCurves curves = new AnytimeCurves();
        add(curves, 2);
        add(curves, 4, 6);
        add(curves, 0, 10, 22);

        assertThat(curves.summary().get("seconds"))
                .containsExactly(
                        new CurvePoint(1, 2, 1, 2, 3), new CurvePoint(2, 6, 4, 6, 8), new CurvePoint(3, 10, 4, 6, 14));
        assertThat(curves.summary()).containsOnlyKeys("seconds", "parallelSeconds", "evaluationsPerWorker");
    }

    private static void add(AnytimeCurves curves, int... values) {
        curves.add(
                IntStream.range(0, values.length)
                        .mapToObj(
                                index -> new Checkpoint(Checkpoint.Axis.SECONDS, index + 1, new long[] {values[index]}))
                        .toList(),
                values[values.length - 1],
                checkpoint -> (double) checkpoint.scores()[0]);
    }
}
