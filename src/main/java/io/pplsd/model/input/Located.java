package io.pplsd.model.input;

/** A value of the input, with the place at which an error about it is reported. */
public record Located<T>(T value, Location location) {

    /** The approximate heap size of a number with its location. */
    public static final int BYTES = 120;
}
