package io.pplsd.engine.search;

import io.pplsd.engine.archive.Member;
import java.util.List;

/**
 * An algorithm's workers. They run in rounds, and meet only between rounds. What they find therefore depends on neither
 * the threads nor the order in which they take turns.
 */
public interface Search {

    /** In the order of {@link SearchContext#indexes}. */
    List<? extends Worker> workers();

    /**
     * The next tasks to do between two rounds, which may run in parallel. It is called before the first round too, and
     * again each time that its tasks are done, until it gives none.
     */
    default List<Runnable> exchange() {
        return List.of();
    }

    /** Adds what the search has found but no worker holds. No step or task is running meanwhile. */
    default void addMembersTo(List<Member> list) {}
}
