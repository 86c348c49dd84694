package io.pplsd.engine.search.plus;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.EpsilonConstraintSearch;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.ScalarizedSearch;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.search.AcceptanceLog;
import io.pplsd.engine.search.Lane;
import io.pplsd.engine.search.Phase;
import io.pplsd.engine.search.SearchContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One lane of {@code ppls-d-plus}. It first does the set-up tasks assigned to it. Otherwise it divides its work among exploration, perturbation and intensification. */
final class PlusLane implements Lane {

    /** The share of perturbations that use ε-constraints instead of a weighted sum, if the problem supports them. */
    private static final double EPSILON_CONSTRAINT_SHARE = 0.5;

    /** How many random members a perturbation draws to find one in the part of the front that the user wants. */
    private static final int MAX_DRAWS = 8;

    private static final int WORK_PER_STEP = 512;

    private enum Activity {
        SETUP(Phase.STARTING),
        ENUMERATION(Phase.SEARCHING),
        EXPLORATION(Phase.SEARCHING),
        PERTURBATION(Phase.PERTURBING),
        INTENSIFICATION(Phase.PERTURBING),
        NONE(Phase.CONVERGED);

        final Phase phase;

        Activity(Phase phase) {
            this.phase = phase;
        }
    }

    final CandidateCollector collector;
    final Deque<Member> unexplored = new ArrayDeque<>();

    /** The set-up tasks that are assigned to this lane and unfinished. The first may be running. */
    final Deque<SetupTask> assigned = new ArrayDeque<>();

    private final List<SetupTask> finished = new ArrayList<>();
    private final List<Intensification> intensifications = new ArrayList<>();
    private final SharedFront front;
    private final SearchDirections directions;
    private final StagnationPolicy stagnation;
    private final IntensificationPolicy policy;
    private final ScalarizedSearch search;
    private final SplittableRandom random;
    private final double perturbationShare;

    private @Nullable ResumableTask task;
    /** The part of a long run that this round is for, while the lane's own task waits. */
    private @Nullable ResumableTask part;

    private long longRunWork;
    private Activity activity = Activity.SETUP;
    private long roundEnd;
    private long setupWork;

    /** How far each is behind its share, in evaluations. While one is positive, that activity is next. */
    private double perturbationDeficit;

    private double intensificationDeficit;

    private record Intensification(int direction, long work) {}

    /** What all lanes share. They only read it. */
    record Shared(
            SharedFront front,
            SearchDirections directions,
            StagnationPolicy stagnation,
            IntensificationPolicy policy,
            SearchOperators.SearchFactory searches) {}

    PlusLane(SearchContext context, Shared shared, AcceptanceLog acceptanceLog, SplittableRandom random) {
        front = shared.front;
        directions = shared.directions;
        stagnation = shared.stagnation;
        policy = shared.policy;
        perturbationShare = context.operators().profile().perturbation();
        this.random = random;
        collector = new CandidateCollector(context, acceptanceLog, front, directions);
        search = shared.searches.scalarizedSearch(random, collector);
    }

    /** Starts enumerating a part of the solution space. The lane converges when that is done. */
    void enumerate(SearchOperators operators, int part, int parts) {
        activity = Activity.ENUMERATION;
        task = operators.enumeration(part, parts, collector);
    }

    void beginRound(long work) {
        roundEnd = collector.work() + work;
        part = null;
    }

    /** Works on a part of a long run, whose finds count as found from the run's start. */
    void beginRound(long work, Member start, Function<CandidateSink, ResumableTask> longRunPart) {
        beginRound(work);
        // The task is built in a step, so that the lane's thread does that, and not the one between the rounds.
        ResumableTask firstStep = () -> false;
        ResumableTask steps = firstStep.then(() -> longRunPart.apply(collector));
        Consumer<CandidateSink> step = sink -> steps.step();
        part = () -> {
            collector.collectFrom(start, step);
            return true;
        };
    }

    long longRunWork() {
        return longRunWork;
    }

    /** Passes on the round's results. */
    void deliver(List<Member> arrivals) {
        collector.deliver(arrivals);
        finished.stream()
                .filter(done -> done.kind() == SetupTask.Kind.SEEDING)
                .forEach(done -> directions.markSeeded(done.index()));
        finished.clear();
        intensifications.forEach(each -> policy.record(each.direction, each.work));
        intensifications.clear();
    }

    void converge() {
        task = null;
        activity = Activity.NONE;
    }

    /** Returns the number of members that are queued for exploration or being explored. */
    int backlog() {
        return unexplored.size() + (task != null && activity == Activity.EXPLORATION ? 1 : 0);
    }

    long setupWork() {
        return setupWork;
    }

    Phase phase() {
        return activity.phase;
    }

    @Override
    public boolean ready() {
        boolean hasWork = task != null || !assigned.isEmpty() || stagnation.searching();
        return hasWork && activity != Activity.NONE && collector.work() < roundEnd;
    }

    @Override
    public void step() {
        long before = collector.work();
        ResumableTask current = part != null ? part : task != null ? task : beginNext();
        boolean more = current.step();
        for (long stop = before + WORK_PER_STEP; more && collector.work() < stop; collector.worked(1)) {
            more = current.step();
        }
        collector.worked(1);
        if (part != null) {
            longRunWork += collector.work() - before;
            return;
        }
        account(collector.work() - before);
        task = more ? current : null;
        if (!more && activity == Activity.ENUMERATION) {
            converge();
        }
    }

    private void account(long work) {
        if (activity == Activity.SETUP) {
            setupWork += work;
            return;
        }
        intensificationDeficit += work * (policy.share() - (activity == Activity.INTENSIFICATION ? 1 : 0));
        if (activity != Activity.INTENSIFICATION) {
            perturbationDeficit += work * (perturbationShare - (activity == Activity.PERTURBATION ? 1 : 0));
        }
    }

    private ResumableTask beginNext() {
        if (!assigned.isEmpty()) {
            return setUp(assigned.element()).andFinally(() -> finished.add(assigned.remove()));
        }
        if (intensificationDeficit > 0) {
            return intensify();
        }
        while (!unexplored.isEmpty() && unexplored.element().removed()) {
            unexplored.remove();
        }
        if (unexplored.isEmpty()) {
            perturbationDeficit = 0;
        }
        return unexplored.isEmpty() || perturbationDeficit > 0 ? perturb() : explore(unexplored.remove());
    }

    private ResumableTask setUp(SetupTask setup) {
        activity = Activity.SETUP;
        if (setup.kind() == SetupTask.Kind.PREPARATION) {
            return search.prepare(setup.index());
        }
        Member from = directions.incumbent(setup.index());
        collector.configure(setup.index(), from);
        return setup.kind() == SetupTask.Kind.CONSTRUCTION
                ? search.construct(setup.index())
                : search.seed(setup.index(), from.solution(), from.scores());
    }

    private ResumableTask explore(Member member) {
        activity = Activity.EXPLORATION;
        member.markFullyExplored();
        int direction = selectDirection(member);
        return directions.isWanted(direction)
                ? search.explore(direction, member.solution(), member.scores(), stagnation.level(), matesOf(member))
                : () -> false;
    }

    private ResumableTask intensify() {
        activity = Activity.INTENSIFICATION;
        int direction = policy.randomDirection(random);
        Member incumbent = directions.incumbent(direction);
        collector.configure(direction, incumbent);
        long before = collector.work();
        return search.intensify(
                        direction,
                        incumbent.solution(),
                        incumbent.scores(),
                        () -> directions.incumbent(direction).solution())
                .andFinally(() -> intensifications.add(new Intensification(direction, collector.work() - before)));
    }

    private ResumableTask perturb() {
        activity = Activity.PERTURBATION;
        Member member = front.randomMember(random);
        int direction = selectDirection(member);
        for (int draws = 1; draws < MAX_DRAWS && !directions.isWanted(direction); draws++) {
            member = front.randomMember(random);
            direction = selectDirection(member);
        }
        if (search instanceof EpsilonConstraintSearch constrained && random.nextDouble() < EPSILON_CONSTRAINT_SHARE) {
            return constrained.improveWithin(
                    direction,
                    random.nextInt(member.scores().length),
                    boundsAbove(member),
                    member.solution(),
                    member.scores());
        }
        return search.perturb(direction, member.solution(), member.scores(), matesOf(member));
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

    @Override
    public boolean inNeighbourhood() {
        return false;
    }

    @Override
    public long evaluations() {
        return collector.evaluations();
    }
}
