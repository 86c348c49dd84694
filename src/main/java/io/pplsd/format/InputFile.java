package io.pplsd.format;

import java.io.IOException;
import java.io.InputStream;

/** A file to read. Its name is for messages and default names, and has no say in the format. */
public record InputFile(String name, Content content) {

    @FunctionalInterface
    public interface Content {
        InputStream open() throws IOException;
    }
}
