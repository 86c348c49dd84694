package io.pplsd.instance;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.MULTIPART_FORM_DATA_VALUE;

import io.pplsd.format.write.InstanceJsonWriter;
import io.pplsd.model.Instance;
import io.pplsd.web.ApiException;
import io.pplsd.web.Links;
import io.pplsd.web.Page;
import io.pplsd.web.Paging;
import io.swagger.v3.oas.annotations.Hidden;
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
import java.io.OutputStream;
import java.util.function.Function;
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

@RestController
@RequestMapping(InstanceController.PATH)
@Tag(
        name = "Instances",
        description = "The problems to solve. A sample of each, such as `sample-tsp`, is there from the start.")
class InstanceController {

    static final String PATH = "/api/v1/instances";

    private static final String ID = "The instance's id.";
    private static final String STORED = "The instance is stored. `Location` is its address.";
    private static final String WARNINGS =
            "Read the reply's `warnings`: they say what was inferred, rounded or skipped.";
    private static final String INVALID = "The instance cannot be read, is invalid, or is past a limit.";
    private static final String BUSY = "Other requests are using the memory that this instance needs.";

    private static final String NO_MAP_YET = "The upload needs the map of roads, which is being prepared.";

    private final InstanceStore instances;
    private final InstanceImporter importer;

    InstanceController(InstanceStore instances, InstanceImporter importer) {
        this.instances = instances;
        this.importer = importer;
    }

    @PostMapping(consumes = APPLICATION_JSON_VALUE)
    @Operation(
            operationId = "createInstance",
            summary = "Store an instance that is given as JSON",
            description = WARNINGS)
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = RequestSchemas.Data.class),
                            examples = @ExampleObject(RequestSchemas.EXAMPLE)))
    @ApiResponse(responseCode = "201", description = STORED)
    @ApiResponse(responseCode = "422", description = INVALID)
    @ApiResponse(responseCode = "429", description = BUSY)
    ResponseEntity<InstanceSummary> create(HttpServletRequest request) throws IOException {
        return created(importer.post(request.getInputStream()));
    }

    @PostMapping(path = "/upload", consumes = MULTIPART_FORM_DATA_VALUE)
    @Operation(
            operationId = "uploadInstance",
            summary = "Store an instance from files",
            description = "Each file's format is detected from its content. `POST /instances` takes the same form. "
                    + WARNINGS)
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MULTIPART_FORM_DATA_VALUE,
                            schema = @Schema(implementation = RequestSchemas.UploadForm.class)))
    @ApiResponse(responseCode = "201", description = STORED)
    @ApiResponse(responseCode = "422", description = INVALID)
    @ApiResponse(responseCode = "429", description = BUSY)
    @ApiResponse(responseCode = "503", description = NO_MAP_YET)
    ResponseEntity<InstanceSummary> upload(MultipartHttpServletRequest request) throws IOException, ServletException {
        UploadRequest upload = UploadRequest.of(request);
        return created(importer.upload(upload.files(), upload.fields()));
    }

    @PostMapping(path = "/preview", consumes = MULTIPART_FORM_DATA_VALUE)
    @Operation(
            operationId = "previewUpload",
            summary = "See what an upload would give",
            description = "It takes an upload's form, and stores nothing.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MULTIPART_FORM_DATA_VALUE,
                            schema = @Schema(implementation = RequestSchemas.UploadForm.class)))
    @ApiResponse(
            responseCode = "200",
            description = "The sheets' first rows, and the instance or why it would be refused.")
    @ApiResponse(responseCode = "429", description = BUSY)
    @ApiResponse(responseCode = "503", description = NO_MAP_YET)
    UploadPreview preview(MultipartHttpServletRequest request) throws IOException, ServletException {
        UploadRequest upload = UploadRequest.of(request);
        return importer.preview(upload.files(), upload.fields());
    }

    /** Left out of the API's description, because client generators cannot handle one operation with two kinds of body. */
    @Hidden
    @PostMapping(consumes = MULTIPART_FORM_DATA_VALUE)
    ResponseEntity<InstanceSummary> createFromFiles(MultipartHttpServletRequest request)
            throws IOException, ServletException {
        return upload(request);
    }

    @PostMapping("/generate")
    @Operation(operationId = "generateInstance", summary = "Generate and store a random instance")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content = @Content(examples = @ExampleObject("{\"problem\": \"ubqp\", \"size\": 200, \"seed\": 1}")))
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
        response.setContentType(APPLICATION_JSON_VALUE);
        OutputStream out = response.getOutputStream();
        withCosts(id, instance -> {
            InstanceJsonWriter.write(instance, out);
            return true;
        });
    }

    @GetMapping("/{id}/coordinates")
    @Operation(operationId = "getInstanceCoordinates", summary = "Get the points on which to draw a tour")
    CityMaps coordinates(@Parameter(description = ID, example = "sample-tsp") @PathVariable String id) {
        return withCosts(id, CityMaps::of);
    }

    @PostMapping("/{id}/evaluate")
    @Operation(operationId = "evaluateSolution", summary = "Evaluate a solution")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content = @Content(examples = @ExampleObject(RequestSchemas.SAMPLE_SOLUTION)))
    @ApiResponse(responseCode = "200", description = "The solution's objective values.")
    @ApiResponse(
            responseCode = "422",
            description = "It is no solution of this instance, or it is not feasible. The detail says why.")
    Evaluation evaluate(
            @Parameter(description = ID, example = "sample-tsp") @PathVariable String id,
            @Valid @RequestBody Evaluation.Candidate candidate) {
        return withCosts(id, instance -> Evaluation.of(instance.problem(), candidate.solution()));
    }

    private <T> T withCosts(String id, Function<Instance, T> function) {
        return instances.withCosts(id, function).orElseThrow(() -> ApiException.notFound("instance", id));
    }

    private static ResponseEntity<InstanceSummary> created(InstanceSummary instance) {
        return ResponseEntity.created(Links.to(PATH + "/" + instance.id())).body(instance);
    }
}
