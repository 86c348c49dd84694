package io.pplsd.engine.problem;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A task that runs in short steps, so that it can be paused between any two. A step takes well under a millisecond
 * unless the instance is very large.
 */
public interface ResumableTask {

    /** Runs the next step, and returns whether more steps remain. */
    boolean step();

    /** Runs all of a task's remaining steps. */
    static void finish(ResumableTask task) {
        for (boolean more = true; more; ) {
            more = task.step();
        }
    }

    /** Returns a task that runs {@code check} before each step of this one. */
    default ResumableTask checking(Runnable check) {
        return () -> {
            check.run();
            return step();
        };
    }

    /** Returns a task that runs this one, and runs {@code action} at the end of its last step. */
    default ResumableTask andFinally(Runnable action) {
        return () -> {
            boolean more = step();
            if (!more) {
                action.run();
            }
            return more;
        };
    }

    /** Returns a task that runs this one and then a second, which is created only when this one has finished. */
    default ResumableTask then(Supplier<ResumableTask> next) {
        ResumableTask first = this;
        return new ResumableTask() {
            private @Nullable ResumableTask second;

            @Override
            public boolean step() {
                if (second != null) {
                    return second.step();
                }
                if (!first.step()) {
                    second = next.get();
                }
                return true;
            }
        };
    }
}
