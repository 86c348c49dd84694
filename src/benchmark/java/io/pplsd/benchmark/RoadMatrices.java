package io.pplsd.benchmark;

import static io.pplsd.benchmark.report.Report.decimals;

import io.pplsd.benchmark.report.Option;
import io.pplsd.benchmark.report.Report;
import io.pplsd.model.road.RoadMap;
import io.pplsd.model.road.RoadProfile;
import io.pplsd.roads.MapFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Times a map's matrices, beside GraphHopper's single routes between the same places. */
final class RoadMatrices {
    private static final int SINGLE_ROUTES = 3000;

    private RoadMatrices() {}

    static void besideSingleRoutes(Report report) throws IOException {
        report.section("Roads");
        if (Option.text("map").isEmpty()) {
            report.paragraph("Name an OpenStreetMap extract in -Dmap.");
            return;
        }
        Path cache = Files.createTempDirectory(Files.createDirectories(Path.of("target/benchmark")), "map");
        long start = System.nanoTime();
        RoadMap map = new MapFile(Path.of(Option.text("map").orElseThrow()), cache, step -> {}).get();
        report.paragraph("Preparing the map took %s s.".formatted(decimals(secondsSince(start), 1)));
        List<double[]> places = placesNearRoads(map, 3000);
        // Each is run once first, so that no time includes the compiler's work.
        singleRoute(map, places);
        map.travel(places.subList(0, 1000), RoadProfile.CAR);
        double single = singleRoute(map, places);
        List<List<String>> table = new ArrayList<>();
        for (int size : List.of(1000, 3000)) {
            start = System.nanoTime();
            map.travel(places.subList(0, size), RoadProfile.CAR);
            double seconds = secondsSince(start);
            table.add(List.of(
                    Integer.toString(size),
                    decimals(seconds, 2),
                    decimals(single * size * size, 0),
                    decimals(single * size * size / seconds, 0)));
        }
        report.paragraph("For a car, on one thread. A single route takes %s ms, as the mean of %s."
                .formatted(decimals(1000 * single, 2), SINGLE_ROUTES));
        report.table(List.of("Places", "Matrix, s", "Single routes, s", "Ratio"), table);
    }

    private static List<double[]> placesNearRoads(RoadMap map, int count) {
        Random random = new Random(1);
        RoadMap.Area area = map.area();
        return Stream.generate(() -> new double[] {
                    random.nextDouble(area.south(), area.north()), random.nextDouble(area.west(), area.east())
                })
                .filter(point -> map.metresToRoad(point, RoadProfile.CAR) < 200)
                .limit(count)
                .toList();
    }

    private static double singleRoute(RoadMap map, List<double[]> places) {
        Random random = new Random(2);
        long start = System.nanoTime();
        for (int route = 0; route < SINGLE_ROUTES; route++) {
            map.path(
                    places.get(random.nextInt(places.size())),
                    places.get(random.nextInt(places.size())),
                    RoadProfile.CAR);
        }
        return secondsSince(start) / SINGLE_ROUTES;
    }

    private static double secondsSince(long start) {
        return (double) (System.nanoTime() - start) / 1e9;
    }
}
