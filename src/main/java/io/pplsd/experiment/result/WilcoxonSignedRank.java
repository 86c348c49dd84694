package io.pplsd.experiment.result;

import io.pplsd.experiment.result.InstanceResult.Comparison;
import io.pplsd.experiment.result.InstanceResult.RunResult;
import io.pplsd.experiment.result.InstanceResult.VariantResult;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** The two-sided Wilcoxon signed-rank test. */
final class WilcoxonSignedRank {

    /** The most pairs for which the p-value is exact. With more, the normal approximation is accurate enough. */
    private static final int MAX_EXACT_PAIRS = 100;

    private WilcoxonSignedRank() {}

    /** Compares two variants on runs paired by seed. Returns empty if they have no seed in common. */
    static Optional<Comparison> compare(VariantResult first, VariantResult second) {
        Map<Long, Double> secondBySeed =
                second.runs().stream().collect(Collectors.toMap(RunResult::seed, RunResult::normalizedHypervolume));
        double[] differences = first.runs().stream()
                .filter(run -> secondBySeed.containsKey(run.seed()))
                .mapToDouble(run -> run.normalizedHypervolume() - secondBySeed.getOrDefault(run.seed(), 0.0))
                .toArray();
        if (differences.length == 0) {
            return Optional.empty();
        }
        return Optional.of(new Comparison(
                first.name(),
                second.name(),
                pValue(differences),
                differences.length,
                AnytimeCurves.QUANTILE.evaluate(differences, 0.5)));
    }

    /** Returns the p-value. Zero differences are dropped, as in Wilcoxon's method; if all are zero, it is 1. */
    static double pValue(double[] differences) {
        double[] unequal =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        if (unequal.length == 0) {
            return 1;
        }
        boolean small = unequal.length <= MAX_EXACT_PAIRS;
        WilcoxonSignedRankTest.Result result = WilcoxonSignedRankTest.withDefaults()
                .with(small ? PValueMethod.EXACT : PValueMethod.ASYMPTOTIC)
                .test(unequal);
        return small && result.hasTiedValues()
                ? exactWithTies(unequal, result.getStatistic())
                : Math.min(1, result.getPValue());
    }

    /**
     * Computes the exact p-value with tied ranks, from the statistic's distribution over all choices of signs. With
     * ties the library uses the normal approximation, which finds five equal wins significant, and small instances
     * produce such ties.
     */
    private static double exactWithTies(double[] differences, double positiveRanks) {
        // Tied ranks are multiples of 0.5, so sums of doubled ranks are integers.
        int total = differences.length * (differences.length + 1);
        double[] probabilities = new double[total + 1];
        probabilities[0] = 1;
        for (double rank : new NaturalRanking()
                .apply(Arrays.stream(differences).map(Math::abs).toArray())) {
            int doubled = (int) (2 * rank);
            for (int sum = total; sum >= 0; sum--) {
                probabilities[sum] = (probabilities[sum] + (sum >= doubled ? probabilities[sum - doubled] : 0)) / 2;
            }
        }
        int smaller = (int) Math.min(2 * positiveRanks, total - 2 * positiveRanks);
        return Math.min(1, 2 * Arrays.stream(probabilities, 0, smaller + 1).sum());
    }
}
