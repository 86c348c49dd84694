package io.pplsd.engine.search;

import io.pplsd.engine.archive.Member;
import java.util.List;

/** One of the paper's L processes, as an object that can pause. One thread at a time calls it. */
public interface Worker {

    /** Whether it has anything to do in this round. */
    boolean ready();

    /** Does one short step, which may end in the middle of a neighbourhood. */
    void step();

    /** Whether it has begun something that an evaluation limit should let it finish. */
    boolean inNeighbourhood();

    /** Says, between rounds, that it has reached its own limit and will take no more steps. */
    default void retire() {}

    long evaluations();

    Phase phase();

    int archiveSize();

    void addMembersTo(List<Member> list);
}
