package io.pplsd.model.vrp;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.vrp.Vrp;
import io.pplsd.engine.problem.vrp.data.PlanCodec;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.Notes;
import io.pplsd.model.Outline;
import io.pplsd.model.PlanChanges;
import io.pplsd.model.ProblemType;
import io.pplsd.model.Quantity;
import io.pplsd.model.RouteReport;
import io.pplsd.model.TripLabels;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.stored.CostTableCodec;
import io.pplsd.model.stored.StoredForm;
import io.pplsd.model.stored.StoredValues;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.vrp.form.FleetForm;
import io.pplsd.model.vrp.form.FleetUnits;
import io.pplsd.model.vrp.form.FullForm;
import io.pplsd.model.vrp.form.FullFormCodec;
import io.pplsd.model.vrp.form.ShortForm;
import io.pplsd.model.vrp.form.SumNames;
import io.pplsd.model.vrp.replan.Replan;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stops to serve with a fleet of vehicles. */
record VrpInstance(
        String name,
        List<String> labels,
        Notes notes,
        List<NamedCosts> costs,
        @Nullable Coordinates display,
        Terms terms)
        implements Instance {
    /**
     * What a fleet has besides its costs.
     *
     * @param travelTime null if the instance has no times
     * @param replan null unless it was made with an earlier plan
     */
    record Terms(
            FleetForm form,
            @Nullable TravelTime travelTime,
            List<NamedMeasure> objectives,
            FleetUnits units,
            @Nullable Replan replan) {
        Terms(FleetForm form, @Nullable TravelTime travelTime, List<NamedMeasure> objectives) {
            this(form, travelTime, objectives, FleetUnits.NONE, null);
        }
    }

    VrpInstance with(FullForm form, @Nullable Replan replan) {
        return new VrpInstance(
                name,
                labels,
                notes,
                costs,
                display,
                new Terms(form, terms.travelTime, terms.objectives, terms.units, replan));
    }

    static VrpInstance read(StoredForm.Header header, DataInputStream in) throws IOException {
        FleetForm form = isFull(header, in) ? FullFormCodec.read(in) : ShortForm.read(header.size(), in);
        Terms terms = new Terms(
                form,
                TravelTime.read(in),
                StoredValues.readList(in, each -> NamedMeasure.read(header.version(), each)),
                header.version() >= 4 ? FleetUnits.read(in) : FleetUnits.NONE,
                header.version() >= 4 && in.readBoolean() ? Replan.read(in) : null);
        return new VrpInstance(
                header.name(),
                header.labels(),
                header.notes(),
                CostTableCodec.read(in, header),
                CostTableCodec.readDisplay(in, header.size()),
                terms);
    }

    static Outline readOutline(StoredForm.Header header, List<Objective> objectives, DataInputStream in)
            throws IOException {
        if (!isFull(header, in)) {
            return header.outline(objectives, PlanCodec.ofPlaces(header.size()));
        }
        FullForm form = FullFormCodec.read(in);
        return new Outline(
                header.type(),
                header.labels(),
                header.notes(),
                objectives,
                form.codec(),
                form.tripLabels(header.labels()));
    }

    private static boolean isFull(StoredForm.Header header, DataInputStream in) throws IOException {
        return header.version() >= 3 && in.readBoolean();
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        out.writeBoolean(terms.form instanceof FullForm);
        terms.form.write(out);
        TravelTime.write(terms.travelTime, out);
        StoredValues.writeList(terms.objectives, NamedMeasure::write, out);
        terms.units.write(out);
        out.writeBoolean(terms.replan != null);
        if (terms.replan != null) {
            terms.replan.write(out);
        }
        CostTableCodec.write(costs, display, out);
    }

    @Override
    public ProblemType type() {
        return ProblemType.VRP;
    }

    @Override
    public Vrp problem() {
        return new Vrp(new FleetScaling(this).fleet(), terms.replan == null ? List.of() : terms.replan.start());
    }

    @Override
    public @Nullable UnitOfTime timeUnit() {
        return terms.travelTime == null ? null : terms.travelTime.unit();
    }

    @Override
    public @Nullable TripLabels tripLabels() {
        return terms.form instanceof FullForm full ? full.tripLabels(labels) : null;
    }

    @Override
    public Quantity quantity(int objective) {
        NamedMeasure measured = terms.objectives.get(objective);
        if (measured.measure().hasSum() && measured.sum().kind() == RouteSum.Kind.RATE) {
            String unit =
                    rateUnit(terms.form.expanded().rates().get(measured.sum().index()));
            return new Quantity(Names.of(measured.measure()), unit.isEmpty() ? null : unit);
        }
        UnitOfTime unit = timeUnit();
        boolean ofCost = measured.measure().hasSum() && measured.sum().kind() == RouteSum.Kind.COST;
        return new Quantity(
                Names.of(measured.measure()),
                ofCost
                        ? costs.get(measured.sum().index()).unitName()
                        : unit != null && measured.isTime() ? Names.of(unit) : null);
    }

    @Override
    public String rateUnit(String rate) {
        return terms.units.rates().getOrDefault(rate, "");
    }

    @Override
    public List<String> loadUnits() {
        return terms.units.loads();
    }

    @Override
    public Optional<PlanChanges> changes() {
        return Optional.ofNullable(terms.replan)
                .map(replan -> new PlanChanges(
                        replan.done(),
                        stopsThatAre(Replan.Origin.PINNED, replan),
                        stopsThatAre(Replan.Origin.NEW, replan)));
    }

    private List<String> stopsThatAre(Replan.Origin origin, Replan replan) {
        return IntStream.range(0, replan.stops().size())
                .filter(stop -> replan.stops().get(stop) == origin)
                .mapToObj(stop -> terms.form.expanded().stopName(stop, labels))
                .toList();
    }

    @Override
    public long bytes() {
        return Instance.super.bytes()
                + terms.form.bytes()
                + (terms.replan == null
                        ? 0
                        : (long) FileContent.FullFleet.ROW_BYTES
                                * terms.replan.done().size());
    }

    @Override
    public List<RouteReport> routes(int[] solution) {
        return new FleetReports(this).routes(solution);
    }

    @Override
    public Optional<List<RouteReport.Unserved>> unserved(int[] solution) {
        FullForm form = terms.form.expanded();
        boolean full = terms.form instanceof FullForm;
        Set<Integer> served = Arrays.stream(solution).boxed().collect(Collectors.toSet());
        return Optional.of(IntStream.range(0, form.stops().size())
                .filter(stop ->
                        !served.contains(full ? stop : form.stops().get(stop).place()))
                .filter(stop -> terms.replan == null || terms.replan.stops().get(stop) != Replan.Origin.LOADING)
                .mapToObj(stop -> new RouteReport.Unserved(
                        form.stops().get(stop).place(), full ? stop : null, form.stopName(stop, labels)))
                .toList());
    }

    @Override
    public Map<String, Object> jsonFields() {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("costs", costs));
        Optional.ofNullable(terms.travelTime)
                .ifPresent(
                        time -> fields.put("travelTime", costs.get(time.cost()).name()));
        Optional.ofNullable(timeUnit()).ifPresent(unit -> fields.put("timeUnit", Names.of(unit)));
        fields.putAll(terms.form.toJson());
        SumNames sums = SumNames.of(costs, terms.form.expanded().rates());
        fields.put(
                "objectives",
                terms.objectives.stream().map(each -> each.toJson(sums)).toList());
        Optional.ofNullable(display).ifPresent(points -> fields.put("display", points));
        return fields;
    }

    /** The index of the cost that is a vehicle's travel time, which is the first if the instance has no times. */
    int travelTimeOf(VehicleRow vehicle) {
        String own = vehicle.day().travelTime();
        return own != null
                ? SumNames.of(costs, List.of()).cost(own, Location.NOWHERE)
                : terms.travelTime == null ? 0 : terms.travelTime.cost();
    }
}
