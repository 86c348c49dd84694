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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code ppls-d-plus} algorithm. In a round, each lane does an equal amount of work while the shared front is
 * read-only. Between rounds, new solutions are inserted into their subregions' archives, and the next round's work
 * is assigned.
 */
public final class PlusSearch implements Search {

    /**
     * The minimum capacity of the front during the search. A coarser grid would reject too many useful solutions, so
     * a smaller {@code maxFrontSize} is met by thinning the result.
     */
    private static final int MIN_CAPACITY = 10_000;

    /** The most bytes of solutions in the front. Without it, 100,000 tours of 10,000 cities would take 2 GB. */
    private static final int MAX_FRONT_BYTES = 96 << 20;

    /** The number of lanes, and so of threads, that a search can use. It is the same on every machine, so that results are too. */
    private static final int MAX_LANES = 64;

    private static final int MIN_LANES = 8;

    /** A search has one lane for this much work so far. More lanes than cores repeat each other's work, so they are added gradually. */
    private static final long WORK_PER_NEW_LANE = 40_000_000;

    /** The most work of all lanes in a round, in evaluations. Shorter rounds wait more at the barrier; longer ones search a stale front. */
    private static final int MAX_ROUND_WORK = 3_200_000;

    private static final int MIN_WORK_PER_LANE = 4000;

    /** A round is at most this fraction of the work so far, so that a short search still has many rounds. */
    private static final int MIN_ROUNDS = 32;

    /** Long runs reach their full share of the work so many times sooner than intensification does. */
    private static final int LONG_RUN_MATURITY_FACTOR = 3;

    private static final long MAX_ENUMERATED = 2_000_000;

    /**
     * Instances with at most this many solutions are always enumerated, because moves such as the double bridge need
     * a minimum instance size.
     */
    private static final long MAX_ALWAYS_ENUMERATED = 1000;

    private final Decomposition decomposition;
    private final SearchOperators operators;
    private final int objectives;
    private final SharedFront front;
    private final SearchDirections directions;
    private final GridResolution resolution;
    private final StagnationPolicy stagnation;
    private final IntensificationPolicy policy;
    private final List<PlusWorker> workers = new ArrayList<>();

    /** For each subregion, the worker that explores it, or null if that worker is in another shard. */
    private final @Nullable PlusWorker[] owners;

    private final WorkDistributor distributor;
    private final LongRunScheduler longRuns;
    private final boolean enumerates;

    /** Whether the lanes have their last tasks: the enumeration, or none because the search has converged. */
    private boolean ended;

    private List<Member> start;
    private boolean inserting;

    /** The work of all lanes up to the last round, in evaluations. */
    private long work;

    /**
     * Creates the search and its workers.
     *
     * @param maxFrontSize the approximate maximum number of points in the front
     * @param evaluations the evaluation limit of all shards together
     * @param steered whether the subregions' weights are the user's, and so say which part of the front is wanted
     */
    public PlusSearch(SearchContext context, int maxFrontSize, long evaluations, boolean steered) {
        decomposition = context.decomposition();
        operators = context.operators();
        objectives = context.objectives();
        start = context.start();
        front = new SharedFront(objectives, decomposition.size());
        directions = new SearchDirections(
                context.problem(),
                start.get(0),
                IntStream.range(0, steered ? decomposition.size() : 0)
                        .mapToObj(decomposition::axis)
                        .toList());
        SearchOperators.SearchFactory searches = operators.scalarizedSearches(directions.weights());
        policy = new IntensificationPolicy(directions, operators.profile());
        int reserved = directions.weights().size() + objectives;
        resolution = new GridResolution(
                front,
                objectives,
                Math.min(
                        MAX_FRONT_BYTES / context.problem().codec().maxBytes(),
                        Math.max(MIN_CAPACITY, maxFrontSize - reserved)));
        stagnation = new StagnationPolicy(
                context.problem().size(), operators.profile().patience(), front, resolution);
        owners = new PlusWorker[decomposition.size()];

        createWorkers(context, new PlusLane.Shared(front, directions, stagnation, policy, searches));
        longRuns = new LongRunScheduler(
                operators.longRuns(context.random(context.indexes()[0])),
                directions,
                context.problem().size());
        // A partial enumeration is worse than a search, and the workers' parts are uneven, so it must fit in half the
        // budget.
        long solutions = operators.solutionCount();
        enumerates = solutions <= Math.max(MAX_ALWAYS_ENUMERATED, Math.min(MAX_ENUMERATED, evaluations / 2));
        // If a time limit may interrupt the enumeration, seed first so that there is a good front in any case.
        boolean seeds = !enumerates || (solutions > MAX_ALWAYS_ENUMERATED && evaluations == Long.MAX_VALUE);
        distributor = new WorkDistributor(
                workers, directions, searches.preparationParts(), seeds ? ownDirections(context.indexes()) : List.of());
    }

    @Override
    public List<? extends Worker> workers() {
        return workers;
    }

    @Override
    public List<Runnable> exchange(double budgetUsed) {
        List<Runnable> tasks = inserting ? List.of() : front.insert(collectArrivals());
        while (tasks.isEmpty()) {
            enqueue(front.takeAdmitted());
            if (!resolution.overflows()) {
                planRound(budgetUsed);
                break;
            }
            resolution.coarsen();
            lanes().forEach(lane -> lane.unexplored.clear());
            tasks = front.insert(front.drain(this::copy));
        }
        inserting = !tasks.isEmpty();
        return tasks;
    }

    @Override
    public void addMembersTo(List<Member> list) {
        list.addAll(front.arrivals());
        list.addAll(directions.incumbents());
    }

    private void createWorkers(SearchContext context, PlusLane.Shared shared) {
        int maxLanes = 1 + (MAX_LANES - 1) / context.workers().fewestPerShard();
        int[] indexes = context.indexes();
        for (int slot = 0; slot < indexes.length; slot++) {
            IntStream ofOtherShards = IntStream.iterate(
                            slot, each -> each < owners.length, each -> each + indexes.length)
                    .filter(subregion -> Arrays.binarySearch(indexes, subregion) < 0);
            int[] subregions =
                    IntStream.concat(IntStream.of(indexes[slot]), ofOtherShards).toArray();
            PlusWorker worker = new PlusWorker(context, shared, subregions, maxLanes);

            workers.add(worker);
            owners[indexes[slot]] = worker;
        }
    }

    private List<Member> collectArrivals() {
        List<Member> arrivals = new ArrayList<>(start.stream().map(this::copy).toList());
        start.forEach(directions::updateIncumbents);
        start = List.of();
        longRuns.join();
        lanes().forEach(lane -> lane.deliver(arrivals));
        work = lanes().mapToLong(lane -> lane.collector.work()).sum();
        return arrivals;
    }

    /** Returns a copy of a member, assigned to the subregion of its box in the current grid. */
    private Member copy(Member member) {
        int subregion = decomposition.locate(front.grid().lowerCorner(member.scores(), new long[objectives]));
        Member copy = new Member(member.scores(), member.solution(), subregion, member.id());
        if (member.fullyExplored()) {
            copy.markFullyExplored();
        }
        return copy;
    }

    private void enqueue(List<Member> admitted) {
        stagnation.recordRound(admitted.size(), work);
        admitted.stream()
                .filter(member -> !enumerates && !member.fullyExplored())
                .forEach(this::enqueue);
    }

    private void enqueue(Member member) {
        PlusWorker owner = owners[member.subregion()];
        if (owner != null) {
            owner.enqueue(member);
        }
    }

    private void planRound(double budgetUsed) {
        long longRunWork = lanes().mapToLong(PlusLane::longRunWork).sum();

        if (!ended) {
            workers.forEach(worker ->
                    worker.growTo(1 + (Math.max(MIN_LANES, work / WORK_PER_NEW_LANE) - 1) / workers.size()));
            distributor.updateLanes();
            advancePhase();
            distributor.assignSetup(stagnation.searching(), work - longRunWork, IntensificationPolicy.maturity(work));
            distributor.balanceQueues();
        }
        long roundWork = ended ? MAX_ROUND_WORK : Math.min(MAX_ROUND_WORK, work / MIN_ROUNDS);
        if (!ended && stagnation.searching()) {
            roundWork -= longRuns.assign(
                    distributor.active(),
                    (long) (roundWork * IntensificationPolicy.maturity(LONG_RUN_MATURITY_FACTOR * work)),
                    longRunWork,
                    budgetUsed);
        }
        List<PlusLane> others =
                lanes().filter(lane -> !longRuns.lentLanes().contains(lane)).toList();
        long laneWork = Math.max(MIN_WORK_PER_LANE, roundWork / others.size());
        others.forEach(lane -> lane.beginRound(laneWork));
    }

    private void advancePhase() {
        policy.update(work);
        if (enumerates && distributor.setupDone()) {
            ended = true;
            workers.forEach(worker -> {
                int lanes = worker.lanes().size();
                // The lanes split their own worker's part, so other shards may have any number of lanes.
                IntStream.range(0, lanes)
                        .forEach(lane -> worker.lanes()
                                .get(lane)
                                .enumerate(operators, worker.subregion() * lanes + lane, owners.length * lanes));
            });
        } else if (stagnation.searching()) {
            applyStagnationPolicy();
        } else if (!enumerates && distributor.firstDirectionsSeeded()) {
            stagnation.beginSearching();
        }
    }

    private void applyStagnationPolicy() {
        int backlog = distributor.active().stream().mapToInt(PlusLane::backlog).sum();
        if (stagnation.widen(backlog, work)) {
            lanes().forEach(lane -> lane.unexplored.clear());
            front.members().forEach(this::enqueue);
        } else if (distributor.setupDone() && stagnation.converged(backlog, work)) {
            distributor.active().forEach(PlusLane::converge);
            ended = true;
        }
    }

    /** Returns the directions that this shard seeds: all single objectives, and its round-robin share of the others. */
    private List<Integer> ownDirections(int[] indexes) {
        return IntStream.range(0, directions.weights().size())
                .filter(direction ->
                        direction <= objectives || Arrays.binarySearch(indexes, direction % owners.length) >= 0)
                .boxed()
                .toList();
    }

    private Stream<PlusLane> lanes() {
        return workers.stream().flatMap(worker -> worker.lanes().stream());
    }
}
