package io.pplsd.engine.search;

import io.pplsd.engine.archive.Member;
import java.util.List;

/**
 * A running algorithm and its workers. The workers run in rounds and share data only between rounds, so the result
 * depends neither on the number of threads nor on their scheduling.
 */
public interface Search {

    /** Returns this shard's workers, in the order of {@link SearchContext#indexes}. */
    List<? extends Worker> workers();

    /**
     * Returns the next tasks to run between two rounds, which may run in parallel. It is also called before the
     * first round, and is called again whenever its tasks are done, until it returns none.
     *
     * @param budgetUsed the share of the search's limit that is used, which stays 0 if it has none
     */
    default List<Runnable> exchange(double budgetUsed) {
        return List.of();
    }

    /** Adds the solutions that the search holds outside its workers. Call it only while no step or task is running. */
    default void addMembersTo(List<Member> list) {}
}
