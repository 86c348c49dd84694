package io.pplsd.format.read.understand.list;

import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.Reading;
import io.pplsd.format.read.decode.LineSource;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.model.CostKind;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects records with named fields, from JSON or XML, and reads them as a list whose headers are those names. */
public final class RecordList {

    private static final int MAX_COLUMNS = 250;

    /** The approximate heap size of a line with its location, without its cells. */
    private static final int RECORD_BYTES = 250;

    private final ReadContext context;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<SheetLine> lines = new ArrayList<>();
    private boolean located;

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
        for (String name : fields.keySet()) {
            if (columns.size() < MAX_COLUMNS) {
                columns.putIfAbsent(name, columns.size());
            } else if (!columns.containsKey(name)) {
                context.count(
                        "skipped-fields",
                        location,
                        name,
                        "value",
                        Message.of("not used, because a list has at most {limit} fields", MAX_COLUMNS),
                        "");
            }
        }
        List<String> texts = columns.keySet().stream()
                .map(name -> SheetLine.trim(fields.getOrDefault(name, "")))
                .toList();
        BitSet typed = new BitSet();
        typed.set(0, texts.size());
        context.heap().reserve(RECORD_BYTES + (long) Long.BYTES * texts.size(), location);
        fields.values().forEach(context::reserve);
        lines.add(new SheetLine(requireNonNullElse(location.line(), 1), texts, typed, Map.of(), location, 0));
    }

    /** Adds a stop whose position overrules any that its other fields give. */
    public void addStop(String latitude, String longitude, Map<String, String> fields, Location location) {
        Map<String, String> all = new LinkedHashMap<>();
        all.put("latitude", latitude);
        all.put("longitude", longitude);
        fields.forEach(all::putIfAbsent);
        located = true;
        add(all, location);
    }

    /** Reads it as part of a problem that the file's other fields name, if they do. */
    public Source read(@Nullable ProblemType named) {
        if (columns.isEmpty()) {
            throw context.location().invalid(MISSING_VALUE, "the list's objects have no fields.");
        }
        List<SheetLine> top =
                new ArrayList<>(List.of(new SheetLine(lines.get(0).number(), List.copyOf(columns.keySet()), 0)));
        top.addAll(lines.subList(0, Math.min(lines.size(), SheetLine.SAMPLE_SIZE)));
        ListHeader header = new ListHeader(0, 1, top.get(0).texts(), List.of());
        ListDetector detector = new ListDetector(top, context);
        Optional<Reading.Kind> listed = context.listedKind().filter(kind -> kind != Reading.Kind.MATRIX);
        boolean ofItems = listed.map(kind -> kind == Reading.Kind.ITEMS)
                .orElse(requireNonNullElse(named, ProblemType.chosenBy(context.options()))
                                .definition()
                                .costKind()
                        == CostKind.ITEM_VALUES);
        ListLayout layout = ofItems
                ? new ListLayout(Reading.Kind.ITEMS, top, header)
                : located
                        ? new ListLayout(
                                Reading.Kind.STOPS,
                                top,
                                header,
                                Map.of(ColumnRole.LATITUDE, 0, ColumnRole.LONGITUDE, 1),
                                Message.NONE)
                        : listed.map(detector::as)
                                .or(detector::detect)
                                .orElse(new ListLayout(Reading.Kind.UNKNOWN, top, header));
        return layout.read(LineSource.of(lines.subList(top.size() - 1, lines.size())), ',', context);
    }
}
