package io.pplsd.job.api;

import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/** Serialises objective values, and parses query parameters that list one value for each objective. */
final class ObjectiveValues {

    // Limit on a number's digits plus its exponent, because rounding one like 1e-999999999 would take minutes.
    private static final int MAX_DIGITS = 300;

    private ObjectiveValues() {}

    /** Writes plain notation: 0.0000001 where Jackson would write 1E-7. */
    static final class Plain extends ValueSerializer<BigDecimal> {
        @Override
        public void serialize(BigDecimal value, JsonGenerator json, SerializationContext context) {
            json.writeNumber(value.toPlainString());
        }
    }

    /** Parses a comma-separated list with one entry for each objective. A blank entry becomes null. */
    static List<@Nullable BigDecimal> parse(String parameter, @Nullable String text, int objectives) {
        String[] entries = text == null || text.isBlank() ? new String[objectives] : text.split(",", -1);
        if (entries.length != objectives) {
            throw ApiException.badRequest(
                    parameter,
                    "%s has %s entries, but the instance has %s objectives. Give one for each, with commas between."
                            .formatted(ApiNames.quote(String.valueOf(text)), entries.length, objectives));
        }
        List<@Nullable BigDecimal> values = new ArrayList<>();
        for (String entry : entries) {
            values.add(entry == null || entry.isBlank() ? null : number(parameter, entry.strip()));
        }
        return values;
    }

    private static BigDecimal number(String parameter, String text) {
        try {
            BigDecimal value = new BigDecimal(text);
            if (Math.abs((long) value.scale()) + value.precision() > MAX_DIGITS) {
                throw ApiException.badRequest(
                        parameter, ApiNames.quote(text) + " has too many digits. Use an ordinary number.");
            }
            return value;
        } catch (NumberFormatException notANumber) {
            throw ApiException.badRequest(
                    parameter, ApiNames.quote(text) + " is not a number. Write it like 1250 or 3.5.");
        }
    }
}
