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

    /** Past so many pairs, the normal approximation is as good. */
    private static final int MAX_EXACT = 100;

    private WilcoxonSignedRank() {}

    /** Pairs the runs by seed. Empty if no seed has a run of both. */
    static Optional<Comparison> compare(VariantResult first, VariantResult second) {
        Map<Long, Double> theirs =
                second.runs().stream().collect(Collectors.toMap(RunResult::seed, RunResult::normalizedHypervolume));
        double[] differences = first.runs().stream()
                .filter(run -> theirs.containsKey(run.seed()))
                .mapToDouble(run -> run.normalizedHypervolume() - theirs.getOrDefault(run.seed(), 0.0))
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

    /** Equal pairs are dropped, as Wilcoxon did; if all are equal, nothing speaks for a difference and it is 1. */
    static double pValue(double[] differences) {
        double[] unequal =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        if (unequal.length == 0) {
            return 1;
        }
        boolean small = unequal.length <= MAX_EXACT;
        WilcoxonSignedRankTest.Result result = WilcoxonSignedRankTest.withDefaults()
                .with(small ? PValueMethod.EXACT : PValueMethod.ASYMPTOTIC)
                .test(unequal);
        return small && result.hasTiedValues()
                ? exactWithTies(unequal, result.getStatistic())
                : Math.min(1, result.getPValue());
    }

    /**
     * With ties the library approximates, which calls five equal wins significant. Small instances give just such ties,
     * so this takes the statistic's distribution over all choices of signs.
     */
    private static double exactWithTies(double[] differences, double positiveRanks) {
        // Tied ranks are halves at worst, so sums of doubled ranks are whole.
        int total = differences.length * (differences.length + 1);
        double[] chances = new double[total + 1];
        chances[0] = 1;
        for (double rank : new NaturalRanking()
                .apply(Arrays.stream(differences).map(Math::abs).toArray())) {
            int doubled = (int) (2 * rank);
            for (int sum = total; sum >= 0; sum--) {
                chances[sum] = (chances[sum] + (sum >= doubled ? chances[sum - doubled] : 0)) / 2;
            }
        }
        int smaller = (int) Math.min(2 * positiveRanks, total - 2 * positiveRanks);
        return Math.min(1, 2 * Arrays.stream(chances, 0, smaller + 1).sum());
    }
}
