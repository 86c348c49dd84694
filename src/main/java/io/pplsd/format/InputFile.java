package io.pplsd.format;

import java.io.IOException;
import java.io.InputStream;

/** A file to read. Its name is used in messages and as a default name, but not to detect the format. */
public record InputFile(String name, Content content) {

    @FunctionalInterface
    public interface Content {
        InputStream open() throws IOException;
    }
}
