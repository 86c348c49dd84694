package io.pplsd.benchmark;

import io.pplsd.benchmark.report.Option;
import io.pplsd.format.InstanceReader;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.Instance;
import io.pplsd.model.ProblemType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The TSP instances of the benchmark: generated, or read from a folder of TSPLIB files with one objective each. */
final class TspInstances {

    private static final String KRO = "kroA100+kroB100,kroA100+kroB100+kroC100";

    private TspInstances() {}

    /**
     * The instances that the options select. With {@code -Dtsplib} but no {@code -Dinstances}, these are kroAB100 and
     * kroABC100 if the folder has their files, and otherwise one instance made of all its files.
     */
    static List<Instance> fromOptions() throws IOException {
        Path folder = Option.text("tsplib").map(Path::of).orElse(null);
        if (folder == null) {
            return List.of(generated(100, 2), generated(100, 3));
        }
        boolean hasKro = Arrays.stream(KRO.split("[+,]")).allMatch(name -> Files.exists(file(folder, name)));
        List<Instance> instances = new ArrayList<>();
        for (String names :
                Option.text("instances").orElse(hasKro ? KRO : allIn(folder)).split(",", -1)) {
            instances.add(read(folder, names));
        }
        return instances;
    }

    static Instance generated(int cities, int objectives) {
        return ProblemType.TSP
                .definition()
                .generate(new GeneratorSpec(
                        "%s cities, %s objectives".formatted(cities, objectives), cities, objectives, 1));
    }

    private static Instance read(Path folder, String names) throws IOException {
        List<Path> files = Arrays.stream(names.split("\\+"))
                .map(name -> file(folder, name))
                .toList();
        if (files.size() < 2) {
            throw new IllegalArgumentException(
                    "An instance takes two or more .tsp files from %s, as in -Dinstances=%s.".formatted(folder, KRO));
        }
        Instance instance = InstanceReader.paths(files, Map.of("name", names)).instance();
        if (instance.outline().objectives().stream().anyMatch(objective -> objective.decimals() != 0)) {
            throw new IllegalArgumentException(names + " has decimal costs, and the peers are set up for whole ones.");
        }
        return instance;
    }

    private static String allIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return String.join(
                    "+",
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".tsp"))
                            .map(name -> name.substring(0, name.lastIndexOf('.')))
                            .sorted()
                            .toList());
        }
    }

    private static Path file(Path folder, String name) {
        return folder.resolve(name + ".tsp");
    }
}
