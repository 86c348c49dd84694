package io.pplsd.model.vrp;

import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.SharedFields;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.vrp.form.FleetTerms;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Applies the upload fields to the rows of a fleet in the full form. */
record FleetFields(Draft draft) {
    /** The fields of the short form, on a file that is in the full one. Those that have no one clear meaning there are refused. */
    FileContent.FullFleet overrule(FileContent.FullFleet given) {
        Stream<UploadField<?>> fields = Stream.concat(
                Stream.of(SharedFields.DEPOT, SharedFields.SHIFT),
                given.vehicles().size() == 1 ? Stream.empty() : Stream.of(FleetTerms.VEHICLES, SharedFields.CAPACITY));
        Stream.of(
                        fields.filter(draft.options()::has).map(UploadField::location),
                        draft.all(FileContent.VehicleList.class).stream().map(FileContent::location),
                        draft.all(FileContent.StopList.class).stream().map(FileContent::location),
                        draft.all(FileContent.FullFleet.class).stream().skip(1).map(FileContent::location),
                        Stream.of(
                                        draft.stated(FileContent.FleetSettings::vehicles),
                                        draft.stated(FileContent.FleetSettings::capacity),
                                        draft.stated(FileContent.FleetSettings::closed))
                                .flatMap(Optional::stream)
                                .map(Located::location))
                .flatMap(locations -> locations)
                .findFirst()
                .ifPresent(location -> {
                    throw location.malformed(
                            NOT_SUPPORTED,
                            "this cannot stand beside a list of vehicles and their stops. Say it of each vehicle or stop there. Only a list with one type of vehicle takes {@vehicles} and {@capacity}.");
                });
        FleetTerms terms = FleetTerms.of(draft, 0);
        return new FileContent.FullFleet(
                given.location(),
                given.vehicles().stream()
                        .map(each -> each.map(row -> overruled(row, terms)))
                        .toList(),
                given.stops(),
                given.shipments(),
                given.unit());
    }

    /** The fields that fill in what a vehicle or a stop does not say of itself. */
    FileContent.FullFleet complete(FileContent.FullFleet given) {
        UnitOfTime unit = requireNonNullElse(given.unit(), UnitOfTime.MINUTES);
        Optional<FileContent.DayRules> rules = draft.first(FileContent.DayRules.class);
        boolean optional = Boolean.TRUE.equals(draft.options().get(SharedFields.OPTIONAL));
        return new FileContent.FullFleet(
                given.location(),
                given.vehicles().stream()
                        .map(each -> each.map(row ->
                                rules.map(day -> completed(row, day, unit)).orElse(row)))
                        .toList(),
                given.stops().stream()
                        .map(each ->
                                each.map(stop -> optional && stop.prize() == null ? stop.worth(BigDecimal.ONE) : stop))
                        .toList(),
                given.shipments(),
                given.unit());
    }

    private static VehicleRow overruled(VehicleRow row, FleetTerms terms) {
        VehicleRow.Places places = row.places();
        return row.times(requireNonNullElse(terms.vehicles(), row.count()))
                .with(
                        terms.closed()
                                ? places
                                : new VehicleRow.Places(places.start(), places.start(), false, places.underway()))
                .withCapacity(terms.capacity() == null ? row.loading().capacity() : List.of(terms.capacity()));
    }

    /** A vehicle whose shift begins after a break's window does not get that break. */
    private static VehicleRow completed(VehicleRow row, FileContent.DayRules rules, UnitOfTime unit) {
        VehicleRow.Day day = row.day();
        List<VehicleRow.Rest> breaks = rules.breaks().stream()
                .map(rest -> new VehicleRow.Rest(
                        new Interval(
                                unit.ofMinutes(requireNonNull(rest.window().opens())),
                                unit.ofMinutes(requireNonNull(rest.window().closes()))),
                        unit.ofMinutes(rest.duration())))
                .filter(rest -> day.shift().opens() == null
                        || day.shift().opens().compareTo(rest.window().closes()) < 0)
                .toList();
        Map<String, BigDecimal> max = new LinkedHashMap<>(row.sums().max());
        Optional.ofNullable(rules.maxWorktime())
                .ifPresent(minutes -> max.putIfAbsent("worktime", unit.ofMinutes(minutes)));
        return row.with(new VehicleRow.Day(
                        day.shift(), day.travelTime(), day.breaks().isEmpty() ? breaks : day.breaks()))
                .with(new VehicleRow.Sums(max, row.sums().rates()));
    }
}
