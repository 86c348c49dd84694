package io.pplsd.format.read.understand.column;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.ReadContext;
import io.pplsd.model.Decimals;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the windows of one list into minutes after its first midnight. All of them are judged together, since one alone
 * tells neither the unit of a plain number nor the order of a date's parts.
 */
public final class Windows {

    /** A window in minutes. An end that is not given is null. */
    public record Window(
            @Nullable Located<BigDecimal> earliest,
            @Nullable Located<BigDecimal> latest) {
        public Interval interval() {
            return new Interval(checked(earliest), checked(latest));
        }

        private static @Nullable BigDecimal checked(@Nullable Located<BigDecimal> end) {
            return end == null ? null : Decimals.checked(end.value(), end.location());
        }
    }

    /** @param unit what the column's header or the cell's format says of a plain number */
    record End(
            WrittenTime time, Location location, @Nullable ClockUnit unit) {}

    private static final BigDecimal DAY = BigDecimal.valueOf(ClockUnit.SECONDS_PER_DAY);
    private static final BigDecimal HALF_DAY = BigDecimal.valueOf(ClockUnit.SECONDS_PER_DAY / 2);
    private static final int DECIMALS = 8;

    private final List<End> ends;
    private final ReadContext context;
    private final ClockUnit unit;
    private final Map<String, Long> days;
    private final int zone;
    private final BigDecimal midnight;

    /** @param spans whether cells hold both ends */
    Windows(List<End> ends, boolean spans, boolean unitKnown, ReadContext context) {
        this.ends = ends;
        this.context = context;
        unit = plainUnit(spans, unitKnown);
        days = days();
        zone = ends.stream()
                .flatMap(end -> Stream.ofNullable(end.time.offset()))
                .findFirst()
                .orElse(0);
        List<End> dated = ends.stream()
                .filter(this::isDated)
                .sorted(Comparator.comparing(this::absolute))
                .toList();
        midnight = dated.isEmpty()
                ? BigDecimal.ZERO
                : absolute(dated.get(0)).divide(DAY, 0, RoundingMode.FLOOR).multiply(DAY);
        if (!dated.isEmpty()
                && absolute(dated.get(dated.size() - 1))
                                .subtract(absolute(dated.get(0)))
                                .compareTo(DAY)
                        > 0) {
            context.warn(
                    "several-days",
                    dated.get(dated.size() - 1).location,
                    "the windows run from {first} to {last}, and were taken as one plan over several days. To plan one day, choose its rows in {@where}.",
                    dated.get(0).time.text(),
                    dated.get(dated.size() - 1).time.text());
        }
    }

    /** Reads an upload field's span of time, such as 8:00-17:00. */
    static Interval span(String text, Location location, ReadContext context) {
        WrittenTime.Span span = WrittenTime.window(text)
                .filter(any -> WrittenTime.isSpan(text, true))
                .orElseThrow(
                        () -> location.malformed(BAD_VALUE, "{text} is not a span of time, such as 8:00-17:00.", text));
        List<End> both = Stream.of(span.start(), span.end())
                .map(time -> new End(requireNonNull(time), location, null))
                .toList();
        return new Windows(both, true, true, context)
                .window(both.get(0), both.get(1))
                .interval();
    }

    /** Reads an upload field's time of day. */
    static BigDecimal timeOfDay(String text, Location location, ReadContext context) {
        End time = new End(
                WrittenTime.parse(text)
                        .orElseThrow(() ->
                                location.malformed(BAD_VALUE, "{text} is not a time of day, such as 10:30.", text)),
                location,
                null);
        return requireNonNull(new Windows(List.of(time), false, true, context)
                .window(time, null)
                .interval()
                .opens());
    }

    /** Seconds as minutes. Rounding goes the way that keeps a plan feasible that is exactly on time. */
    static BigDecimal minutes(BigDecimal seconds, RoundingMode rounding) {
        return seconds.divide(
                BigDecimal.valueOf(60),
                Math.max(DECIMALS, seconds.stripTrailingZeros().scale() + 1),
                rounding);
    }

    /** What the ends were read as, for a list's reading. */
    String unitName() {
        return ends.stream()
                .filter(end -> end.time.plain() && end.time.value().signum() > 0)
                .findFirst()
                .map(end -> Names.of(unit(end)))
                .orElse("clock");
    }

    Window window(@Nullable End start, @Nullable End end) {
        Located<BigDecimal> opens = start == null ? null : seconds(start);
        Located<BigDecimal> closes = end == null ? null : seconds(end);
        if (opens != null && closes != null && closes.value().compareTo(opens.value()) < 0) {
            closes = new Located<>(later(opens.value(), closes.value(), requireNonNull(end)), closes.location());
        }
        return new Window(
                opens == null ? null : new Located<>(minutes(opens.value(), RoundingMode.FLOOR), opens.location()),
                closes == null
                        ? null
                        : new Located<>(minutes(closes.value(), RoundingMode.CEILING), closes.location()));
    }

    /** The end of a window such as 22:00-2:00, which is on the next day, or of 9-5, which is in the afternoon. */
    private BigDecimal later(BigDecimal opens, BigDecimal closes, End end) {
        boolean afternoon = end.time.plain()
                && unit(end).compareTo(ClockUnit.HOURS) >= 0
                && opens.compareTo(HALF_DAY) <= 0
                && closes.signum() > 0;
        BigDecimal later = closes.add(afternoon ? HALF_DAY : DAY);
        if (isDated(end)
                || later.compareTo(opens) < 0
                || (closes.signum() > 0 && later.subtract(opens).compareTo(HALF_DAY) > 0)
                || (end.time.plain() && unit(end) == ClockUnit.MINUTES)) {
            throw end.location.malformed(
                    BAD_VALUE, "the window ends before it begins. Write a time after midnight as 25:00, say.");
        }
        Message what = Message.of(afternoon ? "taken to end in the afternoon" : "taken to end after midnight");
        context.count(
                "doubtful-times",
                end.location,
                end.time.text(),
                "window",
                what,
                " Write such times as 17:00 and 25:00, say.");
        return later;
    }

    private ClockUnit plainUnit(boolean spans, boolean unitKnown) {
        List<End> numbers = ends.stream()
                .filter(end ->
                        end.time.plain() && end.unit == null && end.time.value().signum() > 0)
                .toList();
        ClockUnit given = ends.stream().anyMatch(end -> end.time.plain())
                ? context.options().get(ListFields.CLOCK_UNIT)
                : null;
        if (given != null || numbers.isEmpty()) {
            return requireNonNullElse(given, ClockUnit.MINUTES);
        }
        List<WrittenTime> times = numbers.stream().map(End::time).toList();
        boolean besideClocks = ends.stream().anyMatch(end -> !end.time.plain());
        ClockUnit guess = ClockUnit.guess(times, spans || besideClocks, unitKnown);
        if (guess != ClockUnit.MINUTES
                || besideClocks
                || unitKnown
                || ClockUnit.looksColonless(times)
                || times.stream().allMatch(time -> time.value().doubleValue() <= 24)) {
            context.warn(
                    "doubtful-times",
                    numbers.get(0).location,
                    "plain numbers such as {text} were taken as {=meaning}. If that is wrong, give {@clockUnit}, or write the times as h:mm.",
                    times.get(0).text(),
                    guess.meaning);
        }
        return guess;
    }

    /** The day of each date. Of day-first and month-first, the order is taken that puts the dates closer together. */
    private Map<String, Long> days() {
        List<String> dates = ends.stream()
                .map(end -> end.time.date())
                .filter(date -> !date.isEmpty())
                .distinct()
                .toList();
        if (dates.size() <= 1) {
            return dates.stream().collect(Collectors.toMap(date -> date, date -> 0L));
        }
        return Stream.of(true, false)
                .map(dayFirst -> dates.stream()
                        .flatMap(date -> day(date, dayFirst).map(day -> Map.entry(date, day)).stream())
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                .filter(read -> read.size() == dates.size())
                .min(Comparator.comparing(read -> Collections.max(read.values()) - Collections.min(read.values())))
                .orElseThrow(() -> context.location()
                        .invalid(
                                BAD_VALUE,
                                "the windows' dates, {dates}, are not all valid. Write them as 2026-03-02.",
                                dates));
    }

    private static Optional<Long> day(String date, boolean dayFirst) {
        int[] parts = Arrays.stream(date.split("[-./]", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        try {
            return Optional.of((parts[0] > 31
                            ? LocalDate.of(parts[0], parts[1], parts[2])
                            : LocalDate.of(
                                    parts[2] < 100 ? 2000 + parts[2] : parts[2],
                                    parts[dayFirst ? 1 : 0],
                                    parts[dayFirst ? 0 : 1]))
                    .toEpochDay());
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private ClockUnit unit(End end) {
        return end.unit == null || context.options().has(ListFields.CLOCK_UNIT) ? unit : end.unit;
    }

    private boolean isDated(End end) {
        return end.time.plain()
                ? unit(end).isDated(end.time.value())
                : !end.time.date().isEmpty();
    }

    private Located<BigDecimal> seconds(End end) {
        return new Located<>(isDated(end) ? absolute(end).subtract(midnight) : absolute(end), end.location);
    }

    private BigDecimal absolute(End end) {
        WrittenTime time = end.time;
        if (time.plain()) {
            return unit(end)
                    .seconds(time)
                    .orElseThrow(() -> end.location.malformed(
                            BAD_VALUE,
                            "{text} is no time in {=meaning}. Write it as h:mm, or give {@clockUnit}.",
                            time.text(),
                            unit(end).meaning));
        }
        return time.value()
                .add(BigDecimal.valueOf(ClockUnit.SECONDS_PER_DAY * days.getOrDefault(time.date(), 0L)
                        + zone
                        - requireNonNullElse(time.offset(), zone)));
    }
}
