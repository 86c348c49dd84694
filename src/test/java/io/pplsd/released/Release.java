package io.pplsd.released;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The database, replies and API of one release, in a folder named after its commit. The database was taken after a
 * kill, with jobs unfinished. These files are never written again.
 */
record Release(Path folder) {

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/released"))) {
            return folders.sorted().map(Release::new).toList();
        }
    }

    /** The replies that the release gave on its database, its ended and unfinished jobs, and a request to retry. */
    JsonNode record() throws IOException {
        return JsonMapper.shared().readTree(unpack("replies.json.gz"));
    }

    JsonNode openApi() throws IOException {
        return JsonMapper.shared().readTree(unpack("openapi.json.gz"));
    }

    /** Puts the release's H2 file into a data folder. */
    Path copyDatabaseTo(Path dataFolder) throws IOException {
        return Files.write(dataFolder.resolve("pplsd.mv.db"), unpack("pplsd.mv.db.gz"));
    }

    private byte[] unpack(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve(name)))) {
            return in.readAllBytes();
        }
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
