package io.pplsd.instance.map;

import io.pplsd.model.input.Names;
import io.pplsd.model.road.RoadMap;
import io.pplsd.model.road.RoadProfile;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Roads", description = "The map for the upload field `roads`.")
class RoadsController {
    @Schema(description = "Whether this node can plan on roads, and where.")
    record Roads(
            @Schema(
                    description = "Only when it is `ready` can an upload use `roads` at once.",
                    allowableValues = {"none", "preparing", "ready", "failed"})
            String state,

            @Schema(description = "The present step of the preparation, or why it failed.") @Nullable
            String detail,

            @Schema(description = "What the upload field `roads` may be. There are none until the map is ready.")
            List<String> profiles,

            @Schema(description = "The box around the map's roads, as in GeoJSON: west, south, east and north.")
            @Nullable
            List<Double> bbox,

            @Schema(description = "The credit to show beside anything that was planned on the map.") @Nullable
            String attribution) {}

    private final ServiceMap map;

    RoadsController(ServiceMap map) {
        this.map = map;
    }

    @GetMapping("/api/v1/roads")
    @Operation(operationId = "getRoads", summary = "See whether there is a map of roads, and what it covers")
    Roads get() {
        ServiceMap.State state = map.state();
        if (state != ServiceMap.State.READY) {
            return new Roads(
                    Names.of(state), state == ServiceMap.State.NONE ? null : map.detail(), List.of(), null, null);
        }
        RoadMap.Area area = map.get().area();
        return new Roads(
                Names.of(state),
                null,
                Arrays.stream(RoadProfile.values()).map(Names::of).toList(),
                List.of(area.west(), area.south(), area.east(), area.north()),
                RoadMap.CREDIT);
    }
}
