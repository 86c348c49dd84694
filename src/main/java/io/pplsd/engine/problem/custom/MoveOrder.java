package io.pplsd.engine.problem.custom;

/** A scattered order of the moves, in which each comes once. */
final class MoveOrder {

    /** A prime above every number of moves, so it has no factor in common with any. */
    private static final long STRIDE = 2_654_435_761L;

    private MoveOrder() {}

    static int at(int offset, int ordinal, int moves) {
        return (int) ((offset + ordinal * STRIDE) % moves);
    }
}
