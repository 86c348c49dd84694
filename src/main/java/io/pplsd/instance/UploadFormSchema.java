package io.pplsd.instance;

import io.pplsd.format.UploadFields;
import io.pplsd.model.input.UploadField;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Adds the upload fields of all problems and formats to the API's description of the upload form. */
@Component
class UploadFormSchema implements OpenApiCustomizer {

    @Override
    public void customise(OpenAPI api) {
        Schema<?> form = api.getComponents().getSchemas().get(RequestSchemas.UploadForm.class.getSimpleName());
        if (form != null) {
            UploadFields.ALL.forEach(field -> form.addProperty(field.name(), schema(field)));
        }
    }

    private static Schema<?> schema(UploadField<?> field) {
        Schema<String> schema = new Schema<>(SpecVersion.V31);
        schema.addType("string");
        schema.setDescription(field.description());
        field.choices().forEach(schema::addEnumItemObject);
        // Without an empty example, Swagger UI sends an invented value, which would overrule what the readers detect.
        schema.setExample("");
        return schema;
    }
}
