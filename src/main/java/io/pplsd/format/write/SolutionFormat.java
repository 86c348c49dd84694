package io.pplsd.format.write;

import io.pplsd.model.Instance;
import io.pplsd.model.SelectionReport;
import io.pplsd.model.SolutionKind;
import io.pplsd.model.TripLabels;
import io.pplsd.model.input.Names;
import io.pplsd.model.road.RoadMap;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The files in which one solution can be taken away. */
public enum SolutionFormat {
    CSV(Spreadsheet.MEDIA_TYPE),
    GEOJSON("application/geo+json"),
    GPX("application/gpx+xml"),
    XLSX(SolutionWorkbook.MEDIA_TYPE);

    private final String mediaType;

    SolutionFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    public String extension() {
        return "." + Names.of(this);
    }

    /** Whether the instance's solutions can be written in this format. The maps need routes on the globe. */
    public boolean suits(Instance instance) {
        return this == CSV
                || this == XLSX
                || (hasRoutes(instance) && instance.globe().isPresent());
    }

    /** The format that a file's name ends with. */
    public static Optional<SolutionFormat> ofName(String file) {
        return Arrays.stream(values())
                .filter(format -> file.toLowerCase(Locale.ROOT).endsWith(format.extension()))
                .findFirst();
    }

    /**
     * Takes from an instance that {@link #suits} this format all that it needs, so that the content does not keep the costs in memory.
     *
     * @param vehicle the name of the one vehicle whose part is wanted, or else its route's number; null for all
     * @param map whose roads the lines follow, if the costs are from one
     * @throws NoSuchRouteException if that vehicle has none
     */
    public FileBody of(Instance instance, int[] solution, @Nullable String vehicle, Optional<RoadMap> map) {
        if (!hasRoutes(instance)) {
            if (vehicle != null) {
                throw new NoSuchRouteException("A selection has no vehicles. Leave the vehicle out.");
            }
            SelectionReport report = instance.selection(solution);
            SelectionSheet sheet = new SelectionSheet(instance.labels(), solution, report.columns(), instance.notes());
            return this == CSV
                    ? sheet
                    : new SolutionWorkbook(
                            instance.name(),
                            SolutionWorkbook.objectives(instance, solution),
                            List.of(limits(report)),
                            List.of(Map.entry("Items", sheet.table())));
        }
        RoutedSolution whole = RoutedSolution.of(instance, solution);
        RoutedSolution routed = vehicle == null
                ? whole
                : whole.only(
                        vehicle,
                        Optional.ofNullable(instance.tripLabels())
                                .map(TripLabels::vehicles)
                                .orElse(List.of()));
        return switch (this) {
            case CSV -> new RouteSheet(routed);
            case GEOJSON -> new GeoJsonWriter(routed, map);
            case GPX -> new GpxWriter(routed, map);
            case XLSX -> {
                RouteTables tables = new RouteTables(routed);
                yield new SolutionWorkbook(
                        instance.name(),
                        vehicle == null ? SolutionWorkbook.objectives(instance, solution) : List.of(),
                        tables.summary(),
                        tables.sheets());
            }
        };
    }

    private static SheetTable limits(SelectionReport report) {
        return new SheetTable(
                List.of("Limit", "Used", "At least", "At most"),
                report.limits().stream()
                        .map(use -> Arrays.<@Nullable Object>asList(use.name(), use.value(), use.min(), use.max()))
                        .toList());
    }

    private static boolean hasRoutes(Instance instance) {
        return instance.type().definition().solutionKind() != SolutionKind.SELECTION;
    }
}
