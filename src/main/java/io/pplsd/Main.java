package io.pplsd;

import io.pplsd.cli.PplsdCommand;
import io.pplsd.cli.Terminal;

/** The jar's entry point. It loads no Spring class unless the service is to start. */
public final class Main {

    private Main() {}

    public static void main(String[] args) {
        if (PplsdCommand.handles(args)) {
            System.exit(PplsdCommand.execute(Terminal.system(), args));
        }
        Application.run(args);
    }
}
