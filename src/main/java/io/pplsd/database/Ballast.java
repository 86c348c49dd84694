package io.pplsd.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A file of zeros in the data folder that is deleted when the disk is nearly full. H2 must write in order to open its
 * file or to delete rows, so this leaves it room for that after another program has filled the disk.
 */
record Ballast(Path folder) {

    static final int BYTES = 8 << 20;

    private static final Logger log = LoggerFactory.getLogger(Ballast.class);

    void create() {
        try {
            if (!Files.exists(file())) {
                Files.write(file(), new byte[BYTES]);
            }
        } catch (IOException failure) {
            log.warn("Could not write {}: {}", file(), failure.toString());
        }
    }

    void releaseIfNeeded() {
        try {
            if (folder.toFile().getUsableSpace() < 2L * BYTES) {
                Files.deleteIfExists(file());
            }
        } catch (IOException failure) {
            log.warn("Could not delete {}: {}", file(), failure.toString());
        }
    }

    private Path file() {
        return folder.resolve("pplsd.ballast");
    }
}
