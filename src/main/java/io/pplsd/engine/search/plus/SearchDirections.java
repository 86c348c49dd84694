package io.pplsd.engine.search.plus;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.decomposition.WeightVectors;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.Scores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The search directions (weight vectors of weighted sums), and the incumbent, or best known solution, of each. They
 * change only between rounds.
 */
final class SearchDirections {

    /** The divisions of the weight lattice for two objectives, which yield 129 directions. */
    private static final int BIOBJECTIVE_DIVISIONS = 128;
    /** The maximum number of directions for three or more objectives. */
    private static final int MAX_DIRECTIONS = 330;

    /** The lower bound on a weight. It is positive so that the other objectives break ties. */
    private static final double MIN_WEIGHT = 1e-4;

    /** Users check the ends of a front first, and an end gains least from its neighbours. */
    private static final double SINGLE_OBJECTIVE_FACTOR = 8;

    /** With two objectives, a direction is wanted if it is within this angle of one of the user's. With more, the angle is larger. */
    private static final double WANTED_ANGLE = Math.toRadians(15);

    private static final int MAX_TARGETS = 16;

    /** How many of the first directions outline the front. They are constructed first, so that even a very short run spans it. */
    static final int COARSE_DIRECTIONS = 9;

    private final int objectives;
    private final List<double[]> weights;
    private final Member[] incumbents;
    private final double[] incumbentSums;

    /** The best solution in each objective alone, which the front keeps however coarse its grid is. */
    private final Member[] extremes;

    private final int[] seeded;
    private final boolean[] isSeeded;
    private final double[] importances;
    private int seededCount;

    /**
     * Orders the directions from coarse to fine, single objectives first, so that a search that stops early still
     * spans the front.
     *
     * @param wanted the weighted sums that the user asked for, or none for the whole front
     */
    SearchDirections(Problem problem, Member first, List<double[]> wanted) {
        objectives = problem.objectives().size();
        int divisions = objectives == 2 ? BIOBJECTIVE_DIVISIONS : 1;
        while (objectives > 2 && WeightVectors.count(objectives, divisions + 1) <= MAX_DIRECTIONS) {
            divisions++;
        }
        double[] scales = IntStream.range(0, objectives)
                .mapToDouble(k -> problem.distribution(k).deviation())
                .toArray();
        List<double[]> lattice = WeightVectors.lattice(objectives, divisions).stream()
                .sorted(Comparator.comparingInt(SearchDirections::commonDivisor).reversed())
                .toList();
        List<double[]> targets = wanted.stream()
                .map(sum -> unit(IntStream.range(0, objectives)
                        .mapToDouble(k -> sum[k] * scales[k])
                        .toArray()))
                .toList();
        Predicate<double[]> isWanted = parts -> targets.isEmpty()
                || targets.stream()
                        .anyMatch(target ->
                                dot(unit(parts), target) >= StrictMath.cos(Math.min(objectives - 1, 3) * WANTED_ANGLE));
        List<double[]> chosen = new ArrayList<>(lattice.subList(0, objectives));
        // A few unwanted directions remain, by which the members outside the wanted part are recognised.
        Stream.concat(
                        targets.stream().limit(objectives > 1 ? MAX_TARGETS : 0),
                        IntStream.range(objectives, lattice.size())
                                .filter(i -> i < COARSE_DIRECTIONS || isWanted.test(lattice.get(i)))
                                .mapToObj(lattice::get))
                .forEach(chosen::add);
        double top = divisions;
        importances = chosen.stream()
                .mapToDouble(parts -> !isWanted.test(parts)
                        ? 0
                        : targets.contains(parts)
                                ? top
                                : commonDivisor(parts) == top ? SINGLE_OBJECTIVE_FACTOR * top : commonDivisor(parts))
                .toArray();
        weights = chosen.stream().map(parts -> scale(parts, scales)).toList();
        isSeeded = new boolean[weights.size()];
        incumbents = new Member[weights.size()];
        incumbentSums = weights.stream()
                .mapToDouble(each -> Scores.weightedSum(each, first.scores()))
                .toArray();
        extremes = new Member[objectives];
        seeded = new int[weights.size()];
        Arrays.fill(incumbents, first);
        Arrays.fill(extremes, first);
    }

    List<double[]> weights() {
        return weights;
    }

    Member incumbent(int direction) {
        return incumbents[direction];
    }

    Member extreme(int objective) {
        return extremes[objective];
    }

    List<Member> incumbents() {
        return Stream.concat(Arrays.stream(incumbents), Arrays.stream(extremes))
                .distinct()
                .toList();
    }

    void updateIncumbents(Member member) {
        long[] scores = member.scores();
        for (int direction = 0; direction < incumbents.length; direction++) {
            if (Scores.gain(weights.get(direction), incumbents[direction].scores(), scores) > 0) {
                incumbents[direction] = member;
                incumbentSums[direction] = Scores.weightedSum(weights.get(direction), scores);
            }
        }
        for (int k = 0; k < objectives; k++) {
            long[] extremeScores = extremes[k].scores();
            if (scores[k] > extremeScores[k] || Scores.covers(scores, extremeScores)) {
                extremes[k] = member;
            }
        }
    }

    void markSeeded(int direction) {
        seeded[seededCount++] = direction;
        isSeeded[direction] = true;
    }

    int seededCount() {
        return seededCount;
    }

    double incumbentSum(int direction) {
        return incumbentSums[direction];
    }

    boolean isSeeded(int direction) {
        return isSeeded[direction];
    }

    /** How much of the intensification a direction deserves: more for coarser ones, and none outside the part of the front that the user wants. */
    double importance(int direction) {
        return importances[direction];
    }

    boolean isWanted(int direction) {
        return importances[direction] > 0;
    }

    int objectives() {
        return objectives;
    }

    /** Returns the seeded direction in which a point's weighted sum is closest to the incumbent's. */
    int nearest(long[] scores) {
        int nearest = seeded[0];
        double minGap = Double.POSITIVE_INFINITY;
        for (int i = 0; i < seededCount; i++) {
            double gap = incumbentSums[seeded[i]] - Scores.weightedSum(weights.get(seeded[i]), scores);
            if (gap < minGap) {
                minGap = gap;
                nearest = seeded[i];
            }
        }
        return nearest;
    }

    private static double[] scale(double[] parts, double[] scales) {
        double[] unit = unit(parts);
        return IntStream.range(0, parts.length)
                .mapToDouble(k -> Math.max(MIN_WEIGHT, unit[k]) / scales[k])
                .toArray();
    }

    private static double[] unit(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        return Arrays.stream(vector).map(entry -> entry / length).toArray();
    }

    private static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(k -> first[k] * second[k])
                .sum();
    }

    /** The greatest common divisor of whole numbers, by Euclid's algorithm. */
    private static int commonDivisor(double[] parts) {
        int divisor = 0;
        for (double part : parts) {
            for (int rest = (int) part; rest != 0; ) {
                int next = divisor % rest;
                divisor = rest;
                rest = next;
            }
        }
        return divisor;
    }
}
