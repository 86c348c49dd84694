package io.pplsd.model.draft;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A window or a shift. An end that is not stated is null. */
public record Interval(@Nullable BigDecimal opens, @Nullable BigDecimal closes) {
    public static final Interval ALWAYS = new Interval(null, null);

    /** The part of it that is within another. It ends before it begins if there is none. */
    public Interval within(Interval other) {
        return new Interval(
                opens == null ? other.opens : other.opens == null ? opens : opens.max(other.opens),
                closes == null ? other.closes : other.closes == null ? closes : closes.min(other.closes));
    }

    /** The least interval that holds both. */
    public Interval span(Interval other) {
        return new Interval(
                opens == null || other.opens == null ? null : opens.min(other.opens),
                closes == null || other.closes == null ? null : closes.max(other.closes));
    }

    /** The ends that are stated. */
    public Stream<BigDecimal> ends() {
        return Stream.concat(Stream.ofNullable(opens), Stream.ofNullable(closes));
    }
}
