package io.pplsd.format;

import io.pplsd.engine.ParetoPoint;
import io.pplsd.engine.Solver;
import io.pplsd.engine.problem.Objective;
import io.pplsd.format.read.Reading;
import io.pplsd.format.write.FileBody;
import io.pplsd.format.write.SolutionFormat;
import io.pplsd.model.Instance;
import io.pplsd.model.Outline;
import io.pplsd.model.input.Warning;
import io.pplsd.model.road.RoadMap;
import io.pplsd.roads.MapFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An instance read from files, in any format that the service reads. This is the only class outside {@code
 * io.pplsd.engine} that stays compatible in later releases.
 *
 * <pre>{@code
 * InstanceFiles round = InstanceFiles.read(Path.of("distances.csv"), Path.of("durations.csv"));
 * List<String> stops = round.labelsOf(round.solver().seconds(2).search().recommend());
 * }</pre>
 */
public final class InstanceFiles {

    private final Instance instance;
    private final Outline outline;
    private final List<Warning> warnings;
    private final List<Reading> readings;
    private final Optional<RoadMap> map;

    private InstanceFiles(ReadResult result, Optional<RoadMap> map) {
        this.map = map;
        instance = result.instance();
        outline = instance.outline();
        warnings = result.warnings();
        readings = result.readings();
    }

    /** As {@link #read(List, Map)}, with no fields. */
    public static InstanceFiles read(Path... files) throws IOException {
        return read(List.of(files), Map.of());
    }

    /**
     * Reads the files as one instance, whose objectives are in the order of the files.
     *
     * @param fields the fields of an upload, such as {@code Map.of("closed", "false")}; one that may be repeated takes a line for each value
     * @throws IllegalArgumentException if the files are not a valid instance; the message names the location and the
     *     cause
     */
    public static InstanceFiles read(List<Path> files, Map<String, String> fields) throws IOException {
        return new InstanceFiles(InstanceReader.paths(required(files), fields), Optional.empty());
    }

    /**
     * The same with a map, for the field {@code roads}. It needs {@code com.graphhopper:graphhopper-core} on the class path.
     *
     * @param extract an OpenStreetMap file: .osm.pbf, .osm or .osm.gz
     * @param cache a folder in which the map is prepared on its first use, and kept
     */
    public static InstanceFiles read(List<Path> files, Map<String, String> fields, Path extract, Path cache)
            throws IOException {
        MapFile map = new MapFile(extract, cache, step -> {});
        return new InstanceFiles(InstanceReader.paths(required(files), fields, map), map.loaded());
    }

    private static List<Path> required(List<Path> files) {
        if (files.isEmpty()) {
            throw new IllegalArgumentException("Give at least one file.");
        }
        return files;
    }

    /** A new solver for this instance, with the default settings. */
    public Solver solver() {
        return Solver.forProblem(instance.problem());
    }

    /** The objectives' names, in the order of a point's values. */
    public List<String> objectiveNames() {
        return outline.objectives().stream().map(Objective::name).toList();
    }

    /** The name of each place, variable or item, or its number if the files have no names. */
    public List<String> labels() {
        return outline.labels();
    }

    /** The labels of a route's stops in visiting order, or of the chosen variables. */
    public List<String> labelsOf(ParetoPoint point) {
        return outline.labelsOf(point.solution());
    }

    /** A line for each sheet or list, which says what it was taken for, and what each of its columns was used for. */
    public List<String> reading() {
        return readings.stream().map(Reading::describe).toList();
    }

    /** The columns of the lists that no objective or rule uses, by their headers. Each has a text for each of the {@link #labels}. */
    public Map<String, List<String>> notes() {
        return Collections.unmodifiableMap(instance.notes().columns());
    }

    /** Messages about what was inferred, rounded or skipped while reading. */
    public List<String> warnings() {
        return warnings.stream().map(Warning::message).toList();
    }

    /**
     * Writes a point's solution as the service would give it.
     *
     * @param file its name ends with .csv, .xlsx, .geojson or .gpx
     * @throws IllegalArgumentException if the solution cannot be written in that format
     */
    public void writeSolution(ParetoPoint point, Path file) throws IOException {
        write(point, null, file);
    }

    /** The same for one vehicle, by its name or else its route's number. */
    public void writeSolution(ParetoPoint point, String vehicle, Path file) throws IOException {
        write(point, vehicle, file);
    }

    private void write(ParetoPoint point, @Nullable String vehicle, Path file) throws IOException {
        FileBody content = SolutionFormat.ofName(file.toString())
                .filter(format -> format.suits(instance))
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                file
                                        + " must end with .csv or .xlsx, or for routes among latitudes and longitudes with .geojson or .gpx."))
                .of(instance, point.solution(), vehicle, map);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            content.writeTo(out);
        }
    }
}
