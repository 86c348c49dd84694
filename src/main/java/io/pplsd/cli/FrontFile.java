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
    private final OutputFormat format;

    @FunctionalInterface
    private interface OutputFormat {
        void write(FrontWriter front, OutputStream out) throws IOException;
    }

    /**
     * Checks the path before the search starts, so that a typo cannot lose the result.
     *
     * @throws InvalidFieldException if the front could not be written there
     */
    FrontFile(Path path, List<Path> inputs) throws IOException {
        boolean exists = Files.exists(path);
        this.path = exists ? path.toRealPath() : path.toAbsolutePath();
        format = switch (path.toString().replaceFirst(".*\\.", ".").toLowerCase(Locale.ROOT)) {
            case ".csv" -> FrontWriter::csv;
            case ".txt" -> FrontWriter::text;
            case ".json" -> FrontWriter::json;
            default -> throw invalidOutput(path + " must end in .csv, .txt or .json.");
        };
        Path folder = requireNonNull(this.path.getParent());
        if (!Files.isDirectory(folder) || !Files.isWritable(folder) || Files.isDirectory(path)) {
            throw invalidOutput(path + " cannot be written. Name a file in a folder that exists and is writable.");
        }
        for (Path input : inputs) {
            if (exists && Files.exists(input) && Files.isSameFile(path, input)) {
                throw invalidOutput(path + " is one of the files to read. Name another.");
            }
        }
    }

    void write(FrontWriter front) throws IOException {
        Path temporary = path.resolveSibling(
                "." + path.getFileName() + "." + ProcessHandle.current().pid());
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary))) {
                format.write(front, out);
            }
            Files.move(temporary, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static InvalidFieldException invalidOutput(String reason) {
        return new InvalidFieldException("output", reason);
    }
}
