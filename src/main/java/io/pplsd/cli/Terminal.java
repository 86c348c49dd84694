package io.pplsd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pplsd.model.input.Names;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Where the command line writes.
 *
 * @param out for results
 * @param err for progress, warnings and the summary
 * @param interactive whether a person is watching {@code err}, so that a line can be redrawn
 */
public record Terminal(OutputStream out, PrintWriter err, boolean interactive) {

    public static Terminal system() {
        // System.out swallows I/O errors, such as a full disk or a closed pipe.
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new PrintWriter(System.err, true, errorCharset()),
                errorIsTerminal());
    }

    /**
     * Replaces the control characters in text from a user's file, which could otherwise move the cursor or change the
     * terminal.
     */
    static String printable(String text) {
        return Names.tidy(text, Integer.MAX_VALUE);
    }

    private static Charset errorCharset() {
        return Stream.of("stderr.encoding", "sun.stderr.encoding")
                .map(System::getProperty)
                .filter(name -> name != null && Charset.isSupported(name))
                .map(Charset::forName)
                .findFirst()
                .orElse(UTF_8);
    }

    /**
     * Whether standard error is a terminal. {@code System.console()} is only the fallback, because it tests standard
     * input and output, and so is null in {@code solve ... > front.csv}.
     */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean errorIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.console() != null;
        }
    }
}
