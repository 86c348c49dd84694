package io.pplsd.experiment.indicator;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import io.pplsd.web.ApiException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Carries values, which have the user's senses, to the maximised points that indicators take, and back. */
record ObjectiveSpace(List<Sense> senses) {

    // Keeps the product of eight sides, a hypervolume, finite.
    private static final double MAX_MAGNITUDE = 1e30;

    int objectives() {
        return senses.size();
    }

    /** Checks the vectors of a field, and puts them side by side. */
    double[] points(String field, List<double[]> vectors) {
        if (vectors.isEmpty()) {
            throw ApiException.badRequest(field, "the list is empty. Give at least one point.");
        }
        double[] points = new double[vectors.size() * objectives()];
        for (int index = 0; index < vectors.size(); index++) {
            int place = index;
            double[] point = point(() -> field + "[" + place + "]", vectors.get(index));
            System.arraycopy(point, 0, points, index * point.length, point.length);
        }
        return points;
    }

    /** Checks one vector. Its field's name is made only for a refusal, since there may be a million. */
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

    /** A job's scores as points in the user's units. */
    double[] points(long[] scores, List<Objective> objectives) {
        double[] values = new double[scores.length];
        Arrays.setAll(values, at -> objectives.get(at % objectives.size()).value((double) scores[at]));
        return flip(values);
    }

    /** Negates the minimised objectives, which goes either way. */
    double[] flip(double[] points) {
        double[] flipped = new double[points.length];
        Arrays.setAll(flipped, at -> senses.get(at % objectives()).sign() * points[at] + 0.0);
        return flipped;
    }
}
