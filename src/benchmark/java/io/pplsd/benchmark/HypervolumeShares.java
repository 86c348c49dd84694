package io.pplsd.benchmark;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.ScoreRange;
import io.pplsd.engine.indicator.Hypervolume;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Compares fronts by their shares of the hypervolume of all together, up to a tenth of its range beyond its worst values. */
final class HypervolumeShares {

    private HypervolumeShares() {}

    static List<Double> of(List<Front> fronts) {
        Front all = Front.merge(fronts);
        ScoreRange range = ScoreRange.of(all.scores(), all.objectives());
        double[] reference = IntStream.range(0, all.objectives())
                .mapToDouble(k -> range.worst()[k] - Math.max(1, (range.best()[k] - range.worst()[k]) / 10.0))
                .toArray();
        return fronts.stream()
                .map(front -> volume(front, reference) / volume(all, reference))
                .toList();
    }

    private static double volume(Front front, double[] reference) {
        return Hypervolume.of(Arrays.stream(front.scores()).asDoubleStream().toArray(), reference)
                .value();
    }
}
