package io.pplsd.format.write;

import io.pplsd.model.Instance;
import io.pplsd.model.SolutionKind;
import io.pplsd.model.input.Names;

/** The files in which one solution can be taken away. */
public enum SolutionFormat {
    CSV(Spreadsheet.MEDIA_TYPE),
    GEOJSON("application/geo+json"),
    GPX("application/gpx+xml");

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
        return this == CSV || (hasRoutes(instance) && instance.globe().isPresent());
    }

    /** Takes from an instance that {@link #suits} this format all that it needs, so that the content does not keep the costs in memory. */
    public FileBody of(Instance instance, int[] solution) {
        if (!hasRoutes(instance)) {
            return new SelectionSheet(
                    instance.labels(), solution, instance.selection(solution).columns(), instance.notes());
        }
        RoutedSolution routed = RoutedSolution.of(instance, solution);
        return switch (this) {
            case CSV -> new RouteSheet(routed);
            case GEOJSON -> new GeoJsonWriter(routed);
            case GPX -> new GpxWriter(routed);
        };
    }

    private static boolean hasRoutes(Instance instance) {
        return instance.type().definition().solutionKind() != SolutionKind.SELECTION;
    }
}
