package io.pplsd.model.vrp;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.INFEASIBLE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.vrp.Measure;
import io.pplsd.model.Decimals;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.input.Location;
import io.pplsd.model.table.Coordinates;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Builds a fleet's instance from its files and upload fields, and refuses one that is plainly impossible. */
final class VrpBuilder {

    private VrpBuilder() {}

    static VrpInstance build(Draft draft) {
        if (draft.size() < 2) {
            throw Location.NOWHERE.invalid(BAD_SHAPE, "A fleet needs a depot and at least one stop.");
        }
        draft.costs().stream()
                .filter(costs -> costs.sense() == Sense.MAX)
                .findFirst()
                .ifPresent(costs -> {
                    throw Location.NOWHERE.invalid(
                            NOT_SUPPORTED,
                            "A fleet's costs are all minimised, but {cost} is to be maximised.",
                            costs.name());
                });
        StopsBuilder places = new StopsBuilder(draft);
        List<StopTerms> stops = places.stops;
        FleetTerms fleet = FleetTerms.of(draft, places.depot);
        List<NamedMeasure> objectives = NamedMeasure.of(draft, stops);
        boolean needsTimes = stops.stream().anyMatch(StopTerms::hasWindow)
                || objectives.stream().anyMatch(each -> each.measure().isTime());
        Optional<TravelTime> travelTime = TravelTime.of(draft, places, needsTimes);
        travelTime
                .filter(time -> needsTimes)
                .ifPresent(time -> refuseNegativeTimes(draft.costs().get(time.cost()), draft.labels()));
        List<NamedCosts> costs =
                travelTime.map(time -> time.convertedCosts(draft)).orElse(draft.costs());
        VrpInstance instance = new VrpInstance(
                draft.name(),
                draft.labels(),
                draft.notes(),
                costs,
                draft.display(),
                new VrpInstance.Terms(
                        fleet,
                        stops,
                        travelTime.orElse(null),
                        objectives.stream()
                                .map(each -> each.following(draft.costs(), costs))
                                .toList()));
        FleetScaling scaling = new FleetScaling(instance);
        scaling.problem().impossibility().ifPresent(reason -> {
            throw Location.NOWHERE.invalid(INFEASIBLE, "No plan is feasible: {=reason}", reason);
        });
        scaling.warnOfRounding(draft);
        warnOfUnused(instance.terms(), draft);
        warnOfConstantObjectives(instance.terms(), draft);
        warnOfEarlyWindow(stops, fleet.depot(), draft);
        travelTime
                .filter(time -> time.isUnitAssumed(draft))
                .ifPresent(time -> warnOfSlowTravel(costs.get(time.cost()), stops, fleet.depot(), draft));
        return instance;
    }

    private static void refuseNegativeTimes(NamedCosts times, List<String> labels) {
        for (int from = 0; from < labels.size() && !(times.table() instanceof Coordinates); from++) {
            String origin = labels.get(from);
            times.table().forEachEntry(from, (to, time) -> {
                if (time < 0 && time != Costs.MISSING) {
                    throw Location.NOWHERE.invalid(
                            BAD_VALUE,
                            "The travel time {cost} is negative from {from} to {to}. If that means no road, write null, or name the value in {@missing}.",
                            times.name(),
                            origin,
                            labels.get(to));
                }
            });
        }
    }

    private static void warnOfUnused(VrpInstance.Terms terms, Draft draft) {
        List<StopTerms> stops = terms.stops();
        boolean hasDemands = stops.stream().anyMatch(stop -> stop.demand().signum() > 0);
        if (hasDemands && terms.fleet().capacity() == null) {
            draft.warn(
                    "skipped-fields",
                    "The demands limit nothing, because the vehicles have no capacity. Give one in {@capacity}.");
        } else if (!hasDemands && terms.fleet().capacity() != null) {
            draft.warn(
                    "skipped-fields",
                    "The capacity limits nothing, because no stop has a demand. If a list has demands, name their column in {@column}.");
        }
        if (stops.stream().anyMatch(stop -> stop.prize() != null)
                && terms.objectives().stream().noneMatch(each -> each.measure() == Measure.MISSED)) {
            draft.warn(
                    "skipped-fields",
                    "The prizes were not used, so every stop is served. To leave stops out, add missed to {@measures}.");
        }
        if (terms.travelTime() == null
                && stops.stream().anyMatch(stop -> stop.serviceTime().signum() > 0)) {
            draft.warn(
                    "skipped-fields",
                    "The service times were not used, because no cost is a travel time. Give {@speed} or {@travelTime}.");
        }
    }

    private static void warnOfConstantObjectives(VrpInstance.Terms terms, Draft draft) {
        for (NamedMeasure objective :
                draft.options().has(NamedMeasure.MEASURES) ? terms.objectives() : List.<NamedMeasure>of()) {
            boolean missed = objective.measure() == Measure.MISSED;
            if ((missed || objective.measure() == Measure.LATENESS)
                    && terms.stops().stream().allMatch(stop -> (missed ? stop.prize() : stop.latest()) == null)) {
                draft.warn(
                        "constant-objective",
                        "{objective} is always 0, because no stop has a {=term}.",
                        objective.name(),
                        missed ? "prize" : "latest time");
            }
        }
    }

    private static void warnOfSlowTravel(NamedCosts times, List<StopTerms> stops, int depot, Draft draft) {
        BigDecimal opening = requireNonNullElse(stops.get(depot).earliest(), BigDecimal.ZERO);
        int reachable = 0;
        int tooFar = 0;
        for (int place = 0; place < stops.size(); place++) {
            BigDecimal latest = stops.get(place).latest();
            long time = times.table().at(depot, place);
            if (latest != null && place != depot && time != Costs.MISSING) {
                reachable++;
                tooFar += opening.add(Decimals.value(time, times.table().decimals()))
                                        .compareTo(latest)
                                > 0
                        ? 1
                        : 0;
            }
        }
        if (2 * tooFar > reachable) {
            draft.warn(
                    "unit-guessed",
                    "{cost} was taken to be in minutes, and then most stops are late even straight from the depot. If it is not, say so in {@timeUnit}.",
                    times.name());
        }
    }

    private static void warnOfEarlyWindow(List<StopTerms> stops, int depot, Draft draft) {
        BigDecimal opening = stops.get(depot).earliest();
        for (int place = 0; place < stops.size() && opening != null; place++) {
            BigDecimal latest = stops.get(place).latest();
            if (latest != null && latest.compareTo(opening) < 0) {
                draft.warn(
                        "doubtful-times",
                        "The window of {stop} ends before the depot opens. Write a time after midnight as 25:00, say.",
                        draft.labels().get(place));
                return;
            }
        }
    }
}
