package io.pplsd.format.read.understand;

import io.pplsd.format.read.ReadContext;
import io.pplsd.model.CostKind;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.FileContent.CostTable;
import io.pplsd.model.draft.PlaceRow;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The typed content of one file, or of one sheet of a workbook.
 *
 * @param problem the one that it is for, or else the default for its kind of costs
 */
public record ParsedFile(String name, ProblemType problem, Items items, List<FileContent> contents) implements Source {

    /** A file that has only costs of this kind, and is named after itself. */
    public static ParsedFile of(ReadContext context, CostKind kind, Items items, List<NamedCosts> costs) {
        return new ParsedFile(
                context.stem(),
                context.problemFor(kind),
                items,
                costs.stream()
                        .<FileContent>map(each -> new CostTable(items.source(), each))
                        .toList());
    }

    /** The same for tables that have the default sense. A single table is named after the file. */
    public static ParsedFile ofTables(ReadContext context, CostKind kind, Items items, List<? extends Table> tables) {
        return of(
                context,
                kind,
                items,
                tables.size() == 1
                        ? List.of(new NamedCosts(context.stem(), kind.defaultSense(), tables.get(0)))
                        : NamedCosts.numbered(kind, tables));
    }

    /** A list that stands beside a fleet's stops, and has no places of its own. */
    public static ParsedFile beside(ReadContext context, FileContent content) {
        return new ParsedFile(
                context.stem(),
                ProblemType.using(FileContent.StopList.class),
                Items.unnamed(context.location(), 0),
                List.of(content));
    }

    public boolean hasPlaces() {
        return items.size() > 0;
    }

    @Override
    public ParsedFile understand(Hints hints) {
        return this;
    }

    public <T extends FileContent> Stream<T> all(Class<T> kind) {
        return contents.stream().filter(kind::isInstance).map(kind::cast);
    }

    public List<NamedCosts> costs() {
        return all(CostTable.class).map(CostTable::costs).toList();
    }

    /** A list's rows, each with all that the list says of it. */
    public List<PlaceRow> placeRows(StopRow.DepotHint hint) {
        Optional<Coordinates> points = points();
        return IntStream.range(0, items.size())
                .mapToObj(row -> {
                    Map<String, String> notes = new LinkedHashMap<>();
                    all(FileContent.NoteColumn.class)
                            .forEach(column -> notes.putIfAbsent(
                                    column.header(), column.texts().get(row)));
                    return new PlaceRow(
                            items.source(),
                            items.names(row),
                            points.map(all -> all.point(row)).orElse(null),
                            terms(row).as(hint),
                            notes);
                })
                .toList();
    }

    /** What it says of the stop in a row. */
    public StopRow terms(int row) {
        return all(FileContent.StopList.class).map(list -> list.rows().get(row)).reduce(StopRow.EMPTY, StopRow::merge);
    }

    public Optional<Coordinates> points() {
        return Stream.concat(
                        all(FileContent.MapPoints.class).map(FileContent.MapPoints::points),
                        costs().stream().map(NamedCosts::table))
                .filter(Coordinates.class::isInstance)
                .map(Coordinates.class::cast)
                .findFirst();
    }

    public ParsedFile as(String otherName, ProblemType otherProblem) {
        return new ParsedFile(otherName, otherProblem, items, contents);
    }

    public ParsedFile with(Items otherItems) {
        return new ParsedFile(name, problem, otherItems, contents);
    }

    public ParsedFile plus(List<? extends FileContent> more) {
        return new ParsedFile(
                name,
                problem,
                items,
                Stream.<FileContent>concat(contents.stream(), more.stream()).toList());
    }

    public ParsedFile withMap(@Nullable Coordinates points) {
        return points == null ? this : plus(List.of(new FileContent.MapPoints(items.source(), points)));
    }

    public ParsedFile withEachCost(UnaryOperator<NamedCosts> change) {
        return new ParsedFile(
                name,
                problem,
                items,
                contents.stream()
                        .map(each -> each instanceof CostTable table
                                ? new CostTable(table.location(), change.apply(table.costs()))
                                : each)
                        .toList());
    }
}
