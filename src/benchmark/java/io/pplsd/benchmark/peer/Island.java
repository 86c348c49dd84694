package io.pplsd.benchmark.peer;

import io.pplsd.engine.archive.Archive;
import io.pplsd.engine.archive.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The state of one thread of a peer (an island, as in the island model), with an unbounded external archive. That is the
 * engine's archive, because the frameworks' list-based ones would take most of the time.
 */
final class Island {

    private static final byte[] NO_SOLUTION = new byte[0];

    final PeerProblem problem;
    final List<double[]> weights;

    private final long startNanos;
    private final double seconds;
    private final Archive archive;
    private final List<AcceptedPoint> accepted = new ArrayList<>();

    private record AcceptedPoint(double seconds, Member member) {}

    Island(PeerProblem problem, List<double[]> weights, long startNanos, double seconds) {
        this.problem = problem;
        this.weights = weights;
        this.startNanos = startNanos;
        this.seconds = seconds;
        archive = new Archive(problem.objectives());
    }

    boolean hasTime() {
        return elapsed() < seconds;
    }

    /** Returns a solution's values to minimise, and offers it to the archive. */
    double[] evaluate(int[] solution) {
        long[] scores = problem.scores(solution);
        if (!archive.covers(scores)) {
            Member member = new Member(scores, NO_SOLUTION, 0, accepted.size());
            archive.add(member);
            accepted.add(new AcceptedPoint(elapsed(), member));
        }
        double[] values = new double[scores.length];
        Arrays.setAll(values, k -> (double) -scores[k]);
        return values;
    }

    /** All points that the archive had accepted by the given time. */
    Stream<Member> foundBy(double time) {
        return accepted.stream().takeWhile(point -> point.seconds() <= time).map(AcceptedPoint::member);
    }

    private double elapsed() {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
