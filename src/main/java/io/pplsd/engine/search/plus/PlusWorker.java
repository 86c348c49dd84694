package io.pplsd.engine.search.plus;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.problem.EpsilonConstraintSearch;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.ScalarizedSearch;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.search.Phase;
import io.pplsd.engine.search.SearchContext;
import io.pplsd.engine.search.Worker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One worker of {@code ppls-d-plus}. It first seeds the directions assigned to it. After that it explores its queued
 * members and perturbs members of the front.
 */
final class PlusWorker implements Worker {

    /**
     * The minimum share of a worker's work that is spent on perturbation. Exploration alone would keep refining
     * suboptimal solutions.
     */
    private static final double MIN_PERTURBATION_SHARE = 0.4;

    /**
     * The share of perturbations that intensify the search from a direction's best solution. These run longer than
     * the others.
     */
    private static final double INTENSIFICATION_SHARE = 0.1;

    /**
     * The share of the remaining perturbations that use ε-constraints instead of a weighted sum, if the problem
     * supports them.
     */
    private static final double EPSILON_CONSTRAINT_SHARE = 0.5;

    final CandidateCollector collector;
    final Deque<Member> unexplored = new ArrayDeque<>();
    final Deque<Integer> toConstruct = new ArrayDeque<>();
    final Deque<Integer> toSeed = new ArrayDeque<>();

    /** The directions that this worker finished seeding in the current round. */
    final List<Integer> seeded = new ArrayList<>();

    private final SharedFront front;
    private final SearchDirections directions;
    private final StagnationPolicy stagnation;

    private final ScalarizedSearch scalarizedSearch;
    private final SplittableRandom random;

    /** This worker's own subregion, followed by the subregions of other shards whose archives it reports. */
    private final int[] subregions;

    private @Nullable ResumableTask task;
    private Phase phase = Phase.STARTING;
    private long roundEnd;
    /**
     * How far perturbation is behind its minimum share, in evaluations. While this is positive, the next task is a
     * perturbation.
     */
    private double perturbationDeficit;

    private boolean enumerating;
    private boolean retired;

    PlusWorker(
            SearchContext context,
            int[] subregions,
            SharedFront front,
            SearchDirections directions,
            StagnationPolicy stagnation,
            SearchOperators.SearchFactory scalarizedSearches) {
        this.subregions = subregions;
        this.front = front;
        this.directions = directions;
        this.stagnation = stagnation;

        random = context.random(subregions[0]);
        collector = new CandidateCollector(context, subregions[0], front, directions);
        scalarizedSearch = scalarizedSearches.scalarizedSearch(random, collector);
    }

    /** Starts enumerating this worker's part of the solution space. The worker converges when that is done. */
    void enumerate(SearchOperators operators, int parts) {
        enumerating = true;
        begin(Phase.SEARCHING, operators.enumeration(subregions[0], parts, collector));
    }

    void beginRound(long work) {
        roundEnd = collector.work() + work;
    }

    void converge() {
        task = null;
        phase = Phase.CONVERGED;
    }

    /** Returns the number of construction and seeding tasks that are assigned to this worker and unfinished. */
    int pendingSeeds() {
        return toConstruct.size() + toSeed.size();
    }

    /** Returns the number of members that are queued for exploration or being explored. */
    int backlog() {
        return unexplored.size() + (task != null && phase == Phase.SEARCHING ? 1 : 0);
    }

    @Override
    public boolean ready() {
        boolean hasWork = task != null || pendingSeeds() > 0 || stagnation.seedingDone();
        return hasWork && phase != Phase.CONVERGED && collector.work() < roundEnd;
    }

    @Override
    public void step() {
        ResumableTask current = task != null ? task : beginNext();
        long before = collector.work();
        boolean more = true;
        for (long stop = before + 512; more && collector.work() < stop; collector.worked(1)) {
            more = current.step();
        }
        if (phase != Phase.STARTING) {
            perturbationDeficit += (collector.work() - before)
                    * (phase == Phase.PERTURBING ? MIN_PERTURBATION_SHARE - 1 : MIN_PERTURBATION_SHARE);
        }
        if (!more) {
            task = null;
            phase = enumerating ? Phase.CONVERGED : phase;
        }
    }

    private ResumableTask beginNext() {
        if (!toConstruct.isEmpty()) {
            return construct(toConstruct.element());
        }
        if (!toSeed.isEmpty()) {
            return seed(toSeed.element());
        }
        while (!unexplored.isEmpty() && unexplored.element().removed()) {
            unexplored.remove();
        }
        if (unexplored.isEmpty()) {
            perturbationDeficit = 0;
        }
        return unexplored.isEmpty() || perturbationDeficit > 0 ? perturb() : explore(unexplored.remove());
    }

    private ResumableTask construct(int direction) {
        collector.configure(direction, directions.incumbent(direction));
        return begin(Phase.STARTING, scalarizedSearch.construct(direction).andFinally(toConstruct::remove));
    }

    private ResumableTask seed(int direction) {
        Member from = directions.incumbent(direction);
        collector.configure(direction, from);
        ResumableTask seeding = scalarizedSearch.seed(direction, from.solution(), from.scores());
        return begin(Phase.STARTING, seeding.andFinally(() -> seeded.add(toSeed.remove())));
    }

    private ResumableTask explore(Member member) {
        member.markFullyExplored();
        int direction = selectDirection(member);
        return begin(
                Phase.SEARCHING,
                scalarizedSearch.explore(
                        direction, member.solution(), member.scores(), stagnation.level(), matesOf(member)));
    }

    private ResumableTask perturb() {
        if (random.nextDouble() < INTENSIFICATION_SHARE) {
            int direction = directions.randomSeeded(random);
            Member incumbent = directions.incumbent(direction);
            collector.configure(direction, incumbent);
            return begin(
                    Phase.PERTURBING, scalarizedSearch.intensify(direction, incumbent.solution(), incumbent.scores()));
        }
        Member member = front.randomMember(random);
        if (scalarizedSearch instanceof EpsilonConstraintSearch constrained
                && random.nextDouble() < EPSILON_CONSTRAINT_SHARE) {
            selectDirection(member);
            int objective = random.nextInt(member.scores().length);
            return begin(
                    Phase.PERTURBING,
                    constrained.improveWithin(objective, boundsAbove(member), member.solution(), member.scores()));
        }
        return begin(
                Phase.PERTURBING,
                scalarizedSearch.perturb(selectDirection(member), member.solution(), member.scores(), matesOf(member)));
    }

    /**
     * Returns random bounds between a member's scores and the best known in each objective, biased towards the
     * member's.
     */
    private long[] boundsAbove(Member member) {
        long[] bounds = member.scores().clone();
        double share = StrictMath.pow(random.nextDouble(), 3);
        for (int k = 0; k < bounds.length; k++) {
            bounds[k] += (long) Math.ceil(share * (directions.extreme(k).scores()[k] - bounds[k]));
        }
        return bounds;
    }

    private Supplier<byte[]> matesOf(Member member) {
        return () -> front.randomMemberNear(member, random).solution();
    }

    /** Returns the seeded direction nearest to a member, and configures the collector for a search from that member. */
    private int selectDirection(Member member) {
        int direction = directions.nearest(member.scores());
        collector.configure(direction, member);
        collector.worked(directions.seededCount() / 2);
        return direction;
    }

    private ResumableTask begin(Phase phase, ResumableTask task) {
        this.phase = phase;
        this.task = task;
        return task;
    }

    @Override
    public void retire() {
        retired = true;
    }

    boolean retired() {
        return retired;
    }

    @Override
    public boolean inNeighbourhood() {
        return false;
    }

    @Override
    public long evaluations() {
        return collector.evaluations();
    }

    @Override
    public Phase phase() {
        return phase;
    }

    @Override
    public int archiveSize() {
        return Arrays.stream(subregions)
                .map(subregion -> front.archive(subregion).size())
                .sum();
    }

    @Override
    public void addMembersTo(List<Member> list) {
        for (int subregion : subregions) {
            list.addAll(front.archive(subregion).members());
        }
        collector.addMembersTo(list);
    }
}
