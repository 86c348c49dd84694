package io.pplsd.model.vrp.list;

import static io.pplsd.model.input.Fault.FILES_DISAGREE;
import static java.util.Objects.requireNonNull;

import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent.Shift;
import io.pplsd.model.draft.FileContent.StopList;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.vrp.form.StopTerms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the rows of all files into each place's terms, and finds the depots among them. */
final class StopsBuilder {

    private static final BigDecimal MINUTES_PER_DAY = BigDecimal.valueOf(24 * 60);

    /** Windows that all end before this many minutes are not times of day, and so need no shift. */
    private static final BigDecimal EARLY_MORNING = BigDecimal.valueOf(5 * 60);

    /** A prize is huge if it is this many times the next smaller one. */
    private static final double HUGE_RATIO = 1e6;

    /** A prize that is this many times less than the sum of all would be lost in the digits of a double. */
    private static final double MAX_PRIZE_RANGE = 1e14;

    /** The first is that of each vehicle that has no start of its own. There are none if every vehicle has one, at a stop. */
    final List<Integer> depots;

    final List<StopRow> rows;
    final List<StopTerms> stops = new ArrayList<>();

    /** The unit of the stops' times, if it is known. */
    final @Nullable UnitOfTime unit;

    private final Draft draft;
    private final boolean fromSheet;
    private @Nullable BigDecimal nightShiftOpens;

    StopsBuilder(Draft draft, VehicleBases bases) {
        this.draft = draft;
        List<StopList> lists = draft.all(StopList.class);
        rows = bases.mark(IntStream.range(0, draft.size())
                .mapToObj(place ->
                        lists.stream().map(list -> list.rows().get(place)).reduce(StopRow.EMPTY, StopRow::merge))
                .toList());
        depots = DepotChoice.all(draft, rows, bases.needDepot());
        rows.forEach(row -> stops.add(StopTerms.of(row, depots.contains(stops.size()))));
        List<StopList> timed =
                lists.stream().filter(list -> list.unit() != null).toList();
        timed.stream()
                .filter(list -> list.unit() != timed.get(0).unit())
                .findFirst()
                .ifPresent(list -> {
                    throw list.location()
                            .invalid(
                                    FILES_DISAGREE,
                                    "these times are in another unit than those of {earlier}. A list's are in minutes.",
                                    timed.get(0).location());
                });
        Optional<Shift> shift = draft.all(Shift.class).stream().findFirst();
        unit = timed.isEmpty()
                ? shift.map(given -> UnitOfTime.MINUTES).orElse(null)
                : timed.get(0).unit();
        shift.ifPresent(given -> depots.forEach(depot -> stops.set(
                depot,
                stops.get(depot).within(requireNonNull(unit).ofMinutes(given.start()), unit.ofMinutes(given.end())))));
        fromSheet = lists.stream().anyMatch(StopList::fromSheet);
        if (fromSheet) {
            depots.forEach(this::warnOfDepotRow);
        }
        requireStopsWithHugePrizes();
    }

    /** Warns if the vehicles have no hours where the stops have, and moves the windows of a night shift. Takes the hours of all vehicles together. */
    void fitTo(Interval hours) {
        boolean timesOfDay = stops.stream()
                .flatMap(stop -> Stream.ofNullable(stop.latest() != null ? stop.latest() : stop.earliest()))
                .anyMatch(time -> time.compareTo(EARLY_MORNING) >= 0);
        if (fromSheet && timesOfDay && hours.opens() == null) {
            draft.warn(
                    "shift-guessed",
                    "The depot has no opening time, so the vehicles leave at 0:00. Give its hours in {@shift}, as 8:00-17:00.");
        }
        if (fromSheet
                && hours.opens() != null
                && hours.closes() != null
                && hours.closes().compareTo(MINUTES_PER_DAY) > 0) {
            nightShiftOpens = hours.opens();
            moveWindowsPastMidnight();
        }
    }

    /** In a shift that ends after midnight, a window that ends before the shift begins is on the next day. */
    Interval onItsDay(Interval window) {
        return nightShiftOpens == null
                        || window.closes() == null
                        || window.closes().compareTo(nightShiftOpens) >= 0
                ? window
                : new Interval(
                        window.opens() == null ? null : window.opens().add(MINUTES_PER_DAY),
                        window.closes().add(MINUTES_PER_DAY));
    }

    private void warnOfDepotRow(int depot) {
        StopRow row = rows.get(depot);
        if (Stream.<@Nullable Located<BigDecimal>>of(row.demand(), row.service(), row.prize())
                .anyMatch(cell -> cell != null && cell.value().signum() > 0)) {
            draft.warn(
                    "skipped-fields",
                    "The demand, service time or prize of the depot {depot} was not used. Only its hours are.",
                    draft.labels().get(depot));
        }
    }

    private void moveWindowsPastMidnight() {
        List<String> moved = new ArrayList<>();
        for (int place = 0; place < stops.size(); place++) {
            StopTerms stop = stops.get(place);
            Interval window = onItsDay(stop.window());
            if (!window.equals(stop.window())) {
                stops.set(place, stop.within(window.opens(), window.closes()));
                moved.add(draft.labels().get(place));
            }
        }
        if (!moved.isEmpty()) {
            draft.warn(
                    "doubtful-times",
                    "The shift ends after midnight, so the windows of {stops} were taken to be on the next day. Write such a time as 25:00, say.",
                    moved);
        }
    }

    /** People give a huge prize to a stop that must be served. Kept as a prize, it would round the small ones to nothing. */
    private void requireStopsWithHugePrizes() {
        List<Integer> ranked = IntStream.range(0, stops.size())
                .boxed()
                .filter(place ->
                        stops.get(place).prize() != null && prize(place).signum() > 0)
                .sorted(Comparator.comparing(this::prize).reversed())
                .toList();
        double[] prizes =
                ranked.stream().mapToDouble(place -> prize(place).doubleValue()).toArray();
        double leastCounted = Arrays.stream(prizes).sum() / MAX_PRIZE_RANGE;
        int firstSmall = IntStream.range(1, prizes.length)
                .filter(rank ->
                        prizes[prizes.length - 1] < leastCounted && prizes[rank - 1] > HUGE_RATIO * prizes[rank])
                .findFirst()
                .orElse(0);
        List<Integer> huge = ranked.subList(0, firstSmall);
        if (!huge.isEmpty()) {
            draft.warn(
                    "rounded",
                    "The prizes of {stops} are too large to be summed with the others, so those stops must be served.",
                    huge.stream().map(draft.labels()::get).toList());
            huge.forEach(place -> stops.set(place, stops.get(place).required()));
        }
    }

    private BigDecimal prize(int place) {
        return requireNonNull(stops.get(place).prize());
    }
}
