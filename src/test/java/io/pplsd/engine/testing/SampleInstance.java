package io.pplsd.engine.testing;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.engine.problem.tsp.Tsp;
import io.pplsd.engine.problem.ubqp.Ubqp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A test instance, with slow reference computations that are independent of the engine. The route is null for a
 * UBQP.
 */
public record SampleInstance(List<Objective> objectives, List<PlainCosts> tables, RouteEnds route) {

    public Problem problem() {
        return route == null ? new Ubqp(objectives, tables) : new Tsp(objectives, tables, route);
    }

    public int size() {
        return tables.get(0).size();
    }

    /** A solution's scores, summed from scratch, or null if it is not feasible. */
    public long[] scores(int[] solution) {
        if (route != null
                && (violatesEnd(route.start(), solution[0]) || violatesEnd(route.end(), solution[size() - 1]))) {
            return null;
        }
        long[] scores = new long[objectives.size()];
        int n = size();
        for (int k = 0; k < scores.length; k++) {
            PlainCosts table = tables.get(k);
            long sum = 0;
            for (int i = 0; route == null && i < n * n; i++) {
                sum += table.at(i / n, i % n) * solution[i / n] * solution[i % n];
            }
            for (int i = 0; route != null && i < (route.closed() && n > 1 ? n : n - 1); i++) {
                long cost = table.at(solution[i], solution[(i + 1) % n]);
                if (cost == Costs.MISSING) {
                    return null;
                }
                sum += cost;
            }
            scores[k] = objectives.get(k).sense().sign() * sum;
        }
        return scores;
    }

    /** The 1-flip neighbours, or a closed tour's 2-opt neighbours, in the order of a scan from an offset. */
    public List<int[]> neighbours(int[] solution, int offset) {
        int n = size();
        List<int[]> neighbours = new ArrayList<>();
        for (int step = 0; route == null && step < n; step++) {
            int[] flipped = solution.clone();
            flipped[(offset % n + step) % n] ^= 1;
            neighbours.add(flipped);
        }
        boolean symmetric = tables.stream().allMatch(PlainCosts::symmetric);
        for (int step = 0; route != null && step < n - 2; step++) {
            int i = (offset % (n - 2) + step) % (n - 2);
            for (int j = i + 2; j < (i == 0 && symmetric ? n - 1 : n); j++) {
                int[] reversed = solution.clone();
                for (int p = i + 1; p <= j; p++) {
                    reversed[p] = solution[i + 1 + j - p];
                }
                neighbours.add(reversed);
            }
        }
        return neighbours;
    }

    /** The Pareto front, by trying every solution. */
    public List<List<Long>> exactFront() {
        Points front = new Points();
        extend(new int[size()], 0, front);
        return front.sorted();
    }

    private void extend(int[] solution, int length, Points front) {
        if (length == size()) {
            Optional.ofNullable(scores(solution)).ifPresent(front::offer);
            return;
        }
        int choices = route == null ? 2 : route.closed() && length == 0 ? 1 : size();
        for (int choice = 0; choice < choices; choice++) {
            int value = choice;
            if (route == null || Arrays.stream(solution, 0, length).noneMatch(used -> used == value)) {
                solution[length] = value;
                extend(solution, length + 1, front);
            }
        }
    }

    private static boolean violatesEnd(Integer required, int city) {
        return required != null && required != city;
    }
}
