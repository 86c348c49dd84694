package io.pplsd.format;

import io.pplsd.format.read.Reading;
import io.pplsd.model.Instance;
import io.pplsd.model.input.Warning;
import java.util.List;

/** An instance read from files, with the warnings raised while reading it and what its sheets were taken for. */
public record ReadResult(Instance instance, List<Warning> warnings, List<Reading> readings) {

    /** For an instance that was made and not read. */
    public static ReadResult of(Instance instance) {
        return new ReadResult(instance, List.of(), List.of());
    }
}
