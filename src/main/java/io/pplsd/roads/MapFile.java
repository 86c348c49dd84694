package io.pplsd.roads;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static io.pplsd.model.input.Fault.PAST_LIMIT;
import static io.pplsd.model.input.Fault.UNKNOWN_NAME;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.road.RoadMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An extract, which is prepared or loaded when its map is first asked for. */
public final class MapFile implements Supplier<RoadMap> {
    /** Ends a prepared folder's name. Raise it with GraphHopper's version or settings, so that maps are prepared again. */
    static final String LAYOUT = "-1";

    /** A map is never closed, since unmapping it under a running search would end the process. So each is loaded once. */
    private static final Map<Path, RoadMap> LOADED = new HashMap<>();

    private final Extract extract;
    private final Path cache;
    private final Consumer<String> progress;
    private volatile @Nullable RoadMap map;

    /**
     * @param cache the folder that holds prepared maps, each under its extract's digest
     * @param progress is told of each step of a preparation
     */
    public MapFile(Path extract, Path cache, Consumer<String> progress) {
        this.extract = new Extract(extract);
        this.cache = cache;
        this.progress = progress;
    }

    /** The map, if it has been asked for and is ready. */
    public Optional<RoadMap> loaded() {
        return Optional.ofNullable(map);
    }

    /** @throws InputException if the extract is missing or damaged, or its map cannot be stored */
    @Override
    public RoadMap get() {
        RoadMap ready = map;
        if (ready == null) {
            ready = open();
            map = ready;
        }
        return ready;
    }

    private RoadMap open() {
        Location file = Location.ofFile(String.valueOf(extract.file().getFileName()));
        if (!Files.isRegularFile(extract.file()) || !Files.isReadable(extract.file())) {
            throw file.invalid(UNKNOWN_NAME, "this map is missing, or cannot be read.");
        }
        try {
            if (!extract.hasKnownFormat()) {
                throw file.invalid(
                        NOT_SUPPORTED,
                        "this is no OpenStreetMap extract. Give a .osm.pbf file, or a .osm or .osm.gz file with no DOCTYPE.");
            }
            Path folder = cache.resolve(extract.digest() + LAYOUT).toAbsolutePath();
            new PreparedFolder(folder)
                    .ensure(
                            empty -> Hopper.prepare(extract.file(), empty, progress),
                            () -> progress.accept("waiting for another process that prepares one"));
            return load(folder);
        } catch (InputException refused) {
            throw refused;
        } catch (IOException | RuntimeException failure) {
            throw file.invalid(
                    BAD_VALUE,
                    "the map could not be prepared. The file may be damaged or cut short, or the disk may be full or read-only: {=cause}",
                    rootCause(failure));
        } catch (OutOfMemoryError exhausted) {
            throw file.invalid(
                    PAST_LIMIT,
                    "the memory ran out while this map was prepared. Start Java with a larger -Xmx, or take a smaller extract.");
        } catch (NoClassDefFoundError absent) {
            throw file.invalid(
                    NOT_SUPPORTED,
                    "a map needs the optional dependency com.graphhopper:graphhopper-core, version 11.0. Add it to the class path.");
        }
    }

    private static synchronized RoadMap load(Path folder) throws IOException {
        if (!LOADED.containsKey(folder)) {
            LOADED.put(folder, new RoadNetwork(Hopper.load(folder)));
        }
        return requireNonNull(LOADED.get(folder));
    }

    private static String rootCause(Throwable failure) {
        return failure.getCause() != null
                ? rootCause(failure.getCause())
                : Names.tidy(
                        requireNonNullElse(
                                failure.getMessage(), failure.getClass().getSimpleName()),
                        Names.MAX_LENGTH);
    }
}
