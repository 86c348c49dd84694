package io.pplsd.cli;

import java.util.concurrent.CompletableFuture;

/** Makes Ctrl-C end a search, and keeps the JVM alive until the command has written its result. */
final class InterruptHandler implements AutoCloseable {

    private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private final Thread hook;

    InterruptHandler(Runnable stopSearch) {
        hook = new Thread(() -> {
            stopSearch.run();
            // Without halt, the JVM would exit with the signal's status instead of the command's.
            Runtime.getRuntime().halt(exitStatus.join());
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Notes that the result is written, and returns the same status. */
    int finish(int status) {
        exitStatus.complete(status);
        return status;
    }

    @Override
    public void close() {
        exitStatus.complete(SolveCommand.REFUSED);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and ends the process.
        }
    }
}
