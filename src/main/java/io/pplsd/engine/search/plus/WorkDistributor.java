package io.pplsd.engine.search.plus;

import io.pplsd.engine.archive.Member;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Deals work out between rounds: the directions to seed, and then the members to explore. */
final class WorkDistributor {

    private static final int SKETCHES = 9;
    private static final int MAX_SEEDS_IN_HAND = 4;

    private final List<PlusWorker> workers;
    private final SearchDirections directions;
    private final int firstWave;
    private final Deque<Integer> toSeed;

    /** The directions come coarsest first. The first wave of seeds is the single objectives. */
    WorkDistributor(
            List<PlusWorker> workers, SearchDirections directions, int objectives, List<Integer> ownDirections) {
        this.workers = workers;
        this.directions = directions;
        firstWave = objectives;
        toSeed = new ArrayDeque<>(ownDirections);
        for (int i = 0; i < Math.min(SKETCHES, ownDirections.size()); i++) {
            workers.get(i % workers.size()).toConstruct.add(ownDirections.get(i));
        }
    }

    /** The workers that have not reached a limit of their own. */
    List<PlusWorker> active() {
        return workers.stream().filter(worker -> !worker.retired()).toList();
    }

    /** Passes on what the workers that have reached their limits were given and did not finish. */
    void relieveRetired() {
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
     * Tells whether any seeding is left. No more seeds are under way than are done, so that the coarse directions end
     * early and the finer ones start from them.
     */
    boolean dealSeeds() {
        List<PlusWorker> takers = new ArrayList<>(active());
        takers.sort(Comparator.comparingLong(PlusWorker::evaluations));
        int inHand = takers.stream().mapToInt(PlusWorker::pendingSeeds).sum();
        boolean left = inHand > 0 || !toSeed.isEmpty() || takers.isEmpty();
        boolean sketching = takers.stream().anyMatch(worker -> !worker.toConstruct.isEmpty());
        int room = sketching ? 0 : Math.max(firstWave, directions.seededCount()) - inHand;
        for (int hand = 0; hand < MAX_SEEDS_IN_HAND; hand++) {
            for (PlusWorker worker : takers) {
                if (room > 0 && !toSeed.isEmpty() && worker.pendingSeeds() == hand) {
                    worker.toSeed.add(toSeed.remove());
                    room--;
                }
            }
        }
        return left;
    }

    /** A worker with much less to explore than another takes some over, so that a lopsided front wastes no thread. */
    void shareOut() {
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
