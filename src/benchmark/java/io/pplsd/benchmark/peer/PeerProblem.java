package io.pplsd.benchmark.peer;

/** A problem as the peers get it: solutions as arrays, a variation that keeps them feasible, and scores to maximise. */
public interface PeerProblem {

    int objectives();

    int[] randomSolution();

    /** A new solution from two parents, which stay as they are. */
    int[] child(int[] first, int[] second);

    long[] scores(int[] solution);
}
