package io.pplsd.experiment.indicator;

import io.pplsd.engine.indicator.Epsilon;
import io.pplsd.engine.indicator.Hypervolume;
import io.pplsd.engine.indicator.HypervolumeResult;
import io.pplsd.engine.indicator.IgdPlus;
import io.pplsd.engine.indicator.ObjectiveRange;
import io.pplsd.engine.indicator.ReferenceFront;
import io.pplsd.experiment.indicator.ComparedFronts.ComparedFront;
import io.pplsd.experiment.indicator.IndicatorReport.Quality;
import io.pplsd.job.JobResults;
import io.pplsd.job.JobService;
import io.pplsd.web.ApiException;
import io.pplsd.web.Notice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;

/** Measures fronts against one reference point and one reference front. */
@Service
class IndicatorService {

    /**
     * The most objective values in memory at once. Each is allowed 48 bytes, because it is copied into several trees
     * and sorted arrays, and the total must fit in a quarter of the heap.
     */
    private static final int MAX_VALUES =
            (int) Math.min(1 << 28, Runtime.getRuntime().maxMemory() / 4 / 48);

    private final JobService jobs;
    private final JobResults results;

    /** A permit for each value that the node's comparisons may hold at once. */
    private final Semaphore valuePermits = new Semaphore(MAX_VALUES);

    IndicatorService(JobService jobs, JobResults results) {
        this.jobs = jobs;
        this.results = results;
    }

    IndicatorReport compare(IndicatorRequest request) {
        ComparedFronts compared = new ComparedFronts(request, jobs, results);
        int objectives = compared.space().objectives();
        long points = compared.size()
                + (request.referenceFront() == null
                        ? 0
                        : request.referenceFront().size());
        if (points > MAX_VALUES / objectives) {
            throw ApiException.unprocessable(
                    "fronts",
                    "%s points in all are too many for this heap, which takes %s. Compare fewer at a time from one referencePoint, or raise -Xmx."
                            .formatted(points, MAX_VALUES / objectives));
        }
        int values = (int) points * objectives;
        if (!valuePermits.tryAcquire(values)) {
            throw ApiException.queueFull("Other large comparisons are under way. Try again shortly.");
        }
        try {
            return measure(request, compared);
        } finally {
            valuePermits.release(values);
        }
    }

    private static IndicatorReport measure(IndicatorRequest request, ComparedFronts compared) {
        ObjectiveSpace space = compared.space();
        List<ComparedFront> fronts = compared.read();
        ObjectiveRange extent = fronts.stream()
                .map(ComparedFront::extent)
                .reduce(ObjectiveRange::union)
                .orElseThrow();
        if (extent.isEmpty()) {
            throw ApiException.unprocessable("fronts", "no job has found a solution. Wait for one that has.");
        }
        double[] reference = request.referencePoint() == null
                ? extent.referencePoint()
                : space.point(() -> "referencePoint", request.referencePoint());
        double[] targets = request.referenceFront() == null
                ? ReferenceFront.among(
                        fronts.stream()
                                .flatMapToDouble(front -> Arrays.stream(front.points()))
                                .toArray(),
                        space.objectives())
                : space.points("referenceFront", request.referenceFront());

        List<Notice> warnings = new ArrayList<>(compared.warnings());
        List<Quality> qualities = new ArrayList<>();
        for (ComparedFront front : fronts) {
            long beyond = countBeyond(front.points(), reference);
            if (beyond > 0) {
                warnings.add(new Notice(
                        "beyond-reference-point",
                        "%s of the points of fronts[%s] are not better than the reference point in every objective, and add nothing to the hypervolume."
                                .formatted(beyond, qualities.size())));
            }
            qualities.add(quality(front.points(), extent, reference, targets));
        }
        return new IndicatorReport(space.flip(reference), warnings, qualities);
    }

    private static Quality quality(double[] points, ObjectiveRange extent, double[] reference, double[] targets) {
        if (points.length == 0) {
            return new Quality(0, 0, true, 0, null, null);
        }
        HypervolumeResult volume = Hypervolume.of(points, reference);

        return new Quality(
                points.length / reference.length,
                volume.value(),
                volume.exact(),
                extent.normalize(volume.value(), reference),
                Epsilon.of(points, targets, reference.length),
                IgdPlus.of(points, targets, reference.length));
    }

    private static long countBeyond(double[] points, double[] reference) {
        return IntStream.range(0, points.length)
                .filter(at -> points[at] <= reference[at % reference.length])
                .map(at -> at / reference.length)
                .distinct()
                .count();
    }
}
