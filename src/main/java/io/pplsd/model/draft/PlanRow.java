package io.pplsd.model.draft;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row of an earlier plan.
 *
 * @param names its cells that could name its stop, by their headers, with the best first
 * @param stop the stop's index, if the sheet is one that was written for the full form
 */
public record PlanRow(
        String vehicle,
        Activity activity,
        Map<String, String> names,
        @Nullable Integer stop,
        PlaceReference place,
        @Nullable BigDecimal begin,
        @Nullable BigDecimal departure) {
    /** The name and the first cell of the sheet that sums up a plan in a workbook. */
    public static final String SUMMARY_SHEET = "Summary";

    public static final String SUMMARY_TITLE = "Solution of";

    /** What the sheet says that the vehicle does. The constants' names are those in a drivers' sheet, and are stored with instances. */
    public enum Activity {
        /** The sheet does not say. */
        UNKNOWN,
        START,
        STOP,
        /** It takes on the goods for a later stop. */
        LOAD,
        RELOAD,
        BREAK,
        END,
        /** It drops out. */
        UNAVAILABLE
    }

    public PlanRow as(Activity other) {
        return new PlanRow(vehicle, other, names, stop, place, begin, departure);
    }

    /** The same row, with no such prefix on any of its names. */
    public PlanRow withoutPrefix(String prefix) {
        Map<String, String> bare = new LinkedHashMap<>(names);
        bare.replaceAll((header, name) -> name.startsWith(prefix) ? name.substring(prefix.length()) : name);
        return new PlanRow(vehicle, activity, bare, null, place, begin, departure);
    }

    public String label() {
        return names.values().stream().findFirst().orElse("");
    }
}
