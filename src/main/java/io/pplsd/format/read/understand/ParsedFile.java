package io.pplsd.format.read.understand;

import io.pplsd.format.read.ReadContext;
import io.pplsd.model.CostKind;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.FileContent.CostTable;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Table;
import java.util.List;
import java.util.function.UnaryOperator;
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
