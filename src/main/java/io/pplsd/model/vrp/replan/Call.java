package io.pplsd.model.vrp.replan;

import static java.util.Objects.requireNonNull;

import io.pplsd.model.draft.PlanRow;
import io.pplsd.model.input.Location;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A row of an earlier plan, in terms of today's instance.
 *
 * @param stop today's stop that it serves or loads for, or {@link #NONE}
 * @param place {@link #NONE} if it is not among today's
 */
record Call(
        PlanRow.Activity kind,
        int stop,
        int place,
        String name,
        @Nullable BigDecimal begin,
        @Nullable BigDecimal departure,
        Location location) {
    static final int NONE = -1;

    Call at(int otherPlace) {
        return new Call(kind, stop, otherPlace, name, begin, departure, location);
    }

    boolean servesOrLoads() {
        return kind == PlanRow.Activity.STOP || kind == PlanRow.Activity.LOAD;
    }

    boolean serves() {
        return kind == PlanRow.Activity.STOP && stop != NONE;
    }

    BigDecimal begins() {
        return requireNonNull(begin);
    }

    BigDecimal departs() {
        return requireNonNull(departure);
    }
}
