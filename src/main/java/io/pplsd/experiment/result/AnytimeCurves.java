package io.pplsd.experiment.result;

import io.pplsd.engine.result.Checkpoint;
import io.pplsd.engine.result.Checkpoint.Axis;
import io.pplsd.experiment.result.InstanceResult.CurvePoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.descriptive.Quantile;

/** Aggregates one variant's runs into an anytime curve for each axis. */
final class AnytimeCurves {

    /** Linear interpolation between the sorted values, as in R, NumPy and spreadsheets. */
    static final Quantile QUANTILE = Quantile.withDefaults().withCopy(true).with(Quantile.EstimationMethod.HF7);

    private final Map<Axis, List<NavigableMap<Double, Double>>> runs = new EnumMap<>(Axis.class);

    /**
     * Adds a run.
     *
     * @param checkpoints in ascending order on each axis
     * @param last the value of its final front, which is also the last checkpoint on each axis
     */
    void add(List<Checkpoint> checkpoints, double last, ToDoubleFunction<Checkpoint> measure) {
        for (Axis axis : Axis.values()) {
            List<Checkpoint> along = checkpoints.stream()
                    .filter(checkpoint -> checkpoint.axis() == axis)
                    .toList();
            NavigableMap<Double, Double> values = new TreeMap<>();
            for (Checkpoint checkpoint : along) {
                values.put(
                        checkpoint.at(), values.size() == along.size() - 1 ? last : measure.applyAsDouble(checkpoint));
            }
            runs.computeIfAbsent(axis, unused -> new ArrayList<>()).add(values);
        }
    }

    /** Returns the curve for each axis, by the axis's name. Each extends to the end of the longest run. */
    Map<String, List<CurvePoint>> summary() {
        Map<String, List<CurvePoint>> curves = new LinkedHashMap<>();
        for (Axis axis : Axis.values()) {
            List<NavigableMap<Double, Double>> along = runs.getOrDefault(axis, List.of());
            curves.put(
                    name(axis),
                    along.stream()
                            .flatMap(run -> run.keySet().stream())
                            .distinct()
                            .sorted()
                            .map(at -> point(along, at))
                            .toList());
        }
        return curves;
    }

    private static CurvePoint point(List<NavigableMap<Double, Double>> runs, double at) {
        double[] values = runs.stream()
                .map(run -> run.floorEntry(at))
                .mapToDouble(reached -> reached == null ? 0 : reached.getValue())
                .toArray();
        double[] quartiles = QUANTILE.evaluate(values, 0.25, 0.5, 0.75);
        return new CurvePoint(
                at, Arrays.stream(values).average().orElseThrow(), quartiles[0], quartiles[1], quartiles[2]);
    }

    private static String name(Axis axis) {
        return switch (axis) {
            case SECONDS -> "seconds";
            case PARALLEL_SECONDS -> "parallelSeconds";
            case EVALUATIONS_PER_WORKER -> "evaluationsPerWorker";
        };
    }
}
