package io.pplsd.instance;

import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

@Schema(description = "Where to draw an instance's cities.")
record CityMaps(
        @Schema(
                description =
                        "One for each objective that has coordinates, then `display` if the input placed its cities apart from its costs.")
        List<CityMap> maps) {

    @Schema(description = "A point for each city.")
    record CityMap(
            @Schema(description = "The objective's name, or `display`.")
            String name,

            @Schema(
                    description =
                            "With `haversine`, `geo` and `geom`, a point is [latitude, longitude]. Otherwise it is [x, y] or [x, y, z].")
            Metric metric,

            @Schema(description = "The points, by index.") List<double[]> coordinates) {

        static CityMap of(String name, Coordinates points) {
            return new CityMap(
                    name,
                    points.metric(),
                    IntStream.range(0, points.size()).mapToObj(points::point).toList());
        }
    }

    static CityMaps of(Instance instance) {
        List<CityMap> maps = new ArrayList<>();
        for (NamedCosts namedCosts : instance.costs()) {
            if (namedCosts.table() instanceof Coordinates points && (points.speed() == 0 || maps.isEmpty())) {
                maps.add(CityMap.of(namedCosts.name(), points));
            }
        }
        if (instance.display() != null) {
            maps.add(CityMap.of("display", instance.display()));
        }
        return new CityMaps(maps);
    }
}
