package io.pplsd.cli;

import static java.util.Objects.requireNonNull;

import io.pplsd.engine.spec.InvalidFieldException;
import io.pplsd.format.write.FrontWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;

/** The file that {@code --output} names. It is replaced only once the whole front has been written. */
final class FrontFile {

    private final Path path;
    private final Encoding encoding;

    @FunctionalInterface
    private interface Encoding {
        void write(FrontWriter front, OutputStream out) throws IOException;
    }

    /**
     * Checks the path before the search, so that no result is lost to a slip in it.
     *
     * @throws InvalidFieldException if the front could not be written there
     */
    FrontFile(Path path, List<Path> inputs) throws IOException {
        boolean exists = Files.exists(path);
        this.path = exists ? path.toRealPath() : path.toAbsolutePath();
        encoding = switch (path.toString().replaceFirst(".*\\.", ".").toLowerCase(Locale.ROOT)) {
            case ".csv" -> FrontWriter::csv;
            case ".txt" -> FrontWriter::text;
            case ".json" -> FrontWriter::json;
            default -> throw refusal(path + " must end in .csv, .txt or .json.");
        };
        Path folder = requireNonNull(this.path.getParent());
        if (!Files.isDirectory(folder) || !Files.isWritable(folder) || Files.isDirectory(path)) {
            throw refusal(path + " cannot be written. Name a file in a folder that exists and is writable.");
        }
        for (Path input : inputs) {
            if (exists && Files.exists(input) && Files.isSameFile(path, input)) {
                throw refusal(path + " is one of the files to read. Name another.");
            }
        }
    }

    void write(FrontWriter front) throws IOException {
        Path partial = path.resolveSibling(
                "." + path.getFileName() + "." + ProcessHandle.current().pid());
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                encoding.write(front, out);
            }
            Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static InvalidFieldException refusal(String reason) {
        return new InvalidFieldException("output", reason);
    }
}
