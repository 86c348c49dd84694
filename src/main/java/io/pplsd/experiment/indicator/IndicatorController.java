package io.pplsd.experiment.indicator;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Compares fronts. */
@RestController
@Tag(name = "Comparing", description = "Quality indicators of fronts, and experiments over many runs.")
class IndicatorController {

    private static final String EXAMPLE = """
            {"fronts": [{"points": [[1, 5], [2, 2], [5, 1]]}, {"points": [[2, 5], [4, 3]]}], "senses": ["min", "min"]}""";

    private final IndicatorService indicators;

    IndicatorController(IndicatorService indicators) {
        this.indicators = indicators;
    }

    @PostMapping("/api/v1/indicators")
    @Operation(
            summary = "Compare fronts by hypervolume, additive epsilon and IGD+",
            description = "The fronts come from jobs or from any other solver, and share one reference point.",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            content = @Content(examples = @ExampleObject(EXAMPLE))))
    @ApiResponse(responseCode = "200", description = "Each front's indicators.")
    @ApiResponse(
            responseCode = "422",
            description = "A job is unknown or has other objectives, or there are too many points.")
    @ApiResponse(responseCode = "429", description = "The node is busy with other large comparisons.")
    IndicatorReport compareFronts(@RequestBody IndicatorRequest request) {
        return indicators.compare(request);
    }
}
