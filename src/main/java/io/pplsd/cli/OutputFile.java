package io.pplsd.cli;

import static java.util.Objects.requireNonNull;

import io.pplsd.engine.spec.InvalidFieldException;
import io.pplsd.format.write.FileBody;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/** A file that an option names. It is replaced only once all of its content has been written. */
final class OutputFile<T> {

    /** What the file's extension stands for. */
    final T format;

    private final Path path;

    /**
     * Checks the path before the search starts, so that a typo cannot lose the result.
     *
     * @param formats by their extensions
     * @param taken the files that must not be replaced
     * @throws InvalidFieldException if the file could not be written
     */
    OutputFile(String field, Path path, Map<String, T> formats, List<Path> taken) throws IOException {
        boolean exists = Files.exists(path);
        this.path = exists ? path.toRealPath() : path.toAbsolutePath();
        T named = formats.get(path.toString().replaceFirst(".*\\.", ".").toLowerCase(Locale.ROOT));
        if (named == null) {
            throw new InvalidFieldException(
                    field, path + " must end in one of " + String.join(", ", new TreeSet<>(formats.keySet())) + ".");
        }
        format = named;
        Path folder = requireNonNull(this.path.getParent());
        if (!Files.isDirectory(folder) || !Files.isWritable(folder) || Files.isDirectory(path)) {
            throw new InvalidFieldException(
                    field, path + " cannot be written. Name a file in a folder that exists and is writable.");
        }
        for (Path other : taken) {
            if ((exists && Files.exists(other))
                    ? Files.isSameFile(path, other)
                    : this.path.normalize().equals(other.toAbsolutePath().normalize())) {
                throw new InvalidFieldException(field, path + " is one of the files to read or write. Name another.");
            }
        }
    }

    void write(FileBody body) throws IOException {
        Path temporary = path.resolveSibling(
                "." + path.getFileName() + "." + ProcessHandle.current().pid());
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary))) {
                body.writeTo(out);
            }
            Files.move(temporary, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}
