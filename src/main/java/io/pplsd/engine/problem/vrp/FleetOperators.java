package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.LongRun;
import io.pplsd.engine.problem.Neighbourhood;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.problem.SearchProfile;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** The search operators for fleets. */
record FleetOperators(FleetTables data, Runnable cancellationCheck) implements SearchOperators {

    /** Annealing finds most of a fleet's front, and its gains come at long intervals. */
    private static final SearchProfile PROFILE = new SearchProfile(0.35, 0, 0.3, 8);

    @Override
    public Neighbourhood neighbourhood() {
        return new PlanNeighbourhood(data);
    }

    @Override
    public SearchFactory scalarizedSearches(List<double[]> directions) {
        return (random, sink) -> new FleetSearch(data, directions, random, sink);
    }

    @Override
    public SearchProfile profile() {
        return PROFILE;
    }

    @Override
    public List<LongRun> longRuns(SplittableRandom random) {
        return IntStream.range(0, data.measures.length)
                .filter(objective -> !data.measures[objective].isMaximum())
                .<LongRun>mapToObj(objective -> new LongAnnealing(data, objective, random.split()))
                .toList();
    }

    @Override
    public ResumableTask repair(
            byte[] solution, SplittableRandom random, Consumer<byte[]> improved, LongConsumer evaluated) {
        return new PlanRepair(data, solution, random, improved, evaluated).checking(cancellationCheck);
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
