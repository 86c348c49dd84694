package io.pplsd.format.read.list;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.LineSource;
import io.pplsd.format.read.NumberParser;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.SheetLine;
import io.pplsd.model.CostKind;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.Location;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects records with named fields, from JSON or XML, and reads them as a list whose headers are those names. */
public final class RecordList {

    private static final int MAX_COLUMNS = 250;

    /** The approximate heap size of a line with its location, without its cells. */
    private static final int RECORD_BYTES = 250;

    private final ReadContext context;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<SheetLine> lines = new ArrayList<>();

    public RecordList(ReadContext context) {
        this.context = context;
    }

    public int size() {
        return lines.size();
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    /** Adds a record whose numbers have a decimal point. */
    public void add(Map<String, String> fields, Location location) {
        fields.keySet().stream()
                .filter(name -> columns.size() < MAX_COLUMNS)
                .forEach(name -> columns.putIfAbsent(name, columns.size()));
        List<String> texts = columns.keySet().stream()
                .map(name -> SheetLine.trim(fields.getOrDefault(name, "")))
                .toList();
        BitSet typed = new BitSet();
        typed.set(0, texts.size());
        context.heap().reserve(RECORD_BYTES + (long) Long.BYTES * texts.size(), location);
        fields.values().forEach(context::reserve);
        lines.add(new SheetLine(requireNonNullElse(location.line(), 1), texts, typed, new BitSet(), location));
    }

    /** Adds a stop whose position overrules any that its other fields give. */
    public void addStop(String latitude, String longitude, Map<String, String> fields, Location location) {
        Map<String, String> all = new LinkedHashMap<>();
        all.put("latitude", latitude);
        all.put("longitude", longitude);
        fields.forEach((name, text) -> {
            if (columns.containsKey(name) ? !all.containsKey(name) : isUnrelatedToPosition(name)) {
                all.put(name, text);
            }
        });
        add(all, location);
    }

    /** Reads it as part of a problem that the file's other fields name or imply, if they do. */
    public FileContent read(@Nullable ProblemType hint) {
        return read(hint == null ? context : context.with(context.options().with(ProblemType.FIELD, hint)));
    }

    public FileContent read() {
        return read(context);
    }

    private FileContent read(ReadContext context) {
        if (columns.isEmpty()) {
            throw context.location().invalid("the list's objects have no fields.");
        }
        List<SheetLine> top =
                new ArrayList<>(List.of(new SheetLine(lines.get(0).number(), List.copyOf(columns.keySet()))));
        top.addAll(lines.subList(0, Math.min(lines.size(), SheetLine.SAMPLE_SIZE)));
        LineSource none = () -> null;
        boolean ofItems = ProblemType.chosenBy(context.options()).definition().costKind() == CostKind.ITEM_VALUES;
        return (ofItems ? Optional.of(ItemListDetector.detect(top, context)) : new ListDetector(top, context).detect())
                .orElseThrow(() ->
                        ListDetector.unknownColumns(ListColumn.of(top.get(0).texts(), List.of()), context.location()))
                .read(none.after(lines.subList(top.size() - 1, lines.size())), new NumberParser(',', context), context);
    }

    private static boolean isUnrelatedToPosition(String name) {
        return Stream.of(
                        ColumnRole.LATITUDE,
                        ColumnRole.LONGITUDE,
                        ColumnRole.X,
                        ColumnRole.Y,
                        ColumnRole.FROM,
                        ColumnRole.TO)
                .allMatch(role -> HeaderWords.fit(name, role) == HeaderWords.Fit.NONE);
    }
}
