package io.pplsd.model.input;

import java.util.function.Function;

/** A value of the input, with the place at which an error about it is reported. */
public record Located<T>(T value, Location location) {

    /** The approximate heap size of a number with its location. */
    public static final int BYTES = 120;

    /** Another value from the same place. */
    public <R> Located<R> map(Function<T, R> change) {
        return new Located<>(change.apply(value), location);
    }
}
