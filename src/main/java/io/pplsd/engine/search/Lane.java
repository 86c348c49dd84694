package io.pplsd.engine.search;

/** A part of a worker's work that runs on one thread at a time, in steps so that it can be paused. */
public interface Lane {

    /** Returns whether the lane has work left in this round. */
    boolean ready();

    /** Does one short step, which may end in the middle of a neighbourhood. */
    void step();

    /** Returns whether the lane is partway through a neighbourhood, which it may finish even after an evaluation limit is reached. */
    boolean inNeighbourhood();

    long evaluations();
}
