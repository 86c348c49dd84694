package io.pplsd.model.vrp;

import io.pplsd.engine.problem.vrp.Measure;
import io.pplsd.engine.problem.vrp.Visit;
import io.pplsd.engine.problem.vrp.Vrp;
import io.pplsd.model.Decimals;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.Notes;
import io.pplsd.model.ProblemType;
import io.pplsd.model.Quantity;
import io.pplsd.model.RouteReport;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.Names;
import io.pplsd.model.stored.CostTableCodec;
import io.pplsd.model.stored.StoredForm;
import io.pplsd.model.table.Coordinates;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stops to serve from one depot, with identical vehicles. */
record VrpInstance(
        String name,
        List<String> labels,
        Notes notes,
        List<NamedCosts> costs,
        @Nullable Coordinates display,
        Terms terms)
        implements Instance {

    /** The approximate heap size of one place's {@link StopTerms}. */
    static final int STOP_BYTES = 240;

    /**
     * What a fleet has besides its costs.
     *
     * @param travelTime null if the instance has no times
     */
    record Terms(
            FleetTerms fleet,
            List<StopTerms> stops,
            @Nullable TravelTime travelTime,
            List<NamedMeasure> objectives) {}

    static VrpInstance read(StoredForm.Header header, DataInputStream in) throws IOException {
        FleetTerms fleet = FleetTerms.read(in);
        List<StopTerms> stops = new ArrayList<>();
        while (stops.size() < header.size()) {
            stops.add(StopTerms.read(in));
        }
        TravelTime travelTime = TravelTime.read(in);
        List<NamedMeasure> objectives = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            objectives.add(new NamedMeasure(in.readUTF(), Measure.valueOf(in.readUTF()), in.readInt()));
        }
        return new VrpInstance(
                header.name(),
                header.labels(),
                header.notes(),
                CostTableCodec.read(in, header.size()),
                CostTableCodec.readDisplay(in, header.size()),
                new Terms(fleet, stops, travelTime, objectives));
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        terms.fleet.write(out);
        for (StopTerms stop : terms.stops) {
            stop.write(out);
        }
        TravelTime.write(terms.travelTime, out);
        out.writeInt(terms.objectives.size());
        for (NamedMeasure objective : terms.objectives) {
            out.writeUTF(objective.name());
            out.writeUTF(objective.measure().name());
            out.writeInt(objective.cost());
        }
        CostTableCodec.write(costs, display, out);
    }

    @Override
    public ProblemType type() {
        return ProblemType.VRP;
    }

    @Override
    public Vrp problem() {
        return new FleetScaling(this).problem();
    }

    @Override
    public @Nullable UnitOfTime timeUnit() {
        return terms.travelTime == null ? null : terms.travelTime.unit();
    }

    @Override
    public Quantity quantity(int objective) {
        NamedMeasure measured = terms.objectives.get(objective);
        UnitOfTime unit = timeUnit();
        String ofTime = unit != null && measured.measure().isTime() ? Names.of(unit) : null;
        return new Quantity(
                Names.of(measured.measure()),
                measured.measure().hasCost() ? costs.get(measured.cost()).unitName() : ofTime);
    }

    @Override
    public long bytes() {
        return Instance.super.bytes() + (long) STOP_BYTES * size();
    }

    @Override
    public List<RouteReport> routes(int[] solution) {
        FleetScaling scaling = new FleetScaling(this);
        boolean hasDemands = hasDemands();
        return scaling.problem().routes(solution).stream()
                .map(visits -> report(visits, hasDemands, scaling.timeDecimals))
                .toList();
    }

    @Override
    public Map<String, Object> jsonFields() {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("costs", costs));
        Optional.ofNullable(terms.travelTime)
                .ifPresent(
                        time -> fields.put("travelTime", costs.get(time.cost()).name()));
        Optional.ofNullable(timeUnit()).ifPresent(unit -> fields.put("timeUnit", Names.of(unit)));
        fields.put("fleet", terms.fleet.toJson());
        List<StopTerms> stops = terms.stops;
        if (hasDemands()) {
            fields.put("demands", stops.stream().map(StopTerms::demand).toList());
        }
        if (stops.stream().anyMatch(stop -> stop.serviceTime().signum() > 0)) {
            fields.put(
                    "serviceTimes", stops.stream().map(StopTerms::serviceTime).toList());
        }
        if (stops.stream().anyMatch(StopTerms::hasWindow)) {
            fields.put(
                    "timeWindows",
                    stops.stream()
                            .map(stop -> stop.hasWindow() ? Arrays.asList(stop.earliest(), stop.latest()) : null)
                            .toList());
        }
        if (stops.stream().anyMatch(stop -> stop.prize() != null)) {
            fields.put("prizes", stops.stream().map(StopTerms::prize).toList());
        }
        fields.put(
                "objectives",
                terms.objectives.stream().map(each -> each.toJson(costs)).toList());
        Optional.ofNullable(display).ifPresent(points -> fields.put("display", points));
        return fields;
    }

    private boolean hasDemands() {
        return terms.stops.stream().anyMatch(stop -> stop.demand().signum() > 0);
    }

    private RouteReport report(List<Visit> visits, boolean hasDemands, int timeDecimals) {
        RouteReport legs =
                RouteReport.through(visits.stream().mapToInt(Visit::place).toArray(), costs);
        List<RouteReport.Stop> stops = new ArrayList<>();
        BigDecimal load = BigDecimal.ZERO;
        for (Visit visit : visits) {
            StopTerms stop = terms.stops.get(visit.place());
            RouteReport.Times times = terms.travelTime == null
                    ? null
                    : new RouteReport.Times(
                            Decimals.value(visit.arrival(), timeDecimals),
                            Decimals.value(visit.begin(), timeDecimals),
                            Decimals.value(visit.departure(), timeDecimals),
                            Decimals.value(visit.lateness(), timeDecimals),
                            stop.earliest(),
                            stop.latest());
            stops.add(new RouteReport.Stop(
                    visit.place(), legs.stops().get(stops.size()).costs(), hasDemands ? stop.demand() : null, times));
            load = load.add(stop.demand());
        }
        return new RouteReport(load.stripTrailingZeros(), legs.costs(), stops);
    }
}
