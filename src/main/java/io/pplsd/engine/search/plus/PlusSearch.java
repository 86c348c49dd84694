package io.pplsd.engine.search.plus;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.decomposition.Decomposition;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.search.Search;
import io.pplsd.engine.search.SearchContext;
import io.pplsd.engine.search.Worker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * {@code ppls-d-plus}. In a round, each worker does an equal amount of work against a front that stands still. Between
 * rounds its finds are handed to their subregions, and work is dealt out for the next.
 */
public final class PlusSearch implements Search {

    /**
     * A grid coarse enough for a small {@code maxFrontSize} would blind the search, so such a front is thinned later.
     */
    private static final int MIN_CAPACITY = 10_000;

    /** A few milliseconds: long beside the wait for the last worker, and short beside the time that news takes. */
    private static final int WORK_PER_ROUND = 400_000;

    private static final int MIN_WORK_PER_WORKER = 5_000;
    private static final long MAX_ENUMERATED = 2_000_000;

    /** So few are always enumerated. The moves of a search need some room. */
    private static final long FEW_SOLUTIONS = 1000;

    private final Decomposition decomposition;
    private final SearchOperators operators;
    private final int objectives;
    private final SharedFront front;
    private final SearchDirections directions;
    private final GridResolution resolution;
    private final StagnationPolicy stagnation;
    private final List<PlusWorker> workers = new ArrayList<>();

    /** By subregion: the worker that explores it, or null if that is in another shard. */
    private final @Nullable PlusWorker[] owners;

    private final WorkDistributor distributor;
    private final boolean enumerates;
    private boolean enumerating;
    private List<Member> start;
    private boolean receiving;

    /**
     * Sets a search up.
     *
     * @param maxFrontSize about the most points to hold
     * @param evaluations the most that all shards may spend
     */
    public PlusSearch(SearchContext context, int maxFrontSize, long evaluations) {
        decomposition = context.decomposition();
        operators = context.operators();
        objectives = context.objectives();
        start = context.start();
        front = new SharedFront(objectives, decomposition.size());
        directions = new SearchDirections(context.problem(), start.get(0));
        int reserved = directions.weights().size() + objectives;
        resolution = new GridResolution(front, objectives, Math.max(MIN_CAPACITY, maxFrontSize - reserved));
        stagnation = new StagnationPolicy(context.problem().size(), front, resolution);
        owners = new PlusWorker[decomposition.size()];
        createWorkers(context);
        // Half an enumeration is worth less than a search, and the workers' parts of one are uneven.
        long solutions = operators.solutionCount();
        enumerates = solutions <= Math.max(FEW_SOLUTIONS, Math.min(MAX_ENUMERATED, evaluations / 2));
        // Where the clock may cut an enumeration short, the seeds make sure of a good front first.
        boolean seeds = !enumerates || (solutions > FEW_SOLUTIONS && evaluations == Long.MAX_VALUE);
        distributor = new WorkDistributor(
                workers, directions, objectives, seeds ? ownDirections(context.indexes()) : List.of());
    }

    @Override
    public List<? extends Worker> workers() {
        return workers;
    }

    @Override
    public List<Runnable> exchange() {
        List<Runnable> tasks = receiving ? List.of() : front.receive(collect());
        while (tasks.isEmpty()) {
            enqueue(front.takeAdmitted());
            if (!resolution.overflows()) {
                plan();
                break;
            }
            resolution.coarsen();
            workers.forEach(worker -> worker.unexplored.clear());
            tasks = front.receive(front.drain(this::copy));
        }
        receiving = !tasks.isEmpty();
        return tasks;
    }

    @Override
    public void addMembersTo(List<Member> list) {
        list.addAll(front.arrivals());
        list.addAll(directions.incumbents());
    }

    private void createWorkers(SearchContext context) {
        SearchOperators.SearchFactory scalarizedSearches = operators.scalarizedSearches(directions.weights());
        int[] indexes = context.indexes();
        for (int slot = 0; slot < indexes.length; slot++) {
            IntStream foreign = IntStream.iterate(slot, each -> each < owners.length, each -> each + indexes.length)
                    .filter(subregion -> Arrays.binarySearch(indexes, subregion) < 0);
            int[] subregions =
                    IntStream.concat(IntStream.of(indexes[slot]), foreign).toArray();
            PlusWorker worker = new PlusWorker(context, subregions, front, directions, stagnation, scalarizedSearches);

            workers.add(worker);
            owners[indexes[slot]] = worker;
        }
    }

    private List<Member> collect() {
        List<Member> arrivals = new ArrayList<>(start.stream().map(this::copy).toList());
        start.forEach(directions::updateIncumbents);
        start = List.of();
        for (PlusWorker worker : workers) {
            worker.collector.deliver(arrivals);
            worker.seeded.forEach(directions::markSeeded);
            worker.seeded.clear();
        }
        return arrivals;
    }

    /** The same solution, in the subregion of its box in the present grid. */
    private Member copy(Member member) {
        int subregion = decomposition.locate(front.grid().floor(member.scores(), new long[objectives]));
        Member copy = new Member(member.scores(), member.solution(), subregion, member.id());
        if (member.fullyExplored()) {
            copy.markFullyExplored();
        }
        return copy;
    }

    private void enqueue(List<Member> admitted) {
        stagnation.noteRound(admitted.size(), work());
        admitted.stream()
                .filter(member -> !enumerates && !member.fullyExplored())
                .forEach(this::enqueue);
    }

    private void enqueue(Member member) {
        PlusWorker owner = owners[member.subregion()];
        if (owner != null) {
            owner.unexplored.add(member);
        }
    }

    private void plan() {
        distributor.relieveRetired();
        if (!stagnation.pastSeeding() && !enumerating && !distributor.dealSeeds()) {
            enumerating = enumerates;
            if (enumerates) {
                workers.forEach(worker -> worker.enumerate(operators, owners.length));
            } else {
                stagnation.endSeeding();
            }
        }
        if (stagnation.pastSeeding()) {
            followSchedule();
        }
        distributor.shareOut();
        workers.forEach(worker -> worker.beginRound(Math.max(MIN_WORK_PER_WORKER, WORK_PER_ROUND / workers.size())));
    }

    private void followSchedule() {
        int backlog =
                distributor.active().stream().mapToInt(PlusWorker::backlog).sum();
        if (stagnation.widen(backlog, work())) {
            workers.forEach(worker -> worker.unexplored.clear());
            front.members().forEach(this::enqueue);
        } else if (stagnation.converged(backlog, work())) {
            distributor.active().forEach(PlusWorker::converge);
        }
    }

    /** Every shard seeds the single objectives, and they take the other directions in turn. */
    private List<Integer> ownDirections(int[] indexes) {
        return IntStream.range(0, directions.weights().size())
                .filter(direction ->
                        direction < objectives || Arrays.binarySearch(indexes, direction % owners.length) >= 0)
                .boxed()
                .toList();
    }

    private long work() {
        return workers.stream().mapToLong(worker -> worker.collector.work()).sum();
    }
}
