package io.pplsd.experiment.result;

import io.pplsd.engine.result.StopReason;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;

/**
 * An experiment's results on one instance. They are stored in this shape, so a component may be added but not renamed.
 */
@Schema(description = "The results on one instance, from the runs that succeeded.")
public record InstanceResult(
        @Schema(description = "The instance's id.") String instanceId,
        @Schema(description = "The instance's name.") String instanceName,

        @Schema(
                description =
                        "A tenth of the range beyond the worst values that any run accepted. Empty if no run is scored.")
        double[] referencePoint,

        @Schema(description = "In the order of the spec.") List<VariantResult> variants,

        @Schema(description = "One for each pair of variants that have a seed in common.")
        List<Comparison> comparisons) {

    /** One variant's runs. */
    @Schema(description = "One variant's runs, in the order of their seeds.")
    public record VariantResult(
            @Schema(description = "The variant's name.") String name,
            @Schema(description = "Each run's job.") List<String> jobIds,

            @Schema(description = "Each run's final hypervolume, as a share of the box up to the best values.")
            List<Double> normalizedHypervolumes,

            @Schema(
                    description =
                            "The normalised hypervolume along each axis: seconds, parallelSeconds and evaluationsPerWorker.")
            Map<String, List<CurvePoint>> curves,

            @Schema(description = "What each run spent and found.")
            List<RunResult> runs) {}

    /** The runs' normalised hypervolumes at one point of an axis. */
    @Schema(description = "The runs' normalised hypervolumes at one point. A run that has ended counts with its last.")
    public record CurvePoint(
            @Schema(description = "The place on the axis. There are four to a decade.")
            double at,

            @Schema(description = "The mean.") double mean,
            @Schema(description = "The 25th percentile.") double lowerQuartile,
            @Schema(description = "The 50th percentile.") double median,
            @Schema(description = "The 75th percentile.") double upperQuartile) {}

    /** The final statistics of one run. */
    @Schema(description = "The final statistics of one run.")
    public record RunResult(
            @Schema(description = "Its job.") String jobId,
            @Schema(description = "Its seed.") long seed,
            @Schema(description = "Why it ended.") StopReason stopReason,
            @Schema(description = "Wall time.") double elapsedSeconds,

            @Schema(description = "The processor time of all workers.")
            double cpuSeconds,

            @Schema(description = "The evaluations of all workers.")
            long evaluations,

            @Schema(description = "The points in its front.")
            int frontSize,

            @Schema(description = "The front's normalised hypervolume.")
            double normalizedHypervolume,

            @Schema(description = "False if that is an estimate.")
            boolean hypervolumeExact) {}

    /** The significance test between two variants' final hypervolumes. */
    @Schema(description = "Whether two variants' final hypervolumes differ.")
    public record Comparison(
            @Schema(description = "One variant's name.") String first,
            @Schema(description = "The other's.") String second,

            @Schema(description = "The two-sided Wilcoxon signed-rank test on runs paired by seed.")
            double pValue,

            @Schema(description = "The pairs of runs.") int pairs,

            @Schema(description = "The median of the first's value less the second's: positive if the first is better.")
            double medianDifference) {}
}
