package io.pplsd.engine.search.plus;

import io.pplsd.engine.archive.Member;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Assigns work to the lanes between rounds: the set-up tasks, and the members to explore. */
final class WorkDistributor {

    /** Once the first directions are seeded, further seeding gets at most this share of the work, so that no budget is spent on it alone. */
    private static final double SEEDING_SHARE = 0.15;

    /** The same share in a young search, whose front gains most from more directions. */
    private static final double EARLY_SEEDING_SHARE = 0.7;

    private static final int MAX_TASKS_PER_LANE = 4;

    private final List<PlusWorker> workers;
    private final SearchDirections directions;
    private final Deque<SetupTask> waiting = new ArrayDeque<>();

    /** How many directions are seeded before the search begins: the single objectives and one more. */
    private final int firstDirections;

    /** The lanes of the workers that have not reached a limit of their own. */
    private List<PlusLane> active = List.of();

    private long lastWork;

    /** How much set-up work is allowed so far. */
    private double setupAllowance;

    /** Takes {@code ownDirections} in order from coarse to fine. */
    WorkDistributor(
            List<PlusWorker> workers, SearchDirections directions, int preparationParts, List<Integer> ownDirections) {
        this.workers = workers;
        this.directions = directions;
        firstDirections = Math.min(directions.objectives() + 1, ownDirections.size());
        ownDirections.stream()
                .limit(SearchDirections.COARSE_DIRECTIONS)
                .forEach(direction -> waiting.add(new SetupTask(SetupTask.Kind.CONSTRUCTION, direction)));
        IntStream.range(0, ownDirections.isEmpty() ? 0 : preparationParts)
                .forEach(part -> waiting.add(new SetupTask(SetupTask.Kind.PREPARATION, part)));
        ownDirections.forEach(direction -> waiting.add(new SetupTask(SetupTask.Kind.SEEDING, direction)));
    }

    List<PlusLane> active() {
        return active;
    }

    boolean firstDirectionsSeeded() {
        return directions.seededCount() >= firstDirections;
    }

    boolean setupDone() {
        return waiting.isEmpty() && active.stream().allMatch(lane -> lane.assigned.isEmpty());
    }

    /** Finds the active lanes, and gives them the unfinished work of the others. Call this before the other methods in each round. */
    void updateLanes() {
        active = lanes(false);
        List<PlusLane> retired = lanes(true);
        for (int i = 0; i < retired.size() && !active.isEmpty(); i++) {
            PlusLane lane = retired.get(i);
            lane.assigned.descendingIterator().forEachRemaining(waiting::addFirst);
            lane.assigned.clear();
            active.get(i % active.size()).unexplored.addAll(lane.unexplored);
            lane.unexplored.clear();
        }
    }

    /**
     * Assigns the set-up tasks that may start, to the lanes that have done least of them.
     *
     * @param searching whether the lanes have other work, with which seeding must share
     * @param maturity as {@link IntensificationPolicy#maturity}
     */
    void assignSetup(boolean searching, long work, double maturity) {
        if (waiting.isEmpty()) {
            return;
        }
        double share = EARLY_SEEDING_SHARE + maturity * (SEEDING_SHARE - EARLY_SEEDING_SHARE);
        setupAllowance += (searching ? share : 1) * (work - lastWork);
        lastWork = work;
        int seedsLeft = seedsThatMayStart(searching, share);
        List<PlusLane> lanes = new ArrayList<>(active);
        lanes.sort(Comparator.comparingLong(PlusLane::setupWork));
        for (int load = 0; load < MAX_TASKS_PER_LANE; load++) {
            for (PlusLane lane : lanes) {
                if (!waiting.isEmpty() && lane.assigned.size() == load) {
                    boolean seeding = waiting.element().kind() == SetupTask.Kind.SEEDING;
                    if (seeding && seedsLeft <= 0) {
                        return;
                    }
                    seedsLeft = seeding ? seedsLeft - 1 : 0;
                    lane.assigned.add(waiting.remove());
                }
            }
        }
    }

    /**
     * Seeding waits for all other set-up, and keeps to its share of the work. No more directions are in progress than are
     * finished, so that finer ones start from the results of coarser ones.
     */
    private int seedsThatMayStart(boolean searching, double share) {
        List<SetupTask> running =
                active.stream().flatMap(lane -> lane.assigned.stream()).toList();
        long setupWork = Stream.concat(active.stream(), lanes(true).stream())
                .mapToLong(PlusLane::setupWork)
                .sum();
        if (setupWork > setupAllowance || running.stream().anyMatch(task -> task.kind() != SetupTask.Kind.SEEDING)) {
            return 0;
        }
        int atOnce = searching
                ? (int) Math.ceil(Math.min(directions.seededCount(), 2 * share * active.size()))
                : Math.max(firstDirections, directions.seededCount());
        return atOnce - running.size();
    }

    private List<PlusLane> lanes(boolean retired) {
        return workers.stream()
                .filter(worker -> worker.retired() == retired)
                .flatMap(worker -> worker.lanes().stream())
                .toList();
    }

    /**
     * Moves unexplored members from long queues to short ones, so that no thread idles when the subregions are
     * uneven.
     */
    void balanceQueues() {
        List<PlusLane> byBacklog = new ArrayList<>(active);
        byBacklog.sort(Comparator.comparingInt(lane -> lane.unexplored.size()));
        for (int low = 0, high = byBacklog.size() - 1; low < high; low++, high--) {
            Deque<Member> idle = byBacklog.get(low).unexplored;
            Deque<Member> busy = byBacklog.get(high).unexplored;
            while (busy.size() > 2 * idle.size() + 1) {
                idle.add(busy.removeLast());
            }
        }
    }
}
