package io.pplsd.engine.search.plus;

import io.pplsd.engine.archive.Member;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Assigns work to the workers between rounds: first the directions to seed, and then the members to explore. */
final class WorkDistributor {

    /**
     * The number of directions that get a constructed solution before seeding, so that even a very short run spans
     * the front.
     */
    private static final int CONSTRUCTED_DIRECTIONS = 9;

    private static final int MAX_PENDING_SEEDS = 4;

    private final List<PlusWorker> workers;
    private final SearchDirections directions;
    private final int initialSeedLimit;
    private final Deque<Integer> toSeed;

    /** Takes {@code ownDirections} in order from coarse to fine. The single objectives are seeded first. */
    WorkDistributor(
            List<PlusWorker> workers, SearchDirections directions, int objectives, List<Integer> ownDirections) {
        this.workers = workers;
        this.directions = directions;
        initialSeedLimit = objectives;
        toSeed = new ArrayDeque<>(ownDirections);
        for (int i = 0; i < Math.min(CONSTRUCTED_DIRECTIONS, ownDirections.size()); i++) {
            workers.get(i % workers.size()).toConstruct.add(ownDirections.get(i));
        }
    }

    /** The workers that have not reached a limit of their own. */
    List<PlusWorker> active() {
        return workers.stream().filter(worker -> !worker.retired()).toList();
    }

    /** Reassigns the unfinished work of workers that have reached their own limits. */
    void reassignFromRetired() {
        List<PlusWorker> active = active();
        for (int i = 0; i < workers.size() && !active.isEmpty(); i++) {
            PlusWorker worker = workers.get(i);
            if (worker.retired()) {
                worker.toConstruct.clear();
                worker.toSeed.descendingIterator().forEachRemaining(toSeed::addFirst);
                worker.toSeed.clear();
                active.get(i % active.size()).unexplored.addAll(worker.unexplored);
                worker.unexplored.clear();
            }
        }
    }

    /**
     * Assigns directions to seed, and returns whether any seeding remains. After the single objectives, no more
     * directions are in progress than are finished, so that coarse directions finish early and finer ones start from
     * their results.
     */
    boolean assignSeeds() {
        List<PlusWorker> available = new ArrayList<>(active());
        available.sort(Comparator.comparingLong(PlusWorker::evaluations));
        int pending = available.stream().mapToInt(PlusWorker::pendingSeeds).sum();
        boolean seedingRemains = pending > 0 || !toSeed.isEmpty() || available.isEmpty();
        boolean constructing = available.stream().anyMatch(worker -> !worker.toConstruct.isEmpty());
        int assignable = constructing ? 0 : Math.max(initialSeedLimit, directions.seededCount()) - pending;
        for (int load = 0; load < MAX_PENDING_SEEDS; load++) {
            for (PlusWorker worker : available) {
                if (assignable > 0 && !toSeed.isEmpty() && worker.pendingSeeds() == load) {
                    worker.toSeed.add(toSeed.remove());
                    assignable--;
                }
            }
        }
        return seedingRemains;
    }

    /**
     * Moves unexplored members from long queues to short ones, so that no thread idles when the subregions are
     * uneven.
     */
    void balanceQueues() {
        List<PlusWorker> byBacklog = new ArrayList<>(active());
        byBacklog.sort(Comparator.comparingInt(worker -> worker.unexplored.size()));
        for (int low = 0, high = byBacklog.size() - 1; low < high; low++, high--) {
            Deque<Member> idle = byBacklog.get(low).unexplored;
            Deque<Member> busy = byBacklog.get(high).unexplored;
            while (busy.size() > 2 * idle.size() + 1) {
                idle.add(busy.removeLast());
            }
        }
    }
}
