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

/** Adds what annotations cannot say to the API's description: the upload fields, and which items of lists may be null. */
@Component
class InstanceSchemaCustomizer implements OpenApiCustomizer {

    @Override
    public void customise(OpenAPI api) {
        Schema<?> form = api.getComponents().getSchemas().get(RequestSchemas.UploadForm.class.getSimpleName());
        if (form != null) {
            UploadFields.ALL.forEach(field -> form.addProperty(field.name(), schema(field)));
        }
        allowNull(api, RequestSchemas.ObjectiveData.class.getSimpleName(), List.of("matrix", "entries"), 2);
        allowNull(api, "InstanceData", List.of("timeWindows"), 2);
        allowNull(api, "InstanceData", List.of("timeWindows", "prizes"), 1);
    }

    private static void allowNull(OpenAPI api, String schema, List<String> lists, int depth) {
        Schema<?> owner = api.getComponents().getSchemas().get(schema);
        for (String list : owner == null ? List.<String>of() : lists) {
            Schema<?> items = requireNonNull(
                            requireNonNull(owner).getProperties().get(list))
                    .getItems();
            (depth == 1 ? items : items.getItems()).addType("null");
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
