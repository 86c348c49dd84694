package io.pplsd.engine.problem.custom;

import io.pplsd.engine.problem.AdaptiveChoice;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Draws one lane's random moves, and chooses their kinds by recent success. Where the encoding recombines, each kind also
 * has a <em>guided</em> form, which copies a feature from a mate nearby on the front.
 */
final class MoveSampler {

    private static final double CHOICE_MEMORY = 1e5;
    private static final int MOVES_PER_MATE = 8;

    private final UserProblem problem;
    private final Walk walk;
    private final SplittableRandom random;
    private final int kinds;

    /** Chooses among the kinds, followed by their guided forms. */
    private final AdaptiveChoice choice;

    private @Nullable Supplier<byte[]> mates;
    private int[] mate = {};
    private int movesLeftForMate;
    private int drawn;

    MoveSampler(UserProblem problem, Walk walk, SplittableRandom random) {
        this.problem = problem;
        this.walk = walk;
        this.random = random;
        kinds = problem.encoding.kinds();
        choice = new AdaptiveChoice(problem.encoding.recombines() ? 2 * kinds : kinds, CHOICE_MEMORY);
    }

    /** Starts a run, which has no guided moves if there are no mates. */
    void begin(@Nullable Supplier<byte[]> runsMates) {
        choice.update();
        mates = runsMates;
        movesLeftForMate = 0;
    }

    /** Makes a random move's result the walk's neighbour, and returns whether there is one and it is feasible. */
    boolean evaluateNext() {
        drawn = choice.draw(random);
        if (drawn < kinds || mates == null) {
            drawn %= kinds;
            return walk.evaluateRandom(drawn, random);
        }
        if (movesLeftForMate-- == 0) {
            mate = problem.codec().unpack(mates.get());
            movesLeftForMate = MOVES_PER_MATE - 1;
        }
        int move = problem.encoding.moveTowards(walk.solution, mate, drawn - kinds, random);
        return move >= 0 && walk.evaluate(drawn - kinds, move);
    }

    /** Records the last move's outcome. A guided move often gains by returning to a known solution, so only a new point counts for it. */
    void record(boolean newPoint, boolean gained) {
        recordFor(drawn, newPoint || (gained && drawn < kinds));
    }

    void recordFor(int kind, boolean success) {
        choice.record(kind, success ? 1 : 0, 1);
    }

    /** As {@link AdaptiveChoice#relativeShare}. */
    double relativeShare(int kind) {
        return choice.relativeShare(kind);
    }
}
