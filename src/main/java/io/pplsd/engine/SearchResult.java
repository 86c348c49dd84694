package io.pplsd.engine;

import static java.util.Objects.requireNonNull;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.SpreadSampler;
import io.pplsd.engine.decision.Recommendation;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.spec.SpecValidator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A search's front, its stop reason, and the time and evaluations that it used. It is immutable. */
public final class SearchResult {

    /** Why a search ended. Later releases may add reasons. */
    public enum StopReason {
        /** The search had nothing left to explore, or had found no new point for a long time. */
        CONVERGED,
        TIME,
        EVALUATIONS,
        /** The search filled half of the heap before reaching a limit, so the front may be far from complete. */
        MEMORY,
        /** The condition of {@link Solver#cancelWhen} held, or the calling thread was interrupted. */
        CANCELLED
    }

    private final Front points;
    private final List<ParetoPoint> front;
    private final Effort effort;
    private final StopReason stopReason;

    SearchResult(Problem problem, Outcome outcome) {
        points = outcome.last().front();
        front = ParetoPoint.all(problem, points);
        effort = outcome.last().effort();
        stopReason = switch (requireNonNull(outcome.stopReason())) {
            case CONVERGED -> StopReason.CONVERGED;
            case TIME -> StopReason.TIME;
            case EVALUATIONS -> StopReason.EVALUATIONS;
            case MEMORY -> StopReason.MEMORY;
            case USER, DISK -> StopReason.CANCELLED;
        };
    }

    /** The front, sorted by the first objective, best first. It is empty if no feasible solution was found. */
    public List<ParetoPoint> front() {
        return front;
    }

    public StopReason stopReason() {
        return stopReason;
    }

    /** The wall time, set-up included. */
    public double seconds() {
        return effort.elapsedSeconds();
    }

    /** The processor time of all threads. */
    public double cpuSeconds() {
        return effort.cpuSeconds();
    }

    public long evaluations() {
        return effort.evaluations();
    }

    /**
     * Returns at most {@code size} well-spread points, in the front's order. Each objective's best point is chosen
     * first.
     */
    public List<ParetoPoint> sample(int size) {
        Solver.require(size > 0, "size must be positive, not " + size + ".");
        return Arrays.stream(SpreadSampler.of(points.scores(), points.objectives(), points.allIndices(), size))
                .mapToObj(front::get)
                .toList();
    }

    /**
     * The point with the least weighted Tchebycheff distance to the ideal point, with each objective scaled to the
     * front's range.
     *
     * @param weights one for each objective, where a larger one matters more; or none, for equal weights
     * @throws NoSuchElementException if the front is empty
     */
    public ParetoPoint recommend(double... weights) {
        return recommendAmong(point -> true, weights)
                .orElseThrow(() -> new NoSuchElementException("No feasible solution was found."));
    }

    /**
     * As {@link #recommend}, among the points that satisfy the predicate. Objectives are still scaled to the whole
     * front's range.
     */
    public Optional<ParetoPoint> recommendAmong(Predicate<ParetoPoint> acceptable, double... weights) {
        double[] effectiveWeights = weights.length == 0 ? Recommendation.equalWeights(points.objectives()) : weights;
        SpecValidator.requireWeights("weights", effectiveWeights, points.objectives());
        int[] candidates = IntStream.range(0, front.size())
                .filter(index -> acceptable.test(front.get(index)))
                .toArray();
        return candidates.length == 0
                ? Optional.empty()
                : Optional.of(front.get(Recommendation.among(points, candidates, effectiveWeights)));
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d points after %.2f s and %d evaluations (%s)",
                front.size(),
                seconds(),
                evaluations(),
                stopReason);
    }
}
