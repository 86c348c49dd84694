package io.pplsd;

import io.pplsd.cli.RootCommand;
import io.pplsd.cli.Terminal;

/** The jar's entry point. It loads no Spring class unless the service is to start. */
public final class Main {

    private Main() {}

    public static void main(String[] args) {
        // Protobuf would warn at length that GraphHopper's PBF reader is unfit for hostile files. A map is never an
        // upload.
        System.setProperty("com.google.protobuf.use_unsafe_pre22_gencode", "true");
        if (RootCommand.handles(args)) {
            // GraphHopper's log would go to standard output, among the front's lines.
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
            System.setProperty("slf4j.internal.verbosity", "WARN");
            System.exit(RootCommand.execute(Terminal.system(), args));
        }
        Application.run(args);
    }
}
