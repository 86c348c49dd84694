package io.pplsd.engine.problem;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Work that is done in steps of well under a millisecond where the size allows, so that it can pause between any two.
 */
public interface ResumableTask {

    /** Does the next step, and tells whether more are left. */
    boolean step();

    /** This activity, with something done in its last step. */
    default ResumableTask andFinally(Runnable action) {
        return () -> {
            boolean more = step();
            if (!more) {
                action.run();
            }
            return more;
        };
    }

    /** This activity, and then one that is made when this has ended. */
    default ResumableTask then(Supplier<ResumableTask> sequel) {
        ResumableTask first = this;
        return new ResumableTask() {
            private @Nullable ResumableTask second;

            @Override
            public boolean step() {
                if (second != null) {
                    return second.step();
                }
                if (!first.step()) {
                    second = sequel.get();
                }
                return true;
            }
        };
    }
}
