package io.pplsd.format;

import io.pplsd.format.read.Decompressor;
import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.HeapBudget;
import io.pplsd.format.read.InstanceFormat;
import io.pplsd.format.read.OpenFile;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadLimits;
import io.pplsd.format.read.Warning;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads one instance from one or more files, and detects each file's format from its content. */
public final class InstanceReader {

    @FunctionalInterface
    private interface FormatDetector {
        InstanceFormat detect(OpenFile file) throws IOException;
    }

    private final UploadOptions options;
    private final ReadLimits limits;
    private final HeapBudget.Lease heap;
    private final Decompressor decompressor;
    private final FileJoiner joiner;
    private final List<Warning> warnings = new ArrayList<>();

    private InstanceReader(UploadOptions options, ReadLimits limits, HeapBudget.Lease heap) {
        this.options = options;
        this.limits = limits;
        this.heap = heap;
        decompressor = new Decompressor(limits.maxUnpackedBytes());
        joiner = new FileJoiner(options);
    }

    /**
     * Reads the files as one instance, whose objectives are in the order of the files. Its memory stays reserved in the
     * lease.
     *
     * @throws InputException if the files are not a valid instance or exceed a limit
     */
    public static ReadResult files(
            List<InputFile> files, UploadOptions options, ReadLimits limits, HeapBudget.Lease heap) throws IOException {
        if (files.isEmpty()) {
            throw Location.ofField("file").malformed("the upload has no file. Send each one as a part named file.");
        }
        InstanceReader reader = new InstanceReader(options, limits, heap);
        for (InputFile file : files) {
            try (InputStream in = file.content().open()) {
                reader.add(in, Location.ofFile(Names.tidy(file.name(), Names.MAX_LENGTH)), Formats::of);
            }
        }
        return reader.finish();
    }

    /** As {@link #files}, for local files. Reading them may use half of the heap. */
    public static ReadResult paths(List<Path> paths, Map<String, String> fields) throws IOException {
        List<InputFile> files = paths.stream()
                .map(path -> new InputFile(path.toString(), () -> Files.newInputStream(path)))
                .toList();
        try (HeapBudget.Lease heap = new HeapBudget(Runtime.getRuntime().maxMemory() / 2).lease()) {
            return files(files, UploadFields.parse(fields), ReadLimits.LOCAL, heap);
        }
    }

    /** As {@link #files}, for a request's body, which must be JSON. */
    public static ReadResult json(InputStream body, ReadLimits limits, HeapBudget.Lease heap) throws IOException {
        InstanceReader reader = new InstanceReader(UploadOptions.NONE, limits, heap);
        reader.add(body, Location.ofFile(null), Formats::ofJson);
        return reader.finish();
    }

    private void add(InputStream in, Location location, FormatDetector detector) throws IOException {
        ReadContext context = new ReadContext(location, options, limits, heap, warnings);
        try (OpenFile file =
                new OpenFile(decompressor.open(in, location), options.get(UploadFields.ENCODING), location)) {
            FileContent content = detector.detect(file).read(file, context);
            // A guessed encoding matters only if it affected a name.
            if (names(content).flatMapToInt(String::chars).anyMatch(c -> c >= 0x80)) {
                file.encodingGuessedAt()
                        .ifPresent(
                                where -> context.warn(
                                        "encoding-guessed",
                                        where,
                                        "the text is not UTF-8, and was read as the code page windows-1252. If the names look wrong, name the right encoding in the upload field \"encoding\"."));
            }
            joiner.add(content, context);
        }
    }

    private static Stream<String> names(FileContent content) {
        return Stream.of(
                        Stream.of(content.name()),
                        content.costs().stream().map(NamedCosts::name),
                        content.labels().stream())
                .flatMap(names -> names);
    }

    private ReadResult finish() {
        return new ReadResult(joiner.finish(), warnings.stream().distinct().toList());
    }
}
