package io.pplsd.web.error;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Searches an exception and its causes, since frameworks wrap the original failure. */
record CauseChain(Throwable failure) {

    /** The most causes that are examined, in case the chain has a cycle. */
    private static final int MAX_DEPTH = 32;

    /** The failure and its causes that are of a type, outermost first. */
    <T> Stream<T> all(Class<T> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_DEPTH)
                .filter(type::isInstance)
                .map(type::cast);
    }

    <T> Optional<T> first(Class<T> type) {
        return all(type).findFirst();
    }

    boolean containsAny(Class<?>... types) {
        return Stream.of(types).anyMatch(type -> first(type).isPresent());
    }
}
