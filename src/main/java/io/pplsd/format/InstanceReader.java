package io.pplsd.format;

import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.HeapBudget;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadLimits;
import io.pplsd.format.read.ReadReport;
import io.pplsd.format.read.decode.Decompressor;
import io.pplsd.format.read.decode.OpenFile;
import io.pplsd.format.read.join.FileJoiner;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.column.ListFields;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.format.read.understand.fleet.ListKinds;
import io.pplsd.model.Instance;
import io.pplsd.model.ProblemType;
import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadOptions;
import io.pplsd.model.road.RoadMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Reads one instance from one or more files, in four steps: decode, understand, join and build. */
public final class InstanceReader {

    /** Stands for the map where none has been named. */
    public static final Supplier<RoadMap> NO_MAP = () -> {
        throw SharedFields.ROADS
                .location()
                .invalid(
                        MISSING_VALUE,
                        "this needs a map. Name an OpenStreetMap extract in the service's setting pplsd.roads.file, in solve's --map, or in InstanceFiles.read.");
    };

    private final ReadContext upload;
    private final Decompressor decompressor;

    /** Each file's sources. A workbook has one for each sheet. */
    private final List<List<Source>> files = new ArrayList<>();

    private InstanceReader(UploadOptions options, ReadLimits limits, HeapBudget.Lease heap, ReadReport report) {
        upload = new ReadContext(Location.NOWHERE, null, options, limits, heap, report);
        decompressor = new Decompressor(limits.maxUnpackedBytes());
    }

    /**
     * Reads the files as one instance, whose objectives are in the order of the files. Its memory stays reserved in the
     * lease.
     *
     * @param map is asked only if the upload needs roads
     * @param report gets each sheet as it is reached, so that it has those of a refused upload too
     * @throws InputException if the files are not a valid instance or exceed a limit
     */
    public static ReadResult files(
            List<InputFile> files,
            Map<String, String> fields,
            ReadLimits limits,
            HeapBudget.Lease heap,
            Supplier<RoadMap> map,
            ReadReport report)
            throws IOException {
        InstanceReader reader = new InstanceReader(UploadOptions.parse(fields, UploadFields.ALL), limits, heap, report);
        if (files.isEmpty()) {
            throw Location.ofField("file")
                    .malformed(MISSING_VALUE, "the upload has no file. Send each one as a part named file.");
        }
        for (InputFile file : files) {
            try (InputStream in = file.content().open()) {
                reader.decode(in, Location.ofFile(Names.tidy(file.name(), Names.MAX_LENGTH)));
            }
        }
        return reader.finish(map);
    }

    /** Reads local files, with no map. */
    public static ReadResult paths(List<Path> paths, Map<String, String> fields) throws IOException {
        return paths(paths, fields, NO_MAP);
    }

    /** As {@link #files}, for local files. Reading them may use half of the heap. */
    public static ReadResult paths(List<Path> paths, Map<String, String> fields, Supplier<RoadMap> map)
            throws IOException {
        List<InputFile> files = paths.stream()
                .map(path -> new InputFile(path.toString(), () -> Files.newInputStream(path)))
                .toList();
        try (HeapBudget.Lease heap = new HeapBudget(Runtime.getRuntime().maxMemory() / 2).lease()) {
            return files(files, fields, ReadLimits.LOCAL, heap, map, new ReadReport());
        }
    }

    /** As {@link #files}, for a request's body, which must be JSON. */
    public static ReadResult json(InputStream body, ReadLimits limits, HeapBudget.Lease heap) throws IOException {
        InstanceReader reader =
                new InstanceReader(UploadOptions.parse(Map.of(), List.of()), limits, heap, new ReadReport());
        reader.decode(body, Location.NOWHERE);
        return reader.finish(NO_MAP);
    }

    private void decode(InputStream in, Location location) throws IOException {
        ReadContext context = upload.at(location);
        try (OpenFile file = new OpenFile(in, decompressor, upload.options().get(UploadFields.ENCODING), location)) {
            files.add((location.file() == null ? Formats.JSON : Formats.of(file, context)).read(file, context));
            file.encodingGuessedAt()
                    .ifPresent(
                            where -> context.warn(
                                    "encoding-guessed",
                                    where,
                                    "the text is not UTF-8, and was read as the code page windows-1252. If the names look wrong, name the right encoding in {@encoding}."));
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        upload.limits()
                .checkObjectives(
                        Math.max(
                                1,
                                understood().stream()
                                        .mapToLong(file -> file.costs().size())
                                        .sum()),
                        location);
    }

    /** The sources that need nothing of the others. */
    private List<ParsedFile> understood() {
        return files.stream()
                .flatMap(List::stream)
                .filter(ParsedFile.class::isInstance)
                .map(ParsedFile.class::cast)
                .toList();
    }

    private ReadResult finish(Supplier<RoadMap> map) {
        UploadOptions options = upload.options();
        List<ListTable> lists = files.stream()
                .flatMap(List::stream)
                .flatMap(source -> source.list().stream())
                .toList();
        Source.Hints hints = ListKinds.settle(lists, understood(), options);
        List<List<ParsedFile>> byFile = files.stream()
                .map(sources ->
                        sources.stream().map(source -> source.understand(hints)).toList())
                .toList();
        List<ParsedFile> parsed = byFile.stream().flatMap(List::stream).toList();
        ListFields.checkAllFound(upload);

        FileJoiner joiner = new FileJoiner(upload, map);
        ProblemType problem = joiner.problem(parsed);
        String name = Names.tidy(
                byFile.stream()
                        .filter(sheets -> sheets.stream().anyMatch(ParsedFile::hasPlaces))
                        .map(sheets -> sheets.get(0).name())
                        .collect(Collectors.joining(" + ")),
                Names.MAX_LENGTH);
        Draft draft = joiner.join(requireNonNullElse(options.get(UploadFields.NAME), name), problem, parsed);

        Instance instance = problem.build(draft);
        upload.limits()
                .checkObjectives(
                        instance.outline().objectives().size(),
                        parsed.get(0).items().source());

        UploadFields.ALL.stream()
                .filter(options::isUnused)
                .forEach(field -> upload.warn(
                        "skipped-fields",
                        field.location(),
                        "this was not used, because nothing in these files calls for it."));
        upload.report().finish();
        return new ReadResult(
                instance, upload.report().warnings().all(), upload.report().readings());
    }
}
