package io.pplsd.format.read;

import io.pplsd.model.input.Location;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.input.Warnings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** What the readers of one upload have to tell its user. It is also filled when the upload is refused. */
public final class ReadReport {

    /** See {@link ReadContext#count}. */
    record Tally(String code, Location sheet, String noun, Message what, Message advice) {}

    private final Warnings warnings = new Warnings();
    private final List<Supplier<Reading>> readings = new ArrayList<>();
    private final Map<Tally, Occurrences> tallies = new LinkedHashMap<>();
    private final List<Runnable> lastChecks = new ArrayList<>();
    private final Set<String> found = new HashSet<>();

    public Warnings warnings() {
        return warnings;
    }

    /** Adds a sheet as soon as it is reached. Its reading is asked for at the end. */
    public void add(Supplier<Reading> sheet) {
        readings.add(sheet);
    }

    public List<Reading> readings() {
        return readings.stream().map(Supplier::get).toList();
    }

    void count(Tally tally, Location place, String text) {
        Occurrences seen = tallies.computeIfAbsent(tally, absent -> new Occurrences(place));
        if (seen.count++ < Names.MAX_QUOTED_NAMES) {
            seen.examples.add(text);
        }
    }

    /** Notes that a value of an upload field named a column or a sheet. */
    public void noteFound(UploadField<?> field, String name) {
        found.add(field.name() + "=" + name);
    }

    public boolean wasFound(UploadField<?> field, String name) {
        return found.contains(field.name() + "=" + name);
    }

    /** Has a check run once the instance is built, and it is known what was used. */
    public void atEnd(Runnable check) {
        lastChecks.add(check);
    }

    /** Runs those checks, and turns the counts into warnings. */
    public void finish() {
        lastChecks.forEach(Runnable::run);
        tallies.forEach((tally, seen) -> warnings.warn(
                tally.code,
                seen.first,
                "{count} {things} {what}: {texts}{more}.{advice}",
                seen.count,
                Message.of(tally.noun + (seen.count > 1 ? "s were" : " was")),
                tally.what,
                List.copyOf(seen.examples),
                Message.of(seen.count > Names.MAX_QUOTED_NAMES ? " and so on" : ""),
                tally.advice));
    }

    private static final class Occurrences {
        final Location first;
        final Set<String> examples = new LinkedHashSet<>();
        int count;

        Occurrences(Location first) {
            this.first = first;
        }
    }
}
