package io.pplsd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The top-level command. The exit status is 0 for success, 1 for rejected input, and 2 for a usage error. */
@Command(
        name = "java -jar pplsd.jar",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        description = {
            "Finds the Pareto front of a multiobjective problem.",
            "With no command it starts the service, which takes any --property=value, such as --server.port=8081."
        })
public final class RootCommand {

    private static final Set<String> OWN_OPTIONS = Set.of("--help", "-h", "--version", "-V");

    private RootCommand() {}

    /** Whether the arguments are meant for this command. If not, they start the service. */
    public static boolean handles(String[] args) {
        return (args.length > 0 && !args[0].startsWith("-"))
                || Arrays.stream(args).anyMatch(arg -> OWN_OPTIONS.contains(arg) || arg.equals("solve"));
    }

    /** Runs a command, and returns the exit status. */
    public static int execute(Terminal terminal, String... args) {
        CommandLine solve = new CommandLine(new SolveCommand(terminal));
        UploadFieldOptions.addTo(solve.getCommandSpec());
        CommandLine root = new CommandLine(new RootCommand());
        root.getCommandSpec()
                .version("pplsd "
                        + requireNonNullElse(
                                RootCommand.class.getPackage().getImplementationVersion(), "(development)"));
        return root.addSubcommand(solve)
                .setExpandAtFiles(false)
                .setUsageHelpAutoWidth(terminal.interactive())
                .setUsageHelpLongOptionsMaxWidth(26)
                .setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setErr(terminal.err())
                .setParameterExceptionHandler(RootCommand::printUsageError)
                .execute(args);
    }

    private static int printUsageError(ParameterException error, String[] args) {
        CommandLine command = error.getCommandLine();
        command.getErr().println(Terminal.printable(String.valueOf(error.getMessage())));
        CommandLine.UnmatchedArgumentException.printSuggestions(error, command.getErr());
        command.getErr().println("Run \"" + command.getCommandSpec().qualifiedName() + " --help\" for the options.");
        return CommandLine.ExitCode.USAGE;
    }
}
