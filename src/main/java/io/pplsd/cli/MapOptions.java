package io.pplsd.cli;

import io.pplsd.roads.MapFile;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The map for {@code --roads}. */
final class MapOptions {
    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "An OpenStreetMap extract for --roads: .osm.pbf, .osm or .osm.gz.")
    private @Nullable Path extract;

    @Option(
            names = "--map-cache",
            paramLabel = "FOLDER",
            description = "Where prepared maps are kept. By default .cache/pplsd/roads in your home folder.")
    private Path cache = Path.of(System.getProperty("user.home"), ".cache", "pplsd", "roads");

    Optional<MapFile> file(Terminal terminal) {
        return Optional.ofNullable(extract)
                .map(path ->
                        new MapFile(path, cache, step -> terminal.err().println("Preparing the map: " + step + ".")));
    }
}
