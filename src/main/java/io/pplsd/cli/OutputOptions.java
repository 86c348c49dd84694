package io.pplsd.cli;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.spec.InvalidFieldException;
import io.pplsd.format.write.FrontWriter;
import io.pplsd.format.write.SolutionFormat;
import io.pplsd.model.Instance;
import io.pplsd.model.Outline;
import io.pplsd.model.road.RoadMap;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the results go. */
final class OutputOptions {

    @FunctionalInterface
    private interface FrontFormat {
        void write(FrontWriter front, OutputStream out) throws IOException;
    }

    private static final Map<String, FrontFormat> FRONT_FORMATS =
            Map.of(".csv", FrontWriter::csv, ".txt", FrontWriter::text, ".json", FrontWriter::json);

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .csv, .txt or .json file for the front. By default CSV goes to standard output.")
    private @Nullable Path output;

    @Option(
            names = "--solution",
            paramLabel = "FILE",
            description = "A .csv, .xlsx, .geojson or .gpx file for the recommended solution.")
    private @Nullable Path solution;

    @Option(
            names = "--only-vehicle",
            paramLabel = "NAME",
            description = "Limits that file to one vehicle, by its name or else its route's number.")
    private @Nullable String vehicle;

    private @Nullable OutputFile<FrontFormat> frontFile;
    private @Nullable OutputFile<SolutionFormat> solutionFile;

    /** Throws an {@link InvalidFieldException} if a file could not be written. */
    void checkPaths(List<Path> inputs) throws IOException {
        if (vehicle != null && solution == null) {
            throw new InvalidFieldException("onlyVehicle", "this needs --solution.");
        }
        frontFile = output == null ? null : new OutputFile<>("output", output, FRONT_FORMATS, inputs);
        Map<String, SolutionFormat> formats = Arrays.stream(SolutionFormat.values())
                .collect(Collectors.toMap(SolutionFormat::extension, format -> format));
        solutionFile = solution == null
                ? null
                : new OutputFile<>(
                        "solution",
                        solution,
                        formats,
                        Stream.concat(inputs.stream(), Stream.ofNullable(output))
                                .toList());
    }

    /** Throws an {@link InvalidFieldException} if the instance's solutions cannot be written as asked. */
    void checkFormats(Instance instance) {
        if (solutionFile != null && !solutionFile.format.suits(instance)) {
            throw new InvalidFieldException(
                    "solution",
                    "only routes among latitudes and longitudes can be put on a map. Name a .csv or .xlsx file.");
        }
    }

    void write(Instance instance, Front front, int recommended, Optional<RoadMap> map, OutputStream standardOutput)
            throws IOException {
        Outline outline = instance.outline();
        FrontWriter writer = new FrontWriter(outline, front, front.allIndices());
        if (frontFile == null) {
            writer.csv(standardOutput);
        } else {
            FrontFormat format = frontFile.format;
            frontFile.write(out -> format.write(writer, out));
        }
        if (solutionFile != null) {
            solutionFile.write(solutionFile.format.of(
                    instance, outline.codec().unpack(front.solution(recommended)), vehicle, map));
        }
    }
}
