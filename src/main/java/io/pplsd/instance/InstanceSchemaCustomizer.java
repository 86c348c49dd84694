package io.pplsd.instance;

import static java.util.Objects.requireNonNull;

import io.pplsd.format.UploadFields;
import io.pplsd.model.input.UploadField;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.util.List;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Adds what annotations cannot say to the API's description: the upload fields, and that a matrix's cells may be null. */
@Component
class InstanceSchemaCustomizer implements OpenApiCustomizer {

    @Override
    public void customise(OpenAPI api) {
        Schema<?> form = api.getComponents().getSchemas().get(RequestSchemas.UploadForm.class.getSimpleName());
        if (form != null) {
            UploadFields.ALL.forEach(field -> form.addProperty(field.name(), schema(field)));
        }
        Schema<?> objective = api.getComponents().getSchemas().get(RequestSchemas.ObjectiveData.class.getSimpleName());
        if (objective != null) {
            for (String table : List.of("matrix", "entries")) {
                requireNonNull(objective.getProperties().get(table))
                        .getItems()
                        .getItems()
                        .addType("null");
            }
        }
    }

    private static Schema<?> schema(UploadField<?> field) {
        Schema<String> schema = new Schema<>(SpecVersion.V31);
        schema.addType("string");

        field.choices().forEach(schema::addEnumItemObject);
        // Without an empty example, Swagger UI sends an invented value, which would overrule what the readers detect.
        schema.setExample("");
        if (field.repeated()) {
            Schema<?> list = new Schema<>(SpecVersion.V31).items(schema);
            list.addType("array");
            list.setExample(List.of());
            return list.description(field.description());
        }
        return schema.description(field.description());
    }
}
