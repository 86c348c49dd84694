package io.pplsd.engine.runner;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.Member;
import io.pplsd.engine.indicator.Hypervolume;
import io.pplsd.engine.indicator.Volume;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.Observation;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** Decides when to look at a running search, and turns what it holds into an {@link Observation}. */
final class FrontObserver {

    private static final double FIRST_SECONDS = 0.01;
    private static final double MILESTONE_RATIO = 1.5;

    /** Milestones stay this dense late in a search, which makes about a hundred in a day. */
    private static final double LATE_MILESTONE_RATIO = 1.1;

    private static final double LONGEST_CHEAP_GAP = 1;

    /** The wait after an observation, as a multiple of what it cost. */
    private static final double GAP_PER_COST = 30;

    /** What a point costs at most once the code is compiled. The first observations cost more, and that is no guide. */
    private static final double MAX_SECONDS_PER_POINT = 3e-6;

    private final Problem problem;
    private final int maxFrontSize;
    private final double[] referencePoint;
    private final double limitSeconds;
    private double due = FIRST_SECONDS;
    private double nextMilestone = FIRST_SECONDS;

    FrontObserver(Problem problem, SearchSetup setup, double[] referencePoint) {
        this.problem = problem;
        this.referencePoint = referencePoint;
        maxFrontSize = setup.maxFrontSize();
        limitSeconds = setup.spec().limits().seconds();
    }

    /** When the next observation is due, on the search's clock. */
    double due() {
        return due;
    }

    Observation observe(List<Member> members, Effort effort) {
        double cpuBefore = Termination.cpuSeconds();
        Front front = merge(members);
        Volume volume = measure(problem, front, referencePoint, Hypervolume::quick);
        double cost = Math.min(Termination.cpuSeconds() - cpuBefore, MAX_SECONDS_PER_POINT * members.size());
        double now = effort.elapsedSeconds();
        boolean milestone = now >= nextMilestone;
        if (milestone) {
            nextMilestone = now * (now < 1 ? MILESTONE_RATIO : LATE_MILESTONE_RATIO);
        }
        due = now + Math.max(GAP_PER_COST * cost, Math.min(LONGEST_CHEAP_GAP, now * (MILESTONE_RATIO - 1)));
        // The final observation is near enough, and a dear one would only hold the result up.
        if (due + 10 * cost > limitSeconds) {
            due = Double.POSITIVE_INFINITY;
        }
        return new Observation(effort, front, volume, milestone);
    }

    Observation last(List<Member> members, Effort effort) {
        Front front = merge(members);
        return new Observation(effort, front, measure(problem, front, referencePoint, Hypervolume::of), true);
    }

    static Volume measure(
            Problem problem, Front front, double[] referencePoint, BiFunction<double[], double[], Volume> method) {
        long[] scores = front.scores();
        double[] points = new double[scores.length];
        Arrays.setAll(points, i -> (double) scores[i]);
        Volume volume = method.apply(points, SearchSetup.scores(problem, referencePoint));
        int decimals =
                problem.objectives().stream().mapToInt(Objective::decimals).sum();
        return new Volume(
                Math.min(Double.MAX_VALUE, volume.value() / Math.pow(10, Math.max(-300, decimals))), volume.exact());
    }

    /** A feasible point dominates all that are not, so a front holds only one kind. */
    private Front merge(List<Member> members) {
        Front front = Front.of(referencePoint.length, members);
        return front.size() > 0 && !problem.penalized(front.scores(0))
                ? front.thinnedTo(maxFrontSize)
                : Front.empty(front.objectives());
    }
}
