package io.pplsd.format.write;

import io.pplsd.engine.problem.Costs;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.SparseMatrix;
import io.pplsd.model.table.Table;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/** Streams an instance out as the JSON that reads back to exactly the same costs. */
public final class InstanceJsonWriter {

    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private final JsonGenerator json;

    private InstanceJsonWriter(JsonGenerator json) {
        this.json = json;
    }

    public static void write(Instance instance, OutputStream out) {
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), out)) {
            new InstanceJsonWriter(json).instance(instance);
        }
    }

    /** Writes any value that {@link Instance#jsonFields} may hold. */
    static void writeValue(Object value, OutputStream out) {
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), out)) {
            new InstanceJsonWriter(json).value(value);
        }
    }

    private void instance(Instance instance) {
        json.writeStartObject();
        json.writeStringProperty("name", instance.name());
        json.writeStringProperty("problem", instance.type().id());
        json.writeNumberProperty("size", instance.size());
        json.writeArrayPropertyStart("labels");
        instance.labels().forEach(json::writeString);
        json.writeEndArray();
        fields(instance.jsonFields());
        if (!instance.notes().columns().isEmpty()) {
            fields(Map.of("notes", instance.notes().columns()));
        }
        json.writeEndObject();
    }

    private void value(@Nullable Object value) {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof BigDecimal number) {
            json.writeNumber(number);
        } else if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            fields(fields);
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            items.forEach(this::value);
            json.writeEndArray();
        } else if (value instanceof NamedCosts costs) {
            costs(costs);
        } else if (value instanceof Coordinates coordinates) {
            json.writeStartObject();
            coordinates(coordinates);
            json.writeEndObject();
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Number number) {
            json.writeNumber(number.toString());
        } else {
            json.writeString((String) value);
        }
    }

    private void fields(Map<?, ?> fields) {
        fields.forEach((name, value) -> {
            json.writeName((String) name);
            value(value);
        });
    }

    private void costs(NamedCosts namedCosts) {
        json.writeStartObject();
        json.writeStringProperty("name", namedCosts.name());
        json.writeStringProperty("sense", Names.of(namedCosts.sense()));
        if (namedCosts.table() instanceof Coordinates coordinates) {
            coordinates(coordinates);
        } else if (namedCosts.table() instanceof SparseMatrix sparse) {
            entries(sparse);
        } else {
            matrix(namedCosts.table());
        }
        json.writeEndObject();
    }

    private void coordinates(Coordinates coordinates) {
        json.writeStringProperty("metric", coordinates.metric().id());
        if (coordinates.speed() != 0) {
            json.writeNumberProperty("speed", BigDecimal.valueOf(coordinates.speed()));
        }
        json.writeArrayPropertyStart("coordinates");
        for (int city = 0; city < coordinates.size(); city++) {
            json.writeArray(coordinates.point(city), 0, coordinates.dimensions());
        }
        json.writeEndArray();
    }

    private void entries(SparseMatrix matrix) {
        json.writeArrayPropertyStart("entries");
        boolean oneWayMarked = !matrix.roads();
        for (int row = 0; row < matrix.size(); row++) {
            for (int entry = 0; entry < matrix.entries(row); entry++) {
                int column = matrix.column(row, entry);
                entry(row, column, matrix.value(row, entry), matrix.decimals());
                // A list of roads with no pair in both directions would be mirrored when it is read.
                if (!oneWayMarked && matrix.at(column, row) == Costs.MISSING) {
                    entry(column, row, Costs.MISSING, 0);
                    oneWayMarked = true;
                }
            }
        }
        json.writeEndArray();
    }

    private void entry(int from, int to, long cost, int decimals) {
        json.writeStartArray().writeNumber(from).writeNumber(to);
        cost(cost, decimals);
        json.writeEndArray();
    }

    private void matrix(Table table) {
        json.writeArrayPropertyStart("matrix");
        for (int from = 0; from < table.size(); from++) {
            json.writeStartArray();
            for (int to = 0; to < table.size(); to++) {
                cost(table.at(from, to), table.decimals());
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private void cost(long cost, int decimals) {
        if (cost == Costs.MISSING) {
            json.writeNull();
        } else if (decimals == 0) {
            json.writeNumber(cost);
        } else {
            json.writeNumber(BigDecimal.valueOf(cost, decimals).stripTrailingZeros());
        }
    }
}
