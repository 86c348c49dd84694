package io.pplsd.benchmark;

import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Compiles and runs the C++ baseline, a straightforward single-threaded PPLS/D. */
record CppBaseline(Path program) {

    private static final String SOURCE = "src/benchmark/cpp/baseline.cpp";
    private static final int MAX_OBJECTIVES = 4;

    /**
     * Compiles the baseline into a folder, which also holds its input and output files.
     *
     * @throws IOException if there is no working g++
     */
    static CppBaseline compile(Path folder) throws IOException, InterruptedException {
        Path program = Files.createDirectories(folder).resolve("baseline");
        execute(List.of("g++", "-O3", "-march=native", "-std=c++17", SOURCE, "-o", program.toString()));
        return new CppBaseline(program);
    }

    static boolean reads(Instance instance) {
        return instance.costs().size() <= MAX_OBJECTIVES
                && (instance.type() == ProblemType.UBQP
                        || instance.costs().stream()
                                .allMatch(namedCosts -> namedCosts.table() instanceof Coordinates map
                                        && map.metric() == Metric.EUC_2D));
    }

    /** Evaluations per second of processor time, with H = 6. The time to read the instance is excluded. */
    double rate(Instance instance, long seed, long evaluations) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(program.toString(), "pplsd", "6", "" + seed, "" + evaluations, program + ".front"));
        List<String> files = instance.type() == ProblemType.UBQP
                ? List.of(mocobench(instance))
                : instance.costs().stream()
                        .map(namedCosts -> tsplib((Coordinates) namedCosts.table()))
                        .toList();
        for (String text : files) {
            command.add(Files.writeString(Path.of(program + ".input" + command.size()), text)
                    .toString());
        }
        JsonNode result = JsonMapper.shared().readTree(execute(command));
        return result.required("evaluations").asDouble()
                / result.required("cpuSeconds").asDouble();
    }

    private static String tsplib(Coordinates map) {
        StringBuilder text = new StringBuilder("NODE_COORD_SECTION\n");
        for (int city = 0; city < map.size(); city++) {
            text.append("%s %s %s\n".formatted(city + 1, map.point(city)[0], map.point(city)[1]));
        }
        return text.toString();
    }

    private static String mocobench(Instance instance) {
        int size = instance.size();
        StringBuilder text = new StringBuilder(
                "p MUBQP 0 %s %s 1\np matrices\n".formatted(instance.costs().size(), size));
        for (int cell = 0; cell < size * size; cell++) {
            for (NamedCosts namedCosts : instance.costs()) {
                text.append(namedCosts.table().at(cell % size, cell / size)).append(' ');
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static byte[] execute(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        byte[] output = process.getInputStream().readAllBytes();
        if (process.waitFor() != 0) {
            throw new IOException(command.get(0) + " ended with status " + process.exitValue());
        }
        return output;
    }
}
