package io.pplsd.engine.search;

import io.pplsd.engine.archive.Member;
import java.util.List;

/** One of the paper's L processes, run in steps so that it can be paused. Only one thread at a time calls it. */
public interface Worker {

    /** Returns whether the worker has work left in this round. */
    boolean ready();

    /** Does one short step, which may end in the middle of a neighbourhood. */
    void step();

    /**
     * Returns whether the worker is partway through a neighbourhood, which it may finish even after an evaluation
     * limit is reached.
     */
    boolean inNeighbourhood();

    /** Notifies the worker, between rounds, that it has reached its own limit and will take no more steps. */
    default void retire() {}

    long evaluations();

    Phase phase();

    int archiveSize();

    void addMembersTo(List<Member> list);
}
