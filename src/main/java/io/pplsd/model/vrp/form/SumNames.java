package io.pplsd.model.vrp.form;

import static io.pplsd.model.input.Fault.UNKNOWN_NAME;

import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.Names;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of what adds up along a route: the costs, the rates, and the sums that every fleet has. */
public record SumNames(List<String> costs, List<String> rates) {
    /** The sums that every fleet has, by their names. */
    public static final Map<String, RouteSum> BUILT_IN =
            Map.of("worktime", RouteSum.WORKTIME, "stops", RouteSum.STOPS, "vehicle", RouteSum.VEHICLE);

    public static SumNames of(List<NamedCosts> costs, List<String> rates) {
        return new SumNames(costs.stream().map(NamedCosts::name).toList(), rates);
    }

    public String name(RouteSum sum) {
        return switch (sum.kind()) {
            case COST -> costs.get(sum.index());
            case RATE -> rates.get(sum.index());
            default -> Names.of(sum.kind());
        };
    }

    /** What an objective may be of. */
    public RouteSum measured(String name, Location location) {
        return find(
                name,
                location,
                Stream.concat(
                        IntStream.range(0, rates.size()).mapToObj(RouteSum::rate),
                        Stream.of(RouteSum.WORKTIME, RouteSum.STOPS)));
    }

    /** What a vehicle's limit may be on. */
    public RouteSum limited(String name, Location location) {
        return find(name, location, Stream.of(RouteSum.WORKTIME, RouteSum.STOPS));
    }

    /** What a rate may charge for. */
    public RouteSum charged(String name, Location location) {
        return find(name, location, Stream.of(RouteSum.WORKTIME, RouteSum.STOPS, RouteSum.VEHICLE));
    }

    /** The index of a cost. */
    public int cost(String name, Location location) {
        return find(name, location, Stream.empty()).index();
    }

    private RouteSum find(String name, Location location, Stream<RouteSum> besideCosts) {
        List<RouteSum> sums = Stream.concat(IntStream.range(0, costs.size()).mapToObj(RouteSum::cost), besideCosts)
                .toList();
        List<String> names = sums.stream().map(this::name).toList();
        int index = Names.indexOf(name, names);
        if (index < 0) {
            throw location.malformed(
                    UNKNOWN_NAME,
                    "{name} is not among the costs, which are {costs}.{others}",
                    name,
                    costs,
                    sums.size() == costs.size()
                            ? Message.NONE
                            : Message.of(" Nor is it one of {names}.", names.subList(costs.size(), names.size())));
        }
        return sums.get(index);
    }
}
