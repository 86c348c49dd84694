package io.pplsd.model.draft;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A window or a shift. An end that is not stated is null. */
public record Interval(@Nullable BigDecimal opens, @Nullable BigDecimal closes) {
    public static final Interval ALWAYS = new Interval(null, null);

    /** The ends that are stated. */
    public Stream<BigDecimal> ends() {
        return Stream.concat(Stream.ofNullable(opens), Stream.ofNullable(closes));
    }
}
