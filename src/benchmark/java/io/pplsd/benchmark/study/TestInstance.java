package io.pplsd.benchmark.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * An instance of the paper's Table I, with its limits in the scaled-down study. The limits are lower for more
 * objectives, because there are more workers and larger archives. Each limit is a value at which the curves are
 * sampled.
 *
 * @param files the TSPLIB files, or none for a generated mUBQP
 */
record TestInstance(
        String name, int objectives, List<String> files, double secondsPerWorker, long evaluationsPerWorker) {

    static final List<TestInstance> TABLE_1 = List.of(
            ubqp(2, 0.0316, 1_000_000),
            ubqp(3, 0.01, 100_000),
            ubqp(4, 0.00316, 31_600),
            tsp("AB", 100, 0.1, 1_000_000),
            tsp("AD", 100, 0.1, 1_000_000),
            tsp("AB", 150, 0.1, 1_000_000),
            tsp("AB", 200, 0.1, 1_000_000),
            tsp("ABC", 100, 0.01, 1_000_000),
            tsp("BCDE", 100, 0.00562, 316_000));

    private static TestInstance ubqp(int objectives, double seconds, long evaluations) {
        return new TestInstance("mubqp_" + objectives + "_200", objectives, List.of(), seconds, evaluations);
    }

    private static TestInstance tsp(String letters, int cities, double seconds, long evaluations) {
        List<String> files = letters.chars()
                .mapToObj(letter -> "kro" + (char) letter + cities + ".tsp")
                .toList();
        return new TestInstance("kro" + letters + cities, files.size(), files, seconds, evaluations);
    }

    TestInstance atFullScale() {
        return new TestInstance(name, objectives, files, 100, 1_000_000);
    }

    TestInstance scaledBy(double factor) {
        return new TestInstance(
                name, objectives, files, factor * secondsPerWorker, (long) Math.ceil(factor * evaluationsPerWorker));
    }

    /** Creates the instance in the service, and returns its id. */
    String create(Client client, Path tsplib) {
        if (files.isEmpty()) {
            return client.generate(Map.of(
                    "problem",
                    "ubqp",
                    "size",
                    200,
                    "objectives",
                    objectives,
                    "seed",
                    1,
                    "correlation",
                    0,
                    "density",
                    0.8));
        }
        List<Path> paths = files.stream().map(tsplib::resolve).toList();
        for (Path path : paths) {
            if (!Files.isReadable(path)) {
                throw new IllegalArgumentException(
                        "%s needs %s. docs/paper.md says where to get it; -Dtsplib names its folder."
                                .formatted(name, path));
            }
        }
        return client.upload(name, paths);
    }
}
