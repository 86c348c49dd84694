package io.pplsd;

import io.pplsd.cli.RootCommand;
import io.pplsd.cli.Terminal;

/** The jar's entry point. It loads no Spring class unless the service is to start. */
public final class Main {

    private Main() {}

    public static void main(String[] args) {
        if (RootCommand.handles(args)) {
            System.exit(RootCommand.execute(Terminal.system(), args));
        }
        Application.run(args);
    }
}
