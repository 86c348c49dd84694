package io.pplsd.model.vrp;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.FILES_DISAGREE;
import static io.pplsd.model.input.Fault.INFEASIBLE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.vrp.Vrp;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.SharedFields;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.FileContent.FullFleet;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.vrp.form.FleetForm;
import io.pplsd.model.vrp.form.FleetUnits;
import io.pplsd.model.vrp.form.FullForm;
import io.pplsd.model.vrp.form.ShortForm;
import io.pplsd.model.vrp.form.SumNames;
import io.pplsd.model.vrp.list.ListedFleet;
import io.pplsd.model.vrp.replan.DayModel;
import io.pplsd.model.vrp.replan.Dropouts;
import io.pplsd.model.vrp.replan.EarlierRounds;
import io.pplsd.model.vrp.replan.RestOfDay;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a fleet's instance from its files and upload fields, and refuses one that is plainly impossible. */
final class VrpBuilder {
    private static final BigDecimal MINUTES_PER_DAY = BigDecimal.valueOf(24 * 60);

    private final Draft draft;

    /** The name that the fleet has for a vehicle that a plan or the user calls so. */
    private UnaryOperator<String> vehicleName = UnaryOperator.identity();

    private FleetUnits units = FleetUnits.NONE;

    private VrpBuilder(Draft draft) {
        this.draft = draft;
    }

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
        VrpBuilder builder = new VrpBuilder(draft);
        VrpInstance instance =
                full.isPresent() ? builder.ofFullForm(new FleetFields(draft).overrule(full.get())) : builder.ofLists();
        FleetScaling scaling = new FleetScaling(instance);
        new Vrp(scaling.fleet()).impossibility().ifPresent(reason -> {
            boolean allRequired = !scaling.form.hasPrizes()
                    && draft.stated(FileContent.FleetSettings::objectives).isEmpty();
            throw Location.NOWHERE
                    .invalid(INFEASIBLE, "No plan is feasible: {=reason}", reason)
                    .withAdvice(allRequired ? " To leave out the stops that do not fit, set {@optional} to true." : "");
        });
        scaling.decimals.warnOfRounding(draft);
        return instance;
    }

    private VrpInstance ofLists() {
        ListedFleet lists = new ListedFleet(draft);
        units = lists.units();
        vehicleName = lists::vehicleName;
        return lists.isShort() ? wholeDay(lists.shortForm(), lists.unit(), false) : ofFullForm(lists.fullForm());
    }

    private VrpInstance ofFullForm(FullFleet rows) {
        FullForm given = FullFormBuilder.build(draft, new FleetFields(draft).complete(rows));
        UnitOfTime unit = requireNonNullElse(rows.unit(), UnitOfTime.MINUTES);
        Optional<BigDecimal> now = draft.first(FileContent.DayRules.class).map(FileContent.DayRules::now);
        Dropouts dropouts = new Dropouts(given, draft, vehicleName);
        if (draft.first(FileContent.EarlierPlan.class).isEmpty()) {
            if (now.isPresent()) {
                throw SharedFields.NOW
                        .location()
                        .invalid(
                                MISSING_VALUE,
                                "this needs the earlier plan. Add the drivers' sheet to the files, or say which it is in {@list}.");
            }
            Optional<ShortForm> plain =
                    draft.first(FullFleet.class).isEmpty() && !draft.options().has(SharedFields.UNAVAILABLE)
                            ? ShortForm.holding(given, draft.size())
                            : Optional.empty();
            return plain.isPresent()
                    ? wholeDay(plain.get(), rows.unit(), false)
                    : wholeDay(given, rows.unit(), false).with(dropouts.removeFrom(given), null);
        }
        EarlierRounds earlier = new EarlierRounds(given, draft, vehicleName, unit);
        FullForm form = earlier.withUsualVehicles();
        VrpInstance whole = wholeDay(form, rows.unit(), now.isPresent());
        if (now.isEmpty()) {
            FullForm working = dropouts.removeFrom(form);
            return whole.with(working, earlier.replan(working.vehicles()));
        }
        RestOfDay rest = new RestOfDay(
                new DayModel(
                        draft,
                        form,
                        whole.costs(),
                        whole::travelTimeOf,
                        unit,
                        earlier.onItsDay(unit.ofMinutes(now.get()), unit.ofMinutes(MINUTES_PER_DAY))),
                earlier,
                dropouts);
        return whole.with(rest.form(), rest.replan());
    }

    /** @param timed whether a travel time is needed whatever the fleet's rules are */
    private VrpInstance wholeDay(FleetForm given, @Nullable UnitOfTime unit, boolean timed) {
        FullForm form = given.expanded();
        SumNames sums = SumNames.of(draft.costs(), form.rates());
        List<NamedMeasure> objectives = NamedMeasure.of(draft, form);
        boolean needsTimes = timed || needsTimes(form) || objectives.stream().anyMatch(NamedMeasure::isTime);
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
            if (draft.first(FullFleet.class).isPresent() && new TravelTime(cost, unit).needsConversion(draft)) {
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
                                .toList(),
                        units,
                        null));
        new FleetWarnings(instance, form, draft).warn();
        return instance;
    }

    private static boolean needsTimes(FullForm form) {
        return form.intervals().flatMap(Interval::ends).findAny().isPresent()
                || form.vehicles().stream()
                        .flatMap(row -> row.sums().names())
                        .anyMatch(Names.of(RouteSum.Kind.WORKTIME)::equals);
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
