package io.pplsd.web.openapi;

import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.util.regex.Pattern;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Lets every reply have further fields. Otherwise a generated Java client rejects the replies of a later release. */
@Component
class OpenReplies implements OpenApiCustomizer {

    private static final Pattern REFERENCE = Pattern.compile("#/components/schemas/(\\w+)");

    @Override
    public void customise(OpenAPI api) {
        api.getPaths()
                .values()
                .forEach(path ->
                        path.readOperations().forEach(operation -> openSchemasIn(operation.getResponses(), api)));
    }

    private static void openSchemasIn(Object part, OpenAPI api) {
        REFERENCE.matcher(Json31.pretty(part)).results().forEach(reference -> {
            Schema<?> schema = api.getComponents().getSchemas().get(reference.group(1));
            if (schema != null && schema.getProperties() != null && schema.getAdditionalProperties() == null) {
                schema.setAdditionalProperties(true);
                openSchemasIn(schema, api);
            }
        });
    }
}
