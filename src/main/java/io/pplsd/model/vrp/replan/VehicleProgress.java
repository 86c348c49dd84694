package io.pplsd.model.vrp.replan;

import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.PlanRow;
import io.pplsd.model.draft.VehicleRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How far one vehicle has come in an earlier plan, at a time of that plan's day. */
final class VehicleProgress {
    /** A drivers' sheet has its times to the minute. */
    private static final BigDecimal ROUNDING_MINUTES = new BigDecimal("0.5");

    final String name;
    final boolean working;

    /** Its calls from its start on. The first {@link #doneCount} are done. */
    final List<Call> calls = new ArrayList<>();

    final int doneCount;

    /** The place of its last call that is done, or else its start. */
    final int place;

    private final VehicleRow row;
    private final DayModel day;

    /** @param row the vehicle alone */
    VehicleProgress(String name, VehicleRow row, boolean available, List<Call> planned, DayModel day) {
        this.name = name;
        this.row = row;
        this.day = day;
        working = available && planned.stream().noneMatch(call -> call.kind() == PlanRow.Activity.UNAVAILABLE);
        for (Call call : planned) {
            if (call.begin() == null || call.departure() == null) {
                throw call.location()
                        .invalid(
                                MISSING_VALUE,
                                "no {=end} was read for {stop}. With {@now}, each row of the earlier plan needs both, as h:mm on a 24-hour clock. Name their columns in {@column}, as begin and departure.",
                                call.begin() == null ? "begin" : "departure",
                                call.name());
            }
            if (calls.isEmpty() && call.kind() != PlanRow.Activity.START) {
                BigDecimal leaves =
                        call.begins().subtract(day.travel(row, row.places().start(), call.place()));
                calls.add(new Call(
                        PlanRow.Activity.START,
                        Call.NONE,
                        row.places().start(),
                        day.labels().get(row.places().start()),
                        leaves,
                        leaves,
                        call.location()));
            }
            int before = calls.isEmpty()
                    ? row.places().start()
                    : calls.get(calls.size() - 1).place();
            boolean stands = call.kind() == PlanRow.Activity.BREAK
                    || call.kind() == PlanRow.Activity.UNAVAILABLE
                    || (call.kind() == PlanRow.Activity.START && !calls.isEmpty());
            int depot = call.kind() == PlanRow.Activity.END
                    ? row.places().end()
                    : row.places().start();
            calls.add(call.at(
                    stands || (call.place() == Call.NONE && call.servesOrLoads())
                            ? before
                            : call.place() == Call.NONE ? depot : call.place()));
        }
        doneCount =
                (int) IntStream.range(0, calls.size()).takeWhile(this::isDone).count();
        place = doneCount == 0 ? row.places().start() : calls.get(doneCount - 1).place();
        if (doneCount > 0 && doneCount - (calls.size() - planned.size()) > 0) {
            Call last = planned.get(doneCount - (calls.size() - planned.size()) - 1);
            if (last.place() == Call.NONE && last.servesOrLoads()) {
                day.draft()
                        .warnings()
                        .warn(
                                "unmatched-stops",
                                last.location(),
                                "vehicle {vehicle} stands at {stop}, which is not among the places, so it was taken to be at {place}. Keep the stops that are done in the list.",
                                name,
                                last.name(),
                                day.labels().get(place));
            }
        }
    }

    private boolean isDone(int at) {
        Call call = calls.get(at);
        if (at == 0) {
            return call.departs().compareTo(day.now()) < 0;
        }
        Call before = calls.get(at - 1);
        // A vehicle that is due to leave its depot this minute can still be told otherwise.
        boolean left = before.departs().compareTo(day.now()) < (before.kind() == PlanRow.Activity.RELOAD ? 0 : 1);
        return call.begins().compareTo(day.now()) <= 0 || (working && left && call.servesOrLoads());
    }

    List<Call> done() {
        return calls.subList(0, doneCount);
    }

    List<Call> left() {
        return calls.subList(doneCount, calls.size());
    }

    /** The index of the call at which the trip with a call begins. */
    int tripStart(int at) {
        return IntStream.iterate(at, each -> each - 1)
                .filter(each -> each == 0
                        || calls.get(each).kind() == PlanRow.Activity.RELOAD
                        || calls.get(each).kind() == PlanRow.Activity.END)
                .findFirst()
                .orElseThrow();
    }

    /** Whether it has left the start of the trip with a call, and so has that trip's deliveries on board. */
    boolean hasLoadedFor(int at) {
        int start = tripStart(at);
        return start < doneCount && calls.get(start).departs().compareTo(day.now()) < 0;
    }

    /** What it has picked up since it was last at a depot. */
    List<BigDecimal> pickups(int dimensions) {
        List<OrderRow> served = doneCount == 0
                ? List.of()
                : calls.subList(tripStart(doneCount - 1), doneCount).stream()
                        .filter(Call::serves)
                        .map(call -> day.form().stops().get(call.stop()))
                        .toList();
        return IntStream.range(0, dimensions)
                .mapToObj(k -> served.stream()
                        .map(stop -> stop.goods().pickup())
                        .filter(load -> !load.isEmpty())
                        .map(load -> load.get(k))
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .toList();
    }

    /** The vehicle for the rest of the day, unless it has dropped out or its shift is over. */
    Optional<VehicleRow> remainder() {
        VehicleRow.Places ends = row.places();
        boolean setOut = doneCount > 0;
        boolean due = !setOut && !calls.isEmpty() && calls.get(0).departs().compareTo(day.now()) == 0;
        BigDecimal ready = setOut || due ? departure(Math.max(1, doneCount)) : day.now();
        BigDecimal opens = ready.max(requireNonNullElse(row.day().shift().opens(), ready));
        BigDecimal longest = row.sums().max().get("worktime");
        // The search counts worktime from the latest departure, but a day that has begun runs on while the vehicle
        // waits.
        BigDecimal closes = row.day()
                .shift()
                .within(new Interval(null, setOut && longest != null ? began().add(longest) : null))
                .closes();
        boolean home = !setOut || place == ends.end() || !ends.closed();
        boolean idle = left().stream().noneMatch(Call::serves);
        if (!working || (home && idle && closes != null && closes.compareTo(opens) <= 0)) {
            return Optional.empty();
        }
        BigDecimal wayHome = ends.closed() ? day.travel(row, place, ends.end()) : BigDecimal.ZERO;
        if (closes != null) {
            closes = closes.max(
                    idle && setOut ? opens.add(wayHome).add(day.unit().ofMinutes(ROUNDING_MINUTES)) : opens);
        }
        long rested = done().stream()
                .filter(call -> call.kind() == PlanRow.Activity.BREAK)
                .count();
        List<BigDecimal> capacity = row.loading().capacity();
        List<BigDecimal> pickups = pickups(capacity.size());
        return Optional.of(new VehicleRow(
                name,
                1,
                new VehicleRow.Places(
                        place, ends.closed() ? ends.end() : place, ends.closed(), setOut || ends.underway()),
                new VehicleRow.Day(
                        new Interval(opens, closes),
                        row.day().travelTime(),
                        row.day().breaks().stream()
                                .skip(rested)
                                .filter(rest -> opens.compareTo(rest.window().closes()) <= 0)
                                .toList()),
                new VehicleRow.Loading(
                        IntStream.range(0, capacity.size())
                                .mapToObj(k ->
                                        capacity.get(k).subtract(pickups.get(k)).max(BigDecimal.ZERO))
                                .toList(),
                        1,
                        BigDecimal.ZERO),
                row.skills(),
                setOut ? sumsLeft(opens, wayHome) : row.sums()));
    }

    /** When its day began. A sheet's time is rounded, so this is the latest that it may stand for. */
    private BigDecimal began() {
        return calls.get(0).departs().add(day.unit().ofMinutes(ROUNDING_MINUTES));
    }

    /** Its limits less what it has used of them, but with enough left to get home, and its rates without what it costs to use it at all. */
    private VehicleRow.Sums sumsLeft(BigDecimal opens, BigDecimal wayHome) {
        Map<String, BigDecimal> max = new LinkedHashMap<>(row.sums().max());
        max.replaceAll((of, limit) -> switch (of) {
            case "worktime" -> limit.subtract(opens.subtract(began())).max(wayHome);
            case "stops" ->
                limit.subtract(BigDecimal.valueOf(done().stream()
                                .filter(call -> call.kind() == PlanRow.Activity.STOP)
                                .count()))
                        .max(BigDecimal.ZERO);
            default ->
                IntStream.range(1, doneCount)
                        .mapToObj(at -> day.cost(
                                of, calls.get(at - 1).place(), calls.get(at).place()))
                        .reduce(limit, BigDecimal::subtract)
                        .max(
                                row.places().closed()
                                        ? day.cost(of, place, row.places().end())
                                        : BigDecimal.ZERO);
        });
        Map<String, Map<String, BigDecimal>> rates = new LinkedHashMap<>();
        row.sums().rates().forEach((rate, terms) -> {
            Map<String, BigDecimal> running = new LinkedHashMap<>(terms);
            running.remove("vehicle");
            rates.put(rate, running);
        });
        return new VehicleRow.Sums(max, rates);
    }

    /**
     * When it leaves its place, with the calls from one on still ahead. The sheet's time may have been rounded up, which would make a plan late that is exactly on time. It then leaves by
     * up to half a minute earlier.
     */
    private BigDecimal departure(int ahead) {
        BigDecimal shown = calls.get(ahead - 1).departs();
        BigDecimal rounding = day.unit().ofMinutes(ROUNDING_MINUTES);
        BigDecimal latest = row.day().shift().closes();
        long breaks = calls.stream()
                .filter(call -> call.kind() == PlanRow.Activity.BREAK)
                .count();
        int next = row.places().closed() ? row.places().end() : Call.NONE;
        for (int at = calls.size() - 1; at >= ahead; at--) {
            Call call = calls.get(at);
            boolean rests = call.kind() == PlanRow.Activity.BREAK
                    && --breaks < row.day().breaks().size();
            BigDecimal service = rests
                    ? row.day().breaks().get((int) breaks).duration()
                    : call.serves() ? day.form().stops().get(call.stop()).service() : BigDecimal.ZERO;
            List<Interval> windows = rests
                    ? List.of(row.day().breaks().get((int) breaks).window())
                    : call.serves() ? day.form().stops().get(call.stop()).windows() : List.of();
            // Only a window that the plan keeps can hold the vehicle to an earlier time.
            BigDecimal closes = windows.stream()
                    .flatMap(window -> Stream.ofNullable(window.closes()))
                    .filter(end -> end.add(rounding).compareTo(call.begins()) >= 0)
                    .findFirst()
                    .orElse(null);
            latest = new Interval(
                            null,
                            latest == null
                                    ? null
                                    : latest.subtract(day.travel(row, call.place(), next))
                                            .subtract(service))
                    .within(new Interval(null, closes))
                    .closes();
            next = call.place();
        }
        BigDecimal exact = latest == null ? shown : latest.subtract(day.travel(row, place, next));
        return shown.compareTo(day.now()) < 0
                ? day.now()
                : exact.compareTo(shown.subtract(rounding)) >= 0 ? exact.min(shown) : shown;
    }
}
