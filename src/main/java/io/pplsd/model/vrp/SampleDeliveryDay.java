package io.pplsd.model.vrp;

import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.Notes;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Matrix;
import io.pplsd.model.table.Metric;
import io.pplsd.model.table.Row;
import io.pplsd.model.vrp.form.FleetTerms;
import io.pplsd.model.vrp.form.ShortForm;
import io.pplsd.model.vrp.form.StopTerms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The sample fleet: a wholesaler's vans on one day, among invented villages. Keeping every window takes a third more driving. */
final class SampleDeliveryDay {

    private static final List<String> NAME_STARTS = List.of(
            "Alder", "Bram", "Cress", "Dun", "Elder", "Fern", "Gorse", "Hazel", "Kes", "Lark", "Marl", "Nettle",
            "Otter", "Pipit", "Quince", "Rush", "Sedge", "Teasel", "Vetch", "Wren");
    private static final List<String> NAME_ENDS = List.of("combe", "mere", "holt", "wick", "stead", "fold", "leigh");

    private static final int STOPS = 40;
    private static final int VANS = 4;
    private static final int CRATES_PER_VAN = 64;
    private static final double[] DEPOT = {52.2, -2.9};

    /** Half the height and half the width of the area, in degrees. */
    private static final double[] REACH = {0.17, 0.3};

    /** Roads are this much longer than straight lines. */
    private static final double DETOUR = 1.3;

    private static final double METRES_PER_MINUTE = 750;
    private static final int OPENING = 8 * 60;
    private static final int CLOSING = 16 * 60;

    private SampleDeliveryDay() {}

    static VrpInstance instance() {
        Random random = new Random(1);
        double[] points = new double[2 * (STOPS + 1)];
        Arrays.setAll(
                points,
                i -> Math.rint(1e4 * (DEPOT[i % 2] + (i < 2 ? 0 : REACH[i % 2] * (2 * random.nextDouble() - 1))))
                        / 1e4);
        List<String> labels = new ArrayList<>(List.of("Depot"));
        List<StopTerms> stops = new ArrayList<>(List.of(terms(0, 0, OPENING, CLOSING)));
        for (int stop = 0; stop < STOPS; stop++) {
            labels.add(NAME_STARTS.get(stop % NAME_STARTS.size()) + NAME_ENDS.get(stop % NAME_ENDS.size()));
            int crates = 2 + random.nextInt(8);
            int opening = OPENING + 60 * random.nextInt(4);
            stops.add(
                    random.nextInt(4) == 0
                            ? terms(crates, 5 + crates, OPENING, CLOSING)
                            : terms(crates, 5 + crates, opening, opening + 90));
        }
        Coordinates metres = new Coordinates(Metric.HAVERSINE, points, 2, 0);
        return new VrpInstance(
                "Sample: a day's deliveries with four vans",
                labels,
                Notes.NONE,
                List.of(
                        new NamedCosts("km", Sense.MIN, roads(metres, 100, 1)),
                        new NamedCosts("minutes", Sense.MIN, roads(metres, METRES_PER_MINUTE, 0), UnitOfTime.MINUTES)),
                Coordinates.of(Metric.HAVERSINE, points, 2),
                new VrpInstance.Terms(
                        new ShortForm(new FleetTerms(0, VANS, BigDecimal.valueOf(CRATES_PER_VAN), true), stops),
                        new TravelTime(1, UnitOfTime.MINUTES),
                        List.of(
                                new NamedMeasure("km", Measure.TOTAL, RouteSum.cost(0)),
                                new NamedMeasure("lateness", Measure.LATENESS, RouteSum.cost(0)))));
    }

    private static StopTerms terms(int crates, int minutes, int earliest, int latest) {
        return new StopTerms(
                BigDecimal.valueOf(crates),
                BigDecimal.valueOf(minutes),
                BigDecimal.valueOf(earliest),
                BigDecimal.valueOf(latest),
                null);
    }

    /** The roads' lengths, as whole multiples of a step. */
    private static Matrix roads(Coordinates metres, double stepMetres, int decimals) {
        Row[] rows = new Row[metres.size()];
        Arrays.setAll(
                rows, from -> Row.of(rows.length, to -> (long) Math.ceil(DETOUR * metres.at(from, to) / stepMetres)));
        return new Matrix(rows, decimals);
    }
}
