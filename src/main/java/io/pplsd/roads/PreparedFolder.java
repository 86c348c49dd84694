package io.pplsd.roads;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** A folder that is trusted only if all its files are as its manifest lists them. It is written under another name, and renamed once it is whole. */
record PreparedFolder(Path path) {
    private static final String MANIFEST = "manifest.txt";

    /**
     * Has the folder written, unless it is whole already. One thread of one process does so at a time among its siblings.
     *
     * @param writer fills an empty folder
     * @param waiting is told if another process has to be waited for
     */
    void ensure(Consumer<Path> writer, Runnable waiting) throws IOException {
        if (isWhole()) {
            return;
        }
        Path parent =
                Files.createDirectories(requireNonNull(path.toAbsolutePath().getParent()));
        synchronized (PreparedFolder.class) {
            try (FileChannel lock =
                    FileChannel.open(parent.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                if (lock.tryLock() == null) {
                    waiting.run();
                    lock.lock();
                }
                if (!isWhole()) {
                    write(parent.resolve("partial"), writer);
                }
            }
        }
    }

    private void write(Path partial, Consumer<Path> writer) throws IOException {
        delete(partial);
        delete(path);
        try {
            writer.accept(Files.createDirectory(partial));
            Files.write(partial.resolve(MANIFEST), manifest(partial));
            for (Path file : files(partial)) {
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
            }
            Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            delete(partial);
        }
    }

    private boolean isWhole() {
        try {
            return Files.readAllLines(path.resolve(MANIFEST)).equals(manifest(path));
        } catch (IOException missingOrDamaged) {
            return false;
        }
    }

    /** Each file's name, size and checksum. */
    private static List<String> manifest(Path folder) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path file : files(folder)) {
            if (!file.endsWith(MANIFEST)) {
                try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
                    long size = in.transferTo(OutputStream.nullOutputStream());
                    lines.add(file.getFileName() + " " + size + " "
                            + in.getChecksum().getValue());
                }
            }
        }
        return lines;
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            for (Path file : files(folder)) {
                Files.delete(file);
            }
            Files.delete(folder);
        }
    }
}
