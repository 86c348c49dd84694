package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.LongRun;
import io.pplsd.engine.problem.Neighbourhood;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.problem.SearchProfile;
import io.pplsd.engine.problem.vrp.data.Fleet;
import io.pplsd.engine.problem.vrp.data.FleetScales;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** The search operators for fleets. */
public final class FleetOperators implements SearchOperators {
    /** Annealing finds most of a fleet's front, and its gains come at long intervals. */
    private static final SearchProfile PROFILE = new SearchProfile(0.35, 0, 0.3, 8);

    private final SearchTables tables;
    private final FleetTables data;
    private final Runnable cancellationCheck;

    public FleetOperators(Fleet fleet, FleetScales scales, Runnable cancellationCheck) {
        this.cancellationCheck = cancellationCheck;
        data = FleetTables.forSearch(fleet, cancellationCheck);
        tables = new SearchTables(data, scales);
    }

    @Override
    public Neighbourhood neighbourhood() {
        return new PlanNeighbourhood(tables);
    }

    @Override
    public SearchFactory scalarizedSearches(List<double[]> directions) {
        return (random, sink) -> new FleetSearch(tables, directions, random, sink);
    }

    @Override
    public SearchProfile profile() {
        return PROFILE;
    }

    @Override
    public List<LongRun> longRuns(SplittableRandom random) {
        return IntStream.range(0, data.stops.length >= LongAnnealing.MIN_STOPS ? data.measures.length : 0)
                .filter(objective -> !data.measures[objective].isMaximum())
                .<LongRun>mapToObj(objective -> new LongAnnealing(tables, objective, random.split()))
                .toList();
    }

    @Override
    public ResumableTask repair(
            byte[] solution, SplittableRandom random, Consumer<byte[]> improved, LongConsumer evaluated) {
        return new PlanRepair(tables, solution, random, improved, evaluated).checking(cancellationCheck);
    }

    @Override
    public long solutionCount() {
        return PlanEnumeration.count(data);
    }

    @Override
    public ResumableTask enumeration(int part, int parts, CandidateSink sink) {
        return new PlanEnumeration(data, part, parts, sink);
    }
}
