package io.pplsd.instance;

import io.pplsd.format.read.Options;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/**
 * Leaves an upload's fields blank in Swagger UI. It would fill each with an invented value, and so overrule all that
 * the readers detect. An annotation cannot give an empty example.
 */
@Component
class BlankUploadForm implements OpenApiCustomizer {

    @Override
    public void customise(OpenAPI api) {
        Schema<?> form = api.getComponents().getSchemas().get(RequestSchemas.UploadForm.class.getSimpleName());
        if (form != null) {
            form.getProperties().forEach((name, field) -> {
                if (Options.FIELDS.contains(name)) {
                    field.setExample("");
                }
            });
        }
    }
}
