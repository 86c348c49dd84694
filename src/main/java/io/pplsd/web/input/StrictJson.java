package io.pplsd.web.input;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.pplsd.web.ApiNames;
import java.util.Arrays;
import java.util.Map;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.stereotype.Component;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.deser.std.StdScalarDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Makes Jackson reject what it would otherwise coerce or ignore, so that a typo cannot silently change a job. */
@Component
class StrictJson implements JsonMapperBuilderCustomizer {

    @Override
    public void customize(JsonMapper.Builder json) {
        json.enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
                .changeDefaultNullHandling(nulls -> nulls.withContentNulls(Nulls.FAIL))
                .withConfigOverride(Map.class, map -> map.setNullHandling(JsonSetter.Value.forContentNulls(Nulls.SET)))
                .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .disable(EnumFeature.READ_ENUMS_USING_TO_STRING, EnumFeature.WRITE_ENUMS_USING_TO_STRING)
                .enumNamingStrategy((config, type, constant) -> ApiNames.ofConstant(constant))
                .addModule(new SimpleModule("strict-scalars")
                        .addDeserializer(String.class, new StrictString())
                        .addDeserializer(Long.class, new WholeNumber())
                        .addDeserializer(Double.class, new FiniteNumber(Double.class))
                        .addDeserializer(double.class, new FiniteNumber(double.class))
                        .addDeserializer(double[].class, new FiniteNumbers()));
    }

    /** PostgreSQL cannot store a NUL, so text with one is refused on every database. */
    private static final class StrictString extends StdScalarDeserializer<String> {

        StrictString() {
            super(String.class);
        }

        @Override
        public String deserialize(JsonParser parser, DeserializationContext context) {
            if (!parser.hasToken(JsonToken.VALUE_STRING) || parser.getString().indexOf('\0') >= 0) {
                throw MismatchedInputException.from(parser, String.class, "Not a string");
            }
            return parser.getString();
        }
    }

    /**
     * Accepts any notation of an integer, since people write evaluation budgets as 1e6. Rejects fractions such as 1.5.
     */
    private static final class WholeNumber extends StdScalarDeserializer<Long> {

        WholeNumber() {
            super(Long.class);
        }

        @Override
        public Long deserialize(JsonParser parser, DeserializationContext context) {
            try {
                if (parser.currentToken().isNumeric()) {
                    return parser.getDecimalValue().longValueExact();
                }
            } catch (ArithmeticException | NumberFormatException notWhole) {
                throw MismatchedInputException.from(parser, Long.class, "Not a whole number");
            }
            throw MismatchedInputException.from(parser, Long.class, "Not a number");
        }
    }

    /** Rejects non-finite numbers. Jackson's own deserialiser accepts "NaN", and reads 1e999 as infinity. */
    private static final class FiniteNumber extends StdScalarDeserializer<Double> {

        FiniteNumber(Class<Double> type) {
            super(type);
        }

        @Override
        public Double deserialize(JsonParser parser, DeserializationContext context) {
            return read(parser);
        }

        static double read(JsonParser parser) {
            if (!parser.currentToken().isNumeric() || !Double.isFinite(parser.getDoubleValue())) {
                throw MismatchedInputException.from(parser, Double.class, "Not a finite number");
            }
            return parser.getDoubleValue();
        }
    }

    private static final class FiniteNumbers extends StdDeserializer<double[]> {

        FiniteNumbers() {
            super(double[].class);
        }

        @Override
        public double[] deserialize(JsonParser parser, DeserializationContext context) {
            if (!parser.isExpectedStartArrayToken()) {
                throw MismatchedInputException.from(parser, double[].class, "Not a list");
            }
            double[] numbers = new double[4];
            int count = 0;
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                if (count == numbers.length) {
                    numbers = Arrays.copyOf(numbers, 2 * count);
                }
                try {
                    numbers[count] = FiniteNumber.read(parser);
                } catch (MismatchedInputException wrong) {
                    throw wrong.prependPath(numbers, count);
                }
                count++;
            }
            return Arrays.copyOf(numbers, count);
        }
    }
}
