package io.pplsd.format.read.understand.column;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.Reading;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.model.draft.FileContent;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one record of what each column of a list was used for. A reader claims the columns that it uses. The list's
 * {@link Reading}, its notes and the warning about its unused columns all derive from the claims.
 */
public final class ColumnUsage {

    private record Claim(String role, @Nullable String unit) {}

    /** The roles whose columns are notes as well. */
    private static final Set<String> NOTED_ROLES = Set.of("id", "place", "type");

    private final Map<Integer, Claim> claims = new HashMap<>();
    private final Map<Integer, Claim> lastResorts = new HashMap<>();
    private final BitSet filled = new BitSet();
    private final BitSet explained = new BitSet();
    private final ReadContext context;
    private List<ListColumn> all;
    private List<ListColumn> wanted;
    private Reading.Kind kind;
    private int rows;

    /** Adds the list to the upload's report. */
    public ColumnUsage(Reading.Kind kind, List<ListColumn> columns, List<SheetLine> firstRows, ReadContext context) {
        this.context = context;
        this.kind = kind;
        all = columns;
        wanted = columns;
        context.report()
                .add(() -> new Reading(
                        context.location(),
                        context.sheet(),
                        this.kind,
                        rows,
                        all.stream().map(this::describe).toList(),
                        SheetLine.preview(
                                firstRows, all.stream().map(ListColumn::index).toList())));
        context.report().atEnd(this::warnOfUnused);
    }

    /** Replaces the columns, once more rows have been seen. Those that are not wanted are ones that the user ignores. */
    public void setColumns(List<ListColumn> all, List<ListColumn> wanted) {
        this.all = all;
        this.wanted = wanted;
    }

    public Reading.Kind kind() {
        return kind;
    }

    /** Says what the list is, once the upload's other lists are known. */
    public void setKind(Reading.Kind kind) {
        this.kind = kind;
    }

    public boolean isClaimed(ListColumn column) {
        return claims.containsKey(column.index());
    }

    /** Whether a column was claimed for a role. */
    public boolean hasRole(ListColumn column, ColumnRole role) {
        return role.id().equals(describe(column).role());
    }

    /** Leaves all unused columns out of the warnings, for a sheet that this program wrote. */
    public void expectUnused() {
        all.forEach(column -> explained.set(column.index()));
    }

    /** Counts a row that is used. */
    public void add(SheetLine row) {
        rows++;
        IntStream.range(0, row.width())
                .filter(column -> !row.text(column).isEmpty())
                .forEach(filled::set);
    }

    public void claim(ListColumn column, ColumnRole role, String unit) {
        claim(column, role.id(), unit);
    }

    /** A column that is used twice keeps its first role. The unit is empty if it is not known. */
    public void claim(ListColumn column, String role, String unit) {
        claims.putIfAbsent(column.index(), new Claim(role, unit.isEmpty() ? null : unit));
    }

    /** Claims a column for a role that it has only if nothing else uses it. */
    public void claimUnlessUsed(ListColumn column, String role) {
        lastResorts.put(column.index(), new Claim(role, null));
    }

    /** Whether the upload field {@code where} chose rows by this column. */
    public boolean isFilter(ListColumn column) {
        return "where".equals(describe(column).role());
    }

    /** Warns that some columns were not used, with a reason that is better than the general one. */
    public void explainUnused(List<ListColumn> columns, String advice, Object... values) {
        context.warnOfSkipped("column", ListColumn.titles(columns), advice, values);
        columns.forEach(column -> explained.set(column.index()));
    }

    /** All columns, the ignored ones too. */
    public List<ListColumn> columns() {
        return all;
    }

    /** The columns that hold something, and are neither used nor ignored. */
    public List<ListColumn> unclaimed() {
        return wanted.stream()
                .filter(column -> filled.get(column.index()) && !claims.containsKey(column.index()))
                .toList();
    }

    /** The columns that go with the rows into a solution's sheet. An index with no header is left out. */
    public List<FileContent.NoteColumn> notes() {
        return wanted.stream()
                .filter(column ->
                        filled.get(column.index()) && !(column.header().isEmpty() && column.isIndex()))
                .filter(column -> Optional.ofNullable(claims.get(column.index()))
                        .map(claim -> NOTED_ROLES.contains(claim.role))
                        .orElse(true))
                .map(column -> new FileContent.NoteColumn(context.location(), column.title(), column.cells()))
                .toList();
    }

    private Reading.Column describe(ListColumn column) {
        Claim claim = claims.getOrDefault(column.index(), lastResorts.get(column.index()));
        return new Reading.Column(
                column.index() + 1,
                column.header(),
                claim == null ? null : claim.role,
                claim == null ? null : claim.unit,
                filled.get(column.index()) || (rows == 0 && !column.isBlank()));
    }

    private void warnOfUnused() {
        explainUnused(
                unclaimed().stream()
                        .filter(column -> !column.isDescriptive()
                                && !lastResorts.containsKey(column.index())
                                && !explained.get(column.index()))
                        .toList(),
                " To use a column or to drop it, give it a role in {@column}. To keep only some rows, give {@where}.");
    }
}
