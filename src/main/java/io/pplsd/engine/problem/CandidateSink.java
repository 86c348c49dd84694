package io.pplsd.engine.problem;

import java.util.function.BiConsumer;
import java.util.function.LongConsumer;

/**
 * Receives the candidate solutions that a problem's operators find. An operator passes a candidate's scores first,
 * and builds the solution only if it is wanted.
 */
public interface CandidateSink {

    /** Returns whether a solution with these scores would be accepted. The array is not retained. */
    boolean wants(long[] scores);

    /** Accepts the solution for which {@link #wants} has just returned true. */
    void take(long[] scores, byte[] solution);

    /** Adds to the count of evaluations: moves whose effect on the scores was computed. */
    void evaluated(long moves);

    /** Adds to the count of other work, in units of about one evaluation, so that equal work takes about equal time. */
    void worked(long units);

    /** A sink that wants no candidate, and passes on the evaluations. */
    static CandidateSink counting(LongConsumer evaluated) {
        return new CandidateSink() {
            @Override
            public boolean wants(long[] scores) {
                return false;
            }

            @Override
            public void take(long[] scores, byte[] solution) {}

            @Override
            public void evaluated(long moves) {
                evaluated.accept(moves);
            }

            @Override
            public void worked(long units) {}
        };
    }

    /** A sink that wants every candidate, and counts nothing. */
    static CandidateSink takingAll(BiConsumer<long[], byte[]> action) {
        return new CandidateSink() {
            @Override
            public boolean wants(long[] scores) {
                return true;
            }

            @Override
            public void take(long[] scores, byte[] solution) {
                action.accept(scores.clone(), solution);
            }

            @Override
            public void evaluated(long moves) {}

            @Override
            public void worked(long units) {}
        };
    }
}
