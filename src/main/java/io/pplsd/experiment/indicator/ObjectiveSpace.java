package io.pplsd.experiment.indicator;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import io.pplsd.web.ApiException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Converts between the user's values, which may be minimised, and the maximised points that indicators take. */
record ObjectiveSpace(List<Sense> senses) {

    // The largest absolute value. It keeps a hypervolume in eight objectives finite.
    private static final double MAX_MAGNITUDE = 1e30;

    int objectives() {
        return senses.size();
    }

    /** Validates the vectors of a request field, and returns them as maximised points in one flat array. */
    double[] points(String field, List<double[]> vectors) {
        if (vectors.isEmpty()) {
            throw ApiException.badRequest(field, "the list is empty. Give at least one point.");
        }
        double[] points = new double[vectors.size() * objectives()];
        for (int index = 0; index < vectors.size(); index++) {
            int position = index;
            double[] point = point(() -> field + "[" + position + "]", vectors.get(index));
            System.arraycopy(point, 0, points, index * point.length, point.length);
        }
        return points;
    }

    /**
     * Validates one vector and returns it maximised. The field's name is built only on an error, since there may be a
     * million vectors.
     */
    double[] point(Supplier<String> field, double[] vector) {
        if (vector.length != objectives()) {
            throw ApiException.badRequest(
                    field.get(),
                    "it has %s values for %s objectives. Give one value for each."
                            .formatted(vector.length, objectives()));
        }
        for (int k = 0; k < vector.length; k++) {
            if (Math.abs(vector[k]) > MAX_MAGNITUDE) {
                throw ApiException.badRequest(
                        field.get() + "[" + k + "]", vector[k] + " is too large. Scale the objective to within 1e30.");
            }
        }
        return flip(vector);
    }

    /** Converts a job's scores to maximised points in the user's units. */
    double[] points(long[] scores, List<Objective> objectives) {
        double[] values = new double[scores.length];
        Arrays.setAll(values, at -> objectives.get(at % objectives.size()).value((double) scores[at]));
        return flip(values);
    }

    /** Negates the minimised objectives. The conversion is its own inverse. */
    double[] flip(double[] points) {
        double[] flipped = new double[points.length];
        Arrays.setAll(flipped, at -> senses.get(at % objectives()).sign() * points[at] + 0.0);
        return flipped;
    }
}
