package io.pplsd.benchmark.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The {@code -Dname=value} options that Maven passes on. One that was not given arrives empty. */
public final class Option {

    private Option() {}

    public static Optional<String> text(String name) {
        return Optional.ofNullable(System.getProperty(name)).filter(value -> !value.isBlank());
    }

    /** Those of the named files that are in the folder that the option names. */
    public static List<Path> files(String name, List<String> files) {
        return text(name).stream()
                .flatMap(folder -> files.stream().map(file -> Path.of(folder, file)))
                .filter(Files::exists)
                .toList();
    }

    public static double positive(String name, double fallback) {
        String value = text(name).orElse(String.valueOf(fallback));
        if (!value.matches("\\d*\\.?\\d+") || Double.parseDouble(value) == 0) {
            throw new IllegalArgumentException("-D%s is \"%s\", but must be a positive number.".formatted(name, value));
        }
        return Double.parseDouble(value);
    }

    /** The values of {@code known} that the option's comma list names, or all of them if the option is absent. */
    public static List<String> subset(String name, List<String> known) {
        List<String> chosen = text(name).map(list -> List.of(list.split(","))).orElse(known);
        if (!known.containsAll(chosen)) {
            throw new IllegalArgumentException("-D%s is %s, but takes only %s.".formatted(name, chosen, known));
        }
        return known.stream().filter(chosen::contains).toList();
    }
}
