package io.pplsd.model.vrp;

import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.engine.spec.InvalidFieldException;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.Notes;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import io.pplsd.model.vrp.form.FleetTerms;
import io.pplsd.model.vrp.form.ShortForm;
import io.pplsd.model.vrp.form.StopTerms;
import io.pplsd.model.vrp.form.SumNames;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Makes random fleets: stops in a square around the depot, with about ten to a vehicle. */
final class FleetGenerator {

    /** An instance with m objectives has the first m of these. */
    private static final List<Measure> MEASURES = List.of(
            Measure.TOTAL, Measure.LONGEST, Measure.LATENESS, Measure.VEHICLES, Measure.MAKESPAN, Measure.MISSED);

    private static final int MAP_SIDE = 1000;
    private static final int MAX_DEMAND = 10;
    private static final int CAPACITY = 55;
    private static final int SERVICE_TIME = 50;
    private static final int LAST_OPENING = 2000;
    private static final int WINDOW = 500;
    private static final int MAX_PRIZE = 100;

    private FleetGenerator() {}

    static VrpInstance generate(GeneratorSpec spec) {
        check(spec);
        Random random = new Random(spec.seed());
        List<Measure> measures = MEASURES.subList(0, spec.objectives());
        boolean timed = measures.contains(Measure.LATENESS);
        double[] points = new double[2 * spec.size()];
        Arrays.setAll(points, i -> i < 2 ? MAP_SIDE / 2.0 : random.nextInt(MAP_SIDE + 1));
        List<StopTerms> stops =
                new ArrayList<>(List.of(new StopTerms(BigDecimal.ZERO, BigDecimal.ZERO, null, null, null)));
        while (stops.size() < spec.size()) {
            int opening = random.nextInt(LAST_OPENING + 1);
            BigDecimal prize = BigDecimal.valueOf(1L + random.nextInt(MAX_PRIZE));
            stops.add(new StopTerms(
                    BigDecimal.valueOf(1L + random.nextInt(MAX_DEMAND)),
                    BigDecimal.valueOf(timed ? SERVICE_TIME : 0),
                    timed ? BigDecimal.valueOf(opening) : null,
                    timed ? BigDecimal.valueOf((long) opening + WINDOW) : null,
                    measures.contains(Measure.MISSED) ? prize : null));
        }
        List<NamedCosts> costs =
                List.of(new NamedCosts("distance", Sense.MIN, Coordinates.of(Metric.EUC_2D, points, 2)));
        return new VrpInstance(
                spec.name(),
                Names.numbers(0, spec.size()),
                Notes.NONE,
                costs,
                null,
                new VrpInstance.Terms(
                        new ShortForm(new FleetTerms(0, null, BigDecimal.valueOf(CAPACITY), true), stops),
                        timed ? new TravelTime(0, null) : null,
                        measures.stream()
                                .map(measure ->
                                        NamedMeasure.of(measure, RouteSum.cost(0), SumNames.of(costs, List.of())))
                                .toList()));
    }

    private static void check(GeneratorSpec spec) {
        if (spec.density() != null || spec.correlation() != 0) {
            String field = spec.density() != null ? "density" : "correlation";
            throw new InvalidFieldException(field, "a vrp instance has no " + field + ". Leave it out.");
        }
        if (spec.objectives() > MEASURES.size()) {
            throw new InvalidFieldException(
                    "objectives",
                    "a generated fleet has at most " + MEASURES.size() + " objectives, one for each measure.");
        }
        if (spec.size() < 2) {
            throw new InvalidFieldException("size", "a fleet needs a depot and at least one stop.");
        }
    }
}
