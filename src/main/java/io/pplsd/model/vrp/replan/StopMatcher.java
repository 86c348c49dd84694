package io.pplsd.model.vrp.replan;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.SharedFields;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.PlanRow;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.vrp.form.FullForm;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds which of today's stops each row of an earlier plan is about. No stop is given to two rows. */
final class StopMatcher {
    /** On the plan's own day, a stop that is more degrees than this from a row's point is another one. That is about a kilometre. */
    private static final double NEAR = 0.01;

    private final List<PlanRow> rows;
    private final List<OrderRow> stops;
    private final Optional<Coordinates> points;
    private final UnitOfTime unit;

    /** Whether the plan is today's, so that another id means another order. */
    private final boolean sameDay;

    private final int[] stopOf;
    private final BitSet taken = new BitSet();

    /** The stops by their labels, and by all their names. */
    private final Map<String, List<Integer>> byLabel = new HashMap<>();

    private final Map<String, List<Integer>> byName = new HashMap<>();

    /** Each stop's label, and its ids by their headers. */
    private final List<String> labels = new ArrayList<>();

    private final List<Map<String, String>> ids = new ArrayList<>();

    /** @param unit that of the instance's times */
    StopMatcher(List<PlanRow> rows, FullForm form, Draft draft, UnitOfTime unit) {
        this.rows = rows;
        stops = form.stops();
        points = draft.points();
        this.unit = unit;
        sameDay = draft.options().has(SharedFields.NOW);
        stopOf = new int[rows.size()];
        Arrays.fill(stopOf, Call.NONE);
        List<FileContent.NameColumn> columns = draft.all(FileContent.NameColumn.class);
        for (int stop = 0; stop < form.stops().size(); stop++) {
            String label = form.stopName(stop, draft.labels());
            int place = form.stops().get(stop).place();
            labels.add(Names.key(Names.undistinguished(label)));
            index(byLabel, Names.key(label), stop);
            index(byName, labels.get(stop), stop);
            Map<String, String> own = new HashMap<>();
            for (FileContent.NameColumn column : columns) {
                String name = Names.key(column.names().get(place));
                index(byName, name, stop);
                if (column.identifies() && !name.isEmpty()) {
                    own.put(Names.key(column.header()), name);
                }
            }
            ids.add(own);
        }
    }

    /** For each row its stop, or {@link Call#NONE}. The surest signs are tried on all rows first. */
    int[] match() {
        pass(row -> byId(row).filter(stop -> hasLabel(row, stop)));
        // Stops that share a name are numbered by their rows, which may have changed. Their points and windows tell
        // them apart.
        byLabels((row, stop) -> isWithin(0, row, stop) && isInWindow(row, stop));
        byLabels((row, stop) -> isWithin(0, row, stop));
        pass(this::byId);
        byLabels((row, stop) -> !sameDay || isWithin(NEAR, row, stop));
        return stopOf;
    }

    private void byLabels(BiPredicate<PlanRow, Integer> suits) {
        BiPredicate<PlanRow, Integer> fits = suits.and(this::mayBe);
        pass(row -> named(byLabel, row.label()).filter(stop -> stop.equals(row.stop()) && fits.test(row, stop)));
        pass(row -> named(byLabel, row.label()).filter(stop -> fits.test(row, stop)));
        pass(row -> named(byName, Names.undistinguished(row.label())).filter(stop -> fits.test(row, stop)));
    }

    /** True too if either has no point. */
    private boolean isWithin(double degrees, PlanRow row, int stop) {
        double[] point = row.place().point();
        return point == null
                || points.map(all -> all.isWithin(degrees, stops.get(stop).place(), point))
                        .orElse(true);
    }

    private boolean isInWindow(PlanRow row, int stop) {
        List<Interval> windows = stops.get(stop).windows();
        if (row.begin() == null || windows.isEmpty()) {
            return true;
        }
        BigDecimal early = unit.ofMinutes(row.begin().subtract(BigDecimal.ONE));
        BigDecimal late = unit.ofMinutes(row.begin().add(BigDecimal.ONE));
        return windows.stream()
                .anyMatch(window -> requireNonNullElse(window.opens(), late).compareTo(late) <= 0
                        && requireNonNullElse(window.closes(), early).compareTo(early) >= 0);
    }

    private void pass(Function<PlanRow, Stream<Integer>> candidates) {
        for (int row = 0; row < rows.size(); row++) {
            if (stopOf[row] == Call.NONE) {
                stopOf[row] = candidates
                        .apply(rows.get(row))
                        .filter(stop -> !taken.get(stop))
                        .findFirst()
                        .orElse(Call.NONE);
                if (stopOf[row] != Call.NONE) {
                    taken.set(stopOf[row]);
                }
            }
        }
    }

    private Stream<Integer> byId(PlanRow row) {
        return row.names().entrySet().stream()
                .flatMap(cell -> named(byName, cell.getValue()).filter(stop -> {
                    String id = Names.key(cell.getValue());
                    return id.equals(ids.get(stop).get(Names.key(cell.getKey())))
                            || (cell.getKey().equalsIgnoreCase("id")
                                    && ids.get(stop).containsValue(id));
                }));
    }

    private boolean hasLabel(PlanRow row, int stop) {
        return Names.key(Names.undistinguished(row.label())).equals(labels.get(stop));
    }

    private boolean mayBe(PlanRow row, int stop) {
        return !sameDay
                || row.names().entrySet().stream()
                        .allMatch(cell -> cell.getValue().isEmpty()
                                || Names.key(cell.getValue())
                                        .equals(ids.get(stop)
                                                .getOrDefault(Names.key(cell.getKey()), Names.key(cell.getValue()))));
    }

    private static Stream<Integer> named(Map<String, List<Integer>> index, String name) {
        return index.getOrDefault(Names.key(name), List.of()).stream();
    }

    private static void index(Map<String, List<Integer>> index, String name, int stop) {
        if (!name.isEmpty()) {
            index.computeIfAbsent(name, absent -> new ArrayList<>()).add(stop);
        }
    }
}
