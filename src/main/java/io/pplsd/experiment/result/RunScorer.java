package io.pplsd.experiment.result;

import static java.util.Objects.requireNonNull;

import io.pplsd.engine.archive.ScoreRange;
import io.pplsd.engine.indicator.Hypervolume;
import io.pplsd.engine.indicator.HypervolumeResult;
import io.pplsd.engine.indicator.ObjectiveRange;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.result.Checkpoint;
import io.pplsd.experiment.result.InstanceResult.Comparison;
import io.pplsd.experiment.result.InstanceResult.RunResult;
import io.pplsd.experiment.result.InstanceResult.VariantResult;
import io.pplsd.instance.InstanceStore;
import io.pplsd.instance.InstanceSummary;
import io.pplsd.job.Job;
import io.pplsd.job.JobResults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.springframework.stereotype.Component;

/** Measures the runs on one instance against the paper's shared reference point, with one run in memory at a time. */
@Component
public class RunScorer {

    private final JobResults results;
    private final InstanceStore instances;

    RunScorer(JobResults results, InstanceStore instances) {
        this.results = results;
        this.instances = instances;
    }

    /**
     * Scores the runs that succeeded.
     *
     * @param runs the jobs of each variant, by the variant's name
     * @throws CancellationException soon after {@code cancelled} turns true
     */
    public InstanceResult score(String instanceId, Map<String, List<Job>> runs, BooleanSupplier cancelled) {
        List<String> jobIds =
                runs.values().stream().flatMap(List::stream).map(Job::id).toList();
        if (jobIds.isEmpty()) {
            return unscored(instanceId, List.copyOf(runs.keySet()));
        }
        ScoreRange extremes = jobIds.stream()
                .flatMap(id -> results.extremes(id).stream())
                .reduce(ScoreRange::union)
                .orElseThrow();
        ObjectiveRange extent = new ObjectiveRange(points(extremes.best()), points(extremes.worst()));

        List<VariantResult> variants = new ArrayList<>();
        runs.forEach((name, jobs) -> variants.add(scoreVariant(name, jobs, extent, cancelled)));

        List<Objective> objectives = results.outline(jobIds.get(0)).objectives();
        double[] reference = extent.referencePoint();
        Arrays.setAll(reference, k -> objectives.get(k).value(reference[k]));
        return new InstanceResult(instanceId, nameOf(instanceId), reference, variants, comparisons(variants));
    }

    /** Returns the empty result for an instance that has no scored run, or none yet. */
    public InstanceResult unscored(String instanceId, List<String> variantNames) {
        List<VariantResult> variants = variantNames.stream()
                .map(name -> variant(name, List.of(), new AnytimeCurves()))
                .toList();
        return new InstanceResult(instanceId, nameOf(instanceId), new double[0], variants, List.of());
    }

    private VariantResult scoreVariant(String name, List<Job> jobs, ObjectiveRange extent, BooleanSupplier cancelled) {
        double[] reference = extent.referencePoint();
        List<RunResult> runs = new ArrayList<>();
        AnytimeCurves curves = new AnytimeCurves();
        for (Job job : jobs) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            HypervolumeResult volume = Hypervolume.of(points(results.scores(job.id())), reference);
            double finalValue = extent.normalize(volume.value(), reference);
            curves.add(results.checkpoints(job.id()), finalValue, (Checkpoint checkpoint) -> {
                HypervolumeResult earlier = Hypervolume.quick(points(checkpoint.scores()), reference);
                double share = extent.normalize(earlier.value(), reference);
                // Cap estimates at the final value, since an overestimate would make the curve fall at its end.
                return earlier.exact() && volume.exact() ? share : Math.min(share, finalValue);
            });
            Job.Progress spent = job.progress();
            runs.add(new RunResult(
                    job.id(),
                    requireNonNull(job.spec().seed()),
                    requireNonNull(job.stopReason()),
                    spent.elapsedSeconds(),
                    spent.cpuSeconds(),
                    spent.evaluations(),
                    spent.frontSize(),
                    finalValue,
                    volume.exact()));
        }
        return variant(name, runs, curves);
    }

    private static VariantResult variant(String name, List<RunResult> runs, AnytimeCurves curves) {
        return new VariantResult(
                name,
                runs.stream().map(RunResult::jobId).toList(),
                runs.stream().map(RunResult::normalizedHypervolume).toList(),
                curves.summary(),
                runs);
    }

    private static List<Comparison> comparisons(List<VariantResult> variants) {
        List<Comparison> comparisons = new ArrayList<>();
        for (int index = 0; index < variants.size(); index++) {
            for (VariantResult other : variants.subList(index + 1, variants.size())) {
                WilcoxonSignedRank.compare(variants.get(index), other).ifPresent(comparisons::add);
            }
        }
        return comparisons;
    }

    private String nameOf(String instanceId) {
        return instances.find(instanceId).map(InstanceSummary::name).orElse(instanceId);
    }

    private static double[] points(long[] scores) {
        return Arrays.stream(scores).asDoubleStream().toArray();
    }
}
