package io.pplsd.engine.runner;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.Member;
import io.pplsd.engine.indicator.Hypervolume;
import io.pplsd.engine.indicator.HypervolumeResult;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.Observation;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** Schedules the observations of a running search, and builds each {@link Observation} from the search's solutions. */
final class FrontObserver {

    private static final double FIRST_OBSERVATION_SECONDS = 0.01;
    private static final double MILESTONE_RATIO = 1.5;

    /**
     * The ratio between successive milestone times after the first second. It gives about a hundred milestones in a
     * day.
     */
    private static final double LATE_MILESTONE_RATIO = 1.1;

    private static final double MAX_BASE_INTERVAL_SECONDS = 1;

    /** The usual interval after an observation, as a multiple of the processor time that it took. */
    private static final double INTERVAL_TO_COST_RATIO = 30;

    /** Caps that interval, and so the search that a crash can lose, unless observing would then take a fifth of a thread. */
    private static final double MAX_INTERVAL_SECONDS = 3;

    private static final double MIN_INTERVAL_TO_COST_RATIO = 5;

    /**
     * The cap on an observation's measured cost per point: the most that JIT-compiled code takes. The first
     * observations are slower, and would overestimate later ones.
     */
    private static final double MAX_SECONDS_PER_POINT = 3e-6;

    private final Problem problem;
    private final int maxFrontSize;
    private final double[] referencePoint;
    private final double limitSeconds;
    private double dueSeconds = FIRST_OBSERVATION_SECONDS;
    private double nextMilestone = FIRST_OBSERVATION_SECONDS;

    FrontObserver(Problem problem, SearchSetup setup, double[] referencePoint) {
        this.problem = problem;
        this.referencePoint = referencePoint;
        maxFrontSize = setup.maxFrontSize();
        limitSeconds = setup.spec().limits().seconds();
    }

    /** The time at which the next observation is due, in seconds since the search started. */
    double dueSeconds() {
        return dueSeconds;
    }

    Observation observe(List<Member> members, Effort effort) {
        double cpuBefore = Termination.cpuSeconds();
        Front front = feasibleFront(members);
        HypervolumeResult volume = hypervolume(problem.objectives(), front, referencePoint, Hypervolume::quick);
        double cost = Math.min(Termination.cpuSeconds() - cpuBefore, MAX_SECONDS_PER_POINT * members.size());
        double now = effort.elapsedSeconds();
        boolean milestone = now >= nextMilestone;
        if (milestone) {
            nextMilestone = now * (now < 1 ? MILESTONE_RATIO : LATE_MILESTONE_RATIO);
        }
        double byCost = Math.max(
                MIN_INTERVAL_TO_COST_RATIO * cost, Math.min(MAX_INTERVAL_SECONDS, INTERVAL_TO_COST_RATIO * cost));
        dueSeconds = now + Math.max(byCost, Math.min(MAX_BASE_INTERVAL_SECONDS, now * (MILESTONE_RATIO - 1)));
        // Skip an observation just before the time limit: the final one follows soon, and an expensive one would delay
        // the result.
        if (dueSeconds + 3 * cost > limitSeconds) {
            dueSeconds = Double.POSITIVE_INFINITY;
        }
        return new Observation(effort, front, volume, milestone);
    }

    Observation observeFinal(List<Member> members, Effort effort) {
        Front front = feasibleFront(members);
        return new Observation(
                effort, front, hypervolume(problem.objectives(), front, referencePoint, Hypervolume::of), true);
    }

    static HypervolumeResult hypervolume(
            List<Objective> objectives,
            Front front,
            double[] referencePoint,
            BiFunction<double[], double[], HypervolumeResult> method) {
        long[] scores = front.scores();
        double[] points = new double[scores.length];
        Arrays.setAll(points, i -> (double) scores[i]);
        HypervolumeResult volume = method.apply(points, SearchSetup.scores(objectives, referencePoint));
        int decimals = objectives.stream().mapToInt(Objective::decimals).sum();
        return new HypervolumeResult(
                Math.min(Double.MAX_VALUE, volume.value() / Math.pow(10, Math.max(-300, decimals))), volume.exact());
    }

    /**
     * Returns the members' feasible front, thinned to the size limit. A feasible point dominates every infeasible one,
     * so checking one point is enough.
     */
    private Front feasibleFront(List<Member> members) {
        Front front = Front.of(referencePoint.length, members);
        return front.size() > 0 && !problem.penalized(front.scores(0))
                ? front.thinnedTo(maxFrontSize)
                : Front.empty(front.objectives());
    }
}
