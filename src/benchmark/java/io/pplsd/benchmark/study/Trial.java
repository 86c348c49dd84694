package io.pplsd.benchmark.study;

import io.pplsd.benchmark.report.Curve;
import io.pplsd.benchmark.report.Report;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * One experiment's results on one instance.
 *
 * @param axis the name of the curves' x axis, which is time or evaluations
 * @param limit the value on that axis at which the runs stop
 */
record Trial(TestInstance instance, List<Variant> variants, String axis, double limit, JsonNode result) {

    private static final double SIGNIFICANCE = 0.05;

    /** The mean normalised hypervolume, as in the paper's figures. It stays level after all runs have converged. */
    Curve curve(Variant variant) {
        Curve curve = new Curve(variant.title());
        of(variant)
                .required("curves")
                .required(axis)
                .forEach(point -> curve.values()
                        .put(
                                point.required("at").asDouble(),
                                point.required("mean").asDouble()));
        curve.values().putIfAbsent(limit, curve.at(limit));
        return curve.upTo(limit);
    }

    /** The same runs, with evaluations per worker as the axis. */
    Trial byEvaluations(long upTo) {
        return new Trial(instance, variants, "evaluationsPerWorker", (double) upTo, result);
    }

    /** The median of one field of a variant's runs. */
    double median(Variant variant, String field) {
        return Report.median(
                runs(variant).mapToDouble(run -> run.required(field).asDouble()));
    }

    Stream<JsonNode> runs(Variant variant) {
        return of(variant).required("runs").valueStream();
    }

    /** Whether the first variant's final hypervolumes are significantly better than the second's. */
    boolean beats(Variant first, Variant second) {
        return lead(first, second) > 0 && pValue(first, second) < SIGNIFICANCE;
    }

    /** The median difference between runs of the same seed. */
    double lead(Variant first, Variant second) {
        JsonNode pair = comparison(first, second);
        return pair.required("medianDifference").asDouble()
                * (pair.required("first").asString().equals(first.title()) ? 1 : -1);
    }

    double pValue(Variant first, Variant second) {
        return comparison(first, second).required("pValue").asDouble();
    }

    private JsonNode of(Variant variant) {
        return result.required("variants").required(variants.indexOf(variant));
    }

    private JsonNode comparison(Variant first, Variant second) {
        return result.required("comparisons")
                .valueStream()
                .filter(pair -> List.of(
                                pair.required("first").asString(),
                                pair.required("second").asString())
                        .containsAll(List.of(first.title(), second.title())))
                .findFirst()
                .orElseThrow();
    }
}
