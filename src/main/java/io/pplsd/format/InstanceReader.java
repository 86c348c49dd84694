package io.pplsd.format;

import io.pplsd.format.csv.CsvReader;
import io.pplsd.format.json.JsonReader;
import io.pplsd.format.mocobench.MocobenchReader;
import io.pplsd.format.read.Decompressor;
import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.HeapBudget;
import io.pplsd.format.read.Options;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadLimits;
import io.pplsd.format.read.TextDecoder;
import io.pplsd.format.read.Warning;
import io.pplsd.format.tsplib.TsplibReader;
import io.pplsd.model.Instance;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads one instance from one or more files, telling each file's format from its content. */
public final class InstanceReader {

    /** Enough for any header, and for a few cells of a matrix's first rows. */
    private static final int HEAD_CHARS = 128 * 1024;

    @FunctionalInterface
    private interface Parser {
        FileContent read(Reader text, ReadContext context) throws IOException;
    }

    private record Format(Predicate<String> recognises, Parser parser) {}

    /** A new format takes a line here. What none of them recognises is tried as CSV, which has no signature. */
    private static final List<Format> FORMATS = List.of(
            new Format(JsonReader::recognises, JsonReader::read),
            new Format(MocobenchReader::recognises, MocobenchReader::read),
            new Format(TsplibReader::recognises, TsplibReader::read));

    private final Options options;
    private final ReadLimits limits;
    private final HeapBudget.Lease heap;
    private final Decompressor unpacker;
    private final FileJoiner join;
    private final List<Warning> warnings = new ArrayList<>();

    private InstanceReader(Options options, ReadLimits limits, HeapBudget.Lease heap) {
        this.options = options;
        this.limits = limits;
        this.heap = heap;
        unpacker = new Decompressor(limits.maxUnpackedBytes());
        join = new FileJoiner(options);
    }

    /**
     * Joins the files' objectives in order. The instance stays charged to the lease.
     *
     * @throws io.pplsd.model.input.InputException if the files are no instance within the limits
     */
    public static ReadResult files(List<InputFile> files, Options options, ReadLimits limits, HeapBudget.Lease heap)
            throws IOException {
        if (files.isEmpty()) {
            throw Location.ofField("file").malformed("the upload has no file. Send each one as a part named file.");
        }
        InstanceReader reader = new InstanceReader(options, limits, heap);
        for (InputFile file : files) {
            try (InputStream in = file.content().open()) {
                reader.add(
                        in, Location.ofFile(Names.tidy(file.name(), Names.MAX_LENGTH)), InstanceReader::readAnyFormat);
            }
        }
        return reader.finish();
    }

    /** As {@link #files}, for a request's body, which must be JSON. */
    public static ReadResult json(InputStream body, ReadLimits limits, HeapBudget.Lease heap) throws IOException {
        InstanceReader reader = new InstanceReader(Options.NONE, limits, heap);
        reader.add(body, Location.ofFile(null), JsonReader::read);
        return reader.finish();
    }

    private void add(InputStream in, Location file, Parser parser) throws IOException {
        ReadContext context = new ReadContext(file, options, limits, heap, warnings);
        try (TextDecoder text = new TextDecoder(unpacker.open(in, file), options.encoding(), file)) {
            FileContent part = parser.read(text, context);
            // A guess that touched only a comment is not worth a warning.
            if (names(part.data()).flatMapToInt(String::chars).anyMatch(c -> c >= 0x80)) {
                text.guessedAt()
                        .ifPresent(
                                location -> context.warn(
                                        "encoding-guessed",
                                        location,
                                        "the text is not UTF-8, and was read as the code page windows-1252. If the names look wrong, name the right encoding in the upload field \"encoding\"."));
            }
            join.add(part, context);
        }
    }

    private static Stream<String> names(Instance data) {
        Stream<String> objectives = data.criteria().stream().map(Instance.Criterion::name);
        return Stream.concat(Stream.concat(Stream.of(data.name()), objectives), data.labels().stream());
    }

    private static FileContent readAnyFormat(Reader text, ReadContext context) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        String head = head(buffered);
        if (head.isBlank() && head.length() < HEAD_CHARS) {
            throw context.location().invalid("the file is empty.");
        }
        for (Format format : FORMATS) {
            if (format.recognises().test(head)) {
                return format.parser().read(buffered, context);
            }
        }
        return CsvReader.read(buffered, head, context);
    }

    private static String head(BufferedReader text) throws IOException {
        char[] head = new char[HEAD_CHARS];
        text.mark(HEAD_CHARS + 1);
        int length = 0;
        for (int count = 0; count >= 0 && length < head.length; length += Math.max(count, 0)) {
            count = text.read(head, length, head.length - length);
        }
        text.reset();
        return new String(head, 0, length);
    }

    private ReadResult finish() {
        return new ReadResult(join.finish(), warnings.stream().distinct().toList());
    }
}
