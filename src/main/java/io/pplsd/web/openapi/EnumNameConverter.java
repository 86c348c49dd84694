package io.pplsd.web.openapi;

import io.pplsd.web.ApiNames;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Lists enum values in the OpenAPI document by their API names. Swagger's own mapper knows only the Java names. */
@Component
class EnumNameConverter implements ModelConverter {

    @Override
    @SuppressWarnings("unchecked") // Swagger's interface uses the raw type.
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<Object> schema = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        if (schema != null && schema.getEnum() != null) {
            List<Object> values = new ArrayList<>(schema.getEnum());
            values.replaceAll(value ->
                    value instanceof String name && name.matches("[A-Z0-9_]+") ? ApiNames.ofConstant(name) : value);
            schema.setEnum(values);
        }
        return schema;
    }
}
