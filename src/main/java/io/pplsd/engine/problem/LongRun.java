package io.pplsd.engine.problem;

import java.util.List;
import java.util.function.Function;

/**
 * An optimisation that lasts for many rounds, from the best solution in one objective. Before each round its solution is split into parts that
 * lanes search independently, and afterwards they are joined.
 */
public interface LongRun {

    int objective();

    /** Begins anew from a feasible solution. Returns how many parts it can usefully be split into, which is 0 if it is too small for a long run. */
    int start(byte[] solution);

    /**
     * Returns at most {@code count} parts. A part's task never ends. It counts its effort on the given sink, and may offer solutions there.
     *
     * @param progress how much of the run is over, from 0 to 1
     * @param length the expected work of the whole run, in evaluations
     */
    List<Function<CandidateSink, ResumableTask>> split(int count, double progress, double length);

    /** Joins the parts as they now are, and offers the result. */
    void join(CandidateSink sink);
}
