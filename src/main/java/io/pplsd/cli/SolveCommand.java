package io.pplsd.cli;

import static io.pplsd.model.input.Fault.UNKNOWN_NAME;
import static java.util.Objects.requireNonNull;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.decision.Recommendation;
import io.pplsd.engine.pool.JitHints;
import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.runner.SearchRun;
import io.pplsd.engine.spec.InvalidFieldException;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.format.InstanceReader;
import io.pplsd.format.ReadResult;
import io.pplsd.format.write.NoSuchRouteException;
import io.pplsd.model.Instance;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.roads.MapFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tools.jackson.core.JacksonException;

/** Reads files, searches, and writes the front. */
@Command(
        name = "solve",
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Solves the instance in the files, and writes its front. Ctrl-C ends the search and still writes the front.",
        footer = {"%nExample:", "  java -jar pplsd.jar solve km.csv minutes.csv --seconds 5 --output front.csv"})
final class SolveCommand implements Callable<Integer> {

    /** The exit status for input that is refused or has no feasible solution. */
    static final int REFUSED = 1;

    private final Terminal terminal;

    @Spec
    private @Nullable CommandSpec command;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Files in any format that the service reads. Their objectives are joined in order.")
    private List<Path> files = List.of();

    @Mixin
    private OutputOptions outputs = new OutputOptions();

    @Mixin
    private MapOptions maps = new MapOptions();

    private Optional<MapFile> map = Optional.empty();

    @Mixin
    private SearchOptions search = new SearchOptions();

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try {
            outputs.checkPaths(files);
            Instance instance = read();
            outputs.checkFormats(instance);
            return solve(instance);
        } catch (InvalidFieldException invalid) {
            throw usageError(invalid.field(), invalid.reason());
        } catch (InputException invalid) {
            Location place = invalid.location();
            if (place.file() == null
                    && place.field() != null
                    && requireNonNull(command).findOption(UploadFieldOptions.optionFor(place.field())) != null) {
                throw usageError(place.field(), UploadFieldOptions.word(invalid.reason()));
            }
            return refuse(UploadFieldOptions.word(invalid.reason().at(place)));
        } catch (IOException failure) {
            return refuse("A file could not be read: " + failure.getMessage());
        } catch (OutOfMemoryError exhausted) {
            return refuse("The memory ran out. Start Java with a larger -Xmx.");
        }
    }

    private Instance read() throws IOException {
        for (Path file : files) {
            if (!Files.isReadable(file) || Files.isDirectory(file)) {
                throw Location.ofFile(file.toString())
                        .invalid(
                                UNKNOWN_NAME,
                                Files.exists(file) ? "this is not a file that can be read." : "there is no such file.");
            }
        }
        map = maps.file(terminal);
        ReadResult result = InstanceReader.paths(
                files,
                UploadFieldOptions.given(requireNonNull(command)),
                map.isPresent() ? map.get() : InstanceReader.NO_MAP);
        if (map.isPresent() && map.get().loaded().isEmpty()) {
            terminal.err().println("Warning: --map was not used. To plan on its roads, give --roads.");
        }
        result.readings().forEach(reading -> terminal.err().println("Read " + Terminal.printable(reading.describe())));
        result.warnings()
                .forEach(warning -> terminal.err().println("Warning: " + UploadFieldOptions.word(warning.text())));
        result.instance()
                .changes()
                .ifPresent(changes -> terminal.err()
                        .printf(
                                "Against the earlier plan: %d stops are done, %d are pinned to the vehicles that carry their goods, and %d are new.%n",
                                changes.doneStops().size(),
                                changes.pinned().size(),
                                changes.added().size()));
        return result.instance();
    }

    private int solve(Instance instance) {
        Problem problem = instance.problem();
        SearchSpec spec = search.spec(problem);
        JitHints.apply();
        try (WorkerPool pool = new WorkerPool(spec.placement().threads())) {
            SearchRun run = SearchRun.standalone(problem, spec, pool);
            try (InterruptHandler interrupts = new InterruptHandler(run::stop)) {
                Outcome outcome;
                try (ProgressLine progress = new ProgressLine(terminal, run::effort)) {
                    outcome = run.execute(progress);
                }
                return interrupts.finish(report(instance, outcome, spec.seed()));
            }
        }
    }

    private int report(Instance instance, Outcome outcome, long seed) {
        Front front = outcome.last().front();
        if (front.size() > 0) {
            int recommended =
                    Recommendation.among(front, front.allIndices(), Recommendation.equalWeights(front.objectives()));
            try {
                outputs.write(instance, front, recommended, map.flatMap(MapFile::loaded), terminal.out());
            } catch (IOException | UncheckedIOException | JacksonException failure) {
                return refuse("The front could not be written: " + failure.getMessage());
            } catch (NoSuchRouteException idle) {
                return refuse("The solution was not written: " + idle.getMessage());
            }
            new FrontSummaryPrinter(instance.outline(), outcome).print(seed, recommended, terminal.err());
        }
        if (outcome.failure() != null) {
            return refuse("The search failed: " + outcome.failure());
        }
        return outcome.infeasibility() == null ? CommandLine.ExitCode.OK : refuse(outcome.infeasibility());
    }

    private ParameterException usageError(String field, String reason) {
        return new ParameterException(
                requireNonNull(command).commandLine(),
                UploadFieldOptions.optionFor(field) + ": " + Terminal.printable(reason));
    }

    private int refuse(String message) {
        terminal.err().println(Terminal.printable(message));
        return REFUSED;
    }
}
