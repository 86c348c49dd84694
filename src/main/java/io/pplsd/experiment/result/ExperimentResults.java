package io.pplsd.experiment.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** An experiment's results on all its instances. */
@Schema(name = "ExperimentResults", description = "What an experiment found.")
public record ExperimentResults(
        @Schema(description = "Whether the experiment has ended, so that these will not change.") @JsonProperty("final")
        boolean complete,

        @Schema(description = "In the order of the spec.") List<InstanceResult> instances) {}
