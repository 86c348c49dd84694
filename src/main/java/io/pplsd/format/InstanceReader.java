package io.pplsd.format;

import io.pplsd.format.read.Decompressor;
import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.HeapBudget;
import io.pplsd.format.read.InstanceFormat;
import io.pplsd.format.read.OpenFile;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadLimits;
import io.pplsd.format.read.SheetPreview;
import io.pplsd.format.read.list.ListFields;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads one instance from one or more files, and detects each file's format from its content. */
public final class InstanceReader {

    @FunctionalInterface
    private interface FormatDetector {
        InstanceFormat detect(OpenFile file, ReadContext context) throws IOException;
    }

    private final ReadContext upload;
    private final Decompressor decompressor;
    private final FileJoiner joiner;

    private InstanceReader(
            UploadOptions options, ReadLimits limits, HeapBudget.Lease heap, List<SheetPreview> previews) {
        upload = new ReadContext(
                Location.ofFile(null), options, limits, heap, new ArrayList<>(), new LinkedHashSet<>(), previews);
        decompressor = new Decompressor(limits.maxUnpackedBytes());
        joiner = new FileJoiner(upload);
    }

    /**
     * Reads the files as one instance, whose objectives are in the order of the files. Its memory stays reserved in the
     * lease.
     *
     * @throws InputException if the files are not a valid instance or exceed a limit
     */
    public static ReadResult files(
            List<InputFile> files, UploadOptions options, ReadLimits limits, HeapBudget.Lease heap) throws IOException {
        return files(files, options, limits, heap, new ArrayList<>());
    }

    /** The same, and adds each sheet to {@code previews} as it is reached. */
    public static ReadResult files(
            List<InputFile> files,
            UploadOptions options,
            ReadLimits limits,
            HeapBudget.Lease heap,
            List<SheetPreview> previews)
            throws IOException {
        if (files.isEmpty()) {
            throw Location.ofField("file").malformed("the upload has no file. Send each one as a part named file.");
        }
        InstanceReader reader = new InstanceReader(options, limits, heap, previews);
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
        InstanceReader reader = new InstanceReader(UploadOptions.NONE, limits, heap, new ArrayList<>());
        reader.add(body, Location.ofFile(null), (file, context) -> Formats.JSON);
        return reader.finish();
    }

    private void add(InputStream in, Location location, FormatDetector detector) throws IOException {
        ReadContext context = upload.at(location);
        try (OpenFile file = new OpenFile(in, decompressor, upload.options().get(UploadFields.ENCODING), location)) {
            List<FileContent> contents = detector.detect(file, context).read(file, context);
            // A guessed encoding matters only if it affected a name.
            if (contents.stream()
                    .flatMap(InstanceReader::names)
                    .flatMapToInt(String::chars)
                    .anyMatch(c -> c >= 0x80)) {
                file.encodingGuessedAt()
                        .ifPresent(
                                where -> context.warn(
                                        "encoding-guessed",
                                        where,
                                        "the text is not UTF-8, and was read as the code page windows-1252. If the names look wrong, name the right encoding in the upload field \"encoding\"."));
            }
            joiner.add(contents);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private static Stream<String> names(FileContent content) {
        return Stream.of(
                        Stream.of(content.name()),
                        content.costs().stream().map(NamedCosts::name),
                        content.items().labels().stream())
                .flatMap(names -> names);
    }

    private ReadResult finish() {
        ListFields.checkColumnsExist(upload);
        return new ReadResult(
                joiner.finish(), upload.warnings().stream().distinct().toList());
    }
}
