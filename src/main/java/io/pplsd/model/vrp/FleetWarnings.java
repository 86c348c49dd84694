package io.pplsd.model.vrp;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.model.Decimals;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.vrp.form.FullForm;
import io.pplsd.model.vrp.form.ShortForm;
import io.pplsd.model.vrp.form.VehicleNames;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Warns of what a fleet's input gives in vain, and of times that look wrong. */
record FleetWarnings(VrpInstance instance, FullForm form, Draft draft) {
    void warn() {
        warnOfStrangers();
        warnOfUnused();
        warnOfConstantObjectives();
        if (instance.terms().form() instanceof ShortForm given) {
            warnOfEarlyWindow(given);
            Optional.ofNullable(instance.terms().travelTime())
                    .filter(time -> time.isUnitAssumed(draft))
                    .ifPresent(time -> warnOfSlowTravel(instance.costs().get(time.cost()), given));
        }
    }

    private void warnOfStrangers() {
        VehicleNames names = new VehicleNames(form.vehicles());
        List<String> strangers = form.stops().stream()
                .flatMap(stop -> Stream.ofNullable(stop.crew().usual()))
                .distinct()
                .filter(name -> names.find(name).isEmpty())
                .toList();
        if (!strangers.isEmpty()) {
            draft.warn(
                    "unknown-vehicle",
                    "No vehicle is named {names}, so the stops that usually go with it count as moved in every plan.",
                    strangers);
        }
    }

    private void warnOfUnused() {
        boolean full = draft.first(FileContent.FullFleet.class).isPresent();
        boolean hasCapacity = form.vehicles().stream()
                .anyMatch(each -> !each.loading().capacity().isEmpty());
        if (form.hasGoods() && !hasCapacity) {
            draft.warn(
                    "skipped-fields",
                    "The demands limit nothing, because the vehicles have no capacity."
                            + (full ? "" : " Give one in {@capacity}."));
        } else if (!form.hasGoods() && hasCapacity) {
            draft.warn(
                    "skipped-fields",
                    "The capacity limits nothing, because no stop has a demand."
                            + (full ? "" : " If a list has demands, name their column in {@column}."));
        }
        if (form.hasPrizes() && !measures(Measure.MISSED)) {
            draft.warn(
                    "skipped-fields",
                    "The prizes were not used, so every stop is served. To leave stops out, add missed to {@measures}.");
        }
        if (form.hasUsual() && !measures(Measure.MOVED) && !draft.options().has(SharedFields.NOW)) {
            draft.warn(
                    "skipped-fields",
                    "The stops' usual vehicles were not used. To keep stops on them, add moved to {@measures}.");
        }
        if (instance.terms().travelTime() == null
                && form.stops().stream().anyMatch(stop -> stop.service().signum() > 0)) {
            draft.warn(
                    "skipped-fields",
                    "The service times were not used, because no cost is a travel time. Give {@speed} or {@travelTime}.");
        }
        if (form.vehicles().stream()
                .anyMatch(each -> each.loading().trips() == 1
                        && each.loading().reloadTime().signum() > 0)) {
            draft.warn(
                    "skipped-fields", "The reload time of a vehicle with one trip was not used. Give it more trips.");
        }
    }

    private void warnOfConstantObjectives() {
        for (NamedMeasure objective :
                draft.options().has(NamedMeasure.MEASURES) ? instance.terms().objectives() : List.<NamedMeasure>of()) {
            String lacking = switch (objective.measure()) {
                case MISSED -> form.hasPrizes() ? "" : "prize";
                case LATENESS -> form.hasDeadlines() ? "" : "latest time";
                case MOVED -> form.hasUsual() ? "" : "usual vehicle";
                default -> "";
            };
            if (!lacking.isEmpty()) {
                draft.warn(
                        "constant-objective",
                        "{objective} is always 0, because no stop has a {=term}.",
                        objective.name(),
                        lacking);
            }
        }
    }

    private void warnOfSlowTravel(NamedCosts times, ShortForm given) {
        int depot = given.fleet().depot();
        BigDecimal opening = requireNonNullElse(given.stops().get(depot).earliest(), BigDecimal.ZERO);
        int reachable = 0;
        int tooFar = 0;
        for (int place = 0; place < given.stops().size(); place++) {
            BigDecimal latest = given.stops().get(place).latest();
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

    private void warnOfEarlyWindow(ShortForm given) {
        BigDecimal opening = given.stops().get(given.fleet().depot()).earliest();
        for (int place = 0; place < given.stops().size() && opening != null; place++) {
            BigDecimal latest = given.stops().get(place).latest();
            if (latest != null && latest.compareTo(opening) < 0) {
                draft.warn(
                        "doubtful-times",
                        "The window of {stop} ends before the depot opens. Write a time after midnight as 25:00, say.",
                        draft.labels().get(place));
                return;
            }
        }
    }

    private boolean measures(Measure measure) {
        return instance.terms().objectives().stream().anyMatch(each -> each.measure() == measure);
    }
}
