package io.pplsd.cli;

import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.Observation;
import io.pplsd.engine.runner.RunListener;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Redraws a progress line while a search runs, and clears it afterwards. It writes nothing unless standard error is a
 * terminal.
 */
final class ProgressLine implements RunListener, AutoCloseable {

    private static final int REDRAW_MILLIS = 200;
    private static final int BAR_WIDTH = 20;

    private final PrintWriter err;
    private final Supplier<Effort> effort;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private volatile int points;
    private int width;

    @SuppressWarnings("FutureReturnValueIgnored")
    ProgressLine(Terminal terminal, Supplier<Effort> effort) {
        this.effort = effort;
        err = terminal.err();
        if (terminal.interactive()) {
            timer.scheduleWithFixedDelay(this::redraw, REDRAW_MILLIS, REDRAW_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public void observed(Observation observation) {
        points = observation.front().size();
    }

    @Override
    public synchronized void close() {
        timer.shutdownNow();
        if (width > 0) {
            draw("");
        }
    }

    private synchronized void redraw() {
        if (!timer.isShutdown()) {
            Effort now = effort.get();
            int filled = (int) (BAR_WIDTH * now.fraction());
            draw(String.format(
                    Locale.ROOT,
                    "[%s%s] %3.0f%%  %.1f s  %,d points  (Ctrl-C keeps them)",
                    "#".repeat(filled),
                    ".".repeat(BAR_WIDTH - filled),
                    100 * now.fraction(),
                    now.elapsedSeconds(),
                    points));
        }
    }

    private void draw(String line) {
        // Two more spaces erase the "^C" that the terminal echoes.
        err.print("\r" + line + " ".repeat(Math.max(0, width - line.length()) + 2) + "\r");
        err.flush();
        width = line.length();
    }
}
