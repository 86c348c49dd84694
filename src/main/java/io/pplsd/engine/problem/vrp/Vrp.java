package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.InvalidSolutionException;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.ScoreDistribution;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.problem.vrp.data.Fleet;
import io.pplsd.engine.problem.vrp.data.FleetObjective;
import io.pplsd.engine.problem.vrp.data.FleetScales;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.PlanCodec;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.search.FleetOperators;
import io.pplsd.engine.problem.vrp.search.PlainPlan;
import io.pplsd.engine.problem.vrp.search.UsualPlan;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The multiobjective vehicle routing problem. */
public final class Vrp implements Problem {
    private final Fleet fleet;
    private final List<Integer> earlier;
    private final PlanCodec codec;
    private @Nullable FleetTables tables;
    private @Nullable FleetScales scales;

    public Vrp(Fleet fleet) {
        this(fleet, List.of());
    }

    /** @param earlier a plan of the full form to start from, which may lack stops, have empty trips and break any rule */
    public Vrp(Fleet fleet, List<Integer> earlier) {
        this.fleet = fleet;
        this.earlier = earlier;
        codec = fleet.codec();
    }

    /** The stops and a depot, which in the short form are the places. */
    @Override
    public int size() {
        return fleet.stops().size() + 1;
    }

    @Override
    public List<Objective> objectives() {
        return fleet.objectives().stream().map(FleetObjective::objective).toList();
    }

    @Override
    public PlanCodec codec() {
        return codec;
    }

    @Override
    public long[] evaluate(int[] solution) {
        new NotationChecks(tables()).requireWellFormed(solution);
        new PlanChecks(tables(), solution).fault().ifPresent(fault -> {
            throw new InvalidSolutionException(fault);
        });
        return scores(codec.pack(solution));
    }

    @Override
    public long[] scores(byte[] packed) {
        Plan plan = new Plan(tables());
        plan.load(packed);
        long[] scores = new long[fleet.objectives().size()];
        plan.score(scores);
        return scores;
    }

    /**
     * The journeys of a feasible plan, and after them those of the vehicles that are under way with no stops. Those of the full form leave as late
     * as they can.
     */
    public List<Journey> journeys(int[] solution) {
        return Journey.all(tables(), solution, !fleet.shortForm());
    }

    /** Why no plan can be feasible, if that shows without a search. */
    public Optional<String> impossibility() {
        return new FeasibilityBounds(tables()).impossibility();
    }

    /** What is feasible of the earlier plan, or else the empty plan. Random plans are hardly ever feasible, so the repair inserts the stops in a random order. */
    @Override
    public byte[] randomSolution(SplittableRandom random) {
        return earlier.isEmpty() ? new byte[0] : new UsualPlan(tables(), earlier).pack();
    }

    @Override
    public Optional<byte[]> plainSolution(Runnable cancellationCheck) {
        boolean hasUsual = !earlier.isEmpty()
                || fleet.stops().stream().anyMatch(stop -> stop.assignment().usual() != null);
        return (hasUsual ? new UsualPlan(tables(), earlier).complete(cancellationCheck) : Optional.<byte[]>empty())
                .or(() -> new PlainPlan(tables(), cancellationCheck).build());
    }

    /** The number of stops that are unserved, late or reached by no road, and at least 1 if anything else is wrong. */
    @Override
    public double violation(byte[] packed) {
        PlanChecks checks = new PlanChecks(tables(), codec.unpack(packed));
        return checks.fault().isEmpty() ? 0 : Math.max(1, checks.misplacedStops().length);
    }

    @Override
    public String explainInfeasibility(byte[] closest) {
        return new PlanChecks(tables(), codec.unpack(closest)).explainFailure();
    }

    @Override
    public ScoreDistribution distribution(int objective) {
        return scales().distribution(fleet.objectives().get(objective));
    }

    @Override
    public long tableBytes() {
        return FleetTables.bytes(fleet);
    }

    @Override
    public SearchOperators operators(Runnable cancellationCheck) {
        return new FleetOperators(fleet, scales(), cancellationCheck);
    }

    private synchronized FleetTables tables() {
        if (tables == null) {
            tables = FleetTables.onDemand(fleet);
        }
        return tables;
    }

    private synchronized FleetScales scales() {
        if (scales == null) {
            scales = new FleetScales(fleet);
        }
        return scales;
    }
}
