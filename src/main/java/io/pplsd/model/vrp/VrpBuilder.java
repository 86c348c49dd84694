package io.pplsd.model.vrp;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.FILES_DISAGREE;
import static io.pplsd.model.input.Fault.INFEASIBLE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.vrp.Vrp;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent.FullFleet;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a fleet's instance from its files and upload fields, and refuses one that is plainly impossible. */
final class VrpBuilder {
    private VrpBuilder() {}

    static VrpInstance build(Draft draft) {
        Optional<FullFleet> full = draft.all(FullFleet.class).stream().findFirst();
        if (draft.size() < 2 && full.isEmpty()) {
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
        if (full.isPresent()) {
            return build(
                    draft, FullFormBuilder.build(draft, full.get()), full.get().unit());
        }
        StopsBuilder places = new StopsBuilder(draft);
        return build(draft, new ShortForm(FleetTerms.of(draft, places.depot), places.stops), places.unit);
    }

    private static VrpInstance build(Draft draft, FleetForm given, @Nullable UnitOfTime unit) {
        FullForm form = given.expanded();
        SumNames sums = SumNames.of(draft.costs(), form.rates());
        List<NamedMeasure> objectives = NamedMeasure.of(draft, form);
        boolean needsTimes = needsTimes(form) || objectives.stream().anyMatch(NamedMeasure::isTime);
        List<Integer> ownTimes = form.vehicles().stream()
                .flatMap(each -> Stream.ofNullable(each.day().travelTime()))
                .map(sums.costs()::indexOf)
                .toList();
        Optional<TravelTime> travelTime = TravelTime.of(
                draft,
                unit,
                needsTimes,
                ownTimes.stream()
                        .findFirst()
                        .filter(first -> ownTimes.size() == form.vehicles().size()));
        for (int cost : Stream.concat(travelTime.map(TravelTime::cost).stream(), ownTimes.stream())
                .distinct()
                .toList()) {
            if (needsTimes) {
                refuseNegative("The travel time", draft.costs().get(cost), draft.labels());
            }
            if (given instanceof FullForm && new TravelTime(cost, unit).needsConversion(draft)) {
                throw Location.NOWHERE.invalid(
                        FILES_DISAGREE,
                        "{cost} is in another unit than the times of the vehicles and the stops. Give all in one.",
                        sums.costs().get(cost));
            }
        }
        draft.costs().stream()
                .filter(cost -> form.vehicles().stream()
                        .anyMatch(each -> each.sums().max().containsKey(cost.name())))
                .forEach(cost -> refuseNegative("A vehicle has a limit on it, but the cost", cost, draft.labels()));

        List<NamedCosts> costs =
                travelTime.map(time -> time.convertedCosts(draft)).orElse(draft.costs());
        SumNames renamed = SumNames.of(costs, form.rates());
        VrpInstance instance = new VrpInstance(
                draft.name(),
                draft.labels(),
                draft.notes(),
                costs,
                draft.display(),
                new VrpInstance.Terms(
                        given,
                        travelTime.orElse(null),
                        objectives.stream()
                                .map(each -> each.following(sums, renamed))
                                .toList()));
        FleetScaling scaling = new FleetScaling(instance);
        new Vrp(scaling.fleet()).impossibility().ifPresent(reason -> {
            throw Location.NOWHERE.invalid(INFEASIBLE, "No plan is feasible: {=reason}", reason);
        });
        scaling.decimals.warnOfRounding(draft);
        new FleetWarnings(instance, form, draft).warn();
        return instance;
    }

    private static boolean needsTimes(FullForm form) {
        return form.intervals().flatMap(Interval::ends).findAny().isPresent()
                || form.vehicles().stream()
                        .map(VehicleRow::sums)
                        .flatMap(sums -> Stream.concat(Stream.of(sums.max()), sums.rates().values().stream()))
                        .anyMatch(amounts -> amounts.containsKey(Names.of(RouteSum.Kind.WORKTIME)));
    }

    private static void refuseNegative(String subject, NamedCosts costs, List<String> labels) {
        for (int from = 0; from < labels.size() && !(costs.table() instanceof Coordinates); from++) {
            String origin = labels.get(from);
            costs.table().forEachEntry(from, (to, cost) -> {
                if (cost < 0 && cost != Costs.MISSING) {
                    throw Location.NOWHERE.invalid(
                            BAD_VALUE,
                            subject
                                    + " {cost} is negative from {from} to {to}. If that means no road, write null, or name the value in {@missing}.",
                            costs.name(),
                            origin,
                            labels.get(to));
                }
            });
        }
    }
}
