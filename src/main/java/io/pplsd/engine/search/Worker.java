package io.pplsd.engine.search;

import io.pplsd.engine.archive.Member;
import java.util.List;

/** One of the paper's L processes. Its lanes may run in parallel, so unless it is its own lane it is read only between rounds. */
public interface Worker {

    List<? extends Lane> lanes();

    /** Notifies the worker, between rounds, that it has reached its own limit and will take no more steps. */
    default void retire() {}

    long evaluations();

    Phase phase();

    int archiveSize();

    void addMembersTo(List<Member> list);
}
