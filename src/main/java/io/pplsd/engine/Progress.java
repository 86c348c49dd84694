package io.pplsd.engine;

import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Observation;
import java.util.List;
import java.util.Locale;

/** The state of a running search at one moment. It is immutable. */
public final class Progress {

    private final Problem problem;
    private final Observation observation;

    Progress(Problem problem, Observation observation) {
        this.problem = problem;
        this.observation = observation;
    }

    /** The fraction used of the limit that is closest to being reached, from 0 to 1. */
    public double fraction() {
        return observation.effort().fraction();
    }

    /** The wall time so far, set-up included. */
    public double seconds() {
        return observation.effort().elapsedSeconds();
    }

    public long evaluations() {
        return observation.effort().evaluations();
    }

    public int frontSize() {
        return observation.front().size();
    }

    /** The front so far, sorted by the first objective, best first. Each call builds a new list. */
    public List<ParetoPoint> front() {
        return ParetoPoint.all(problem, observation.front());
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "%d points after %.2f s and %d evaluations", frontSize(), seconds(), evaluations());
    }
}
