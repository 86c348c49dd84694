package io.pplsd.format;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.problem.Costs;
import io.pplsd.format.read.HeapBudget;
import io.pplsd.format.read.ReadLimits;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.TripLabels;
import io.pplsd.model.input.InputException;
import io.pplsd.model.stored.StoredForm;
import io.pplsd.model.table.Table;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Checks the invariants of reading arbitrary bytes. It is the Jazzer target (see docs/formats.md), and seeded tests use
 * it too.
 */
public final class ReaderFuzzer {

    /** Small, so that no input is slow. */
    private static final ReadLimits LIMITS = new ReadLimits(60, 8, 1 << 20, 16);

    /** Sets of upload fields. The input's length selects one, so that any sample file can be a seed as it is. */
    private static final List<Map<String, String>> FIELDS = List.of(
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of("problem", "ubqp"),
            Map.of("maximize", "3", "limit", "4<=60"),
            Map.of("vehicles", "2", "speed", "40"),
            Map.of("capacity", "9", "speed", "40", "depot", "51,7", "shift", "8-17"),
            Map.of("travelTime", "distance", "clockUnit", "hhmm"),
            Map.of("where", "1=1", "metric", "haversine"),
            Map.of("list", "stops=input"),
            Map.of("list", "roads=input"),
            Map.of("missing", "0,NA,empty"),
            Map.of("column", "x=1\ny=2"),
            Map.of("column", "from=1\nto=2", "mirror", "true"),
            Map.of("header", "both"),
            Map.of("header", "row", "mirror", "false"),
            Map.of("header", "column", "decimal", "comma"),
            Map.of("header", "none", "closed", "false", "end", "1"));

    private ReaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        check(content, FIELDS.get(content.length % FIELDS.size()));
    }

    /**
     * Asserts that the file is either rejected with a location, or is a consistent instance that round-trips through
     * JSON and the stored form. Returns whether it was accepted.
     */
    public static boolean check(byte[] content, Map<String, String> fields) throws IOException {
        Instance instance;
        try {
            instance = Uploads.read(fields, LIMITS, new HeapBudget(Uploads.HEAP), Uploads.file("input", content))
                    .instance();
        } catch (InputException refusal) {
            // What makes an instance infeasible has no one place.
            assertThat(refusal.getMessage())
                    .startsWith(
                            refusal.location().file() == null
                                    ? requireNonNullElse(refusal.location().field(), "")
                                    : "input")
                    .hasSizeLessThan(1000);
            return false;
        }
        TripLabels trips = instance.tripLabels();
        assertThat(instance.problem().size())
                .isEqualTo(trips == null ? instance.size() : trips.stops().size() + 1);
        instance.costs().stream().map(NamedCosts::table).forEach(ReaderFuzzer::checkInvariants);

        String json = Uploads.json(instance);
        Instance again = Uploads.read(json).instance();
        assertThat(Uploads.json(again)).isEqualTo(json);

        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        StoredForm.write(instance, stored);
        Instance loaded = StoredForm.read(new ByteArrayInputStream(stored.toByteArray()));
        assertThat(Uploads.json(loaded)).isEqualTo(json);
        for (int k = 0; k < instance.costs().size(); k++) {
            assertThat(List.of(
                            Uploads.costs(again.costs().get(k).table()),
                            Uploads.costs(loaded.costs().get(k).table())))
                    .containsOnly(Uploads.costs(instance.costs().get(k).table()));
        }
        return true;
    }

    private static void checkInvariants(Table table) {
        long greatest = 0;
        boolean symmetric = true;
        boolean complete = true;
        for (int i = 0; i < table.size(); i++) {
            for (int j = 0; j < table.size(); j++) {
                long cost = table.at(i, j);
                complete &= cost != Costs.MISSING;
                symmetric &= cost == table.at(j, i);
                greatest = cost == Costs.MISSING ? greatest : Math.max(greatest, Math.abs(cost));
            }
        }
        assertThat(table.magnitude()).isBetween(greatest, Costs.limit(table.size()));
        assertThat(List.of(table.symmetric(), table.complete())).containsExactly(symmetric, complete);
    }
}
