package io.pplsd.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.ParetoPoint;
import io.pplsd.format.write.SolutionFormat;
import io.pplsd.model.Instance;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cuts random plans at random times, and follows the goods through the drivers' sheets alone. */
class RandomCutTest {
    private record Order(int delivery, int pickup) {}

    private final Map<String, Order> orders = new LinkedHashMap<>();
    private final Map<String, Integer> capacities = new LinkedHashMap<>();
    private final StringBuilder orderList =
            new StringBuilder("Order,Customer,Latitude,Longitude,Demand,Pickup,Service,Earliest,Latest");
    private final StringBuilder vehicleList =
            new StringBuilder("Vehicle,Depot,Capacity,Trips,Reload time,Shift,Break,Break (min),Max hours,Cost per km");
    private SplittableRandom random;

    /** Customers order several times, so that only the ids tell their orders apart. */
    private void addOrder(boolean mayHaveWindow) {
        Order order = new Order(
                random.nextInt(5) == 0 ? 0 : random.nextInt(1, 7), random.nextInt(4) == 0 ? random.nextInt(1, 3) : 0);
        String id = "N" + (100 + orders.size());
        int opens = random.nextInt(8, 12);
        orders.put(id, order);
        orderList.append(String.format(
                Locale.ROOT,
                "\n%s,%s,%.4f,%.4f,%d,%d,%d,%s",
                id,
                "Shop " + (orders.size() % 4 == 0 ? 1 : orders.size()),
                51 + random.nextDouble(0.2),
                4 + random.nextDouble(0.3),
                order.delivery,
                order.pickup,
                random.nextInt(5, 25),
                mayHaveWindow && random.nextBoolean() ? opens + ":00," + (opens + 2) + ":00" : ","));
    }

    private void makeDay(int seed, boolean oneTrip) {
        random = new SplittableRandom(seed);
        IntStream.range(0, random.nextInt(8, 16)).forEach(any -> addOrder(true));
        for (String name : List.of("Red", "Green", "Blue", "Grey")) {
            capacities.put(name, oneTrip ? random.nextInt(25, 35) : random.nextInt(14, 22));
            vehicleList.append("\n%s,%s,%d,%d,10,8:00-20:00,%s,%s,1"
                    .formatted(
                            name,
                            random.nextBoolean() ? "North" : "South",
                            capacities.get(name),
                            oneTrip ? 1 : random.nextInt(1, 4),
                            random.nextBoolean() ? "10:00-12:00,30" : ",",
                            oneTrip ? "6" : ""));
        }
    }

    private Instance read(String fields, InputFile... plan) {
        return Uploads.read(
                        Uploads.fields("speed=30 " + fields),
                        Stream.concat(
                                        Stream.of(
                                                Uploads.file("orders.csv", orderList.toString()),
                                                Uploads.file("vans.csv", vehicleList.toString()),
                                                Uploads.file(
                                                        "depots.csv",
                                                        "Depot,Latitude,Longitude\nNorth,51.15,4.1\nSouth,51.05,4.2")),
                                        Arrays.stream(plan))
                                .toArray(InputFile[]::new))
                .instance();
    }

    private int[] anyPlan(Instance instance) {
        List<ParetoPoint> front = Plans.front(instance, 20_000);
        return front.get(random.nextInt(front.size())).solution();
    }

    private InputFile sheet(Instance instance, int[] solution) throws IOException {
        return Uploads.file(
                "sheet",
                Plans.written(
                        random.nextBoolean() ? SolutionFormat.CSV : SolutionFormat.XLSX, instance, solution, null));
    }

    private static int minutes(String clock) {
        return Integer.parseInt(clock.split(":", -1)[0]) * 60 + Integer.parseInt(clock.split(":", -1)[1]);
    }

    private static String clock(int minutes) {
        return "%d:%02d".formatted(minutes / 60, minutes % 60);
    }

    private static Stream<Map<String, String>> of(String vehicle, List<Map<String, String>> rows) {
        return rows.stream().filter(row -> row.get("vehicle").equals(vehicle));
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("cuts", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyOrderIsServedOnceAndNoLoadExceedsACapacityThroughTwoCuts(int seed) throws IOException {
        makeDay(seed, false);
        Instance instance = read("measures=total:cost,longest:worktime,lateness");
        int[] solution = anyPlan(instance);
        List<Map<String, String>> morning = Plans.rows(instance, solution);
        int now = 8 * 60;
        for (int cut = 0; cut < 2; cut++) {
            InputFile plan = sheet(instance, solution);
            now += random.nextInt(150);
            addOrder(false);
            String broken = cut == 0 && random.nextBoolean()
                    ? " unavailable=" + List.copyOf(capacities.keySet()).get(random.nextInt(4))
                    : "";
            instance = read("measures=total:cost,lateness,moved now=" + clock(now) + broken, plan);
            solution = anyPlan(instance);
            List<Map<String, String>> rows = Plans.rows(instance, solution);

            assertThat(rows)
                    .filteredOn(row -> row.get("activity").equals("stop"))
                    .extracting(row -> row.get("Order"))
                    .containsExactlyInAnyOrderElementsOf(orders.keySet());
            int cutAt = now;
            assertThat(rows)
                    .filteredOn(row -> !row.get("status").equals("done"))
                    .isNotEmpty()
                    .allMatch(row -> minutes(row.get("arrival")) >= cutAt);
            followGoods(morning, rows);
        }
    }

    /**
     * Replays each vehicle's whole day. On leaving a depot before the first cut it takes on what the morning's plan gave that trip. A load takes goods
     * from a depot, or from where a broken vehicle stands.
     */
    private void followGoods(List<Map<String, String>> morning, List<Map<String, String>> rows) {
        Map<String, String> stranded = new HashMap<>();
        List<String> brokenFirst = capacities.keySet().stream()
                .sorted(Comparator.comparing(name ->
                        of(name, rows).noneMatch(row -> row.get("activity").equals("unavailable"))))
                .toList();
        Set<String> loadedLater = rows.stream()
                .filter(row -> row.get("activity").equals("load")
                        && Set.of("North", "South").contains(row.get("place")))
                .map(row -> row.get("Order"))
                .collect(Collectors.toSet());
        for (String vehicle : brokenFirst) {
            List<Map<String, String>> planned = of(vehicle, morning).toList();
            List<Map<String, String>> day = of(vehicle, rows).toList();
            Set<String> onBoard = new HashSet<>();
            int fetched = 0;
            for (int at = 0; at < day.size(); at++) {
                Map<String, String> row = day.get(at);
                String id = row.get("Order");
                switch (row.get("activity")) {
                    case "start", "reload" -> {
                        if (at == 0 || row.get("activity").equals("reload")) {
                            fetched = 0;
                            planned.stream()
                                    .skip(at + 1L)
                                    .takeWhile(next -> !next.get("activity").equals("reload"))
                                    .filter(next -> next.get("activity").equals("stop"))
                                    .map(next -> next.get("Order"))
                                    .filter(order -> orders.get(order).delivery > 0 && !loadedLater.contains(order))
                                    .forEach(onBoard::add);
                        }
                    }
                    case "load" -> {
                        assertThat(stranded.containsKey(id) ? Set.of(stranded.remove(id)) : Set.of("North", "South"))
                                .as(id)
                                .contains(row.get("place"));
                        assertThat(onBoard.add(id)).isTrue();
                    }
                    case "stop" -> {
                        assertThat(onBoard.remove(id))
                                .as("%s is on board %s", id, vehicle)
                                .isEqualTo(orders.get(id).delivery > 0);
                        fetched += orders.get(id).pickup;
                    }
                    case "unavailable" -> {
                        onBoard.forEach(order -> stranded.put(order, row.get("place")));
                        onBoard.clear();
                    }
                    case "end" -> fetched = 0;
                    default -> {}
                }
                assertThat(fetched
                                + onBoard.stream()
                                        .mapToInt(order -> orders.get(order).delivery)
                                        .sum())
                        .isLessThanOrEqualTo(capacities.get(vehicle));
            }
            assertThat(onBoard).isEmpty();
        }
        assertThat(stranded).isEmpty();
    }

    /** Plans leave as late as they can, so they are exactly on time, while their sheets are rounded to the minute. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aDayThatGoesAsPlannedStaysPunctualWithNothingMoved(int seed) throws IOException {
        makeDay(seed, true);
        Instance morning = read("measures=total:cost,total:worktime");
        int[] solution = anyPlan(morning);
        int last = Plans.rows(morning, solution).stream()
                .filter(row -> row.get("activity").equals("stop"))
                .mapToInt(row -> minutes(row.get("begin")))
                .max()
                .orElseThrow();
        int first = minutes(Plans.rows(morning, solution).get(0).get("departure"));
        int now = random.nextBoolean() ? first : random.nextInt(8 * 60, last);
        addOrder(false);
        Instance rest = read("measures=total:cost,moved now=" + clock(now), sheet(morning, solution));

        assertThat(Plans.front(rest, 1)).anyMatch(point -> point.objectives()[1] == 0);
    }
}
