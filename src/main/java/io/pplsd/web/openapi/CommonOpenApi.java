package io.pplsd.web.openapi;

import io.pplsd.web.Links;
import io.pplsd.web.error.ProblemReply;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.info.License;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.ServerBaseUrlCustomizer;
import org.springframework.http.HttpRequest;
import org.springframework.stereotype.Component;

/**
 * Adds to the OpenAPI document what all routes share: the API key, and the errors that any request can get. A route
 * declares only its own errors, by status and description, and each gets the problem's schema here.
 */
@Component
class CommonOpenApi implements OpenApiCustomizer, ServerBaseUrlCustomizer {

    private static final String KEY_SCHEME = "apiKey";

    private static final String INTRODUCTION = """
            Pareto fronts of fleets' routes, knapsacks, tours and UBQP instances, by parallel Pareto local search.

            Upload an instance or use `sample-tsp`, post a job, and read its front while it runs or after. \
            Objective values are always in your own sign and units. Unknown fields and parameters are refused. \
            Replies may gain fields, and enumerations may gain values.""";

    /** The tags, in the order in which a new user needs them. */
    private static final List<String> TAG_ORDER = List.of("Instances", "Jobs", "Fronts", "Solutions", "Comparing");

    private static final Map<String, String> ERRORS_OF_ANY_ROUTE = Map.of(
            "400", "The JSON is malformed, or a field or parameter is unknown, missing or out of range.",
            "401", "The service has API keys, and the request has no valid one.",
            "403",
                    "The service has no API keys, and the request comes from another site's page or under a foreign host name.",
            "503", "The database is not answering, or the service is short of memory. Try again.");

    private static final Map<String, String> ERRORS_OF_A_BODY = Map.of(
            "413", "The body is past the size limit.",
            "415", "The body's Content-Type is not one that this route takes.");

    @Override
    public String customize(String baseUrl, HttpRequest request) {
        String prefix = Links.to("").toString();
        return prefix.isEmpty() ? "/" : prefix;
    }

    @Override
    public void customise(OpenAPI api) {
        api.info(new Info()
                .title("pplsd")
                .version("v1")
                .description(INTRODUCTION)
                .license(new License().name("Apache-2.0").identifier("Apache-2.0")));
        api.schemaRequirement(
                KEY_SCHEME,
                new SecurityScheme()
                        .type(SecurityScheme.Type.HTTP)
                        .scheme("bearer")
                        .description("One of `pplsd.api-keys`. A service without keys needs none."));
        api.security(List.of(new SecurityRequirement().addList(KEY_SCHEME)));
        if (api.getTags() != null) {
            api.tags(api.getTags().stream()
                    .sorted(Comparator.comparingInt(tag -> TAG_ORDER.indexOf(tag.getName())))
                    .toList());
        }
        ModelConverters.getInstance(true).readAll(ProblemReply.class).forEach(api::schema);
        api.getPaths().forEach((path, item) -> item.readOperations().forEach(operation -> addErrors(path, operation)));
    }

    private static void addErrors(String path, Operation operation) {
        Map<String, String> errors = new TreeMap<>(ERRORS_OF_ANY_ROUTE);
        if (operation.getRequestBody() != null) {
            errors.putAll(ERRORS_OF_A_BODY);
        }
        if (operation.getResponses().containsKey("201")
                || operation.getResponses().containsKey("202")) {
            errors.put("507", "The service's disk is nearly full.");
        }
        if (path.contains("{")) {
            errors.put("404", "Nothing has the id in the path.");
        }
        Map<String, ApiResponse> responses = new TreeMap<>(operation.getResponses());
        errors.forEach(
                (status, description) -> responses.putIfAbsent(status, new ApiResponse().description(description)));
        ApiResponses sorted = new ApiResponses();
        responses.forEach((status, response) ->
                sorted.addApiResponse(status, status.matches("[45]..") ? asProblem(status, response) : response));
        operation.responses(sorted);
    }

    private static ApiResponse asProblem(String status, ApiResponse response) {
        if (status.equals("429") || status.equals("503")) {
            response.addHeaderObject(
                    "Retry-After",
                    new Header()
                            .description("Seconds to wait before trying again.")
                            .schema(new IntegerSchema()));
        }
        return response.content(new Content()
                .addMediaType(
                        "application/problem+json", new MediaType().schema(new Schema<>().$ref(ProblemReply.SCHEMA))));
    }
}
