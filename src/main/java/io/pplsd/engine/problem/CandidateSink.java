package io.pplsd.engine.problem;

/** Where a problem offers the solutions that it meets. It shows the scores first, and builds only what is wanted. */
public interface CandidateSink {

    /** Whether a solution with these scores would be taken. The array is not kept. */
    boolean wants(long[] scores);

    /** Takes the solution whose scores it has just wanted. */
    void take(long[] scores, byte[] solution);

    /** Counts moves whose effect was computed. */
    void evaluated(long moves);

    /** Counts other work, in units of about one evaluation, so that slices stay even. */
    void worked(long units);
}
