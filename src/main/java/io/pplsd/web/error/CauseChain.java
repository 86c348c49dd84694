package io.pplsd.web.error;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks through the wrappers that frameworks put around a failure. */
record CauseChain(Throwable failure) {

    /** Guards against a chain of causes that loops. */
    private static final int DEEPEST = 32;

    /** The failure and its causes that are of a type, outermost first. */
    <T> Stream<T> all(Class<T> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST)
                .filter(type::isInstance)
                .map(type::cast);
    }

    <T> Optional<T> first(Class<T> type) {
        return all(type).findFirst();
    }

    boolean include(Class<?>... types) {
        return Stream.of(types).anyMatch(type -> first(type).isPresent());
    }
}
