package io.pplsd.model.knapsack;

import io.pplsd.engine.problem.Sense;
import io.pplsd.model.Notes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The sample knapsack: energy projects for the buildings of an invented town. What saves most money is not what saves most carbon. */
final class SamplePortfolio {

    /** A kind of project: its usual cost, and what it saves in a year for each thousand euros of that. */
    private record Work(String name, int euros, double eurosSaved, double tonnesSaved, int staffWeeks) {}

    private static final List<Work> WORKS = List.of(
            new Work("Solar roof", 90_000, 135, 0.16, 4),
            new Work("Heat pump", 120_000, 45, 0.52, 9),
            new Work("Wall insulation", 70_000, 70, 0.38, 7),
            new Work("LED lighting", 25_000, 170, 0.14, 3),
            new Work("New windows", 55_000, 55, 0.30, 4),
            new Work("Battery", 45_000, 120, 0.05, 2));

    private static final List<String> BUILDINGS = List.of(
            "Alderholt School",
            "Bramwick School",
            "Cressmere Pool",
            "Dunfold Library",
            "Fernstead Hall",
            "Gorseleigh Clinic",
            "Larkcombe Depot",
            "Wrenmere School");

    private SamplePortfolio() {}

    static KnapsackInstance instance() {
        Random random = new Random(1);
        int size = WORKS.size() * BUILDINGS.size();
        List<String> labels = new ArrayList<>();
        long[] euros = new long[size];
        long[] tonnes = new long[size];
        long[] cost = new long[size];
        long[] weeks = new long[size];
        for (int item = 0; item < size; item++) {
            Work work = WORKS.get(item % WORKS.size());
            labels.add(work.name + ", " + BUILDINGS.get(item / WORKS.size()));
            double scale = 0.6 + 0.8 * random.nextDouble();
            cost[item] = 1000 * Math.round(scale * work.euros / 1000);
            euros[item] = 100 * Math.round(cost[item] / 1e5 * work.eurosSaved * (0.75 + random.nextDouble() / 2));
            tonnes[item] = Math.round(cost[item] / 100.0 * work.tonnesSaved * (0.75 + random.nextDouble() / 2));
            weeks[item] = Math.round(scale * work.staffWeeks);
        }
        long[] schools = labels.stream()
                .mapToLong(label -> label.endsWith("School") ? 1 : 0)
                .toArray();
        return new KnapsackInstance(
                "Sample: a town's energy projects",
                labels,
                Notes.NONE,
                List.of(
                        new KnapsackInstance.Goal(new ItemValues("€ saved a year", euros, 0), Sense.MAX),
                        new KnapsackInstance.Goal(new ItemValues("tonnes of CO₂ saved a year", tonnes, 1), Sense.MAX)),
                List.of(
                        new KnapsackInstance.Constraint(
                                new ItemValues("budget in €", cost, 0), null, BigDecimal.valueOf(900_000)),
                        new KnapsackInstance.Constraint(
                                new ItemValues("staff weeks", weeks, 0), null, BigDecimal.valueOf(72)),
                        new KnapsackInstance.Constraint(
                                new ItemValues("projects at schools", schools, 0), BigDecimal.valueOf(6), null)));
    }
}
