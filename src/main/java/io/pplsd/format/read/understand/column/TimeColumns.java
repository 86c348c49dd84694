package io.pplsd.format.read.understand.column;

import static io.pplsd.model.input.Fault.BAD_VALUE;

import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.NumberParser;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the windows and the service times of a list of stops as minutes, and claims their columns. */
public final class TimeColumns {

    /** Most stops take fewer minutes than this, and more seconds. */
    private static final double LONG_SERVICE = 120;

    /** A vehicle's plain times are seconds if all are this many times the most that would be hours. */
    private static final double SECONDS_FROM = 200;

    private final ListTable table;
    private boolean windowsInSeconds;

    public TimeColumns(ListTable table) {
        this.table = table;
    }

    /**
     * Each row's window. The two columns may be the same one.
     *
     * @param unitKnown see {@link ClockUnit#guess}
     */
    public List<Windows.Window> windows(@Nullable ListColumn earliest, @Nullable ListColumn latest, boolean unitKnown) {
        List<Windows.@Nullable End> starts = ends(earliest, WrittenTime.Span::start, earliest == latest);
        List<Windows.@Nullable End> closings = ends(latest, WrittenTime.Span::end, false);
        boolean spans = earliest != null && earliest.holdsSpans();
        Windows windows = new Windows(
                Stream.concat(starts.stream(), closings.stream())
                        .<Windows.End>flatMap(Stream::ofNullable)
                        .toList(),
                spans,
                unitKnown,
                table.context());
        String unit = windows.unitName();
        windowsInSeconds = unit.equals(Names.of(ClockUnit.SECONDS)) || unit.equals(Names.of(ClockUnit.UNIX));
        Optional.ofNullable(earliest).ifPresent(column -> table.usage().claim(column, ColumnRole.EARLIEST, unit));
        Optional.ofNullable(latest).ifPresent(column -> table.usage().claim(column, ColumnRole.LATEST, unit));
        return IntStream.range(0, starts.size())
                .mapToObj(row -> {
                    try {
                        return windows.window(starts.get(row), closings.get(row));
                    } catch (InputException noWindow) {
                        ListColumn blamed = Stream.of(latest, earliest)
                                .filter(Objects::nonNull)
                                .min(Comparator.comparing(table.roles()::isCertain))
                                .orElseThrow();
                        table.reject(noWindow, table.rows().get(row), blamed);
                        return windows.window(
                                blamed == earliest ? null : starts.get(row),
                                blamed == latest ? null : closings.get(row));
                    }
                })
                .toList();
    }

    /**
     * Each row's service time. Call this after {@link #windows}.
     *
     * @param unitKnown whether the travel time's unit is known. If it is not, plain numbers may simply be in that unit.
     */
    public List<@Nullable Located<BigDecimal>> serviceTimes(ListColumn column, boolean unitKnown) {
        List<Optional<WrittenTime>> times = written(column);
        double[] plain = plainNumbers(column, times);
        boolean doubtful = unitKnown && plain.length > 0 && plain[plain.length / 2] >= LONG_SERVICE;
        UnitOfTime assumed = doubtful && windowsInSeconds ? UnitOfTime.SECONDS : UnitOfTime.MINUTES;
        if (doubtful) {
            table.context()
                    .warn(
                            "unit-guessed",
                            table.header(),
                            "the service times under {column}, such as {example}, were taken as {unit}. Put their unit in the header, as in \"Service (s)\" or \"Service (min)\".",
                            column.title(),
                            BigDecimal.valueOf(plain[plain.length / 2]),
                            assumed);
        }
        return minutes(column, ColumnRole.SERVICE, times, assumed);
    }

    /**
     * Each row's length of time in a list of vehicles. Plain numbers with no unit are minutes, unless all are too small or too great for that.
     *
     * @param maxHours up to which they are hours instead
     */
    public List<@Nullable Located<BigDecimal>> durations(ListColumn column, ColumnRole role, double maxHours) {
        List<Optional<WrittenTime>> times = written(column);
        double[] plain = plainNumbers(column, times);
        UnitOfTime assumed = plain.length == 0
                ? UnitOfTime.MINUTES
                : plain[plain.length - 1] <= maxHours
                        ? UnitOfTime.HOURS
                        : plain[0] > SECONDS_FROM * maxHours ? UnitOfTime.SECONDS : UnitOfTime.MINUTES;
        if (assumed != UnitOfTime.MINUTES) {
            table.context()
                    .warn(
                            "unit-guessed",
                            table.header(),
                            "the times under {column} were taken as {unit}. Put their unit in the header, as in \"(min)\".",
                            column.title(),
                            assumed);
        }
        return minutes(column, role, times, assumed);
    }

    private List<Optional<WrittenTime>> written(ListColumn column) {
        NumberParser style = table.numbers(column, List.of());
        return table.rows().stream()
                .map(row -> read(
                        row,
                        column,
                        text -> WrittenTime.parse(text)
                                .filter(time -> time.date().isEmpty())
                                .map(time -> inStyle(time, row, column, style)),
                        false))
                .toList();
    }

    /** The numbers above zero that have no unit, in order. */
    private double[] plainNumbers(ListColumn column, List<Optional<WrittenTime>> times) {
        return IntStream.range(0, times.size())
                .filter(row -> statedUnit(table.rows().get(row), column).isEmpty())
                .mapToObj(times::get)
                .flatMap(Optional::stream)
                .filter(time -> time.plain() && time.value().signum() > 0)
                .mapToDouble(time -> time.value().doubleValue())
                .sorted()
                .toArray();
    }

    private List<@Nullable Located<BigDecimal>> minutes(
            ListColumn column, ColumnRole role, List<Optional<WrittenTime>> times, UnitOfTime assumed) {
        List<@Nullable Located<BigDecimal>> minutes = new ArrayList<>();
        for (SheetLine row : table.rows()) {
            UnitOfTime unit = statedUnit(row, column).orElse(assumed);
            Optional<WrittenTime> time = times.get(minutes.size());
            time.filter(each -> each.value().signum() > 0)
                    .ifPresent(each ->
                            table.usage().claim(column, role, Names.of(each.plain() ? unit : UnitOfTime.MINUTES)));
            minutes.add(time.map(each -> new Located<>(
                            Windows.minutes(
                                    each.value().multiply(BigDecimal.valueOf(each.plain() ? unit.seconds() : 1)),
                                    RoundingMode.FLOOR),
                            table.location(row, column)))
                    .orElse(null));
        }
        table.usage().claim(column, role, "");
        return minutes;
    }

    /** @param quiet whether bad cells are left for the column's second reading to report */
    private List<Windows.@Nullable End> ends(
            @Nullable ListColumn column, Function<WrittenTime.Span, @Nullable WrittenTime> side, boolean quiet) {
        List<Windows.@Nullable End> ends =
                new ArrayList<>(Collections.nCopies(table.rows().size(), null));
        if (column == null) {
            return ends;
        }
        // "Opening hours" names no unit, unlike "Opens (hours)".
        boolean hasUnit = !(column.words().has(Word.TIME)
                && UnitOfTime.spelt(column.unit()).equals(Optional.of(UnitOfTime.HOURS))
                && column.header().matches("(?i).*\\p{L}{4}"));
        for (int index = 0; index < ends.size(); index++) {
            SheetLine row = table.rows().get(index);
            ClockUnit unit = statedUnit(row, column)
                    .filter(any -> hasUnit)
                    .map(stated -> ClockUnit.valueOf(stated.name()))
                    .orElse(null);
            ends.set(
                    index,
                    read(row, column, WrittenTime::window, quiet)
                            .map(side)
                            .map(time -> new Windows.End(time, table.location(row, column), unit))
                            .orElse(null));
        }
        return ends;
    }

    private <T> Optional<T> read(
            SheetLine row, ListColumn column, Function<String, Optional<T>> parser, boolean quiet) {
        String text = row.text(column.index());
        Optional<T> time = text.isEmpty() ? Optional.empty() : parser.apply(text);
        if (time.isEmpty() && !quiet && !table.isEmpty(row, column)) {
            InputException error = table.location(row, column)
                    .invalid(
                            BAD_VALUE,
                            "{text} under {column} is not a time. Write minutes, or h:mm.",
                            text,
                            column.title());
            table.reject(new NumberParser(table.separator(), table.context()).explain(error, text), row, column);
        }
        return time;
    }

    /** A plain number with the column's decimal mark, so that 1,500 can be one and a half. */
    private static WrittenTime inStyle(WrittenTime time, SheetLine row, ListColumn column, NumberParser style) {
        long cell = style.cell(row, column.index());
        return time.plain() && Cell.isNumber(cell)
                ? new WrittenTime(time.text(), Cell.decimal(cell), true, "", null)
                : time;
    }

    private static Optional<UnitOfTime> statedUnit(SheetLine row, ListColumn column) {
        return UnitOfTime.spelt(row.units().getOrDefault(column.index(), ""))
                .or(() -> UnitOfTime.spelt(column.unit()))
                .or(() -> UnitOfTime.endingOf(column.header()));
    }
}
