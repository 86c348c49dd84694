package io.pplsd.roads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pplsd.format.Uploads;
import io.pplsd.model.road.RoadMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapFileTest {
    @TempDir
    Path folder;

    private final List<String> steps = new ArrayList<>();

    private RoadMap open(String name, byte[] content) throws IOException {
        return new MapFile(Files.write(folder.resolve(name), content), folder.resolve("maps"), steps::add).get();
    }

    private List<String> kept() throws IOException {
        try (Stream<Path> entries = Files.list(Files.createDirectories(folder.resolve("maps")))) {
            return entries.filter(Files::isDirectory)
                    .map(entry -> entry.getFileName().toString())
                    .toList();
        }
    }

    @Test
    void aMapIsPreparedOnceUnderItsDigestWhateverAKilledProcessLeft() throws IOException {
        byte[] packed = Uploads.gzip(Town.xml().getBytes(UTF_8));
        Files.writeString(
                Files.createDirectories(folder.resolve("maps/partial")).resolve("properties"), "half");

        assertThat(open("town.osm.gz", packed).area().south()).isBetween(9.99, 10.0);
        assertThat(steps).startsWith("reading the roads").endsWith("indexing the roads for bike (3 of 3)");
        steps.clear();
        open("renamed.osm.gz", packed);
        assertThat(steps).isEmpty();
        assertThat(kept()).singleElement().asString().matches("[0-9a-f]{64}-1");
    }

    @Test
    void aFolderIsWrittenAgainAfterAFailureOrDamage() throws IOException {
        PreparedFolder prepared = new PreparedFolder(folder.resolve("maps/one"));
        Consumer<Path> writer = empty -> {
            try {
                Files.writeString(empty.resolve("edges"), "whole");
                steps.add("written");
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        };

        assertThatThrownBy(() -> prepared.ensure(
                        writer.andThen(any -> {
                            throw new IllegalStateException("No space left on device");
                        }),
                        () -> {}))
                .hasMessageContaining("No space");
        assertThat(kept()).isEmpty();
        prepared.ensure(writer, () -> {});
        prepared.ensure(writer, () -> {});
        assertThat(steps).hasSize(2);
        Files.writeString(prepared.path().resolve("edges"), "whale");
        prepared.ensure(writer, () -> {});
        assertThat(prepared.path().resolve("edges")).hasContent("whole");
    }

    @Test
    void aFileThatIsMissingDamagedOrNoMapIsNamedAndLeavesNothing() throws IOException {
        String xml = Town.xml();

        assertThatThrownBy(new MapFile(folder.resolve("gone.pbf"), folder, steps::add)::get)
                .hasMessageContainingAll("gone.pbf", "missing");
        assertThatThrownBy(() ->
                        open("cut.osm", xml.substring(0, xml.length() - 999).getBytes(UTF_8)))
                .hasMessageContainingAll("cut.osm", "cut short");
        assertThatThrownBy(() -> open("cut.osm.pbf", "\0\0\0\r\n\tOSMHeader\u0018\u007f and no more".getBytes(UTF_8)))
                .hasMessageContainingAll("cut.osm.pbf", "cut short");
        for (String other : List.of(
                "",
                "<html>Not found</html>",
                "name,lat,lon",
                xml.replace("<osm ", "<!DOCTYPE osm [<!ENTITY e 'x'>]><osm "))) {
            assertThatThrownBy(() -> open("other.osm", other.getBytes(UTF_8)))
                    .hasMessageContaining("no OpenStreetMap extract");
        }
        assertThat(kept()).isEmpty();
    }
}
