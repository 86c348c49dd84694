package io.pplsd.job.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.pplsd.engine.archive.ScoreRange;
import io.pplsd.engine.decision.Recommendation;
import io.pplsd.engine.problem.Objective;
import io.pplsd.format.write.FileBody;
import io.pplsd.format.write.FrontWriter;
import io.pplsd.format.write.NoSuchRouteException;
import io.pplsd.format.write.SelectionSheet;
import io.pplsd.format.write.SolutionFormat;
import io.pplsd.instance.InstanceStore;
import io.pplsd.job.JobResults;
import io.pplsd.job.front.StoredFront;
import io.pplsd.model.Outline;
import io.pplsd.model.road.RoadMap;
import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import io.pplsd.web.Paging;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Presents one version of a job's front in the user's units. Each request creates its own. */
final class FrontView {

    private final JobResults.Versioned front;
    private final InstanceStore instances;
    private final StoredFront points;
    private final Outline outline;
    private final List<Objective> objectives;

    FrontView(JobResults.Versioned front, InstanceStore instances) {
        this.front = front;
        this.instances = instances;
        this.points = front.points();
        this.outline = front.outline();
        this.objectives = outline.objectives();
    }

    @Schema(description = "One page of a front, best first objective first.")
    record FrontPage(
            @Schema(description = "The points on this page.")
            List<FrontPoint> items,

            @Schema(description = "How many points pass the filters.")
            long total,

            @Schema(description = "How many of them come before this page.")
            int offset,

            @Schema(description = "The most points that this page could hold.")
            int limit,

            @Schema(description = "False while the job runs: this is the best front so far.") @JsonProperty("final")
            boolean complete,

            @Schema(description = "Pass it back to stay on this front. At least the last five versions are kept.")
            long version) {}

    FrontPage page(FrontQuery query, Paging paging, boolean solutions) {
        int[] selected = select(query);
        // Points are built lazily as the reply is written: ten thousand long tours at once would not fit the heap.
        List<FrontPoint> lazy = new AbstractList<>() {
            @Override
            public FrontPoint get(int position) {
                int index = selected[position];
                return new FrontPoint(
                        index,
                        values(index),
                        solutions ? solution(index) : null,
                        points.subregion(index),
                        null,
                        null,
                        null,
                        null,
                        null);
            }

            @Override
            public int size() {
                return selected.length;
            }
        };
        return new FrontPage(
                paging.slice(lazy).items(),
                selected.length,
                paging.offset(),
                paging.limit(),
                front.complete(),
                front.version());
    }

    FrontPoint point(long index) {
        int at = existing(index);
        int[] solution = solution(at);
        SolutionDetails details = outline.type().definition().reportsDetails()
                ? instances
                        .withCostsIfAffordable(front.instanceId(), instance -> SolutionDetails.of(instance, solution))
                        .orElse(SolutionDetails.NONE)
                : SolutionDetails.NONE;
        return new FrontPoint(
                at,
                values(at),
                solution,
                points.subregion(at),
                outline.labelsOf(solution),
                front.version(),
                details.routes(),
                details.unserved(),
                details.constraints());
    }

    FileBody download(long index, SolutionFormat format, @Nullable String vehicle, Optional<RoadMap> map) {
        int[] solution = solution(existing(index));
        if (format == SolutionFormat.CSV
                && vehicle == null
                && !outline.type().definition().reportsDetails()) {
            return new SelectionSheet(outline.labels(), solution, Map.of(), outline.notes());
        }
        return instances
                .withCosts(front.instanceId(), instance -> {
                    if (!format.suits(instance)) {
                        throw new ApiException(
                                HttpStatus.UNPROCESSABLE_CONTENT,
                                "Only routes among latitudes and longitudes can be put on a map. Download solution.csv.");
                    }
                    try {
                        return format.of(instance, solution, vehicle, map);
                    } catch (NoSuchRouteException idle) {
                        throw new ApiException(HttpStatus.NOT_FOUND, requireNonNull(idle.getMessage()));
                    }
                })
                .orElseThrow(() -> ApiException.notFound("instance", front.instanceId()));
    }

    FrontPoint recommend(FrontQuery bounds, @Nullable String weights) {
        double[] importance = weights(weights);
        int[] candidates = select(bounds);
        if (points.size() == 0) {
            throw new ApiException(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    front.complete()
                            ? "The job ended without a solution, so there is nothing to recommend."
                            : "The job has no front yet. Ask again once it has found a solution.");
        }
        if (candidates.length == 0) {
            throw ApiException.unprocessable(
                    bounds.max() == null || bounds.max().isBlank() ? "min" : "max",
                    "no point is within the bounds. Widen them: on this front %s.".formatted(ranges()));
        }
        return point(Recommendation.among(points, candidates, importance));
    }

    FrontWriter writer(FrontQuery query) {
        return new FrontWriter(outline, points, select(query));
    }

    private int existing(long index) {
        if (index < 0 || index >= points.size()) {
            throw new ApiException(
                    HttpStatus.NOT_FOUND,
                    "There is no point with the index %s. The front has %s points, counted from 0."
                            .formatted(index, points.size()));
        }
        return (int) index;
    }

    private int[] select(FrontQuery query) {
        return query.select(points, objectives);
    }

    private double[] weights(@Nullable String text) {
        List<@Nullable BigDecimal> given = ObjectiveValues.parse("weights", text, objectives.size());
        double[] weights = new double[given.size()];
        Arrays.setAll(
                weights,
                k -> Objects.requireNonNullElse(given.get(k), BigDecimal.ONE).doubleValue());
        if (Arrays.stream(weights).anyMatch(weight -> weight < 0)
                || Arrays.stream(weights).allMatch(weight -> weight == 0)) {
            throw ApiException.badRequest(
                    "weights",
                    ApiNames.quote(String.valueOf(text))
                            + " cannot be used. None may be negative, and one must be positive.");
        }
        return weights;
    }

    private String ranges() {
        ScoreRange extremes = ScoreRange.of(points.scores(), objectives.size());
        List<BigDecimal> best = outline.values(extremes.best());
        List<BigDecimal> worst = outline.values(extremes.worst());
        return IntStream.range(0, objectives.size())
                .mapToObj(k -> "%s runs from %s to %s"
                        .formatted(
                                ApiNames.quote(objectives.get(k).name()),
                                best.get(k).min(worst.get(k)).toPlainString(),
                                best.get(k).max(worst.get(k)).toPlainString()))
                .collect(Collectors.joining(", "));
    }

    private List<BigDecimal> values(int index) {
        return outline.values(points.scores(index));
    }

    private int[] solution(int index) {
        return outline.codec().unpack(points.solution(index));
    }
}
