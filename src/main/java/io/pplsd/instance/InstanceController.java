package io.pplsd.instance;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.MULTIPART_FORM_DATA_VALUE;

import io.pplsd.format.write.InstanceJsonWriter;
import io.pplsd.model.Instance;
import io.pplsd.web.ApiException;
import io.pplsd.web.Page;
import io.pplsd.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.net.URI;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;

@RestController
@RequestMapping(InstanceController.PATH)
@Tag(
        name = "Instances",
        description = "The problems to solve. `sample-tsp` and `sample-ubqp` are there from the start.")
class InstanceController {

    static final String PATH = "/api/v1/instances";

    private static final String ID = "The instance's id.";
    private static final String STORED = "The instance is stored. `Location` is its address.";
    private static final String BUSY = "Other uploads are using the memory that this instance needs.";

    private final InstanceStore instances;
    private final InstanceImporter importer;

    InstanceController(InstanceStore instances, InstanceImporter importer) {
        this.instances = instances;
        this.importer = importer;
    }

    @PostMapping(consumes = {APPLICATION_JSON_VALUE, MULTIPART_FORM_DATA_VALUE})
    @Operation(
            operationId = "createInstance",
            summary = "Store an instance, from files or from JSON",
            description =
                    "Each file's format is told from its content. Read the reply's `warnings`: they say what was inferred or rounded.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            required = true,
            content = {
                @Content(
                        mediaType = APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = RequestSchemas.Data.class),
                        examples = @ExampleObject(RequestSchemas.EXAMPLE)),
                @Content(
                        mediaType = MULTIPART_FORM_DATA_VALUE,
                        schema = @Schema(implementation = RequestSchemas.UploadForm.class))
            })
    @ApiResponse(responseCode = "201", description = STORED)
    @ApiResponse(responseCode = "422", description = "The instance cannot be read, is invalid, or is past a limit.")
    @ApiResponse(responseCode = "429", description = BUSY)
    ResponseEntity<InstanceSummary> create(HttpServletRequest request) throws IOException, ServletException {
        MultipartHttpServletRequest multipart = WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class);
        if (multipart == null) {
            return created(importer.post(request.getInputStream()));
        }
        UploadRequest upload = UploadRequest.of(multipart);
        return created(importer.upload(upload.files(), upload.fields()));
    }

    @PostMapping("/generate")
    @Operation(operationId = "generateInstance", summary = "Generate and store a random instance")
    @ApiResponse(responseCode = "201", description = STORED)
    @ApiResponse(responseCode = "422", description = "The instance would be past a limit.")
    @ApiResponse(responseCode = "429", description = BUSY)
    ResponseEntity<InstanceSummary> generate(@Valid @RequestBody GenerateRequest request) throws IOException {
        return created(importer.generate(request));
    }

    @GetMapping
    @Operation(operationId = "listInstances", summary = "List the instances, newest first")
    Page<InstanceSummary> list(Paging paging) {
        return instances.list(paging);
    }

    @GetMapping("/{id}")
    @Operation(operationId = "getInstance", summary = "Describe an instance")
    InstanceSummary get(@Parameter(description = ID, example = "sample-tsp") @PathVariable String id) {
        return instances.find(id).orElseThrow(() -> ApiException.notFound("instance", id));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "deleteInstance", summary = "Delete an instance")
    @ApiResponse(responseCode = "204", description = "The instance is deleted.")
    @ApiResponse(responseCode = "409", description = "Jobs or experiments refer to the instance.")
    void delete(@Parameter(description = ID) @PathVariable String id) {
        instances.delete(id);
    }

    @GetMapping("/{id}/data")
    @Operation(operationId = "getInstanceData", summary = "Download an instance with its costs")
    @ApiResponse(
            responseCode = "200",
            description = "JSON that `POST /instances` takes back, to give exactly the same costs.",
            content =
                    @Content(
                            mediaType = APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = RequestSchemas.Data.class)))
    void data(
            @Parameter(description = ID, example = "sample-tsp") @PathVariable String id, HttpServletResponse response)
            throws IOException {
        Instance data = load(id);
        response.setContentType(APPLICATION_JSON_VALUE);
        InstanceJsonWriter.write(data, response.getOutputStream());
    }

    @GetMapping("/{id}/coordinates")
    @Operation(operationId = "getInstanceCoordinates", summary = "Get the points on which to draw a tour")
    CityMaps coordinates(@Parameter(description = ID, example = "sample-tsp") @PathVariable String id) {
        return CityMaps.of(load(id));
    }

    @PostMapping("/{id}/evaluate")
    @Operation(operationId = "evaluateSolution", summary = "Evaluate a solution")
    @ApiResponse(responseCode = "200", description = "The solution's objective values.")
    @ApiResponse(responseCode = "422", description = "It is no solution of this instance, or it takes a missing road.")
    Evaluation evaluate(
            @Parameter(description = ID) @PathVariable String id, @Valid @RequestBody Evaluation.Candidate candidate) {
        return Evaluation.of(load(id).problem(), candidate.solution());
    }

    private Instance load(String id) {
        return instances.data(id).orElseThrow(() -> ApiException.notFound("instance", id));
    }

    private static ResponseEntity<InstanceSummary> created(InstanceSummary instance) {
        return ResponseEntity.created(URI.create(PATH + "/" + instance.id())).body(instance);
    }
}
