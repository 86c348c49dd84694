package io.pplsd.model.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what the user should know about how the input was read. */
public final class Warnings {

    private final Set<Warning> all = new LinkedHashSet<>();

    /** The arguments after the place are those of {@link Message#of}. */
    public void warn(String code, Location place, String template, Object... values) {
        all.add(new Warning(code, Message.of(template, values).at(place)));
    }

    public List<Warning> all() {
        return List.copyOf(all);
    }
}
